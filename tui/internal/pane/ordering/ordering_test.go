package ordering

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/muesli/termenv"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func area(w, h int) canvas.Area {
	return new(canvas.Canvas).Begin(canvas.NewPalette(canvas.Look{Profile: termenv.Ascii}), w, h)
}

func stageOf(g *model.Graph, problem model.Problem, step model.Step) stage {
	s := scene.New(g, model.Params{Problem: problem}, step)
	return stage{Stage: view.Stage{Scene: s, Index: workspace.NewIndex(s)}, Center: -1}
}

func TestEveryArcIsDrawnOrCountedAndCostlyOnesComeFirst(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		n := 2 + rng.IntN(9)
		spec := model.GraphSpec{Directed: round%2 == 0}
		for v := range n {
			spec.Labels = append(spec.Labels, strconv.Itoa(v))
			for range rng.IntN(4) {
				spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 1})
			}
		}
		g, _ := model.NewGraph(spec)
		s := stageOf(g, model.Cutwidth, model.Step{Order: rng.Perm(n), Groups: scene.Sides(n/2, n)})
		r, rows := layRow(area(76, 14), s), rng.IntN(8)
		plan := planLanes(s, r, 76, rows)
		if len(plan.arcs)+plan.hidden != g.M() || plan.above+plan.below > rows {
			t.Fatalf("of %d arcs, %d are drawn and %d hidden, in %d rows of %d", g.M(), len(plan.arcs), plan.hidden, plan.above+plan.below, rows)
		}
		all, _ := visibleArcs(s, r, 76)
		inCut := func(arcs []arc) int {
			return len(slices.DeleteFunc(arcs, func(a arc) bool { return a.role != scene.Crossing }))
		}
		if drawn, wanted := inCut(plan.arcs), inCut(all); drawn < min(wanted, rows) {
			t.Fatalf("%d of the cut's %d arcs got a lane, of %d", drawn, wanted, rows)
		}
	}
}

func TestLabelsFoldBetweenWords(t *testing.T) {
	for label, want := range map[string][]string{
		"parseControl": {"parse", "Control"}, "New York City": {"New York", "City"}, "abcdefghijklmnopqrstuvwxyz": {"abcdefgh", "ijk…wxyz"}, "short": {"short"},
	} {
		if got := foldLabel(area(9, 9), label, 8, 2); !slices.Equal(got, want) {
			t.Errorf("%q folds to %q, not %q", label, got, want)
		}
	}
}
