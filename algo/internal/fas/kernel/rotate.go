package kernel

import (
	"slices"

	"cutline/algo/internal/fas/digraph"
)

// chooseFirsts picks the best-linked vertex of each balanced component, and gives
// it by component. It returns nil if none is balanced.
func chooseFirsts(g *digraph.Graph, component []int32) []int32 {
	surplus := make([]int64, g.N)
	for _, arc := range g.Arcs {
		surplus[arc.From] += arc.Weight
		surplus[arc.To] -= arc.Weight
	}
	degree := func(v int32) int { return len(g.Links(digraph.Out, v)) + len(g.Links(digraph.In, v)) }
	firsts, uneven := slices.Repeat([]int32{none}, g.N), make([]bool, g.N)
	for v, c := range component {
		uneven[c] = uneven[c] || surplus[v] != 0
	}
	found := false
	for v, c := range component {
		if v := int32(v); !uneven[c] && degree(v) > 0 && (firsts[c] == none || degree(v) > degree(firsts[c])) {
			firsts[c], found = v, true
		}
	}
	if !found {
		return nil
	}
	return firsts
}

// cutFirsts drops the arcs into the chosen vertices, and returns their weight.
func cutFirsts(g *digraph.Graph, component, firsts []int32) (rest *digraph.Graph, paid int64) {
	arcs := slices.DeleteFunc(slices.Clone(g.Arcs), func(arc digraph.Arc) bool { return firsts[component[arc.To]] == arc.To })
	rest = digraph.New(g.N, arcs)
	return rest, g.Total() - rest.Total()
}

// rotate moves to the end what is before the chosen vertex of its component.
func rotate(order []int, component, firsts []int32) []int {
	var rotated, early []int
	passed := make([]bool, len(order))
	for _, v := range order {
		c := component[v]
		passed[c] = passed[c] || firsts[c] == none || firsts[c] == int32(v)
		if passed[c] {
			rotated = append(rotated, v)
		} else {
			early = append(early, v)
		}
	}
	return append(rotated, early...)
}
