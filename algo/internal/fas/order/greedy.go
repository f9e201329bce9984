// Package order finds and improves orderings with few backward arcs.
package order

import (
	"math"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

// Greedy is the ordering of Eades, Lin and Smyth: sinks
// go last, sources go first, and when there is neither, so does the vertex whose
// arcs out most outweigh its arcs in. Ties keep the vertices' own order.
func Greedy(m *meter.Meter, g *digraph.Graph) ([]int, error) {
	weights := make([][2]int64, g.N)
	for _, arc := range g.Arcs {
		weights[arc.From][digraph.Out] += arc.Weight
		weights[arc.To][digraph.In] += arc.Weight
	}
	const source, sink = math.MaxInt64, math.MaxInt64 / 2
	urgency := func(v int32) int64 {
		out, in := weights[v][digraph.Out], weights[v][digraph.In]
		switch {
		case in == 0:
			return source
		case out == 0:
			return sink + int64(v)
		}
		return out - in
	}
	left := queue.New(g.N)
	for v := int32(0); int(v) < g.N && m.Spend(queue.Steps); v++ {
		left.Set(v, -urgency(v), v)
	}
	if m.Err() != nil {
		return nil, m.Err()
	}
	order := make([]int, g.N)
	for first, last := 0, g.N-1; first <= last; {
		top := left.Pop()
		v, key := top.Vertex, -top.Key
		if key >= sink && key != source {
			order[last] = int(v)
			last--
		} else {
			order[first] = int(v)
			first++
		}
		for side := range digraph.Side(2) {
			for _, link := range g.Links(side, v) {
				if left.Has(link.Vertex) {
					weights[link.Vertex][1-side] -= g.Arcs[link.Arc].Weight
					left.Set(link.Vertex, -urgency(link.Vertex), link.Vertex)
				}
			}
			if !m.Spend(8 + 8*len(g.Links(side, v))) {
				return nil, m.Err()
			}
		}
	}
	return order, nil
}
