package pack

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/testgraph"
)

func TestGreedyIsATrueBoundAtAnyEffort(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		c := fixture.Draw(rng, 3, 9)
		for _, effort := range []int64{0, 50, 1 << 20} {
			bound, _ := Greedy(fixture.Meter(), c.Graph, rng.Perm(c.N), effort)
			if bound > c.Optimum || bound == 0 && c.Optimum > 0 {
				t.Fatalf("effort %d: bound %d, optimum %d on %v", effort, bound, c.Optimum, c.Arcs)
			}
		}
	}
}

func TestAscentIsATrueBoundAndNearlyTight(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 120 {
		c, j := fixture.Draw(rng, 4, 10), testgraph.Job(1)
		free, best := j.Free(), c.Start(t)
		ascent, err := NewAscent(j, c.Graph)
		if err == nil {
			err = ascent.Run(best)
		}
		if err != nil || float64(best.Bound()) < 0.85*float64(c.Optimum)-1e-6*float64(c.Total()) {
			t.Fatalf("bound %d, optimum %d, error %v on %v", best.Bound(), c.Optimum, err, c.Arcs)
		}
		if ascent.Release(); j.Free() != free {
			t.Fatalf("%d bytes still reserved", free-j.Free())
		}
	}
}
