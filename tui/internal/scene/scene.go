// Package scene prepares a step for drawing. All that takes time in proportion
// to the graph happens here, once, so that a frame costs only its own size.
package scene

import (
	"slices"
	"sort"
	"unicode/utf8"

	"cutline/model"
)

// Class is what an arc means in a scene.
type Class int

// The classes, from the least to the most important.
const (
	Outside  Class = iota // not part of the subproblem
	Free                  // forward, or an edge that is not in the cut
	Backward              // backward within a part
	Crossing              // in the cut
)

// Scene is an immutable step with everything that the views need.
type Scene struct {
	Graph   *model.Graph
	Problem model.Problem
	Step    model.Step

	Groups   []model.Group
	Position []int   // of each vertex
	Profile  []int64 // of each gap
	Widest   int     // the first gap with the largest profile
	Value    int64   // the cost of the order within the subproblem
	Fixed    int     // how many vertices lie before the subproblem
	Split    int     // how many lie before the cut; 0 if there is none
	Longest  string  // the longest label
	Grid     Grid
	Skyline  []int64 // the profile's maxima over at most gridSize equal stretches
}

// New prepares a step. k is the size of L for the problem Cut.
func New(g *model.Graph, problem model.Problem, k int, step model.Step) *Scene {
	s := &Scene{Graph: g, Problem: problem, Step: step, Groups: step.Groups, Position: model.Positions(step.Order)}
	if problem == model.Cut && len(s.Groups) == 0 {
		s.Groups = Sides(k, g.N())
	}
	for _, group := range s.Groups {
		switch group.Role {
		case model.RoleFixed:
			s.Fixed = group.End
		case model.RoleLeft, model.RolePrefix:
			s.Split = group.End % g.N()
		}
	}
	s.measure(k)
	for v, longest := 0, 0; v < g.N(); v++ {
		if length := utf8.RuneCountInString(g.Label(v)); length > longest {
			s.Longest, longest = g.Label(v), length
		}
	}
	s.Grid = newGrid(g, s.Position)
	s.Skyline = make([]int64, min(len(s.Profile), gridSize))
	for gap, cut := range s.Profile {
		stretch := gap * len(s.Skyline) / len(s.Profile)
		s.Skyline[stretch] = max(s.Skyline[stretch], cut)
	}
	return s
}

// Sides is the two groups of a cut after k of n vertices.
func Sides(k, n int) []model.Group {
	return []model.Group{{Role: model.RoleLeft, End: k}, {Role: model.RoleRight, Start: k, End: n}}
}

func (s *Scene) measure(k int) {
	g, order := s.Graph, s.Step.Order
	if s.Fixed > 0 && s.Fixed < g.N() {
		g, order = g.Induced(order[s.Fixed:]), make([]int, g.N()-s.Fixed)
		for i := range order {
			order[i] = i
		}
	}
	s.Profile = append(make([]int64, s.Graph.N()-g.N()), model.Profile(g, s.Problem, order)...)
	if len(s.Profile) > 0 {
		s.Widest = slices.Index(s.Profile, slices.Max(s.Profile))
	}
	if s.Step.Join != nil && s.IsWidth() && s.Step.Join.Gap >= 0 && s.Step.Join.Gap < len(s.Profile) {
		s.Widest = s.Step.Join.Gap
	}
	if s.Problem == model.Cut && s.Split > 0 {
		k = s.Split
	}
	// The run has checked these parameters, and its steps hold valid orderings.
	s.Value, _ = model.Score(g, s.Problem, order, k)
}

// IsWidth reports whether the cost is that of the widest gap.
func (s *Scene) IsWidth() bool { return s.Problem == model.Cutwidth || s.Problem == model.Pathwidth }

// N is the number of vertices.
func (s *Scene) N() int { return s.Graph.N() }

// Label is the label of the vertex at a place.
func (s *Scene) Label(place int) string { return s.Graph.Label(s.Step.Order[place]) }

// Cost writes a cost of this problem.
func (s *Scene) Cost(cost int64) string { return s.Graph.FormatCost(s.Problem, cost) }

// ShowsWeights reports whether arcs should carry their weights.
func (s *Scene) ShowsWeights() bool { return s.Graph.Weighted() && s.Problem != model.Pathwidth }

// GroupAt is the group that holds a place, or one without a role.
func (s *Scene) GroupAt(place int) model.Group {
	for _, group := range s.Groups {
		if place >= group.Start && place < group.End {
			return group
		}
	}
	return model.Group{End: s.N()}
}

// Classify gives the class of an arc from one place to another.
func (s *Scene) Classify(tail, head int) Class {
	left, right := min(tail, head), max(tail, head)
	switch {
	case left < s.Fixed:
		return Outside
	case s.Graph.Directed() && tail < head:
		return Free
	case left < s.Split && right >= s.Split:
		return Crossing
	case s.Graph.Directed() && s.Problem != model.Cut:
		return Backward
	}
	return Free
}

// Weight is the weight of the arc from one place to another, if there is one.
func (s *Scene) Weight(tail, head int) (int64, bool) {
	heads, v := s.Graph.Out(s.Step.Order[tail]), s.Step.Order[head]
	i := sort.Search(len(heads), func(i int) bool { return heads[i].Vertex >= v })
	if i == len(heads) || heads[i].Vertex != v {
		return 0, false
	}
	return heads[i].Weight, true
}

// Waits reports whether pathwidth counts the vertex at a place in a gap.
func (s *Scene) Waits(place, gap int) bool {
	return place <= gap && slices.ContainsFunc(s.Graph.In(s.Step.Order[place]), func(tail model.Neighbor) bool {
		return s.Position[tail.Vertex] > gap
	})
}
