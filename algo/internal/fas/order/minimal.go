package order

import (
	"cmp"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/meter"
)

// Minimal returns an ordering in which every backward arc closes a cycle of
// forward arcs. Its backward arcs are a subset of those of order, and it equals
// order if that was minimal already.
//
// For a backward arc from u to v it searches forward from v and backward from u,
// between the two. If the searches meet, the arc is needed. If one runs dry, what
// it reached moves past the other end, which turns the arc and no forward one.
// Forward arcs thus stay forward, so a path once found lasts and one pass is
// enough. On large graphs, hubs vouch for most paths without any search.
func Minimal(m *meter.Meter, g *digraph.Graph, order []int) ([]int, error) {
	r := restorer{g: g, meter: m, line: newLine(order), seen: make([]uint32, g.N)}
	var backward []digraph.Arc
	for _, arc := range g.Arcs {
		if r.backward(arc) {
			backward = append(backward, arc)
		}
	}
	if len(backward) >= worthHubs {
		backward = unvouched(m, g, order, backward)
	}
	slices.SortStableFunc(backward, func(a, b digraph.Arc) int { return cmp.Compare(b.Weight, a.Weight) })
	for _, arc := range backward {
		if m.Err() == nil && r.backward(arc) {
			r.restore(arc)
		}
	}
	return r.order(), m.Err()
}

type restorer struct {
	*line
	g       *digraph.Graph
	meter   *meter.Meter
	seen    []uint32 // stamp plus the side that reached the vertex
	stamp   uint32
	reached [2][]int32
}

func (r *restorer) backward(arc digraph.Arc) bool { return r.label[arc.From] > r.label[arc.To] }

// restore turns arc forward unless that closes a cycle.
func (r *restorer) restore(arc digraph.Arc) {
	r.stamp += 2
	for side, v := range [2]int32{digraph.Out: arc.To, digraph.In: arc.From} {
		r.reached[side] = append(r.reached[side][:0], v)
		r.seen[v] = r.stamp + uint32(side)
	}
	var done, work [2]int
	for {
		var ahead [2]int
		for side := range digraph.Side(2) {
			if done[side] == len(r.reached[side]) {
				r.turn(arc, side)
				return
			}
			ahead[side] = work[side] + 1 + len(r.g.Links(side, r.reached[side][done[side]]))
		}
		side := digraph.Out
		if ahead[digraph.In] < ahead[digraph.Out] {
			side = digraph.In
		}
		if !r.meter.Spend(2*(ahead[side]-work[side])) || r.meets(arc, side, r.reached[side][done[side]]) {
			return
		}
		work[side] = ahead[side]
		done[side]++
	}
}

// meets follows the forward arcs on one side of v, between the ends of arc, and
// reports whether one leads to the other search.
func (r *restorer) meets(arc digraph.Arc, side digraph.Side, v int32) bool {
	low, high := r.label[v], r.label[arc.From]
	if side == digraph.In {
		low, high = r.label[arc.To], r.label[v]
	}
	mine := r.stamp + uint32(side)
	for _, link := range r.g.Links(side, v) {
		if r.label[link.Vertex]-low > high-low || r.seen[link.Vertex] == mine {
			continue
		}
		if r.seen[link.Vertex] == mine^1 {
			return true
		}
		r.seen[link.Vertex] = mine
		r.reached[side] = append(r.reached[side], link.Vertex)
	}
	return false
}

// turn moves all that one search reached past the far end of arc.
func (r *restorer) turn(arc digraph.Arc, side digraph.Side) {
	moved := r.reached[side]
	slices.SortFunc(moved, func(a, b int32) int { return cmp.Compare(r.label[a], r.label[b]) })
	anchor := arc.From
	if side == digraph.In {
		anchor = r.prev[arc.To]
	}
	for _, v := range moved {
		r.moveAfter(anchor, v)
		anchor = v
	}
}
