package separator

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/subset"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func scored(g *model.Graph, left subset.Set) int {
	order := append(left.List(), (subset.First(g.N()) &^ left).List()...)
	return int(model.Profile(g, model.Pathwidth, order)[left.Len()-1])
}

func TestSeparatorsAgreeWithTheScorer(t *testing.T) {
	rng, gained := rand.New(rand.NewPCG(1, 2)), 0
	for range 200 {
		g := testgraph.Random(rng, 2+rng.IntN(8), rng.IntN(2) == 0, rng.Float64()/2, 3)
		low := 1 + rng.IntN(g.N()/2)
		high, want := low+rng.IntN(g.N()-low), g.N()
		for size := low; size <= high; size++ {
			for left := range subset.First(g.N()).Subsets(size) {
				want = min(want, scored(g, left))
			}
		}
		left, size, err := Smallest(testgraph.Job(1), g, low, high)
		if err != nil || size != want || len(left) < low || len(left) > high || scored(g, subset.Of(left...)) != size {
			t.Fatalf("got %v of size %d, %v, want %d on %v", left, size, err, want, g.Arcs())
		}
		start := rng.Perm(g.N())[:low]
		left, size, err = Refine(testgraph.Job(1), g, start, low, high)
		before := scored(g, subset.Of(start...))
		if err != nil || size > before || len(left) < low || len(left) > high || scored(g, subset.Of(left...)) != size {
			t.Fatalf("refined %v to %v of size %d, %v, on %v", start, left, size, err, g.Arcs())
		}
		gained += before - size
	}
	if gained < 50 {
		t.Errorf("refining gained only %d", gained)
	}
}
