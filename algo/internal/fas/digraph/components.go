package digraph

import (
	"cutline/algo/internal/meter"
	"cutline/algo/internal/scc"
)

// Components numbers the strong components from 0, so that no arc leads to a
// lower number. If m stops it, they are of no use.
func (g *Graph) Components(m *meter.Meter) []int32 {
	component, _ := scc.Label(m, g.N, func(v int32) []Link { return g.Links(In, v) }, func(l Link) int32 { return l.Vertex })
	return component
}

// Within keeps the arcs that have both ends in one component.
func (g *Graph) Within(component []int32) *Graph {
	arcs := make([]Arc, 0, len(g.Arcs))
	for _, arc := range g.Arcs {
		if component[arc.From] == component[arc.To] {
			arcs = append(arcs, arc)
		}
	}
	if len(arcs) == len(g.Arcs) {
		return g
	}
	return New(g.N, arcs)
}

// Grouped sorts order by component, keeping the order within each.
func Grouped(order []int, component []int32) []int {
	start := make([]int32, len(order)+1)
	for _, c := range component {
		start[c+1]++
	}
	for c := range order {
		start[c+1] += start[c]
	}
	sorted := make([]int, len(order))
	for _, v := range order {
		sorted[start[component[v]]] = v
		start[component[v]]++
	}
	return sorted
}
