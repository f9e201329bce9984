// Package shapes gives the width tests small graphs that set off the pruning
// rules: with leaves, chains, twins and symmetry, which random graphs rarely have.
package shapes

import (
	"math/rand/v2"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// Each calls try on so many seeded graphs of up to most vertices, for both problems.
func Each(count, most int, try func(rng *rand.Rand, g *model.Graph, problem model.Problem)) {
	for seed := range count {
		rng := rand.New(rand.NewPCG(uint64(seed), uint64(most)))
		directed := seed%2 == 0
		var g *model.Graph
		switch seed / 2 % 4 {
		case 0:
			g = testgraph.Mixed(rng, most, directed)
		case 1:
			g = Symmetric(rng, most, directed)
		default:
			g = fringed(rng, most, directed)
		}
		try(rng, g, model.Cutwidth)
		try(rng, g, model.Pathwidth)
	}
}

// weigher draws from a few weights, so that ties are common.
func weigher(rng *rand.Rand) func() int64 {
	palettes := [][]int64{{1}, {1}, {0, 1, 2}, {1, 1, 1, 5}, {1e12, 1e12 + 1, 3}}
	palette := palettes[rng.IntN(len(palettes))]
	return func() int64 { return palette[rng.IntN(len(palette))] }
}

// fringed grows a core by leaves, twins, subdivisions and loose arcs.
func fringed(rng *rand.Rand, most int, directed bool) *model.Graph {
	weight := weigher(rng)
	n := 2
	arcs := []model.Arc{{From: 0, To: 1, Weight: weight()}}
	for n < most {
		old := rng.IntN(n)
		switch rng.IntN(7) {
		case 0, 1:
			if arcs = append(arcs, model.Arc{From: old, To: n, Weight: weight()}); directed {
				arcs = append(arcs, model.Arc{From: n, To: old, Weight: weight()})
			}
		case 2:
			arcs = withTwin(arcs, old, n)
		case 3, 4:
			split := &arcs[rng.IntN(len(arcs))]
			rest := model.Arc{From: n, To: split.To, Weight: split.Weight}
			split.To = n
			arcs = append(arcs, rest)
		default:
			arcs = append(arcs, model.Arc{From: old, To: rng.IntN(n), Weight: weight()})
			continue
		}
		n++
	}
	return Scattered(rng, testgraph.New(n, directed, arcs), n)
}

func withTwin(arcs []model.Arc, old, twin int) []model.Arc {
	for _, arc := range arcs {
		if arc.From == old {
			arcs = append(arcs, model.Arc{From: twin, To: arc.To, Weight: arc.Weight})
		} else if arc.To == old {
			arcs = append(arcs, model.Arc{From: arc.From, To: twin, Weight: arc.Weight})
		}
	}
	return arcs
}

// Symmetric draws a graph that a rotation maps to itself, though not always with its weights.
func Symmetric(rng *rand.Rand, most int, directed bool) *model.Graph {
	weight, rings := weigher(rng), 1+rng.IntN(3)
	length := max(1, most/rings)
	var arcs []model.Arc
	for range 2*rings + rng.IntN(3) {
		from, to, shift, w := rng.IntN(rings), rng.IntN(rings), rng.IntN(length), weight()
		for i := range length {
			arcs = append(arcs, model.Arc{From: from*length + i, To: to*length + (i+shift)%length, Weight: w})
		}
	}
	if rng.IntN(4) == 0 {
		arcs[0].Weight++
	}
	return Scattered(rng, testgraph.New(rings*length, directed, arcs), rings*length)
}

// Scattered renumbers g at random among n vertices. The others are isolated.
func Scattered(rng *rand.Rand, g *model.Graph, n int) *model.Graph {
	place := rng.Perm(n)
	var arcs []model.Arc
	for _, arc := range g.Arcs() {
		arcs = append(arcs, model.Arc{From: place[arc.From], To: place[arc.To], Weight: arc.Weight})
	}
	return testgraph.New(n, g.Directed(), arcs)
}

// Grid has pathwidth min(rows, columns), and from 3×3 on a cutwidth of one more.
func Grid(rows, columns int) *model.Graph {
	var arcs []model.Arc
	for v := range rows * columns {
		if v%columns > 0 {
			arcs = append(arcs, model.Arc{From: v - 1, To: v, Weight: 1})
		}
		if v >= columns {
			arcs = append(arcs, model.Arc{From: v - columns, To: v, Weight: 1})
		}
	}
	return testgraph.New(rows*columns, false, arcs)
}
