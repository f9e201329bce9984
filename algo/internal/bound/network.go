package bound

import (
	"slices"

	"cutline/algo/internal/meter"
	"cutline/model"
)

// network is a graph as routing sees it. A carrier is what a cut pays for: an
// arc, or for pathwidth a vertex.
type network struct {
	n        int
	directed bool
	atVertex bool
	out, in  adjacency // the same if undirected
	capacity []float64 // by carrier
}

// hop leads to a vertex over an arc. For pathwidth its carrier is the arc's head.
type hop struct{ vertex, carrier int32 }

type adjacency struct {
	start []int32
	hops  []hop
}

func (a adjacency) of(v int32) []hop { return a.hops[a.start[v]:a.start[v+1]] }

// newNetwork is incomplete after a stop.
func newNetwork(m *meter.Meter, g *model.Graph, atVertex bool) *network {
	n := g.N()
	t := &network{n: n, directed: g.Directed(), atVertex: atVertex, out: roomFor(n, g.Out)}
	t.in = t.out
	outEnd := slices.Clone(t.out.start)
	inEnd := outEnd
	if t.directed {
		t.in = roomFor(n, g.In)
		inEnd = slices.Clone(t.in.start)
	}
	t.capacity = make([]float64, 0, g.M())
	for i, arc := range g.Arcs() {
		forth, back := hop{int32(arc.To), int32(i)}, hop{int32(arc.From), int32(i)}
		if atVertex {
			forth.carrier, back.carrier = forth.vertex, forth.vertex
			if !t.directed {
				back.carrier = back.vertex
			}
		}
		t.out.hops[outEnd[arc.From]] = forth
		outEnd[arc.From]++
		t.in.hops[inEnd[arc.To]] = back
		inEnd[arc.To]++
		t.capacity = append(t.capacity, float64(arc.Weight))
		if !m.Spend(8) {
			break
		}
	}
	if atVertex {
		t.capacity = slices.Repeat([]float64{1}, n)
	}
	return t
}

func roomFor(n int, arcsOf func(int) []model.Neighbor) adjacency {
	start := make([]int32, n+1)
	for v := range n {
		start[v+1] = start[v] + int32(len(arcsOf(v)))
	}
	return adjacency{start, make([]hop, start[n])}
}

// room is the capacity into v or out of it, whichever is less.
func (t *network) room(v int32) float64 {
	sum := func(hops []hop) (total float64) {
		for _, h := range hops {
			total += t.capacity[h.carrier]
		}
		return total
	}
	return min(sum(t.in.of(v)), sum(t.out.of(v)))
}
