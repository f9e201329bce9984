package assets

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"

	"cutline/model"
)

func families() []family { return append(regularFamilies(), randomFamilies()...) }

func regularFamilies() []family {
	return []family{
		{
			name: "path", about: "N vertices in a row", problem: model.Cutwidth,
			dimensions: []dimension{{"N", 1, 8}}, extent: arcsPerVertex(1), arcs: pathEdges, point: inRow,
		},
		{
			name: "cycle", about: "N vertices in a ring; with --directed, one directed cycle", problem: model.OLA,
			dimensions: []dimension{{"N", 3, 8}}, extent: arcsPerVertex(1), arcs: cycleEdges, point: inRing,
		},
		{
			name: "grid", about: "A grid of R rows and C columns", problem: model.Cutwidth,
			dimensions: []dimension{{"R", 1, 3}, {"C", 1, 4}}, arcs: gridEdges, point: inGrid, label: gridLabel,
			extent: func(size []int) (float64, float64) {
				cells := float64(size[0]) * float64(size[1])
				return cells, 2 * cells
			},
		},
		{
			name: "hypercube", about: "The words of D bits, joined where they differ in one", problem: model.OLA,
			dimensions: []dimension{{"D", 1, 3}}, arcs: hypercubeEdges, point: inHypercube, label: bitLabel,
			extent: func(size []int) (float64, float64) {
				return math.Ldexp(1, size[0]), math.Ldexp(float64(size[0]), size[0]-1)
			},
		},
		{
			name: "complete", about: "N vertices, all joined: every ordering costs the same", problem: model.Cutwidth,
			dimensions: []dimension{{"N", 1, 6}}, extent: shareOfPairs(1), arcs: completeEdges, point: inRing,
		},
		{
			name: "tree", about: "A binary tree of N vertices, filled level by level", problem: model.Pathwidth,
			dimensions: []dimension{{"N", 1, 15}}, extent: arcsPerVertex(1), arcs: treeEdges, point: inTree,
		},
		{
			name: "petersen", about: "The Petersen graph: 10 vertices, and no narrow place", problem: model.Cutwidth,
			extent: func([]int) (float64, float64) { return 10, 15 }, arcs: petersenEdges, point: inPetersen,
		},
		{
			name: "de-bruijn", alias: "debruijn", about: "The words of D bits, with an arc for each shift, less the two self-loops",
			problem: model.FAS, directed: true, dimensions: []dimension{{"D", 1, 3}}, arcs: deBruijnArcs, label: bitLabel,
			extent: func(size []int) (float64, float64) { return math.Ldexp(1, size[0]), math.Ldexp(2, size[0]) },
		},
		{
			name: "paley", about: "The Paley tournament, far from any ranking; Q is a prime such as 7, 11, 19 or 23",
			problem: model.FAS, directed: true, dimensions: []dimension{{"Q", 3, 11}},
			extent: shareOfPairs(1), admits: paleyOrder, arcs: paleyArcs, point: inRing,
			label: func(_ []int, v int) string { return strconv.Itoa(v) },
		},
	}
}

func arcsPerVertex(arcs float64) func([]int) (float64, float64) {
	return func(size []int) (float64, float64) { return float64(size[0]), arcs * float64(size[0]) }
}

func shareOfPairs(share float64) func([]int) (float64, float64) {
	return func(size []int) (float64, float64) {
		n := float64(size[0])
		return n, share * n * (n - 1) / 2
	}
}

func unit(from, to int) model.Arc { return model.Arc{From: from, To: to, Weight: 1} }

func pathEdges(size []int, _ *rand.Rand) (edges []model.Arc) {
	for v := 1; v < size[0]; v++ {
		edges = append(edges, unit(v-1, v))
	}
	return edges
}

func cycleEdges(size []int, _ *rand.Rand) []model.Arc {
	return append(pathEdges(size, nil), unit(size[0]-1, 0))
}

func gridEdges(size []int, _ *rand.Rand) (edges []model.Arc) {
	cells, columns := size[0]*size[1], size[1]
	for v := range cells {
		if (v+1)%columns != 0 {
			edges = append(edges, unit(v, v+1))
		}
		if v+columns < cells {
			edges = append(edges, unit(v, v+columns))
		}
	}
	return edges
}

func gridLabel(size []int, v int) string {
	row, column := v/size[1], v%size[1]
	if size[0] <= letters {
		return plainLabel(row, size[0]) + strconv.Itoa(column+1)
	}
	return fmt.Sprintf("r%dc%d", row+1, column+1)
}

func hypercubeEdges(size []int, _ *rand.Rand) (edges []model.Arc) {
	for v := range 1 << size[0] {
		for bit := range size[0] {
			if other := v | 1<<bit; other != v {
				edges = append(edges, unit(v, other))
			}
		}
	}
	return edges
}

func bitLabel(size []int, v int) string { return fmt.Sprintf("%0*b", size[0], v) }

func completeEdges(size []int, _ *rand.Rand) []model.Arc {
	edges := make([]model.Arc, 0, size[0]*(size[0]-1)/2)
	for u := range size[0] {
		for v := u + 1; v < size[0]; v++ {
			edges = append(edges, unit(u, v))
		}
	}
	return edges
}

func treeEdges(size []int, _ *rand.Rand) (edges []model.Arc) {
	for v := 1; v < size[0]; v++ {
		edges = append(edges, unit((v-1)/2, v))
	}
	return edges
}

func petersenEdges([]int, *rand.Rand) (edges []model.Arc) {
	const ring = 5
	for v := range ring {
		edges = append(edges, unit(v, (v+1)%ring), unit(v, ring+v), unit(ring+v, ring+(v+2)%ring))
	}
	return edges
}

func deBruijnArcs(size []int, _ *rand.Rand) (arcs []model.Arc) {
	words := 1 << size[0]
	for v := range words {
		arcs = append(arcs, unit(v, 2*v%words), unit(v, (2*v+1)%words))
	}
	return slices.DeleteFunc(arcs, func(arc model.Arc) bool { return arc.From == arc.To })
}

func paleyOrder(size []int) error {
	if q := size[0]; q%4 != 3 || !big.NewInt(int64(q)).ProbablyPrime(0) { // exact below 2^64
		return errors.New("a Paley tournament needs a prime that is 3 modulo 4: try 7, 11, 19, 23 or 31")
	}
	return nil
}

// paleyArcs goes from u to v when v−u is a square modulo q.
func paleyArcs(size []int, _ *rand.Rand) (arcs []model.Arc) {
	q := size[0]
	for u := range q {
		for root := 1; root <= q/2; root++ {
			arcs = append(arcs, unit(u, (u+root*root)%q))
		}
	}
	return arcs
}
