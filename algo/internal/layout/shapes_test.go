package layout

import (
	"math/rand/v2"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// shuffled builds a graph of unit weights whose numbering gives nothing away.
func shuffled(n int, directed bool, fill func(rng *rand.Rand, join func(u, v int))) *model.Graph {
	rng := rand.New(rand.NewPCG(uint64(n), 7))
	name := rng.Perm(n)
	var arcs []model.Arc
	seen := map[[2]int]bool{}
	fill(rng, func(u, v int) {
		if !directed && u > v {
			u, v = v, u
		}
		if u != v && !seen[[2]int{u, v}] {
			seen[[2]int{u, v}], arcs = true, append(arcs, model.Arc{From: name[u], To: name[v], Weight: 1})
		}
	})
	return testgraph.New(n, directed, arcs)
}

func grid(rows, columns int) *model.Graph {
	return shuffled(rows*columns, false, func(_ *rand.Rand, join func(u, v int)) {
		for v := range rows * columns {
			if v%columns > 0 {
				join(v, v-1)
			}
			if v >= columns {
				join(v, v-columns)
			}
		}
	})
}

// tree is complete, with the given number of children to a vertex.
func tree(n, children int) *model.Graph {
	return shuffled(n, false, func(_ *rand.Rand, join func(u, v int)) {
		for v := 1; v < n; v++ {
			join(v, (v-1)/children)
		}
	})
}

func hypercube(dimensions int) *model.Graph {
	return shuffled(1<<dimensions, false, func(_ *rand.Rand, join func(u, v int)) {
		for v := range 1 << dimensions {
			for bit := range dimensions {
				join(v, v^1<<bit)
			}
		}
	})
}

// sparse is a cycle through all vertices, and random arcs up to about m in all.
func sparse(n, m int, directed bool) *model.Graph {
	return shuffled(n, directed, func(rng *rand.Rand, join func(u, v int)) {
		for v := range n {
			join(v, (v+1)%n)
		}
		for range m - n {
			join(rng.IntN(n), rng.IntN(n))
		}
	})
}

// planted has two random halves with a few edges between them.
func planted(n, degree, between int) *model.Graph {
	return shuffled(n, false, func(rng *rand.Rand, join func(u, v int)) {
		for v := range n {
			for range degree {
				join(v, v/(n/2)*(n/2)+rng.IntN(n/2))
			}
		}
		for v := range between {
			join(v, n/2+v)
		}
	})
}
