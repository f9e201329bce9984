// Package scene prepares a step for drawing, so that the screen and the figures
// show the same thing. A place is a vertex's index in the step's ordering, and
// gap i follows place i.
package scene

import (
	"slices"

	"cutline/model"
)

// Scene is an immutable step with what all its pictures need.
type Scene struct {
	Graph   *model.Graph
	Problem model.Problem
	Traits  model.Traits
	Step    model.Step

	Groups   []model.Group
	Position []int   // of each vertex
	Profile  []int64 // of each gap, within the subproblem
	Widest   int     // a gap with the largest profile
	Value    int64   // the cost of the order within the subproblem
	Fixed    int     // how many vertices lie before the subproblem
	End      int     // how many lie before it or in it
	Split    int     // how many lie before the cut; 0 if there is none

	longest int // of the edges, if FocusOn can ask for it
}

// New prepares a step of a run that has these parameters, in linear time.
func New(g *model.Graph, params model.Params, step model.Step) *Scene {
	s := &Scene{Graph: g, Problem: params.ProblemFor(g), Step: step, Groups: step.Groups, Position: model.Positions(step.Order)}
	if s.Traits = s.Problem.Traits(); s.Traits.AtK && len(s.Groups) == 0 {
		s.Groups = Sides(params.LeftSize(g), g.N())
	}
	for i, group := range s.Groups {
		switch {
		case group.Role == model.RoleFixed && i == 0:
			s.Fixed = group.End
		case group.Role == model.RoleLeft, group.Role == model.RolePrefix:
			s.Split = group.End % g.N()
		}
	}
	s.End = s.Fixed + len(step.Subproblem())
	s.measure(params.K)
	if len(s.Groups) == 0 && !s.Traits.Widest && !g.Directed() {
		for arc := range s.Arcs() {
			s.longest = max(s.longest, arc.Tail-arc.Head)
		}
	}
	return s
}

// Sides is the two groups of a cut after k of n vertices.
func Sides(k, n int) []model.Group {
	return []model.Group{{Role: model.RoleLeft, End: k}, {Role: model.RoleRight, Start: k, End: n}}
}

func (s *Scene) measure(k int) {
	g, order := s.Graph, s.Step.Order
	s.Profile = make([]int64, g.N()-1)
	if s.End == s.Fixed {
		return
	}
	if s.End-s.Fixed < g.N() {
		g, order = g.Induced(order[s.Fixed:s.End]), make([]int, s.End-s.Fixed)
		for i := range order {
			order[i] = i
		}
	}
	if within := model.Profile(g, s.Problem, order); len(within) > 0 {
		copy(s.Profile[s.Fixed:], within)
		s.Widest = s.Fixed + middleWidest(within)
		if join := s.Step.Join; join != nil && s.Traits.Widest && join.Gap >= 0 && join.Gap < len(within) {
			s.Widest = s.Fixed + join.Gap
		}
	}
	if s.Traits.AtK && s.Split > 0 {
		k = s.Split
	}
	// The run has checked these parameters, and its steps hold valid orderings.
	s.Value, _ = model.Score(g, s.Problem, order, k)
}

// middleWidest is, of the gaps that hold the most, the one nearest the middle. On a
// grid the first of them would cut off only a rim.
func middleWidest(profile []int64) int {
	most, middle := slices.Max(profile), (len(profile)-1)/2
	for away := 0; ; away++ {
		if middle-away >= 0 && profile[middle-away] == most {
			return middle - away
		}
		if middle+away < len(profile) && profile[middle+away] == most {
			return middle + away
		}
	}
}

// N is the number of vertices.
func (s *Scene) N() int { return s.Graph.N() }

// Label is the label of the vertex at a place. Show it through model.Printable.
func (s *Scene) Label(place int) string { return s.Graph.Label(s.Step.Order[place]) }

// Cost writes a cost of this problem.
func (s *Scene) Cost(cost int64) string { return s.Graph.FormatCost(s.Problem, cost) }

// ShowsWeights reports whether arcs should carry their weights.
func (s *Scene) ShowsWeights() bool { return s.Graph.Weighted() && !s.Traits.CountsVertices }

// GroupAt is the group that holds a place, or one without a role.
func (s *Scene) GroupAt(place int) model.Group {
	for _, group := range s.Groups {
		if place >= group.Start && place < group.End {
			return group
		}
	}
	return model.Group{End: s.N()}
}

// DecidingGap is the gap that alone sets the cost, or -1.
func (s *Scene) DecidingGap() int {
	switch {
	case s.Traits.AtK:
		return s.Split - 1
	case s.Traits.Widest && s.N() > 1:
		return s.Widest
	}
	return -1
}
