package layout

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

var problems = []model.Problem{model.Cutwidth, model.OLA, model.Pathwidth, model.Cut}

// checkedBest starts from the file's order, and fails the test on any offer
// whose value is not its score.
func checkedBest(t testing.TB, g *model.Graph, problem model.Problem, k int) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, testgraph.Cost(g, problem, order, k), func(c job.Change) {
		if cost := testgraph.Cost(g, problem, c.Order, k); cost != c.Value {
			t.Fatalf("%s by %s: offered %d, costs %d, on %v", problem, c.By, c.Value, cost, g.Arcs())
		}
	})
}

// eachSmallCase visits seeded small graphs of every kind, with their optima.
func eachSmallCase(count int, visit func(g *model.Graph, problem model.Problem, k int, optimum int64)) {
	rng := rand.New(rand.NewPCG(1, 2))
	for i := range count {
		g := testgraph.Mixed(rng, 10, i%2 == 0)
		k := rng.IntN(g.N())
		for _, problem := range problems {
			visit(g, problem, k, testgraph.Optimum(g, problem, k))
		}
	}
}

func TestAnswersEncloseTheOptimum(t *testing.T) {
	eachSmallCase(300, func(g *model.Graph, problem model.Problem, k int, optimum int64) {
		best := checkedBest(t, g, problem, k)
		if err := Heuristic(testgraph.Job(1), g, problem, k, best); err != nil {
			t.Fatal(err)
		}
		if err := Improve(testgraph.Job(1), g, problem, k, best, 20_000); err != nil {
			t.Fatal(err)
		}
		if best.Bound() > optimum || best.Value() < optimum {
			t.Fatalf("%s, k %d: %d ≤ %d ≤ %d fails on %v", problem, k, best.Bound(), optimum, best.Value(), g.Arcs())
		}
	})
}
