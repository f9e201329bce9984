package tui

import (
	"runtime"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/config"
	"cutline/model"
	"cutline/tui/internal/view"
)

func TestOneKeyReachesARunningExample(t *testing.T) {
	sandbox(t)
	d := start(t, "").keys("enter").shows("figure-2", "playing")
	for hours := range 5 {
		d.w.Update(time.Now().Add(time.Duration(hours+1) * time.Hour))
	}
	if d.wait().shows("step 5 of 5"); d.w.Cursor.Playing {
		t.Error("playback goes on after the last step")
	}
}

func TestSteppingIntoACandidateAndOut(t *testing.T) {
	sandbox(t)
	d := start(t, "example:tournament:9").keys("enter").shows("nothing inside")
	d.keys("e e home right right right")
	candidate, _ := d.w.Cursor.Top().Step()
	outside := d.screen()
	d.keys("enter").shows("set aside").keys("end enter")
	if len(d.w.Cursor.Frames) != 3 || d.w.Picture.Scene.Fixed != 2 {
		t.Fatalf("two levels down, there are %d frames and %d fixed vertices", len(d.w.Cursor.Frames), d.w.Picture.Scene.Fixed)
	}
	d.keys("backspace")
	if inner, _ := d.w.Cursor.Top().Step(); !candidate.Candidate.Skipped && inner.Cost != candidate.Candidate.Rest {
		t.Errorf("inside, the rest costs %d, and outside %d", inner.Cost, candidate.Candidate.Rest)
	}
	if d.keys("backspace"); d.screen() != outside {
		t.Errorf("stepping out gives\n%s", d.screen())
	}
}

func TestDialsRerunAndSayWhatChanged(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2")
	first := d.w.Run
	d.keys("e").shows("ε 1 → 0.5: value 2 → 1")
	d.keys("E")
	if again := d.w.Run; again != first {
		t.Error("going back to ε = 1 ran the solver again")
	}
	d.keys("t").shows("tie 1 → 2: value 2 → 1").keys("t t t").shows("tie 4 → 1")
	d.keys("a").shows("α has no effect here")
	d.command("epsilon 0").shows("must be above 0").submit("--epsilon=1/7").shows("ε 1/7")
	d.keys("A").shows("→ 0.02").keys("a")
	if d.w.Settings.Params.Alpha.IsSet() {
		t.Errorf("below its last notch, α is %s", d.w.Settings.Params.Alpha)
	}
}

func TestKeysTypedAtOnceAllCount(t *testing.T) {
	sandbox(t)
	start(t, "example:figure-2").keys("eee").shows("ε 0.25")
}

func TestSizeAndSeedMakeAnotherGraph(t *testing.T) {
	sandbox(t)
	d := start(t, "example:tournament:8").keys("G").shows("9 vertices").command("size 6").shows("6 vertices")
	before := d.w.Graph()
	if d.keys("S").shows("seed 2"); d.w.Graph() == before {
		t.Error("another seed left the graph as it was")
	}
}

func TestEveryProblemAndMethodShowsTheSolversValue(t *testing.T) {
	sandbox(t)
	d := start(t, "example:weighted-tournament:7")
	for range model.Problems() {
		for range model.Methods() {
			result, _ := d.keys("m").w.Run.Answer()
			if chain := view.ChainOf(d.w); chain.Found != result.Value || chain.Bound != result.LowerBound || d.w.Picture.Scene.Value != result.Value || chain.Optimum < 0 {
				t.Errorf("%s by %s: the result is %d ≥ %d, the meter %+v, the picture %d", d.w.Params().Problem, result.Params.Method, result.Value, result.LowerBound, chain, d.w.Picture.Scene.Value)
			}
		}
		d.keys("p")
	}
}

func TestSelfLoopsCountOnScreenAsInTheResult(t *testing.T) {
	sandbox(t)
	write(t, "loops.txt", "a a\na b\nb c\nc a\nc c\n")
	start(t, "loops.txt").keys("end").shows("optimum 3 ≤ ● found 3", "self-loops, that is 3").keys("e").shows("found 3").keys("h").shows("costs 3")
}

func TestALargeGraphOpensWithAutoAndOffersItsComponents(t *testing.T) {
	sandbox(t)
	var text strings.Builder
	for i := range 400 {
		name := strings.Repeat("v", i%20+1) + string(rune('a'+i/20))
		text.WriteString("root " + name + "\n")
	}
	write(t, "large.txt", text.String()+"x y\ny z\nz x\nroot x\n")
	d := start(t, "large.txt").shows("Showing auto, because", "picks a component")
	d.keys("4").shows("cutting 404 vertices is past its limit of 256").keys("5").shows("depth 1").keys("1")
	d.keys("C").shows("3 vertices").keys("enter end").shows("part of", "approx", "found 1")
	d.keys("C enter").shows("404 vertices")
}

func TestADialThatWouldNotFitIsRefused(t *testing.T) {
	sandbox(t)
	settings := config.Default()
	settings.Params.Memory = 16 << 20
	d := startWith(t, Options{Settings: settings, Source: "example:cycle:40"}).wait().keys("c")
	if !d.notice.isError || d.w.Run.Plan.Params.Method != model.Approx || d.w.Settings.Params.Engine != "" {
		t.Errorf("the triangle on 40 vertices in 16 MiB gives\n%s", d.screen())
	}
}

func TestEscapeStopsARunWithItsBestSoFar(t *testing.T) {
	sandbox(t)
	settings := config.Default()
	settings.Params.Method = model.Exact
	d := startWith(t, Options{Settings: settings, Source: "example:tournament:120"})
	d.until("a first answer", func() bool { return len(d.w.Run.Steps()) > 1 })
	d.keys("esc").shows("Stopped").keys("2").shows("Best found")
}

func TestCompareAndSweepLeadToTheirRuns(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("4").shows("heuristic", "level 1 2 1 2.00 2", "level 2 1 1 1.00 1.5", "exact")
	d.keys("down enter").shows("ε 0.5", "found 1")
	d.keys("5").shows("Guarantee", "1.9566ⁿ").keys("up enter").shows("ε 1/3")
	d.keys("p 5").shows("tie 1").keys("p").shows("α 0.05")
}

func TestFinishingFromACutByHand(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("h").shows("Your ordering costs 2", "3 + 3 weighs 1")
	d.keys("right right >").shows("costs 2").keys("f").shows("4 + 2").keys("u").shows("3 + 3")
	d.keys("enter").shows("from your cut", "found 1")
	if result, _ := d.w.Run.Answer(); result.Guarantee.IsSet() {
		t.Errorf("a cut by hand is promised the factor %s", result.Guarantee)
	}
}

func TestTheMouseSelectsAndSwitches(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("end").clickOn("(c)").shows("c · place 3", "2 backward")
	d.clickOn("Matrix").shows("from its row").clickOn("approx").shows("exact")
	d.keys("M").shows("mouse is off")
}

func TestVerticesGlideAndThenTheClockRests(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("end")
	if d.w.Settings.Animate = true; !d.w.NextChange(time.Now()).IsZero() {
		t.Fatal("a tick is due while nothing moves")
	}
	d.keys("h")
	if d.Update(keyNamed(">")); d.w.Picture.From == nil || d.w.NextChange(time.Now()).IsZero() {
		t.Fatal("a moved vertex does not glide")
	}
	d.until("the glide to end", func() bool { return d.w.NextChange(time.Now()).IsZero() })
}

func TestAHuntEndsOnItsWorstCase(t *testing.T) {
	sandbox(t)
	start(t, "example:figure-1").command("problem fas").command("hunt 6").shows("ratio 2.00", "unsaved")
}

func TestMemoryStaysFlatOverAThousandChanges(t *testing.T) {
	sandbox(t)
	d := start(t, "example:tournament:9")
	heapAfter := func(changes int) uint64 {
		for i := range changes {
			d.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{rune("eSeAEE"[i%6])}})
			d.until("the run", func() bool { return !d.isBusy() })
		}
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return stats.HeapAlloc
	}
	if early, late := heapAfter(200), heapAfter(800); late > early+512<<10 {
		t.Errorf("the heap grew from %d to %d bytes", early, late)
	}
}

func TestAnOrderingByHandSurvivesOtherViewsAndDials(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").command("arc f a").keys("h > >")
	mine := d.w.Hand.Now
	if d.keys("3 4 1"); d.w.Hand == nil || d.w.Hand.Now != mine {
		t.Fatal("a look at other views lost the ordering")
	}
	if d.keys("e h u"); d.w.Hand.Now != mine {
		t.Error("undo does not bring the ordering back after a dial")
	}
	if d.keys("u u u u"); !d.w.Doc.IsEdited() {
		t.Error("undoing moves went on to undo an edit")
	}
}

func TestASweepOpensOnTheRunOnScreen(t *testing.T) {
	sandbox(t)
	start(t, "example:grid:2x4").keys("p 5").shows("▶ 0.4").keys("p").shows("▶ 0.2")
}

func TestTheSmallestWindowStillShowsVertices(t *testing.T) {
	sandbox(t)
	d := start(t, "example:path:26").keys("end")
	d.Update(tea.WindowSizeMsg{Width: minWidth, Height: minHeight})
	d.shows("1 2 3 4 5 6 Graph 7 tab", "1 in the cut").keys("1 z").shows("a b c d e")
}

func TestProofsAreWholeOnASmallScreen(t *testing.T) {
	sandbox(t)
	for _, c := range []struct{ source, command, end string }{
		{"example:weighted-tournament:12", "problem ola", "share ("},
		{"example:grid:3x4", "problem ola", "share ("},
		{"example:figure-3", "engine triangle", "runs."},
	} {
		d := start(t, c.source).command(c.command)
		d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
		if !strings.Contains(strings.Join(strings.Fields(strings.ReplaceAll(d.keys("end 3").screen(), "│", "")), " "), c.end) {
			t.Errorf("the proof does not reach %q:\n%s", c.end, d.screen())
		}
	}
}

func TestWithOneCheapestCutTheSweepTurnsToTheDepth(t *testing.T) {
	sandbox(t)
	start(t, "example:weighted-tournament:8").command("problem cutwidth").keys("5").shows("depth 1")
}

func TestALongProofLeavesTheStepsFigureWhole(t *testing.T) {
	sandbox(t)
	window, triangle := start(t, "example:grid:3x4").command("problem ola"), start(t, "example:figure-3").command("engine triangle")
	for _, d := range []driver{window, triangle} {
		d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	}
	window.keys("home right 3").shows("size 1 (outside)", "size 11 (outside)")
	triangle.keys("home right right 3").shows("V1 {a b}", "V2 {c d}", "V3 {e f}")
}
