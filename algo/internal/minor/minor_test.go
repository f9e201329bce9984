package minor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestContractionKeepsASimpleGraphThatIsNoWider(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		whole := testgraph.Random(rng, 2+rng.IntN(9), false, rng.Float64(), 1)
		n, width := whole.N(), testgraph.Optimum(whole, model.Pathwidth, 0)
		lists := make([][]int32, n)
		for v := range lists {
			for _, u := range whole.Out(v) {
				lists[v] = append(lists[v], int32(u.Vertex))
			}
		}
		for g := New(meter.New(testgraph.Job(1)), lists); g.N() > 0; {
			var arcs []model.Arc
			least := n
			for v := range int32(n) {
				if !g.Has(v) {
					continue
				}
				least = min(least, len(g.Neighbors(v)))
				for _, u := range g.Neighbors(v) {
					if u == v || !slices.Contains(g.Neighbors(u), v) {
						t.Fatalf("a loop or half an edge from %d to %d in %v", v, u, whole.Arcs())
					}
					if v < u {
						arcs = append(arcs, model.Arc{From: int(v), To: int(u), Weight: 1})
					}
				}
			}
			rest := testgraph.New(n, false, arcs)
			if rest.M() != len(arcs) || g.M() != len(arcs) || testgraph.Optimum(rest, model.Pathwidth, 0) > width || g.Contract() != least {
				t.Fatalf("%v is no minor of %v, or its least degree is not %d", arcs, whole.Arcs(), least)
			}
		}
	}
}
