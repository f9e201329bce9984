package tui

import (
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cutline/assets"
	"cutline/config"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/mode/lesson"
	"cutline/tui/internal/pane"
	"cutline/tui/internal/workspace"
)

var showPages = flag.Bool("pages", false, "print every lesson page")

func startLesson(t *testing.T, source assets.Lesson) driver {
	return startWith(t, Options{Settings: config.Default(), Lesson: &source}).wait()
}

// checkPage holds a page to an 80×24 screen: all its words, and no arc hidden.
func (d driver) checkPage() {
	d.t.Helper()
	if *showPages {
		d.t.Log("\n" + d.screen())
	}
	caption := d.guide().Caption
	if caption.Text[0].Ink == canvas.Bad || d.notice.text != "" {
		d.t.Fatalf("%v %s", caption.Text, d.notice.text)
	}
	var words strings.Builder
	for _, paragraph := range append([][]canvas.Span{caption.Text}, caption.More...) {
		for _, span := range paragraph {
			words.WriteString(span.Text)
		}
		words.WriteString(" ")
	}
	d.shows(strings.Join(strings.Fields(words.String()), " "), caption.Title)
	if screen := d.screen(); strings.Contains(screen, " hidden") || strings.Contains(screen, " …") {
		d.t.Errorf("the page does not fit:\n%s", screen)
	}
}

// arrange reaches an ordering by the keys that a student has.
func (d driver) arrange(order []int) {
	for place, v := range order {
		d.w.Picture.Select(workspace.VertexAt(v))
		d.keys(strings.Repeat("< ", slices.Index(d.w.Hand.Now.Order, v)-place))
	}
}

func (d driver) answerRightly() {
	d.t.Helper()
	page, facts := d.lesson.Page()
	if page.Try.Line > 0 {
		goal, _, err := facts.Goal()
		if err != nil {
			d.t.Fatal(err)
		}
		d.arrange(goal.Order)
		d.keys("enter")
		return
	}
	answer, _ := facts.Answer(page)
	d.keys("enter").submit(answer)
}

func (d driver) answerWrongly() {
	if page, _ := d.lesson.Page(); page.Try.Line > 0 {
		d.keys("enter")
	} else if page.Choices.Line == 0 {
		d.keys("9 9 9 9 enter")
	} else if page.Answer.Text == "1" {
		d.keys("2")
	} else {
		d.keys("1")
	}
}

func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	sandbox(t)
	if len(assets.Lessons()) < 8 {
		t.Fatalf("there are only %d lessons", len(assets.Lessons()))
	}
	for _, source := range assets.Lessons() {
		for _, rightly := range []bool{true, false} {
			d := startLesson(t, source)
			parsed, _ := lesson.Parse(source, pane.Views())
			pages, questions := len(parsed.Pages), 0
			for _, page := range parsed.Pages {
				if d.checkPage(); page.Asks() {
					if questions++; rightly {
						d.answerRightly()
					} else {
						d.answerWrongly()
						d.shows("Try again", "PgDn show me").checkPage()
						d.answerWrongly()
					}
					if d.checkPage(); strings.Contains(d.screen(), "PgDn show me") || strings.Contains(d.screen(), "✓ Right") != rightly {
						t.Fatalf("%s: answering rightly = %t is misjudged:\n%s", source.Name, rightly, d.screen())
					}
				}
				d.keys("pgdown")
			}
			d.shows("That was the last page")
			if pages < 5 || pages > 10 || questions == 0 {
				t.Errorf("%s has %d pages and %d questions", source.Name, pages, questions)
			}
		}
	}
}

func TestAClickerAloneGetsThroughALesson(t *testing.T) {
	sandbox(t)
	d := startLesson(t, assets.Lessons()[1]).keys("pgdown f").shows("Find a cheap half")
	d.keys("enter").shows("L must hold 3")
	d.keys("pgdown").shows("shown here")
	d.keys("pgdown pgdown pgdown pgdown").shows("It is 2.")
	d.keys("pgup").shows("page 4 of")
}

func TestLeavingAPageAndComingBack(t *testing.T) {
	sandbox(t)
	d := startLesson(t, assets.Lessons()[1]).keys("pgdown pgdown pgdown")
	page := d.screen()
	d.keys("l e p").shows("back to the lesson", "Cutwidth")
	if d.keys("l"); d.screen() != page {
		t.Errorf("the page came back as\n%s", d.screen())
	}
}

// Lessons that lecturers wrote for format 1 must play in every later release.
func TestALessonOfFormatOneStillPlays(t *testing.T) {
	source, err := assets.OpenLesson(filepath.Join(goldenHome, "compat", "lesson-1.txt"))
	if err != nil {
		t.Fatal(err)
	}
	sandbox(t)
	d := startLesson(t, source).shows("3 vertices and 3 arcs", "A lesson of format 1 · page 1 of 4")
	d.keys("pgdown 1 enter").shows("Right, 1.", "One arc breaks the cycle.")
	d.keys("pgdown").shows("Your cut", "weighs 2")
	d.keys("pgdown enter").shows("Yours cost 5", "costs 4")
}

func TestAFaultyLessonNamesItsLine(t *testing.T) {
	sandbox(t)
	const head = "cutline lesson 1\n== One\ngraph: example:figure-2\n"
	for text, want := range map[string]string{
		"":                                           "line 1: the lesson is empty",
		"cutline lesson 2\n":                         "line 1: a lesson starts",
		"cutline lesson 1\nsay: hi\n":                "line 2: only title",
		"cutline lesson 1\n== One\nsay: hi":          "line 2: the first page needs a graph",
		"cutline lesson 1\n== A\ngraph: x.y":         "line 3:",
		head + "say: a\nstep: window":                "line 5: this run has no step",
		head + "say: {kept}":                         "line 4: this page's run has no {kept}",
		head + "say: " + strings.Repeat("long ", 99): "line 2: this page would not fit",
		head + "hello":                               "line 4: expected",
		head + "colour: red":                         `line 4: "colour" is no key`,
		head + "epsilon: 0":                          "line 4: epsilon",
		head + "say: a\nsay: b":                      "line 5:",
		head + "say: {magic}":                        "line 4: {magic} is no fact",
		head + "say: a\nstep: fly":                   "line 5:",
		head + "say: a\nlight: vertex z":             "line 5: no vertex",
		head + "say: a\nview: sweep zeta":            "line 5: there is no such view",
		head + "ask: a\nreason: b":                   "line 4: a question needs",
		head + "ask: a\nreason: b\nanswer: L":        "line 6: the answer",
		head + "say: \xff":                           "line 4: this line is not UTF-8",
	} {
		if _, err := lesson.Parse(assets.Lesson{Name: "mine.txt", Text: text}, pane.Views()); err == nil || !strings.Contains(err.Error(), "mine.txt, "+want) {
			t.Errorf("%q: wanted %q, got %v", text, want, err)
		}
	}
}

func TestAPageKeepsItsTryAndItsAnswerWhileTheUserPlays(t *testing.T) {
	sandbox(t)
	d := startLesson(t, assets.Lessons()[1]).keys("pgdown right right >")
	tried := *d.w.Hand.Now
	if d.keys("l < < e l"); !slices.Equal(d.w.Hand.Now.Order, tried.Order) {
		t.Errorf("the try %v came back as %v", tried, d.w.Hand.Now)
	}
	d.keys("pgdown").shows("shown 1").keys("l p l").shows("Yours cost")
	d.keys("pgdown pgdown pgdown 7 pgdown").shows("It is 2.")
	d.keys("l H enter l down enter").shows("It is 2.", "page 5 of")
}
