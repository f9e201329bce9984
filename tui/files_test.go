package tui

import (
	"encoding/csv"
	"os"
	"slices"
	"strings"
	"testing"

	"cutline/tui/internal/command"
)

func TestABadFileIsAMessageAndTheAppGoesOn(t *testing.T) {
	sandbox(t)
	write(t, "bad.txt", "a b 1\nb a -2\n")
	d := start(t, "example:figure-2").command("open missing.txt").shows("missing.txt", "figure-2")
	d.command("open bad.txt").shows("Line 2", "--weight none")
	d.command("--weight none").shows("bad.txt · 2 vertices")
}

func TestTheOpenDialogFiltersBrowsesAndRemembers(t *testing.T) {
	sandbox(t)
	if err := os.Mkdir("data", 0o755); err != nil {
		t.Fatal(err)
	}
	write(t, "data/mine.txt", "x y\ny x\n")
	d := start(t, "").keys("/ peters enter").shows("petersen", "10 vertices")
	d.keys("o / grid:2x5 enter").shows("grid:2x5")
	d.keys("o tab tab down enter").shows("mine.txt").keys("down enter").shows("mine.txt · 2 vertices")
	start(t, "").keys("left").shows("mine.txt")
}

func TestEditsUndoRedoAndSave(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").command("remove c a").shows("unsaved", "value 2 → 0")
	d.command(`arc f "New York" 2.5`).command("vertex z").command("remove b")
	d.command("remove nobody").shows("no vertex is called").command("arc a c -1").shows("no weight")
	d.keys("u u u u").shows("figure-2 · 6 vertices").keys("u").shows("no edit to undo")
	d.keys("U U ctrl+s").submit("mine.dot").shows("Saved mine.dot")
	if g := start(t, "mine.dot").w.Graph(); g.N() != 7 || g.M() != 7 || g.FormatWeight(g.TotalWeight()) != "8.5" {
		t.Errorf("the saved graph reads back as %v", g.Spec())
	}
	if !d.quits("q") {
		t.Error("it asks about edits that are saved")
	}
}

func TestNothingIsLostWithoutAsking(t *testing.T) {
	sandbox(t)
	write(t, "precious.txt", "keep me\n")
	d := start(t, "example:figure-2").command("vertex z")
	for _, leave := range []string{"q", "ctrl+c", "o enter", "L enter", "H enter", "C"} {
		if d.keys(leave).shows(command.UnsavedTitle).keys("esc"); !d.w.Doc.IsEdited() {
			t.Fatalf("%s lost the edit", leave)
		}
	}
	d.keys("q enter").submit("precious.txt").shows("exists already").keys("enter")
	d.keys("x enter").submit("precious.txt").shows("exists already").keys("esc")
	d.keys("ctrl+s").submit("no/such/folder.txt").shows("✗", "unsaved")
	if read(t, "precious.txt") != "keep me\n" {
		t.Error("a file was overwritten unasked")
	}
	if d.quits("ctrl+c") || !d.quits("ctrl+c") {
		t.Error("Ctrl+C should ask once, then quit")
	}
	if path, err := d.w.RescueEdits(); err != nil || start(t, path).w.Graph().N() != 7 {
		t.Errorf("the edits were not rescued to %q: %v", path, err)
	}
}

func TestDiscardedEditsAreAskedAboutOnce(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").command("vertex z").keys("o / petersen enter down enter").shows("10 vertices")
	if path, _ := d.w.RescueEdits(); path != "" {
		t.Errorf("discarded edits went to %s", path)
	}
}

func TestAChangedFileReloadsAndABrokenOneDoesNot(t *testing.T) {
	sandbox(t)
	write(t, "live.dot", "digraph { a -> b }")
	d := start(t, "live.dot")
	write(t, "live.dot", "digraph { a -> b -> c -> a }")
	d.until("the reload", func() bool { return d.w.Graph().N() == 3 })
	write(t, "live.dot", "digraph { a -> ")
	d.until("the error", func() bool { return d.notice.isError })
	d.shows("Keeping the old graph", "3 vertices").command("vertex mine")
	write(t, "live.dot", "digraph { z }")
	d.until("the warning", func() bool { return strings.Contains(d.notice.text, "your edits stay") })
	if d.w.Graph().N() != 4 {
		t.Error("a reload took the edits away")
	}
}

func TestExportsWriteWhatIsOnScreen(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("right x enter enter").shows("Wrote figure-2-step.svg")
	if svg := read(t, "figure-2-step.svg"); !strings.Contains(svg, "Cut into 3 + 3") {
		t.Errorf("the figure is not of the cut:\n%s", svg)
	}
	d.keys("e x end enter").shows("cutline example:figure-2", "--epsilon 0.5").keys("esc")
	d.keys("p p 5 x enter").submit("sweep.csv").shows("Wrote sweep.csv")
	if rows := strings.Count(read(t, "sweep.csv"), "\n"); rows != 1+len(d.w.Trials.Batch.Trials) {
		t.Errorf("the sweep has %d trials, and its file %d rows", len(d.w.Trials.Batch.Trials), rows)
	}
	d.keys("h > x enter").submit("hand.txt").shows("Wrote hand.txt")
}

func TestAWaitingExportOutlivesItsViewAndHoldsTheRatios(t *testing.T) {
	sandbox(t)
	d := start(t, "example:worst-ola").keys("5 x enter")
	d.Update(keyNamed("enter"))
	d.keys("1").shows("Wrote")
	rows, err := csv.NewReader(strings.NewReader(read(t, "worst-ola-sweep.csv"))).ReadAll()
	if err != nil || rows[len(rows)-1][slices.Index(rows[0], "ratio")] == "" {
		t.Errorf("the sweep lacks its ratios: %v %v", rows, err)
	}
}

func TestDiscardingGoesBackToTheSavedGraph(t *testing.T) {
	sandbox(t)
	write(t, "mine.txt", "a b\n")
	d := start(t, "mine.txt").command("vertex New York").shows("3 vertices").command("open typo.txt").keys("down enter")
	d.shows("typo.txt", "mine.txt · 2 vertices").command("undirected").shows("Edge list, undirected")
}
