package layout

import (
	"cutline/algo/internal/minor"
	"cutline/algo/internal/queue"
	"cutline/model"
)

// degeneracy is the largest d such that some subgraph has in-weight d or more
// at every vertex; with unit set, arcs weigh 1. All arcs into that subgraph's
// first vertex cross one gap, so it bounds cutwidth. It bounds pathwidth too:
// just before the first vertex to have all its in-neighbours placed loses the
// last of them, the d others are on the boundary.
func (s *search) degeneracy(g *model.Graph, unit bool) int64 {
	weigh := func(arc model.Neighbor) int64 {
		if unit {
			return 1
		}
		return arc.Weight
	}
	left, weights := queue.NewFilling(g.N(), g.N()), make([]int64, g.N())
	for v := range weights {
		for _, tail := range g.In(v) {
			weights[v] += weigh(tail)
		}
		left.Set(int32(v), weights[v], 0)
	}
	var bound int64
	for left.Len() > 0 && s.Err() == nil {
		v := int(left.Pop().Vertex)
		bound = max(bound, weights[v])
		for _, head := range g.Out(v) {
			if u := int32(head.Vertex); left.Has(u) {
				weights[u] -= weigh(head)
				left.Set(u, weights[u], 0)
			}
		}
		s.Spend(queue.Steps * (2 + len(g.Out(v))))
	}
	return bound
}

// coreCut bounds the cutwidth, in arcs, of a graph of degeneracy d: each of the
// first k of that subgraph has d−k+1 in-neighbours further on.
func coreCut(d int64) int64 { return (d + 1) / 2 * (d/2 + 1) }

// contractionBound is the largest least degree met while a vertex of least
// degree is contracted into a neighbour, again and again. No minor has a larger
// pathwidth than the graph, so this bounds it.
func (s *search) contractionBound(edges *net) int64 {
	const mostPasses = 512 // keeps the heuristic near-linear where contraction makes hubs
	store, lists := make([]int32, len(edges.links)), make([][]int32, edges.n())
	for i, l := range edges.links {
		store[i] = l.to
	}
	for v := range lists {
		lists[v] = store[edges.start[v]:edges.start[v+1]]
	}
	h, bound := minor.New(s.Meter, lists), 0
	for limit := s.Spent() + mostPasses*int64(edges.bulk()); bound+1 < h.N() && s.Before(limit); {
		bound = max(bound, h.Contract())
	}
	return int64(bound)
}
