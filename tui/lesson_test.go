package tui

import (
	"flag"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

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
	d.checkWords()
	if screen := d.screen(); strings.Contains(screen, " hidden") {
		d.t.Errorf("the picture does not fit:\n%s", screen)
	}
}

func (d driver) checkWords() {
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

func startNamed(t *testing.T, name string) driver {
	source, err := assets.OpenLesson(name)
	if err != nil {
		t.Fatal(err)
	}
	sandbox(t)
	return startLesson(t, source)
}

// turnTo presses Page Down, as a clicker does, until a page of this title is on screen.
func (d driver) turnTo(title string) driver {
	d.t.Helper()
	for page, _ := d.lesson.Page(); page.Title.Text != title; page, _ = d.lesson.Page() {
		if d.keys("pgdown"); d.dialog != nil {
			d.t.Fatalf("the lesson ended before %q", title)
		}
	}
	return d
}

func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	sandbox(t)
	for _, source := range assets.Lessons() {
		d := startLesson(t, source)
		parsed, _ := lesson.Parse(source, pane.Views())
		questions := 0
		for _, page := range parsed.Pages {
			if d.checkPage(); page.Asks() {
				if questions++; page.Hint.Line == 0 {
					t.Errorf("%s: %q has no hint", source.Name, page.Title.Text)
				}
				d.answerWrongly()
				d.shows("Try again", "PgDn show me").checkWords()
				d.answerRightly()
				d.shows("✓ Right").checkPage()
			}
			d.keys("pgdown")
		}
		d.shows("That was the last page")
		if pages := len(parsed.Pages); pages < 5 || pages > 10 || questions < 2 {
			t.Errorf("%s has %d pages and %d questions", source.Name, pages, questions)
		}
	}
}

func TestLessonsKeepTheirNumbers(t *testing.T) {
	for i, name := range strings.Fields("costs balanced-cut triangle boosting cutwidth arrangement pathwidth weights subset-table exponent recursive") {
		if source, err := assets.OpenLesson(strconv.Itoa(i + 1)); err != nil || source.Name != name {
			t.Errorf("lesson %d is %q, not %q: %v", i+1, source.Name, name, err)
		}
	}
}

// These pages speak of something that the run must show, in words that it does not fill in.
func TestThePictureBearsOutTheWords(t *testing.T) {
	t.Run("boosting", func(t *testing.T) {
		d := startNamed(t, "boosting").turnTo("Case 2: every cut is dear").keys("pgdown").shows("Case 2 applies")
		d.turnTo("A smaller ε").shows("finds 5 here").keys("pgdown").shows("It finds 6", "0.5 6 5 1.20")
	})
	t.Run("arrangement", func(t *testing.T) {
		startNamed(t, "arrangement").turnTo("Turn it round").shows("3 and 4 places into it, 7 in all").turnTo("The promise").shows("a factor of 1.8")
	})
	t.Run("weights", func(t *testing.T) {
		d := startNamed(t, "weights").turnTo("Round").shows("253 + 0 + 126 = 379", "192 + 0 + 64 = 256")
		d.turnTo("What it lost").shows("optimum 361", "promised 722").turnTo("A finer unit").keys("pgdown").shows("1.1 times 361", "promised 397.1")
	})
	t.Run("subset-table", func(t *testing.T) {
		d := startNamed(t, "subset-table").turnTo("Your entry").shows("{b,c,d} ·").keys("pgdown").shows("It is 2.", "{b,c,d} 2")
		d.keys("pgdown pgdown").shows("It is 6.", "last d: {a,b,c} 3 + 3 back = 6")
	})
}

func TestTheCutAndThePartsMoveVertices(t *testing.T) {
	for _, name := range []string{"balanced-cut", "cutwidth"} {
		t.Run(name, func(t *testing.T) {
			_, facts := startNamed(t, name).turnTo("Join").lesson.Page()
			start, cut, parts := facts.Steps[0].Order, facts.Steps[1].Order, facts.Steps[facts.At].Order
			if slices.Equal(start, cut) || slices.Equal(cut, parts) {
				t.Errorf("the orderings are %v, %v and %v", start, cut, parts)
			}
		})
	}
}

func TestAClickerAloneGetsThroughASmallWindow(t *testing.T) {
	d := startNamed(t, "arrangement")
	for d.Update(tea.WindowSizeMsg{Width: 60, Height: 18}); d.dialog == nil; d.keys("pgdown") {
		d.wait().checkWords()
	}
}

func TestThePoorFontThemeSpellsOutExponents(t *testing.T) {
	startNamed(t, "balanced-cut").command("theme ascii").shows("has 2^40")
}

func TestVerticesGlideOnlyWherePagesDiffer(t *testing.T) {
	d := startNamed(t, "balanced-cut").turnTo("Everyone pays for the cut")
	d.w.Settings.Animate = true
	for _, moves := range []bool{true, false} {
		before := d.w.Picture.Scene.Position
		d.w.Picture.From = nil
		d.Update(keyNamed("pgdown"))
		d.until("the page", func() bool { _, facts := d.lesson.Page(); return facts != nil })
		if from := d.w.Picture.From; from != nil && (!moves || !slices.Equal(from, before)) {
			t.Errorf("the vertices stood at %v, but glide from %v", before, from)
		}
	}
}

func TestAClickerGetsPastAnyAttempt(t *testing.T) {
	d := startNamed(t, "balanced-cut").keys("1").shows("Try again").keys("pgdown").shows("The answer: about two million.")
	d.keys("pgdown f enter").shows("L must hold 3").keys("pgdown").shows("shown here")
	d.turnTo("Join").keys("7 pgdown").shows("It is 2.")
}

func TestASecondMissShowsTheAnswer(t *testing.T) {
	d := startNamed(t, "balanced-cut").keys("7").shows("choose from 1 to 3").keys("1").shows("Not choice 1.", "square root")
	d.keys("2").shows("No: about two million.")
	d.keys("pgdown enter").shows("Yours cost 2; an optimum costs 1. Try again").keys("enter").shows("shown here", "shown 1")
	d.turnTo("Join").keys("3 enter").shows("Not 3. Try again").keys("4 enter").shows("Not 4 but 2.")
}

func TestAnOpenQuestionIsNotAnsweredBesideThePicture(t *testing.T) {
	sandbox(t)
	const text = "cutline lesson 1\n== One\narcs: a, b, c, b a 700, c b 30\nask: What does it cost?\nanswer: cost\nreason: Add.\n"
	const boosts = "== Three\nepsilon: 1/2\nstep: level\nask: How many?\nanswer: prefixes\nreason: One each."
	d := startLesson(t, assets.Lesson{Text: text + "== Two\nask: Mend it.\ntry: here\nreason: Reverse it.\n" + boosts})
	d.Update(tea.WindowSizeMsg{Width: 120, Height: 36})
	if screen := d.wait().shows("Steps").screen(); strings.Contains(screen, "730") || strings.Contains(screen, "2 backward") {
		t.Errorf("the answer is on screen:\n%s", screen)
	}
	d.keys("1 enter").shows("Not 1: it is more.").keys("pgdown").shows("Start 730", "2 backward")
	d.keys("pgdown > 2").shows("Mend it.", "Your ordering costs 30.", "runs from its row")
	if order := d.w.Picture.Scene.Step.Order; !slices.Equal(order, []int{1, 0, 2}) || strings.Contains(d.screen(), "optimum") {
		t.Errorf("the matrix of a try shows %v:\n%s", order, d.screen())
	}
	if screen := d.keys("pgdown pgdown").shows("Level 2").screen(); strings.Contains(screen, "3 prefixes") {
		t.Errorf("the answer is among the steps:\n%s", screen)
	}
	d.keys("pgdown").shows("3 prefixes")
}

func TestLeavingAPageAndComingBack(t *testing.T) {
	d := startNamed(t, "balanced-cut").turnTo("The algorithm's cut")
	page := d.screen()
	d.keys("l e p").shows("back to the lesson", "Cutwidth")
	if d.keys("l"); d.screen() != page {
		t.Errorf("the page came back as\n%s", d.screen())
	}
}

// Lessons that lecturers wrote for format 1 must play in every later release.
func TestALessonOfFormatOneStillPlays(t *testing.T) {
	d := startNamed(t, filepath.Join(goldenHome, "compat", "lesson-1.txt")).shows("3 vertices and 3 arcs", "A lesson of format 1 · page 1 of 4")
	d.keys("pgdown 1 enter").shows("Right, 1.", "One arc breaks the cycle.")
	d.keys("pgdown").shows("Your cut", "weighs 2")
	d.keys("pgdown enter").shows("Yours cost 5", "costs 4")
}

func TestALessonWithHintsAndChoicesStillPlays(t *testing.T) {
	d := startNamed(t, filepath.Join(goldenHome, "compat", "lesson-1-hints.txt")).shows("[3] none of the 9", "c → a")
	d.keys("1").shows("walk round each.").keys("2").shows("Right: b to c.")
	d.keys("pgdown").shows("{b,c,d} ·").keys("2 enter").shows("Right, 2.", "{b,c,d} 2")
	d.keys("pgdown enter").shows("start with c.").keys("enter").shows("Yours costs 6", "An optimum costs 4")
	d.keys("pgdown").shows("It cuts 2 levels deep.", "depth value")
	d.keys("pgdown").shows("Each prefix has 1 vertex.")
}

func TestAFaultyLessonNamesItsLine(t *testing.T) {
	sandbox(t)
	const head = "cutline lesson 1\n== One\ngraph: example:figure-2\n"
	const asks = head + "ask: a\nreason: b\n"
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
		head + "say: a\nview: table 0":               "line 5: there is no such view",
		head + "say: a\nhint: b":                     "line 5: this belongs to a question",
		head + "say: a\nlight: arc b a":              "line 5: there is no arc",
		head + "say: a\ndepth: 0":                    "line 5: 0 is out of range",
		asks + "answer: 1/0":                         "line 6: the answer is a number",
		asks + "answer: 1\nchoices: x":               "line 7: give 2 to 9",
		asks + "answer: 3\nchoices: x|y":             "line 6: with choices",
		asks + "try: here\nchoices: x|y":             "line 6: with choices",
		asks + "answer: 1\nhint: {kept}":             "line 7: this page's run has no",
		asks + "answer: 1\nthen-view: z":             "line 7: there is no such view",
		head + "say: \xff":                           "line 4: this line is not UTF-8",
	} {
		if _, err := lesson.Parse(assets.Lesson{Name: "mine.txt", Text: text}, pane.Views()); err == nil || !strings.Contains(err.Error(), "mine.txt, "+want) {
			t.Errorf("%q: wanted %q, got %v", text, want, err)
		}
	}
}

func TestAnAttemptSurvivesTurningThePageAndPlaying(t *testing.T) {
	d := startNamed(t, "balanced-cut").turnTo("Find a cheap half").keys("right right > enter")
	tried := *d.w.Hand.Now
	for _, away := range []string{"l < < e l", "pgup pgdown", "pgup l h > l pgdown"} {
		if d.keys(away).shows("Try again"); !slices.Equal(d.w.Hand.Now.Order, tried.Order) {
			t.Errorf("after %q, the try %v came back as %v", away, tried, d.w.Hand.Now)
		}
	}
	d.keys("pgdown").shows("shown 1").keys("l p l").shows("Yours cost").keys("pgdown pgup").shows("Yours cost", "shown 1")
	answered := d.turnTo("Join").keys("2 enter").shows("Right, 2.").screen()
	for _, away := range []string{"pgdown pgup", "l H enter l down enter"} {
		if d.keys(away); d.screen() != answered {
			t.Errorf("after %q, the answer came back as\n%s", away, d.screen())
		}
	}
}

func TestAQuestionKeepsItsSecretAndItsAnswerItsOwner(t *testing.T) {
	sandbox(t)
	startNamed(t, "4").keys("pgdown 2 enter backspace").shows("page 2 of")
	d := startNamed(t, "1").keys("pgdown pgdown pgdown pgdown")
	own := d.w.Hand.Now.Order
	if d.keys("pgdown l"); !slices.Equal(d.w.Hand.Now.Order, own) {
		t.Errorf("the optimum is passed off as the student's:\n%s", d.screen())
	}
}
