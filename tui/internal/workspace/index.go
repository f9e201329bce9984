package workspace

import (
	"sort"

	"cutline/io/scene"
)

// Index is a scene's arcs by place, so that a frame reads them in one sweep through memory.
type Index struct {
	starts  []int32
	heads   []int32
	weights []float32 // nil unless the scene shows weights
	back    []Span    // by rising tail
}

// Span is an arc from one place to an earlier one.
type Span struct{ Tail, Head int32 }

// NewIndex takes linear time.
func NewIndex(s *scene.Scene) *Index {
	g, order := s.Graph, s.Step.Order
	index := &Index{starts: make([]int32, g.N()+1)}
	next := make([]int32, g.N()) // by vertex
	for place, v := range order {
		next[v] = index.starts[place]
		index.starts[place+1] = next[v] + int32(len(g.Out(v)))
	}
	if index.heads = make([]int32, index.starts[g.N()]); s.ShowsWeights() {
		index.weights = make([]float32, len(index.heads))
	}
	backward := 0
	for place, v := range order {
		for _, tail := range g.In(v) {
			if s.Position[tail.Vertex] > place {
				backward++
			}
			at := next[tail.Vertex]
			index.heads[at], next[tail.Vertex] = int32(place), at+1
			if index.weights != nil {
				index.weights[at] = float32(tail.Weight)
			}
		}
	}
	index.back = make([]Span, 0, backward)
	for tail := range int32(g.N()) {
		for _, head := range index.Heads(int(tail)) {
			if head < tail {
				index.back = append(index.back, Span{tail, head})
			}
		}
	}
	return index
}

// Heads is the places that the arcs from a place lead to, ascending. An edge is two arcs.
func (x *Index) Heads(tail int) []int32 { return x.heads[x.starts[tail]:x.starts[tail+1]] }

// Rows is the Heads of the places from first up to end, and roughly their
// weights. Those are nil if the scene shows no weights.
func (x *Index) Rows(first, end int) (heads []int32, weights []float32) {
	if x.weights != nil {
		weights = x.weights[x.starts[first]:x.starts[end]]
	}
	return x.heads[x.starts[first]:x.starts[end]], weights
}

// Back is the edges and the backward arcs, which alone can cost, that leave the places from first up to end.
func (x *Index) Back(first, end int) []Span {
	before := func(place int) int {
		return sort.Search(len(x.back), func(i int) bool { return int(x.back[i].Tail) >= place })
	}
	return x.back[before(first):before(end)]
}
