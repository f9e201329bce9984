package tui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/config"
	"cutline/model"
	"cutline/tui/internal/workspace"
)

const foreignKeys = "player team\nteam player\nteam club\nclub player\n"

func answerTo(t *testing.T, name, text string) driver {
	t.Helper()
	sandbox(t)
	write(t, name, text)
	return start(t, name).keys("7")
}

func TestTheAnswerOfEveryProblem(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-3").command("problem fas").command("method exact").keys("7")
	for _, want := range [][]string{
		{"2 arcs to cut, proven fewest", "picks an arc"},
		{"Cutwidth 2, proven optimal", "2 arcs across the widest gap", "the widest gap: 2"},
		{"Linear arrangement 7", "backward arcs, the longest first", "length"},
		{"Pathwidth 2", "2 vertices waiting at the widest gap", "waits for"},
		{"Balanced cut 2", "2 arcs in the cut", "the cut: 2"},
	} {
		d.shows(want...).keys("p")
	}
	d.keys("home").shows("At this step").keys("p !").shows("Only feedback arc set")
}

func TestKeepingAnArcSaysWhatItCosts(t *testing.T) {
	d := answerTo(t, "keys.txt", foreignKeys).command("method auto").shows("1 arc to cut", "player → team in every best answer")
	d.keys("!").shows("keep FROM,TO").submit("keep palyer,team").shows(`the nearest is "player"`).keys("esc down").shows("It closes team → player → team")
	if cycle := d.w.Picture.Cycle; !slices.Equal(cycle, []int{0, 1}) {
		t.Errorf("the other views light %v", cycle)
	}
	d.keys("!").shows("Kept player → team: that costs 1 more. Now cut:", "2 arcs to cut, proven fewest with 1 pair kept", "player → team kept", "has an alternative", "+ team → player")
	d.keys("/").submit("team").keys("/ enter").shows("It closes player → team → player").keys("!").shows("the kept pairs form a cycle")
	d.keys("x /").submit("command line").shows("--keep player,team").keys("esc")
	d.keys("p").shows("Cutwidth").keys("P").shows("with 1 pair kept")
	d.keys("u").shows("Let go of player → team: that saves 1", "1 arc to cut, proven fewest")
	d.keys("1").command("keep player,club").shows("Kept player → club: that costs 1 more", "1 kept")
}

func TestAKeptArcIsMarkedInTheOrderingAndTheMatrix(t *testing.T) {
	for _, n := range []int{3, 8, 300} {
		var ring strings.Builder
		for v := range n {
			fmt.Fprintf(&ring, "v%d v%d\n", v, (v+1)%n)
		}
		d := answerTo(t, "ring.txt", ring.String()+"v0 v2\n").command("method auto")
		for _, pair := range []string{"v0,v1", "v0,v2"} {
			for _, name := range []string{"ordering", "matrix"} {
				marks := func() int { return strings.Count(d.command("view "+name).keys("esc").screen(), "!") }
				before := marks()
				d.command("keep " + pair)
				if after := marks() - strings.Count(d.screen(), "! kept"); after != before+1 {
					t.Errorf("%d marks became %d:\n%s", before, after, d.screen())
				}
				d.command("keep " + pair)
			}
		}
	}
}

func TestKeptPairsFollowTheirLabelsThroughEditsAndStayWithTheirGraph(t *testing.T) {
	sandbox(t)
	write(t, "keys.txt", "first player\n"+foreignKeys)
	settings := config.Default()
	settings.Params.Keep = []model.Pair{{Before: 1, After: 2}}
	d := startWith(t, Options{Settings: settings, Source: "keys.txt"}).wait().keys("7").shows("player → team kept")
	d.command("remove first").shows("player → team kept").command("remove team")
	if keep := d.w.Params().Keep; len(keep) > 0 {
		t.Errorf("%v outlived its vertex", keep)
	}
	d = startWith(t, Options{Settings: settings, Source: "keys.txt"}).wait().command("open example:figure-2")
	if keep := d.w.Params().Keep; len(keep) > 0 {
		t.Errorf("%v went to another graph", keep)
	}
}

func TestATieForFirstIsShownAndItsRankingsStepRound(t *testing.T) {
	d := answerTo(t, "tie.soc", "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 3\n1: 1,2,3\n1: 2,3,1\n1: 3,1,2\n")
	d.command("method auto").shows("First place is tied", "places 1 to 3")
	leaders := map[int]bool{}
	for range 3 {
		leaders[d.w.Picture.Scene.Step.Order[0]] = true
		d.keys("v")
	}
	if d.shows("Back to answer 1", "answer 1 of 3").keys("V").shows("answer 3 of 3"); len(leaders) != 3 {
		t.Errorf("only %v led", leaders)
	}
}

func TestOtherAnswersStartFromAProvenOne(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("7").shows("2 arcs to cut; at least 1 must go")
	d.keys("v").shows("the method is now auto", "1 arc to cut").keys("v").shows("There is no other best answer")
}

func TestALargeAnswerFoldsSearchesAndKeepsNamesWhole(t *testing.T) {
	const long = "a/very/long/path/to/some/package/number"
	var text strings.Builder
	for v := range 12_000 {
		fmt.Fprintf(&text, "%s%d %[1]s%[3]d\n", long, v, v+1)
		if v%3000 == 500 {
			fmt.Fprintf(&text, "%s%d %[1]s%[3]d\n%[1]s%[2]d %[1]s%[4]d\n", long, v+1, v, v-1)
		}
	}
	d := answerTo(t, "large.txt", text.String()).shows("4 arcs to cut", "vertices").keys("down").shows("It closes")
	for word := range strings.FieldsSeq(d.screen()) {
		if strings.Contains(word, "/very") && (!strings.HasPrefix(word, long) || strings.Contains(word, "…")) {
			t.Fatalf("%q is broken:\n%s", word, d.screen())
		}
	}
	d.keys("/").submit("number7777").shows("7778 " + long + "7777")
	selected := d.w.Picture.Selection
	if d.keys("enter"); !d.panes.view().Picture || d.w.Picture.Selection != selected || selected != workspace.VertexAt(7777) {
		t.Errorf("%s shows %+v", d.panes.view().Name, d.w.Picture.Selection)
	}
	d.keys("7 /").submit("nothing").shows("no label holds")
}

func TestTheMouseInTheAnswer(t *testing.T) {
	sandbox(t)
	d := start(t, "example:go-types").keys("7")
	d.Update(tea.WindowSizeMsg{Width: 140, Height: 40})
	if d.clickOn(" → "); d.w.Picture.Selection.Kind != workspace.Arc || len(d.w.Picture.Cycle) < 2 {
		t.Fatalf("a click chose %+v", d.w.Picture.Selection)
	}
	before := d.screen()
	for range 5 {
		d.Update(tea.MouseMsg{X: 100, Y: 20, Button: tea.MouseButtonWheelDown})
	}
	scrolled := d.screen()
	if d.clickOn("  … 1"); before == scrolled {
		t.Errorf("the wheel did nothing:\n%s", scrolled)
	}
}

func TestSpareRoomBesideTheAnswerGoesToAPicture(t *testing.T) {
	sandbox(t)
	d := start(t, "example:petersen").keys("7")
	for width, want := range map[int]int{80: 1, 160: 2} {
		if got := len(d.resized(width, 24).measure().panes); got != want {
			t.Errorf("%d columns hold %d panes:\n%s", width, got, d.screen())
		}
	}
}

func TestNoKeysInTheAnswerBreakTheScreenOrAKeptPair(t *testing.T) {
	sandbox(t)
	write(t, "point.txt", "a a\n")
	write(t, "odd.txt", "東京 大阪 0\n大阪 東京 2\n大阪 大阪 1\n大阪 c 1.5\nc d 1\nd 大阪 1\n"+strings.Repeat("long", 60)+" c 1\nc "+strings.Repeat("long", 60)+" 1\n")
	names := strings.Fields("7 7 7 down down down up [ ] pgdown pgup ! ! v v V u enter left end p P m h esc 6 R backspace .")
	rng := rand.New(rand.NewPCG(12, 14))
	for _, source := range []string{"point.txt", "odd.txt", "example:figure-2", "example:tournament:9", "example:sparse-digraph:24"} {
		d := start(t, source).keys("7")
		var pressed []string
		for range *randomKeys / 2 {
			pressed = append(pressed, names[rng.IntN(len(names))])
			if d.prompt != nil {
				pressed[len(pressed)-1] = "esc"
			}
			d.Update(keyNamed(pressed[len(pressed)-1]))
			switch rng.IntN(6) {
			case 0:
				d.Update(tea.WindowSizeMsg{Width: minWidth + rng.IntN(160), Height: minHeight + rng.IntN(40)})
			case 1:
				button := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonWheelDown}[rng.IntN(2)]
				d.Update(tea.MouseMsg{X: rng.IntN(d.terminal.width), Y: 2 + rng.IntN(d.terminal.height-5), Button: button})
			case 2, 3, 4:
				d.until("the run", func() bool { return d.w.Run.Finished() && !d.w.Pool.Awaits() })
			}
			fault := frameFault(d)
			if result, answered := d.w.Run.Answer(); answered {
				for _, pair := range d.w.Params().Keep {
					if slices.Index(result.Order, pair.Before) > slices.Index(result.Order, pair.After) {
						fault = fmt.Sprint(result.Order, " breaks ", pair)
					}
				}
			}
			if fault != "" {
				t.Fatalf("%s after %v: %s\n%s", source, pressed[max(0, len(pressed)-12):], fault, d.screen())
			}
		}
	}
}

func TestALayoutByHandThatBreaksAKeptPairIsNotSetBesideTheOptimum(t *testing.T) {
	d := answerTo(t, "pair.txt", "a b 1\nb a 5\n").command("keep a,b").keys("esc h").command("find a").keys(">")
	if d.shows("Your ordering costs 1", "It breaks the kept pair a → b"); strings.Contains(d.screen(), "optimum 5") {
		t.Errorf("the optimum is above what it bounds:\n%s", d.screen())
	}
}
