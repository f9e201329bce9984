package layout

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// Heavy arcs run forward in a hidden order and light ones backward, as in a circuit with its latches.
func TestHeavyArcsStayForward(t *testing.T) {
	const n, heavy = 300, 1000
	rng := rand.New(rand.NewPCG(2, 3))
	name := rng.Perm(n)
	var arcs []model.Arc
	for v := 1; v < n; v++ {
		arcs = append(arcs, model.Arc{From: name[rng.IntN(v)], To: name[v], Weight: heavy + rng.Int64N(heavy)})
		arcs = append(arcs, model.Arc{From: name[v], To: name[rng.IntN(v)], Weight: 1})
	}
	g := testgraph.New(n, true, arcs)
	for _, problem := range []model.Problem{model.Cut, model.Cutwidth} {
		best := checkedBest(t, g, problem, 0)
		if err := Heuristic(testgraph.Job(1), g, problem, 0, best); err != nil || best.Value() >= heavy {
			t.Errorf("%s: got %d, %v", problem, best.Value(), err)
		}
	}
}

func TestALargeCutHasABoundOnlyIfAComponentMustBeSplit(t *testing.T) {
	for between, want := range map[int]int64{0: 0, 1: 1} {
		g := planted(3000, 4, between)
		best := checkedBest(t, g, model.Cut, 0)
		if err := Heuristic(testgraph.Job(1), g, model.Cut, 0, best); err != nil || best.Bound() != want || best.Value() != want {
			t.Errorf("with %d edges between the halves, got %d to %d, %v", between, best.Bound(), best.Value(), err)
		}
	}
}
