package prefix

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/subset"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func boundary(g *model.Graph, set subset.Set) (count int64) {
	for v := range set.All() {
		if slices.ContainsFunc(g.In(v), func(tail model.Neighbor) bool { return !set.Has(tail.Vertex) }) {
			count++
		}
	}
	return count
}

// byTable is the paper's table over all sets of up to size vertices.
func byTable(g *model.Graph, allowed subset.Set, size int) int64 {
	widths, narrowest := make([]int64, 1<<g.N()), int64(math.MaxInt64)
	for set := subset.Set(1); int(set) < len(widths); set++ {
		before := int64(math.MaxInt64)
		for last := range set.All() {
			before = min(before, widths[set&^subset.Of(last)])
		}
		if widths[set] = max(before, boundary(g, set)); set.Len() == size && set&^allowed == 0 {
			narrowest = min(narrowest, widths[set])
		}
	}
	return narrowest
}

func TestNarrowestMatchesTheTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for i := range 600 {
		g := testgraph.Mixed(rng, 11, i%2 == 0)
		allowed := testgraph.Identity(g.N())
		if i%3 == 0 {
			allowed = rng.Perm(g.N())[rng.IntN(g.N()):]
		}
		size, j := 1+rng.IntN(len(allowed)), testgraph.Job(1)
		free := j.Free()
		order, width, err := Narrowest(j, g, allowed, size)
		if set := subset.Of(order...); err != nil || len(order) != size || set.Len() != size || set&^subset.Of(allowed...) != 0 || j.Free() != free {
			t.Fatalf("%d of %v in %v: got %v, %v", size, allowed, g.Arcs(), order, err)
		}
		var widest int64
		for placed := range order {
			widest = max(widest, boundary(g, subset.Of(order[:placed+1]...)))
		}
		if want := byTable(g, subset.Of(allowed...), size); width != want || widest != want {
			t.Fatalf("%d of %v in %v: %v is %d wide and claims %d, want %d", size, allowed, g.Arcs(), order, widest, width, want)
		}
	}
}
