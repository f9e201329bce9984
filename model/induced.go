package model

import "slices"

// Induced returns the subgraph on some distinct vertices, without self-loops
// and remainders. Its vertex i is vertices[i]. The time taken depends on those
// vertices' degrees and not on the size of g.
func (g *Graph) Induced(vertices []int) *Graph {
	sub := &Graph{name: g.name, labels: make([]string, len(vertices)), directed: g.directed, decimals: g.decimals}
	rank := g.ranker(vertices)
	sub.out = g.out.among(vertices, rank)
	if sub.loopsStart = len(sub.out.neighbors); !g.directed {
		sub.loopsStart /= 2
	}
	sub.arcs = make([]Arc, 0, sub.loopsStart)
	for i, v := range vertices {
		sub.labels[i] = g.labels[v]
		for _, head := range sub.Out(i) {
			if g.directed || i < head.Vertex {
				sub.arcs = append(sub.arcs, Arc{i, head.Vertex, head.Weight})
			}
		}
	}
	if g.points != nil {
		sub.points = make([]Point, len(vertices))
		for i, v := range vertices {
			sub.points[i] = g.points[v]
		}
	}
	sub.weigh()
	ascending := slices.IsSorted(vertices) // so that the lists are, too
	if !ascending {
		sub.out.sort()
	}
	if sub.in = sub.out; g.directed {
		if sub.in = g.in.among(vertices, rank); !ascending {
			sub.in.sort()
		}
	}
	return sub
}

// among keeps the lists of some vertices, and in them those same vertices,
// renumbered but not reordered.
func (a adjacency) among(vertices []int, rank func(int) int) adjacency {
	start := make([]int, len(vertices)+1)
	for i, v := range vertices {
		start[i+1] = start[i]
		for _, other := range a.of(v) {
			start[i+1] += min(1, rank(other.Vertex))
		}
	}
	neighbors := make([]Neighbor, 0, start[len(vertices)])
	for _, v := range vertices {
		for _, other := range a.of(v) {
			if place := rank(other.Vertex); place > 0 {
				neighbors = append(neighbors, Neighbor{place - 1, other.Weight})
			}
		}
	}
	return adjacency{start, neighbors}
}

// ranker maps vertices[i] to i+1 and every other vertex to 0.
func (g *Graph) ranker(vertices []int) func(int) int {
	const denseShare = 64
	if len(vertices)*denseShare >= g.N() {
		ranks := make([]int32, g.N())
		for i, v := range vertices {
			ranks[v] = int32(i + 1)
		}
		return func(v int) int { return int(ranks[v]) }
	}
	ranks := make(map[int]int, len(vertices))
	for i, v := range vertices {
		ranks[v] = i + 1
	}
	return func(v int) int { return ranks[v] }
}
