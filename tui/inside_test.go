package tui

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/config"
	"cutline/model"
)

func startOn(t *testing.T, source string, params model.Params) driver {
	settings := config.Default()
	settings.Params = params
	return startWith(t, Options{Settings: settings, Source: source}).wait()
}

func TestEnterOnAPartOpensItsTableAndBackspaceReturns(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("3 home right right")
	outside := d.screen()
	d.keys("enter").shows("{a,b,c} is the least of", "▶ last c: {a,b} 0 + 1 back = 1", "optimum of L, 1")
	d.keys("right").shows("{} costs 0", "{a,b} ·").clickOn("{a,c}").shows("last c: {a} 0 + 1 back = 1")
	if d.keys("backspace"); d.screen() != outside {
		t.Errorf("backspace led to\n%s", d.screen())
	}
	d.keys("enter R end").shows("Solve L exactly › Join", "optimum 1").keys("home right enter").shows("All 3 halves")
	if d.keys("backspace backspace"); d.screen() != outside {
		t.Errorf("backspace led to\n%s", d.screen())
	}
}

func TestLargerPartsOpenSizeBySizeOrAsASearch(t *testing.T) {
	sandbox(t)
	start(t, "example:grid:4x4").keys("end left enter").shows("Size 8: 1 set").keys("left left left left").shows("Size 4: 70 sets", "The first 4")
	start(t, "example:grid:6x8").keys("end left enter end").shows("Solve R exactly › Proven optimal")
	d := startOn(t, "example:cycle:600", model.Params{Problem: model.Cutwidth, Method: model.Recursive, Depth: 1})
	d.keys("end left enter").shows("300 vertices, too many to solve exactly: cut deeper with .")
	d.keys("R").shows("too large for the paper's algorithm")
}

func TestAnyHalfCanBeFinishedFrom(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("home right enter").shows("All 20 halves", "cheapest, and this run's: 1", "optimum's first half: 1", "1 of 4: {a b c}")
	d.keys("right right").shows("cut 3, 1 of 6").keys("enter").shows("from your cut", "3 for the cut")
	start(t, "example:grid:6x6").keys("home right enter").shows("A sample: 10,000 at random of 4,537,567,650 halves")
}

func TestAHalfOfAnInnerCutIsFinishedAsAStepIntoThatCut(t *testing.T) {
	sandbox(t)
	d := startOn(t, "example:grid:4x4", model.Params{Method: model.Recursive, Depth: 2}).keys("home right right enter")
	// The list of steps moves the cursor on to a part, and the halves stay.
	d.keys("tab right tab").shows("Cut L into 4 + 4 › all halves").keys("end enter").shows("Cut L into 4 + 4 › Join", "optimum ?")
}

func TestTheTriangleAddsUpBeforeAndAfterRounding(t *testing.T) {
	sandbox(t)
	d := startOn(t, "example:figure-2", model.Params{Engine: model.Triangle}).keys("home right right enter")
	d.shows("Lightest: 0 + 1 + 0 = 1, the cut of {a b c}").keys("] down").shows("Yours: ", "the cut of {a b d}")
	d = startOn(t, "example:weighted-tournament:12", model.Params{Problem: model.Cut, Engine: model.Triangle})
	d.keys("end left enter").shows("Found: 185 + 346 + 302 = 833", "185→0", "Down to multiples of 1024: 0 + 0 + 0 = 0")
}

func TestEveryStepOfEveryProblemOpensAndCloses(t *testing.T) {
	sandbox(t)
	for _, problem := range model.Problems() {
		for _, params := range []model.Params{{Method: model.Approx, Engine: model.Triangle, Epsilon: model.NewFraction(2, 1)}, {Method: model.Recursive, Depth: 2}} {
			params.Problem = problem
			d := startOn(t, "example:weighted-tournament:6", params).keys("3 home")
			for range d.w.Run.Steps() {
				before := d.w.Cursor.Top()
				if screen := d.keys("enter").screen(); strings.Contains(screen, "Working…") || strings.Contains(screen, "cannot be opened") || d.notice.isError {
					t.Fatalf("%+v:\n%s", params, screen)
				}
				if d.keys("backspace"); d.w.Cursor.Top() != before || d.panes.view().Name != "why" {
					t.Fatalf("%+v: backspace led to\n%s", params, d.screen())
				}
				d.keys("right")
			}
		}
	}
}

func TestRecursiveIsOfferedAndHasADepthAndATree(t *testing.T) {
	sandbox(t)
	d := start(t, "example:path:600").shows(". cuts it recursively").keys(".").shows("recursive · depth 5", "promised 6")
	d.keys(",").shows("depth 4").command("depth 0").shows("count from 1").keys("esc .")
	d.Update(tea.WindowSizeMsg{Width: 140, Height: 40})
	d.keys("3 home right right right right right").shows("Recurse on LLLL").keys("enter right").shows("Cut LLLL into")
	d.keys("backspace end").shows("leaves 32/32").keys("5").shows("depth 1").keys("4").shows("recursive")
}

func TestSweepOverNFitsTheBases(t *testing.T) {
	sandbox(t)
	d := start(t, "example:hypercube:3").keys("5")
	for range 6 {
		if d.w.Trials.Growth == nil {
			d.keys("d")
		}
	}
	d.shows("Work against n", "plain table", "1.7299ⁿ")
}

func TestASmallerEpsilonThatDoesWorseIsExplained(t *testing.T) {
	sandbox(t)
	start(t, "example:tournament:8").keys("e").shows("rose from 5", "only the worst case").keys("4").shows("only the worst case")
	start(t, "example:cycle:8").keys("e").shows("3/2+ε, not 1+ε")
}

func BenchmarkInsideKeyToFrame(b *testing.B) {
	sandbox(b)
	for name, c := range map[string]struct{ source, keys string }{
		"entries":  {"example:tournament:10", "end left enter"},
		"sizes":    {"example:tournament:40", "end left enter"},
		"halves":   {"example:tournament:20", "home right enter"},
		"triangle": {"example:tournament:24", "c home right right right enter"},
	} {
		b.Run(name, func(b *testing.B) {
			// A large tournament opens on its answer, whose questions would take minutes.
			d := startWith(b, Options{Settings: config.Default(), Source: c.source}).keys("2 " + c.keys)
			d.Update(tea.WindowSizeMsg{Width: 200, Height: 60})
			var times []time.Duration
			for b.Loop() {
				began := time.Now()
				d.Update(keyNamed([]string{"up", "down"}[len(times)%2]))
				d.View()
				times = append(times, time.Since(began))
			}
			reportFrames(b, times)
		})
	}
}

func TestALayoutByHandIsNeverShownOnAPart(t *testing.T) {
	sandbox(t)
	d := start(t, "example:grid:4x5").keys("end h 3 left R 1").shows("Solve R exactly ›")
	d.keys("backspace h u").shows("Your ordering costs")
}
