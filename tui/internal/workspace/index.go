package workspace

import "cutline/io/scene"

// Index is a scene's arcs by place, so that a frame reads them in one sweep through memory.
type Index struct {
	starts  []int32
	heads   []int32
	weights []float32 // nil unless the scene shows weights
}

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
	for place, v := range order {
		for _, tail := range g.In(v) {
			at := next[tail.Vertex]
			index.heads[at], next[tail.Vertex] = int32(place), at+1
			if index.weights != nil {
				index.weights[at] = float32(tail.Weight)
			}
		}
	}
	return index
}

// Heads is the places that the arcs from a place lead to, ascending. An edge is two arcs.
func (x *Index) Heads(tail int) []int32 { return x.heads[x.starts[tail]:x.starts[tail+1]] }

// Weights goes with Heads, roughly. It is nil if the scene shows no weights.
func (x *Index) Weights(tail int) []float32 {
	if x.weights == nil {
		return nil
	}
	return x.weights[x.starts[tail]:x.starts[tail+1]]
}
