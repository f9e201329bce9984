package testgraph

import (
	"math/rand/v2"
	"testing"

	"cutline/model"
)

func TestThePlainTableAgreesWithBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 120 {
		g := Mixed(rng, 6, round%2 == 0)
		for _, problem := range model.Problems() {
			if problem == model.FAS && !g.Directed() {
				continue
			}
			k := rng.IntN(g.N())
			if got, want := Optimum(g, problem, k), BruteForce(g, problem, k); got != want {
				t.Fatalf("%s of %v: the table gives %d, brute force %d", problem, g.Arcs(), got, want)
			}
		}
	}
}
