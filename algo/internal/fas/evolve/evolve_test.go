package evolve

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/testgraph"
)

func TestSearchReachesTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 60 {
		c := fixture.Draw(rng, 3, 11)
		// Weights past 32 bits are rounded, and so is what can be asked.
		best, polls, goal := c.Start(t), 0, c.Optimum+c.Total()>>24
		j, cancel := testgraph.Job(1).Until(func() bool { polls++; return best.Value() <= goal || polls > 500 })
		_ = Search(j, c.Graph, best, 0, 10) // only the stop ends it
		if cancel(); best.Value() > goal || j.Free() != testgraph.Job(1).Free() {
			t.Fatalf("stuck at %d above %d on %v", best.Value(), c.Optimum, c.Arcs)
		}
	}
}

func descended(g *digraph.Graph) (order []int, score int64) {
	d := newDescent(fixture.Meter(), newMatrix(fixture.Meter(), g))
	for i := range d.order {
		d.order[i] = uint16(i)
	}
	d.load()
	d.descend(0)
	for _, v := range d.order {
		order = append(order, int(v))
	}
	return order, d.score
}

func TestADescentKeepsItsScoreAndLeavesNoMoveThatGains(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, n := range []int{5, lanes, lanes + 1, 70} {
		g := digraph.FromModel(fixture.Oriented(rng, n, 0.6, func() int64 { return 1 + rng.Int64N(1000) }))
		order, score := descended(g)
		cost := g.Cost(order)
		if score != 2*cost-g.Total() {
			t.Fatalf("the score %d does not fit the cost %d", score, cost)
		}
		for i := range n * n {
			from, to := i/n, i%n
			if g.Cost(slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])) < cost {
				t.Fatalf("%d vertices: a move from %d to %d gains", n, from, to)
			}
		}
	}
}

func TestVectorKernelsMatchThePlainOnes(t *testing.T) {
	g := digraph.FromModel(fixture.Oriented(rand.New(rand.NewPCG(3, 3)), 100, 0.5, func() int64 { return 1 }))
	vector, _ := descended(g)
	gaps, add := cheapestGaps, addRow
	defer func() { cheapestGaps, addRow = gaps, add }()
	cheapestGaps, addRow = cheapestGapsGo, addRowGo
	if plain, _ := descended(g); !slices.Equal(plain, vector) {
		t.Fatalf("%v, not %v", vector, plain)
	}
}
