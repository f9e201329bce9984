package order

import (
	"cmp"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

// Minimal returns an ordering in which every backward arc closes a cycle of
// forward arcs. Its backward arcs are a subset of those of order, and it equals
// order if that was minimal already.
//
// For a backward arc from u to v it searches rightward from v and leftward from
// u, each taking the nearest vertex first. If the searches meet, the arc is
// needed. If they pass each other, what each has visited moves across the point
// where they did, which turns the arc and no forward one. Forward arcs thus stay
// forward, so a path once found lasts and one pass is enough. On large graphs,
// hubs vouch for most paths without any search.
func Minimal(m *meter.Meter, g *digraph.Graph, order []int) ([]int, error) {
	if !m.Spend(g.Size()) {
		return order, m.Err()
	}
	r := restorer{g: g, meter: m, line: newLine(order), seen: make([]uint32, g.N), queues: [2]*queue.Queue{queue.New(g.N), queue.New(g.N)}}
	var backward []digraph.Arc
	for _, arc := range g.Arcs {
		if r.backward(arc) {
			backward = append(backward, arc)
		}
	}
	m.Tried(len(backward))
	if m.Spend(2*g.Size()) && len(backward) >= worthHubs {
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
	queues  [2]*queue.Queue
	visited [2][]int32
}

func (r *restorer) backward(arc digraph.Arc) bool { return r.label[arc.From] > r.label[arc.To] }

// key rises in the direction in which one side searches.
func (r *restorer) key(side digraph.Side, v int32) int64 { return int64(r.label[v]) ^ -int64(side) }

// restore turns arc forward unless that closes a cycle.
func (r *restorer) restore(arc digraph.Arc) {
	r.stamp += 2
	for side, v := range [2]int32{digraph.Out: arc.To, digraph.In: arc.From} {
		r.visited[side] = r.visited[side][:0]
		r.queues[side].Clear()
		r.queues[side].Set(v, r.key(digraph.Side(side), v), 0)
		r.seen[v] = r.stamp + uint32(side)
	}
	rightward, leftward := r.queues[digraph.Out], r.queues[digraph.In]
	var work [2]int
	for rightward.Len() > 0 && leftward.Len() > 0 && rightward.Top().Key < ^leftward.Top().Key {
		steps := func(side digraph.Side) int { return 8 + 4*len(r.g.Links(side, r.queues[side].Top().Vertex)) }
		side := digraph.Out
		if work[digraph.In]+steps(digraph.In) < work[digraph.Out]+steps(digraph.Out) {
			side = digraph.In
		}
		if work[side] += steps(side); !r.meter.Spend(steps(side)) || r.meets(arc, side) {
			return
		}
	}
	anchor := arc.From
	if rightward.Len() > 0 {
		anchor = r.prev[rightward.Top().Vertex]
	}
	r.cross(anchor)
}

// meets visits the next vertex of one search, and reports whether a forward arc
// joins it to the other.
func (r *restorer) meets(arc digraph.Arc, side digraph.Side) bool {
	at := r.queues[side].Pop()
	r.visited[side] = append(r.visited[side], at.Vertex)
	mine, farthest := r.stamp+uint32(side), max(r.key(side, arc.From), r.key(side, arc.To))
	for _, link := range r.g.Links(side, at.Vertex) {
		key := r.key(side, link.Vertex)
		if key < at.Key || key > farthest || r.seen[link.Vertex] == mine {
			continue
		}
		if r.seen[link.Vertex] == mine^1 {
			return true
		}
		r.seen[link.Vertex] = mine
		r.queues[side].Set(link.Vertex, key, 0)
	}
	return false
}

// cross gathers after anchor what the leftward search visited beyond it, and then
// all that the rightward search visited.
func (r *restorer) cross(anchor int32) {
	beyond := slices.DeleteFunc(r.visited[digraph.In], func(v int32) bool { return r.label[v] <= r.label[anchor] })
	slices.Reverse(beyond)
	for _, v := range append(beyond, r.visited[digraph.Out]...) {
		if v != anchor {
			r.moveAfter(anchor, v)
		}
		anchor = v
	}
}
