// Package shrink makes smaller graphs: reductions, which keep the width, and
// minors, whose width is a lower bound.
package shrink

import (
	"slices"

	"cutline/model"
)

// Reduction is a smaller graph of the same width.
//
// A chain is a path of vertices that have no other arcs. For cutwidth, one of
// equal weights becomes a single arc: its vertices can lie in order between its
// ends, where they change no cut. For pathwidth, once any vertex of a chain is
// placed the others follow at no cost, so its first and last stand for all; in
// the same way one leaf stands for all the leaves of a vertex.
type Reduction struct {
	Graph *model.Graph

	problem model.Problem
	kept    []int // the original of each vertex
	index   []int // the inverse, or −1
	groups  []group
	groupOf []int // or −1
}

// group is vertices that lie side by side in some optimal ordering.
type group struct {
	members  []int
	from, to int // the kept vertices that an arc joins in place of the rest; equal for leaves
	weight   int64
	// For pathwidth, the neighbours of from and to outside the group.
	before, after int
}

// Reduce returns nil if no rule applies, or if that is not worth a copy of the
// graph: it would keep over half of the vertices, and more than most.
func Reduce(g *model.Graph, problem model.Problem, most int) *Reduction {
	r := &Reduction{problem: problem, index: make([]int, g.N()), groupOf: slices.Repeat([]int{-1}, g.N())}
	r.findChains(g)
	if problem == model.Pathwidth {
		r.findLeaves(g)
	}
	if len(r.groups) == 0 {
		return nil
	}
	for v, at := range r.groupOf {
		if r.index[v] = -1; at < 0 || r.groups[at].from == v || r.groups[at].to == v {
			r.index[v], r.kept = len(r.kept), append(r.kept, v)
		}
	}
	if len(r.kept) > most && len(r.kept) > g.N()/2 {
		return nil
	}
	r.Graph = build(len(r.kept), g.Directed(), r.arcs(g))
	return r
}

func (r *Reduction) arcs(g *model.Graph) (arcs []model.Arc) {
	keep := func(from, to int, weight int64) {
		if from != to && r.index[from] >= 0 && r.index[to] >= 0 {
			arcs = append(arcs, model.Arc{From: r.index[from], To: r.index[to], Weight: weight})
		}
	}
	for _, arc := range g.Arcs() {
		keep(arc.From, arc.To, arc.Weight)
	}
	for _, group := range r.groups {
		keep(group.from, group.to, group.weight)
	}
	return arcs
}

func (r *Reduction) add(found group) {
	for _, v := range found.members {
		r.groupOf[v] = len(r.groups)
	}
	r.groups = append(r.groups, found)
}

// onChain spares vertex 0, so that a cycle has an end to start from.
func (r *Reduction) onChain(g *model.Graph, v int) bool {
	out, in := g.Out(v), g.In(v)
	if g.Directed() && (len(out) != 1 || len(in) != 1) || !g.Directed() && len(out) != 2 {
		return false
	}
	return v > 0 && (r.problem == model.Pathwidth || in[0].Weight == out[len(out)-1].Weight)
}

func (r *Reduction) findChains(g *model.Graph) {
	walked := make([]bool, g.N())
	for start := range g.N() {
		if r.onChain(g, start) {
			continue
		}
		for _, first := range g.Out(start) {
			path := []int{start, first.Vertex}
			for v := first.Vertex; r.onChain(g, v) && !walked[v]; v = path[len(path)-1] {
				heads := g.Out(v)
				if len(heads) == 2 && heads[0].Vertex == path[len(path)-2] {
					heads = heads[1:]
				}
				path, walked[v] = append(path, heads[0].Vertex), true
			}
			r.addChain(path, first.Weight)
		}
	}
}

// addChain takes a chain with the vertices before and after it.
func (r *Reduction) addChain(path []int, weight int64) {
	last := len(path) - 1
	if r.problem == model.Pathwidth {
		if last > 3 {
			r.add(group{path[1:last], path[1], path[last-1], weight, path[0], path[last]})
		}
		return
	}
	if path[0] == path[last] {
		last--
	}
	if last > 1 {
		r.add(group{members: path[1:last], from: path[0], to: path[last], weight: weight})
	}
}

func (r *Reduction) findLeaves(g *model.Graph) {
	for hub := range g.N() {
		var leaves []int
		for _, head := range g.Out(hub) {
			if v := head.Vertex; len(g.In(v)) == 1 && len(g.Out(v)) == 1 && g.Out(v)[0].Vertex == hub {
				leaves = append(leaves, v)
			}
		}
		if len(leaves) > 1 {
			r.add(group{members: leaves, from: leaves[0], to: leaves[0], before: hub, after: hub})
		}
	}
}

// Project turns an ordering of the original into one of r.Graph that is no wider.
func (r *Reduction) Project(order []int) []int {
	projected := make([]int, 0, len(r.kept))
	done := make([]bool, len(r.groups))
	for _, v := range slices.Backward(order) {
		switch at := r.groupOf[v]; {
		case at < 0:
			projected = append(projected, r.index[v])
		case r.problem == model.Pathwidth && !done[at]:
			first, second := r.groups[at].from, r.groups[at].to
			if v == second {
				first, second = second, first
			}
			projected, done[at] = append(projected, slices.Compact([]int{r.index[first], r.index[second]})...), true
		}
	}
	slices.Reverse(projected)
	return projected
}

// Lift turns an ordering of r.Graph into one of the original that is no wider.
func (r *Reduction) Lift(order []int) []int {
	position := model.Positions(order)
	following := make([][]int, len(order))
	for _, group := range r.groups {
		at, forward := r.placeOf(group, position)
		members := slices.Clone(group.members)
		if !forward {
			slices.Reverse(members)
		}
		following[at] = append(following[at], members...)
	}
	lifted := make([]int, 0, len(r.index))
	for at, v := range order {
		if r.groupOf[r.kept[v]] < 0 {
			lifted = append(lifted, r.kept[v])
		}
		lifted = append(lifted, following[at]...)
	}
	return lifted
}

// placeOf gives the position that a group follows, and which way it runs. A
// pathwidth ordering is placed from its far end: leaves must be placed before
// their neighbour, and a chain from an end that is already covered.
func (r *Reduction) placeOf(g group, position []int) (at int, forward bool) {
	from, to := position[r.index[g.from]], position[r.index[g.to]]
	if r.problem == model.Cutwidth {
		return min(from, to), from < to
	}
	before, after := position[r.index[g.before]], position[r.index[g.after]]
	switch {
	case from == to:
		return max(from, before), true
	case from > to:
		return from, after > from
	}
	return to, before < to
}
