package order

import (
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// worthHubs is the number of backward arcs from which hubs save time.
const worthHubs = 256

// hubSet has a bit for each hub, and fills one cache line.
type hubSet = [8]uint64

const hubCount = 64 * len(hubSet{})

// unvouched drops from backward each arc whose head reaches a hub that reaches
// its tail, by forward arcs. The hubs are the best-linked vertex of each stretch
// of the ordering.
func unvouched(m *meter.Meter, g *digraph.Graph, order []int, backward []digraph.Arc) []digraph.Arc {
	position := model.Positions(order)
	hubs := [2][]hubSet{make([]hubSet, g.N), make([]hubSet, g.N)}
	linked := func(v int) int {
		return len(g.Links(digraph.Out, int32(v))) * len(g.Links(digraph.In, int32(v)))
	}
	for i := range hubCount {
		if stretch := order[i*g.N/hubCount : (i+1)*g.N/hubCount]; len(stretch) > 0 {
			hub := slices.MaxFunc(stretch, func(a, b int) int { return linked(a) - linked(b) })
			bitset.Add(&hubs[digraph.Out][hub], i)
			bitset.Add(&hubs[digraph.In][hub], i)
		}
	}
	gather := func(side digraph.Side, v int) bool {
		links, sets := g.Links(side, int32(v)), hubs[side]
		for _, link := range links {
			if position[link.Vertex] > position[v] == (side == digraph.Out) {
				bitset.AddAll(&sets[v], &sets[link.Vertex])
			}
		}
		return m.Spend(1 + 8*len(links))
	}
	for i := range order {
		if !gather(digraph.In, order[i]) || !gather(digraph.Out, order[g.N-1-i]) {
			return nil
		}
	}
	return slices.DeleteFunc(backward, func(arc digraph.Arc) bool {
		return bitset.Meets(&hubs[digraph.Out][arc.To], &hubs[digraph.In][arc.From])
	})
}
