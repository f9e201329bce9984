package scene

import "iter"

// Role is what an arc means in a scene.
type Role uint8

// The roles, from the least to the most important.
const (
	Outside  Role = iota // not part of the subproblem
	Free                 // it costs nothing
	Edge                 // it is undirected, and costs at each gap that it crosses
	Backward             // it points backward within a part
	Crossing             // it is in the cut
)

// Role is the role of an arc from one place to another.
func (s *Scene) Role(tail, head int) Role {
	left, right := min(tail, head), max(tail, head)
	switch {
	case left < s.Fixed || right >= s.End:
		return Outside
	case s.Graph.Directed() && tail < head:
		return Free
	case left < s.Split && right >= s.Split:
		return Crossing
	case s.Traits.AtK:
		return Free
	case s.Graph.Directed():
		return Backward
	}
	return Edge
}

// Arc joins two places. An edge's Tail is its later end.
type Arc struct {
	Tail, Head int
	Role       Role
	Weight     int64
	Index      int // in the graph's Spec
}

// Arcs yields each arc once, in the file's order, and then the self-loops if they cost.
func (s *Scene) Arcs() iter.Seq[Arc] {
	return func(yield func(Arc) bool) {
		for i, arc := range s.Graph.Arcs() {
			tail, head := s.Position[arc.From], s.Position[arc.To]
			if !s.Graph.Directed() && tail < head {
				tail, head = head, tail
			}
			if !yield(Arc{tail, head, s.Role(tail, head), arc.Weight, i}) {
				return
			}
		}
		for i, loop := range s.Graph.Loops() {
			place := s.Position[loop.From]
			if !s.Traits.RemovesArcs || !yield(Arc{place, place, s.Role(place, place), loop.Weight, s.Graph.M() + i}) {
				return
			}
		}
	}
}
