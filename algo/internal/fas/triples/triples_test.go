package triples

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
)

func TestTheBoundIsTrueAndNearlyTight(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		c := fixture.Draw(rng, 3, 12)
		best, w := c.Start(t), NewWhole(fixture.Meter(), c.Graph, rng.Perm(c.N))
		for !w.Settled && !best.Closed() {
			w.Step(best)
			order := w.Ordering()
			best.Offer(order, c.Cost(order), By)
		}
		if float64(best.Bound()) < 0.85*float64(c.Optimum)-1e-3*float64(c.Total()) {
			t.Fatalf("bound %d, optimum %d on %v", best.Bound(), c.Optimum, c.Arcs)
		}
	}
}

// The vector search of package peel relies on the first, and Bytes on the second.
func TestNoTripleIsListedTwiceAndFewAtAll(t *testing.T) {
	const n = 70
	g := digraph.FromModel(fixture.Oriented(rand.New(rand.NewPCG(2, 2)), n, 1, func() int64 { return 1 }))
	order := testgraph.Identity(n)
	best, w := job.NewBest(order, g.Cost(order), nil), NewWhole(fixture.Meter(), g, order)
	for !w.Settled {
		w.Step(best)
		seen := map[[3]int]bool{}
		for _, triple := range w.Listed {
			a, b, c := triple.Corners()
			if seen[[3]int{a, b, c}] || a >= b || b >= c || c >= n || len(w.Listed) > 2*n*n {
				t.Fatalf("%d, %d, %d among %d", a, b, c, len(w.Listed))
			}
			seen[[3]int{a, b, c}] = true
		}
	}
}

func TestTheVectorKernelMatchesThePlainOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for i := range 1000 {
		bc, ac := make([]int32, vectorLength+i%40), make([]int32, vectorLength+i%40)
		for i := range bc {
			bc[i], ac[i] = rng.Int32N(1<<27), rng.Int32N(1<<27)
		}
		low, high := longExtremes(bc, ac, ^vertexMask)
		if wantLow, wantHigh := extremes(bc, ac, ^vertexMask); low != wantLow || high != wantHigh {
			t.Fatalf("got %d and %d on %v and %v", low, high, bc, ac)
		}
	}
}
