package layout

import (
	"cutline/algo/internal/meter"
	"cutline/model"
)

// net is a graph with its directions folded away. The weight of the arcs into
// a set S, doubled, is the weight of the links that leave S plus the bias of
// its vertices, where a link weighs both its arcs and a bias is in-weight less
// out-weight. So one undirected search serves both kinds of graph, and the
// vertices around a stretch of an ordering fold into the bias as well.
type net struct {
	start []int32
	links []link
	bias  []int64
}

type link struct {
	to     int32
	weight int64
}

func (t *net) n() int { return len(t.bias) }

func (t *net) of(v int32) []link { return t.links[t.start[v]:t.start[v+1]] }

// bulk is the cost of one pass over t.
func (t *net) bulk() int { return t.n() + len(t.links) }

// alone is the doubled cut of v by itself.
func (t *net) alone(v int32) int64 {
	cut := t.bias[v]
	for _, l := range t.of(v) {
		cut += l.weight
	}
	return cut
}

func emptyNet(vertices, links int) *net {
	return &net{start: make([]int32, 1, vertices+1), links: make([]link, 0, links), bias: make([]int64, 0, vertices)}
}

// finishVertex makes a vertex of the links appended since the last one.
func (t *net) finishVertex(bias int64) {
	t.start = append(t.start, int32(len(t.links)))
	t.bias = append(t.bias, bias)
}

// fold makes the net of g, in which every arc weighs 1 if unit is set. A stop leaves it incomplete.
func fold(m *meter.Meter, g *model.Graph, unit bool) *net {
	t := emptyNet(g.N(), 2*g.M())
	for v := 0; v < g.N() && m.Spend(4+3*len(g.Out(v))); v++ {
		var bias int64
		eachNeighbor(g, v, unit, func(u int, in, out int64) {
			t.links = append(t.links, link{int32(u), in + out})
			bias += in - out
		})
		t.finishVertex(bias)
	}
	return t
}

// eachNeighbor visits v's neighbours in ascending order, with the weights of
// the arcs into and out of v.
func eachNeighbor(g *model.Graph, v int, unit bool, visit func(u int, in, out int64)) {
	if !g.Directed() {
		for _, edge := range g.Out(v) {
			if unit {
				edge.Weight = 1
			}
			visit(edge.Vertex, edge.Weight, edge.Weight)
		}
		return
	}
	take := func(list []model.Neighbor, u int) ([]model.Neighbor, int64) {
		switch {
		case len(list) == 0 || list[0].Vertex != u:
			return list, 0
		case unit:
			return list[1:], 1
		}
		return list[1:], list[0].Weight
	}
	for tails, heads := g.In(v), g.Out(v); len(tails)+len(heads) > 0; {
		u := g.N()
		if len(tails) > 0 {
			u = tails[0].Vertex
		}
		if len(heads) > 0 {
			u = min(u, heads[0].Vertex)
		}
		var in, out int64
		tails, in = take(tails, u)
		heads, out = take(heads, u)
		visit(u, in, out)
	}
}

func identity(n int) []int32 {
	order := make([]int32, n)
	for v := range order {
		order[v] = int32(v)
	}
	return order
}

func positions(order []int32) []int32 {
	position := make([]int32, len(order))
	for i, v := range order {
		position[v] = int32(i)
	}
	return position
}

func convert[To, From int | int32](order []From) []To {
	converted := make([]To, len(order))
	for i, v := range order {
		converted[i] = To(v)
	}
	return converted
}
