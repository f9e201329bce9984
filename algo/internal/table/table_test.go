package table

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestSolveMatchesThePlainTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 100 {
		g := testgraph.Mixed(rng, 10, true)
		for _, problem := range []model.Problem{model.FAS, model.Cutwidth, model.OLA, model.Pathwidth} {
			order, value, err := Solve(testgraph.Job(1), g, problem)
			if err != nil || value != testgraph.Optimum(g, problem, 0) || value != testgraph.Cost(g, problem, order, 0) {
				t.Fatalf("round %d, %s: got %d, %v", round, problem, value, err)
			}
		}
	}
}
