// Package write puts a graph into formats that read back as the same graph.
// A bufio.Writer keeps its first error, so the caller checks when it flushes.
package write

import (
	"iter"

	"cutline/model"
)

// arc is an arc or self-loop with the file's weight, which is "" in an unweighted graph.
type arc struct {
	from, to int
	weight   string
}

func arcs(g *model.Graph) iter.Seq[arc] {
	return func(yield func(arc) bool) {
		index := 0
		for _, list := range [][]model.Arc{g.Arcs(), g.Loops()} {
			for _, a := range list {
				next := arc{from: a.From, to: a.To}
				if g.Weighted() {
					next.weight = g.FileWeight(index)
				}
				if index++; !yield(next) {
					return
				}
			}
		}
	}
}

func direction(g *model.Graph) string {
	if g.Directed() {
		return "directed"
	}
	return "undirected"
}

func spelled(g *model.Graph, spell func(label string) string) []string {
	names := make([]string, g.N())
	for v := range names {
		names[v] = spell(g.Label(v))
	}
	return names
}
