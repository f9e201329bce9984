// Package sketch holds small graphs that are cheap to change, for the hunt for
// worst cases. Every change returns a new sketch.
package sketch

import (
	"iter"
	"math/rand/v2"
	"slices"

	"cutline/model"
)

// MaxVertices is how many vertices can be named with one letter.
const MaxVertices = 26

// Sketch is a graph as its matrix of weights, where 0 means no arc. An
// undirected one uses only the part above the diagonal.
type Sketch struct {
	n        int
	directed bool
	heaviest int64
	weights  []int64
}

// Random draws a sketch of 2 or more vertices, of any density, with weights from 1 to heaviest.
func Random(rng *rand.Rand, n int, directed bool, heaviest int64) Sketch {
	s := Sketch{n, directed, heaviest, make([]int64, n*n)}
	for range n + rng.IntN(n*n/2) {
		s.weights[s.anyCell(rng)] = 1 + rng.Int64N(heaviest)
	}
	return s
}

// Mutated changes an arc or two, or swaps two vertices, which moves the ties.
func (s Sketch) Mutated(rng *rand.Rand) Sketch {
	const moves = 5
	if rng.IntN(moves) == 0 {
		order, u, v := s.vertices(), rng.IntN(s.n), rng.IntN(s.n)
		order[u], order[v] = v, u
		return s.induced(order)
	}
	s.weights = slices.Clone(s.weights)
	for range 1 + rng.IntN(2) {
		weight := &s.weights[s.anyCell(rng)]
		switch {
		case *weight == 0:
			*weight = 1 + rng.Int64N(s.heaviest)
		case s.heaviest == 1 || rng.IntN(2) == 0:
			*weight = 0
		default:
			*weight = min(s.heaviest, *weight+int64(2*rng.IntN(2)-1))
		}
	}
	return s
}

// Smaller yields the sketch without each vertex, then without each arc, then
// with each arc lighter.
func (s Sketch) Smaller() iter.Seq[Sketch] {
	return func(yield func(Sketch) bool) {
		for v := range s.n {
			if s.n > 2 && !yield(s.induced(slices.Delete(s.vertices(), v, v+1))) {
				return
			}
		}
		for _, lighten := range []func(int64) int64{
			func(int64) int64 { return 0 },
			func(weight int64) int64 { return weight - weight/2 },
			func(weight int64) int64 { return max(1, weight-1) },
		} {
			for cell, weight := range s.weights {
				if lighten(weight) < weight && !yield(s.with(cell, lighten(weight))) {
					return
				}
			}
		}
	}
}

// Graph builds the graph, with the vertices a, b, c, …
func (s Sketch) Graph(name string) (*model.Graph, error) {
	spec := model.GraphSpec{Name: name, Directed: s.directed}
	for v := range s.n {
		spec.Labels = append(spec.Labels, string(rune('a'+v)))
	}
	for cell, weight := range s.weights {
		if weight > 0 {
			spec.Arcs = append(spec.Arcs, model.Arc{From: cell / s.n, To: cell % s.n, Weight: weight})
		}
	}
	return model.NewGraph(spec)
}

func (s Sketch) with(cell int, weight int64) Sketch {
	s.weights = slices.Clone(s.weights)
	s.weights[cell] = weight
	return s
}

func (s Sketch) vertices() []int {
	vertices := make([]int, s.n)
	for v := range vertices {
		vertices[v] = v
	}
	return vertices
}

func (s Sketch) induced(vertices []int) Sketch {
	part := Sketch{len(vertices), s.directed, s.heaviest, make([]int64, len(vertices)*len(vertices))}
	for i, u := range vertices {
		for j, v := range vertices {
			part.weights[part.cell(i, j)] = s.weights[s.cell(u, v)]
		}
	}
	return part
}

func (s Sketch) cell(from, to int) int {
	if !s.directed && from > to {
		from, to = to, from
	}
	return from*s.n + to
}

func (s Sketch) anyCell(rng *rand.Rand) int {
	from := rng.IntN(s.n)
	return s.cell(from, (from+1+rng.IntN(s.n-1))%s.n)
}
