package layout

import (
	"slices"

	"cutline/algo/internal/bound"
	"cutline/model"
)

// raiseByDegrees applies the bounds that take one pass.
func (s *search) raiseByDegrees() {
	if s.problem == model.Pathwidth {
		s.best.Raise(s.degeneracy(s.g, true), "degeneracy")
		return
	}
	s.raiseByFloors(degreeFloors(s.g, s.net), "vertex degrees")
	if !s.Spend(4*s.net.bulk()) || s.problem == model.Cut {
		return
	}
	edges := mutual(s.g, false)
	if s.problem == model.Cutwidth {
		s.best.Raise(heaviestStarBound(edges), "vertex degrees")
		return
	}
	s.best.Raise(starBound(edges), "vertex degrees")
	if s.Spend(4 * s.net.bulk()) {
		s.best.Raise(lengthBound(edges), "counting short edges")
	}
}

// raiseByCores applies the bounds that come from dense parts.
func (s *search) raiseByCores() {
	switch s.problem {
	case model.Pathwidth:
		s.raiseByMinors(1)
	case model.Cutwidth:
		lightest := s.lightestArc()
		s.best.Raise(lightest*coreCut(s.degeneracy(s.g, true)), "degeneracy")
		if s.g.Weighted() {
			s.best.Raise(s.degeneracy(s.g, false), "degeneracy")
		}
		// Each vertex of a boundary has an arc of its own in the cut.
		if lightest > 0 && s.going() {
			s.raiseByMinors(lightest)
		}
	default:
	}
}

// raiseByMinors applies the bounds on pathwidth, with each vertex counting for weight.
func (s *search) raiseByMinors(weight int64) {
	edges := mutual(s.g, true)
	s.best.Raise(weight*s.walk(edges, s.walk(edges, identity(edges.n())).centroids()).branchingBound(), "branches of a tree")
	if s.going() {
		s.best.Raise(weight*s.contractionBound(edges), "contracting edges")
	}
}

// raiseByPaths routes paths between all vertices through one.
func (s *search) raiseByPaths() {
	if s.isWidth() && s.best.Bound() > 0 { // which is nearly all that they would show
		return
	}
	if floors := bound.Floors(s.Meter, s.g, s.problem); floors != nil {
		s.raiseByFloors(floors, "routing paths")
	}
}

// raiseByConnection holds for an undirected cut: a component that fits in neither side loses an edge.
func (s *search) raiseByConnection() {
	if int(slices.Max(s.walk(s.net, identity(s.g.N())).subtreeSizes())) > max(s.k, s.g.N()-s.k) {
		s.best.Raise(s.lightestArc(), "a connected component")
	}
}

func (s *search) lightestArc() int64 {
	lightest := s.g.TotalWeight()
	for _, arc := range s.g.Arcs() {
		lightest = min(lightest, arc.Weight)
	}
	return lightest
}

// raiseByFloors takes bounds on the gap after k vertices, for each k from 0 to
// n, and joins them to those known.
func (s *search) raiseByFloors(floors []int64, by string) {
	var sum int64
	for k, known := range s.floors {
		floors[k] = max(floors[k], known)
	}
	s.floors = floors
	switch s.problem {
	case model.Cut:
		s.best.Raise(floors[s.k], by)
	case model.OLA:
		for _, floor := range floors {
			sum += floor
		}
		s.best.Raise(sum, by)
	default:
		s.best.Raise(slices.Max(floors), by)
	}
}
