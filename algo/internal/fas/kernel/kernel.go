// Package kernel shrinks a feedback arc set problem without changing its optimum.
//
// Four rules are applied in rounds:
//
//   - Opposite arcs cancel: every ordering pays for the lighter of the two.
//   - Arcs between strong components go: the components can be laid out so that
//     all of those point forward, whatever the order within each.
//   - A vertex v with one arc in, from u, that weighs at least as much as all its
//     arcs out is glued behind u. Moving v there from before u saves that arc and
//     loses at most the others; moving it there from further on loses nothing.
//     Likewise a vertex with one heavy arc out is glued in front of its head.
//     This bypasses every vertex with one arc in and one out.
//   - In a component where every vertex has as much weight in as out, moving the
//     first vertex to the end costs nothing. So any one vertex may be first, and
//     its arcs in are paid for. That spares a search n copies of every ordering.
package kernel

import (
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
)

// Kernel is what is left of a graph.
type Kernel struct {
	// Parts are strong components, with positive weights and no opposite arcs.
	Parts []*digraph.Graph
	// Paid is the optimum of the graph less the optima of the parts.
	Paid int64

	rounds    []round
	component []int32 // of the last graph's vertices
	members   [][]int // of each part
}

// round tells how to undo one change.
type round struct {
	component []int32 // of the vertices before it
	blocks    blocks
	firsts    []int32 // by component, in a round that chose them and glued nothing
}

// Reduce applies the rules until they gain next to nothing.
func Reduce(m *meter.Meter, g *digraph.Graph) (*Kernel, error) {
	const worthwhile = 200 // another round must remove one vertex in this many
	k := new(Kernel)
	for rotated := false; ; {
		net, paid := g.Net()
		k.Paid += paid
		k.component = net.Components(m)
		g = net.Within(k.component)
		if !m.Spend(16 * g.Size()) {
			return nil, m.Err()
		}
		glued, blocks, paid := glue(g)
		if (g.N-glued.N)*worthwhile >= g.N {
			k.rounds = append(k.rounds, round{component: k.component, blocks: blocks})
			g, k.Paid = glued, k.Paid+paid
			continue
		}
		firsts := chooseFirsts(g, k.component)
		if rotated || firsts == nil {
			k.split(g)
			return k, nil
		}
		k.rounds = append(k.rounds, round{component: k.component, firsts: firsts})
		g, paid = cutFirsts(g, k.component, firsts)
		k.Paid, rotated = k.Paid+paid, true
	}
}

// split makes a part of each component that has arcs.
func (k *Kernel) split(g *digraph.Graph) {
	members, arcs := make([][]int, g.N), make([][]digraph.Arc, g.N)
	rank := make([]int32, g.N)
	for v, c := range k.component {
		rank[v] = int32(len(members[c]))
		members[c] = append(members[c], v)
	}
	for _, arc := range g.Arcs {
		c := k.component[arc.From]
		arcs[c] = append(arcs[c], digraph.Arc{From: rank[arc.From], To: rank[arc.To], Weight: arc.Weight})
	}
	for c := range members {
		if len(arcs[c]) > 0 {
			k.Parts = append(k.Parts, digraph.New(len(members[c]), arcs[c]))
			k.members = append(k.members, members[c])
		}
	}
}

// Project turns an ordering of the graph into one of each part, of much the same cost.
func (k *Kernel) Project(order []int) [][]int {
	for _, r := range k.rounds {
		if r.firsts != nil {
			order = rotate(order, r.component, r.firsts)
		} else {
			order = r.blocks.project(order)
		}
	}
	type place struct{ part, rank int } // part counts from 1
	places := make([]place, len(order))
	for part, members := range k.members {
		for rank, v := range members {
			places[v] = place{part + 1, rank}
		}
	}
	orders := make([][]int, len(k.Parts))
	for _, v := range order {
		if p := places[v]; p.part > 0 {
			orders[p.part-1] = append(orders[p.part-1], p.rank)
		}
	}
	return orders
}

// Lift turns an ordering of each part into one of the graph, which costs at most
// Paid more than they do together.
func (k *Kernel) Lift(orders [][]int) []int {
	order := make([]int, len(k.component))
	for v := range order {
		order[v] = v
	}
	for part, members := range k.members {
		for i, rank := range orders[part] {
			order[members[i]] = members[rank]
		}
	}
	order = digraph.Grouped(order, k.component)
	for _, r := range slices.Backward(k.rounds) {
		if r.firsts == nil {
			order = r.blocks.lift(order)
		}
		order = digraph.Grouped(order, r.component)
	}
	return order
}
