package bisect

import (
	"slices"

	"cutline/model"
)

const (
	// Up to narrowVertices, any sequence is searched faster than a second is made.
	narrowVertices = 40
	// With at most narrowFrontier placed vertices that matter, the memo holds every node.
	narrowFrontier = 14
)

// sequence is the order in which vertices are placed. It takes heavy vertices
// first, so that most of the cut is decided early, unless the graph can be swept
// with a narrow frontier.
func sequence(g *model.Graph) []int {
	vertices := make([]int, g.N())
	for v := range vertices {
		vertices[v] = v
	}
	if g.N() > lexicalVertices {
		sortHeavyFirst(g, vertices)
	}
	if g.N() <= narrowVertices {
		return vertices
	}
	remote := sweep(g, vertices[0], false)[g.N()-1]
	widest := min(narrowFrontier+1, widestFrontier(g, vertices))
	for _, greedy := range []bool{true, false} {
		if swept := sweep(g, remote, greedy); widestFrontier(g, swept) < widest {
			vertices, widest = swept, widestFrontier(g, swept)
		}
	}
	return vertices
}

// sortHeavyFirst always takes the heaviest vertex, counting its arcs to earlier ones extra.
func sortHeavyFirst(g *model.Graph, vertices []int) {
	pull := make([]int64, g.N())
	for _, arc := range g.Arcs() {
		pull[arc.From] += arc.Weight
		pull[arc.To] += arc.Weight
	}
	for place := range vertices {
		at := place
		for i := place + 1; i < len(vertices); i++ {
			if pull[vertices[i]] > pull[vertices[at]] {
				at = i
			}
		}
		next := vertices[at]
		copy(vertices[place+1:], vertices[place:at])
		vertices[place] = next
		for _, neighbors := range [][]model.Neighbor{g.Out(next), g.In(next)} {
			for _, other := range neighbors {
				pull[other.Vertex] += other.Weight
			}
		}
	}
}

// sweep grows from start by the neighbour that has waited longest: if greedy,
// among those that leave the fewest arcs crossing.
func sweep(g *model.Graph, start int, greedy bool) []int {
	rise, seen := make([]int, g.N()), make([]bool, g.N())
	for v := range rise {
		rise[v] = len(g.Out(v)) + len(g.In(v))
	}
	var vertices, waiting []int
	for len(vertices) < g.N() {
		if len(waiting) == 0 {
			if seen[start] {
				start = slices.Index(seen, false)
			}
			waiting, seen[start] = append(waiting, start), true
		}
		next := waiting[0]
		if greedy {
			next = slices.MinFunc(waiting, func(u, v int) int { return rise[u] - rise[v] })
		}
		vertices, waiting = append(vertices, next), slices.DeleteFunc(waiting, func(v int) bool { return v == next })
		for _, other := range slices.Concat(g.Out(next), g.In(next)) {
			if rise[other.Vertex] -= 2; !seen[other.Vertex] {
				waiting, seen[other.Vertex] = append(waiting, other.Vertex), true
			}
		}
	}
	return vertices
}

// widestFrontier is the most vertices ever placed that still have a free neighbour.
func widestFrontier(g *model.Graph, vertices []int) int {
	place, change := model.Positions(vertices), make([]int, g.N())
	for at, v := range vertices {
		last := at
		for _, other := range slices.Concat(g.Out(v), g.In(v)) {
			last = max(last, place[other.Vertex])
		}
		change[at]++
		change[last]--
	}
	for at := 1; at < len(change); at++ {
		change[at] += change[at-1]
	}
	return slices.Max(change)
}
