package workspace_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"cutline/algo"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/workspace"
)

func open(t *testing.T, source string, params model.Params) *workspace.Workspace {
	t.Helper()
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	settings := config.Default()
	settings.Params, settings.Animate = params, false
	w := workspace.New(context.Background(), settings, 2)
	t.Cleanup(w.Close)
	if err := w.OpenFirst(source, graphfile.Options{}); err != nil {
		t.Fatal(err)
	}
	w.Cursor.ToEnd()
	return settle(w)
}

// settle lets the workers end. Each rings as it does.
func settle(w *workspace.Workspace) *workspace.Workspace {
	for {
		busy := w.BusyRun() != nil || w.SeeksOptimum() || w.Pool.Awaits()
		w.Update(time.Now())
		if w.BusyRun() != nil || w.SeeksOptimum() || w.Pool.Awaits() {
			w.Pool.Wait()
		} else if !busy {
			return w
		}
	}
}

func told[E workspace.Event](w *workspace.Workspace) (found E, was bool) {
	for _, event := range w.TakeEvents() {
		if found, was = event.(E); was {
			break
		}
	}
	return found, was
}

func TestANewRunTakesTheCursorThePictureAndTheTurn(t *testing.T) {
	w := open(t, "example:figure-2", model.Params{})
	w.Hand = edit.NewHand(edit.Layout{Order: []int{5, 4, 3, 2, 1, 0}, Split: 3})
	if settle(w).Picture.Scene.Step.Kind != workspace.HandStep {
		t.Error("the picture ignores the layout by hand")
	}
	if err := w.Solve(model.Params{Epsilon: model.NewFraction(1, 2)}, "finer"); err != nil {
		t.Fatal(err)
	}
	if settle(w); w.Hand != nil || w.Picture.Scene.Value != 1 || w.Turn != (workspace.Turn{What: "finer", Before: "2"}) {
		t.Errorf("the picture costs %d after %+v", w.Picture.Scene.Value, w.Turn)
	}
}

func TestAFailedSolveChangesNothing(t *testing.T) {
	w := open(t, "example:petersen", model.Params{})
	run := w.Run
	if err := w.Solve(model.Params{Problem: model.FAS}, "turn"); !errors.Is(err, model.ErrUndirected) || w.Run != run || w.Settings.Params.Problem == model.FAS {
		t.Errorf("feedback arc set on edges gives %v, and leaves %+v", err, w.Settings.Params)
	}
}

func TestOutOfReachDetoursAndSaysWhy(t *testing.T) {
	w := open(t, "example:path:400", model.Params{})
	if detour, was := told[workspace.Detoured](w); !was || !errors.Is(detour.Reason, algo.ErrOutOfReach) || w.Params().Method != model.Auto {
		t.Errorf("400 vertices run by %s, because %v", w.Params().Method, detour.Reason)
	}
}

func TestTheOptimumIsFoundBesideAnApproximation(t *testing.T) {
	w := open(t, "example:figure-2", model.Params{})
	if optimum, known := w.Optimum(); !known || optimum.Value != 1 || w.Walk().Optimum != 1 {
		t.Errorf("the optimum is %d (%t)", optimum.Value, known)
	}
	if w.Cues.HideOptimum = true; w.Walk().Optimum != workspace.Unknown {
		t.Error("a hidden optimum shows")
	}
}

func TestALoadLeavesTheGraphUntilItIsAdopted(t *testing.T) {
	w := open(t, "example:figure-2", model.Params{})
	w.Load(workspace.Request{Source: "example:no-such"})
	if _, was := told[workspace.NotLoaded](settle(w)); !was {
		t.Error("a bad source goes untold")
	}
	w.Load(workspace.Request{Source: "example:path:9"})
	w.Load(workspace.Request{Source: "example:petersen"})
	loaded, _ := told[workspace.Loaded](settle(w))
	if w.Graph().N() != 6 || w.Adopt(loaded.Doc, loaded.Request) != nil || settle(w).Picture.Scene.N() != 10 {
		t.Errorf("the later of two loads leaves %d vertices", w.Graph().N())
	}
}

func TestASelectionOutlivesStepsButNotItsGraph(t *testing.T) {
	w := open(t, "example:figure-2", model.Params{})
	w.Picture.Select(workspace.VertexAt(5))
	w.Picture.Select(workspace.GapAt(5)) // there is no such gap
	if w.Cursor.To(0); settle(w).Picture.Selection != workspace.VertexAt(5) {
		t.Errorf("the selection is %+v", w.Picture.Selection)
	}
	w.Edit("removed", func(g *model.Graph) (*model.Graph, error) { return edit.RemoveVertex(g, "f") })
	if _, selected := settle(w).SelectedVertex(); selected || !w.Doc.IsEdited() {
		t.Error("a removed vertex is still selected")
	}
}

func TestTrialsRunOnlyWhileWanted(t *testing.T) {
	w := open(t, "example:figure-2", model.Params{})
	w.WantTrials(workspace.Comparison)
	first := settle(w).Trials.Batch
	w.WantTrials(workspace.NoSeries)
	if err := w.Solve(model.Params{Problem: model.OLA}, ""); err != nil || !first.Finished() || settle(w).Trials.Batch != first || !w.Trials.Stale {
		t.Errorf("off screen the trials are %+v (%v)", w.Trials, err)
	}
}

func TestTheIndexListsEachPlacesHeadsInOrder(t *testing.T) {
	picture := open(t, "example:weighted-tournament:9", model.Params{}).Picture
	want := make([][]int32, 9)
	for arc := range picture.Scene.Arcs() {
		want[arc.Tail] = append(want[arc.Tail], int32(arc.Head))
	}
	for place, heads := range want {
		if slices.Sort(heads); !slices.Equal(picture.Index.Heads(place), heads) {
			t.Errorf("place %d leads to %v, not %v", place, picture.Index.Heads(place), heads)
		}
	}
}
