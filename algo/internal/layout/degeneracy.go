package layout

import (
	"slices"

	"cutline/model"
)

// degeneracy is the largest d such that some subgraph has in-weight d or more
// at every vertex; with unit set, arcs weigh 1. All arcs into that subgraph's
// first vertex cross one gap, so it bounds cutwidth. It bounds pathwidth too:
// just before the first vertex to have all its in-neighbours placed loses the
// last of them, the d others are on the boundary.
func (m *meter) degeneracy(g *model.Graph, unit bool) int64 {
	weigh := func(arc model.Neighbor) int64 {
		if unit {
			return 1
		}
		return arc.Weight
	}
	left, weights := newQueue(g.N()), make([]int64, g.N())
	for v := range weights {
		for _, tail := range g.In(v) {
			weights[v] += weigh(tail)
		}
		left.set(int32(v), weights[v], 0)
	}
	var bound int64
	for !left.empty() && m.err == nil {
		v := int(left.pop())
		bound = max(bound, weights[v])
		for _, head := range g.Out(v) {
			if u := int32(head.Vertex); left.has(u) {
				weights[u] -= weigh(head)
				left.set(u, weights[u], 0)
			}
		}
		m.spend(queueSteps * (2 + len(g.Out(v))))
	}
	return bound
}

// coreCut bounds the cutwidth, in arcs, of a graph of degeneracy d: each of the
// first k of that subgraph has d−k+1 in-neighbours further on.
func coreCut(d int64) int64 { return (d + 1) / 2 * (d/2 + 1) }

// minor is an undirected graph under contraction. Lists may name vertices that
// are gone, but never one twice.
type minor struct {
	neighbors [][]int32
	degree    []int32
	left      *queue
	mark      []int32 // one more than the last vertex whose heir was adjacent
}

// contractionBound is the largest least degree met while a vertex of least
// degree is contracted into a neighbour, again and again. No minor has a larger
// pathwidth than the graph, so this bounds it.
func (m *meter) contractionBound(edges *net) int64 {
	n := edges.n()
	h := minor{make([][]int32, n), make([]int32, n), newQueue(n), make([]int32, n)}
	store := make([]int32, len(edges.links))
	for i, l := range edges.links {
		store[i] = l.to
	}
	for v := range int32(n) {
		h.neighbors[v] = slices.Clip(store[edges.start[v]:edges.start[v+1]])
		h.adjust(v, int32(len(h.neighbors[v])))
	}
	var bound int32
	for limit := m.steps + 512*int64(edges.bulk()); int(bound)+1 < len(h.left.heap) && m.steps < limit && m.err == nil; {
		v := h.left.pop()
		bound = max(bound, h.degree[v])
		m.spend(queueSteps * (2 + h.remove(v)))
	}
	return int64(bound)
}

func (h *minor) adjust(v, change int32) {
	h.degree[v] += change
	h.left.set(v, int64(h.degree[v]), v)
}

func (h *minor) live(v int32) []int32 {
	h.neighbors[v] = slices.DeleteFunc(h.neighbors[v], func(u int32) bool { return !h.left.has(u) })
	return h.neighbors[v]
}

// remove contracts v into its neighbour of least degree, and returns the steps
// taken. Beside nothing but hubs, whose lists are slow to read, v is deleted.
func (h *minor) remove(v int32) int {
	around, heir := h.live(v), int32(noVertex)
	h.neighbors[v] = nil
	for _, u := range around {
		if heir == noVertex || h.degree[u] < h.degree[heir] {
			heir = u
		}
	}
	if len(around) <= 1 || int(h.degree[heir]) > 16*len(around) {
		for _, u := range around {
			h.adjust(u, -1)
		}
		return len(around)
	}
	for _, u := range h.live(heir) {
		h.mark[u] = v + 1
	}
	gained := int32(-1)
	for _, u := range around {
		if h.mark[u] == v+1 {
			h.adjust(u, -1)
		} else if u != heir {
			h.neighbors[u], h.neighbors[heir] = append(h.neighbors[u], heir), append(h.neighbors[heir], u)
			gained++
		}
	}
	h.adjust(heir, gained)
	return len(around) + len(h.neighbors[heir])
}
