package paths

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
)

// girth is the length of the shortest closed walk, by Floyd and Warshall.
func girth(g *digraph.Graph, x []float64, against bool) float64 {
	n := g.N
	distance := slices.Repeat([]float64{math.Inf(1)}, n*n)
	for i, arc := range g.Arcs {
		if distance[int(arc.From)*n+int(arc.To)] = x[i]; against {
			distance[int(arc.To)*n+int(arc.From)] = 1 - x[i]
		}
	}
	shortest := math.Inf(1)
	for via := range n {
		for i := range distance {
			distance[i] = min(distance[i], distance[i/n*n+via]+distance[via*n+i%n])
		}
		shortest = min(shortest, distance[via*n+via])
	}
	return shortest
}

func TestFindsAShortCycleExactlyWhenThereIsOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 2000 {
		g := digraph.FromModel(fixture.Oriented(rng, 3+rng.IntN(8), 0.4, func() int64 { return 1 }))
		x, against, found := make([]float64, len(g.Arcs)), i%2 == 0, false
		for a := range x {
			x[a] = float64(rng.IntN(7)) / 8
		}
		finder := NewFinder(g, 0.01)
		finder.Measure(fixture.Meter(), x, against)
		for root := range int32(g.N) {
			finder.Cycles(fixture.Meter(), root, 2, math.MaxInt, func(steps []Step) {
				length, balance := 0.0, make([]int, g.N)
				for _, step := range steps {
					arc, share := g.Arcs[step.Arc()], x[step.Arc()]
					if step.Against() {
						arc.From, arc.To, share = arc.To, arc.From, 1-share
					}
					length += share
					balance[arc.From]--
					balance[arc.To]++
				}
				if found = true; length >= 1 || slices.Max(balance) > 0 || !against && slices.ContainsFunc(steps, Step.Against) {
					t.Fatalf("%v is no short cycle of %v", steps, g.Arcs)
				}
			})
		}
		if want := girth(g, x, against) < 1; found != want {
			t.Fatalf("found %v, want %v, in %v with %v", found, want, g.Arcs, x)
		}
	}
}
