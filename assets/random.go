package assets

import (
	"math/rand/v2"
	"slices"

	"cutline/model"
)

const (
	denseChance   = 0.3
	plantedInside = 0.5  // the chance of an arc within a planted half
	plantedAcross = 0.05 // and between the halves
	heaviestMatch = 100
)

func randomFamilies() []family {
	sized := func(usual int) []dimension { return []dimension{{"N", 1, usual}} }
	return []family{
		{
			name: "tournament", about: "N players, each pair decided by a coin", problem: model.FAS, directed: true, random: true,
			dimensions: sized(10), extent: shareOfPairs(1), arcs: tournament(1),
		},
		{
			name: "weighted-tournament", about: "A random tournament with weights from 1 to 100", problem: model.FAS, directed: true, random: true,
			dimensions: sized(8), extent: shareOfPairs(1), arcs: tournament(heaviestMatch),
		},
		{
			name: "sparse-digraph", alias: "sparse", about: "N vertices and 3N random arcs", problem: model.FAS, directed: true, random: true,
			dimensions: sized(12), extent: arcsPerVertex(3), arcs: sparse(3, true),
		},
		{
			name: "dense-digraph", alias: "dense", about: "N vertices, each arc present with chance 0.3", problem: model.FAS, directed: true, random: true,
			dimensions: sized(14), extent: shareOfPairs(2 * denseChance), arcs: dense(true),
		},
		{
			name: "sparse-graph", about: "N vertices and 2N random edges", problem: model.Cutwidth, random: true,
			dimensions: sized(12), extent: arcsPerVertex(2), arcs: sparse(2, false),
		},
		{
			name: "dense-graph", about: "N vertices, each edge present with chance 0.3", problem: model.Cutwidth, random: true,
			dimensions: sized(14), extent: shareOfPairs(denseChance), arcs: dense(false),
		},
		{
			name: "planted-cut", alias: "planted", about: "Two hidden halves, dense within and with few arcs between", problem: model.Cut, directed: true, random: true,
			dimensions: sized(12), extent: shareOfPairs(plantedInside + plantedAcross), arcs: plantedCut,
		},
	}
}

type generator = func(size []int, rng *rand.Rand) []model.Arc

func tournament(heaviest int64) generator {
	return func(size []int, rng *rand.Rand) []model.Arc {
		arcs := completeEdges(size, nil)
		for i := range arcs {
			if rng.IntN(2) == 0 {
				arcs[i].From, arcs[i].To = arcs[i].To, arcs[i].From
			}
			arcs[i].Weight = 1 + rng.Int64N(heaviest)
		}
		return arcs
	}
}

// sparse draws perVertex·n distinct arcs, or all if there are no more.
func sparse(perVertex int, directed bool) generator {
	return func(size []int, rng *rand.Rand) []model.Arc {
		n := size[0]
		possible := n * (n - 1)
		if !directed {
			possible /= 2
		}
		wanted := min(perVertex*n, possible)
		arcs, drawn := make([]model.Arc, 0, wanted), make(map[int]bool, wanted)
		for len(arcs) < wanted {
			u, v := rng.IntN(n), rng.IntN(n)
			if !directed && u > v {
				u, v = v, u
			}
			if u != v && !drawn[u*n+v] {
				drawn[u*n+v] = true
				arcs = append(arcs, unit(u, v))
			}
		}
		slices.SortFunc(arcs, byEnds)
		return arcs
	}
}

func dense(directed bool) generator {
	return func(size []int, rng *rand.Rand) []model.Arc {
		return byChance(size[0], rng, func(u, v int) float64 {
			if directed || u < v {
				return denseChance
			}
			return 0
		})
	}
}

func plantedCut(size []int, rng *rand.Rand) []model.Arc {
	n := size[0]
	rank := rng.Perm(n)
	return byChance(n, rng, func(u, v int) float64 {
		if (rank[u] < n/2) == (rank[v] < n/2) {
			return plantedInside
		}
		return plantedAcross
	})
}

func byChance(n int, rng *rand.Rand, chance func(u, v int) float64) (arcs []model.Arc) {
	for u := range n {
		for v := range n {
			if u != v && rng.Float64() < chance(u, v) {
				arcs = append(arcs, unit(u, v))
			}
		}
	}
	return arcs
}
