package bisect

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestCheapestMatchesBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		g := testgraph.Mixed(rng, 10, round%2 == 0)
		k := 1 + rng.IntN(g.N())
		cuts, err := Cheapest(testgraph.Job(1), g, k, 1)
		if err != nil || cuts.Weight != testgraph.Optimum(g, model.Cut, k) {
			t.Fatalf("round %d: got %v, %v", round, cuts, err)
		}
	}
}
