package layout

import (
	"slices"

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
		lightest := s.g.TotalWeight()
		for _, arc := range s.g.Arcs() {
			lightest = min(lightest, arc.Weight)
		}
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

// raiseByReach routes from one terminal, which shows that no gap is empty.
// The bounds on the widths know as much already.
func (s *search) raiseByReach() {
	if !s.isWidth() || s.best.Bound() == 0 {
		s.raiseByRouting(0)
	}
}

// raiseByRouting routes from one terminal, and from more for about effort steps.
func (s *search) raiseByRouting(effort int64) {
	const mostRounds = 256 // more gain next to nothing, and the traffic stays far from overflow
	n, began := int64(s.g.N()), s.Spent()
	r, terminals := s.newRouter(s.g, s.problem == model.Pathwidth), s.permutation(s.g.N())
	for s.Err() == nil {
		r.route(terminals[r.terminals%n])
		spent := s.Spent() - began
		// A round that is begun dilutes the full ones, so begin only what can be finished.
		if spent >= effort || r.terminals%n == 0 && (spent+spent/(r.terminals/n) > effort || r.terminals == mostRounds*n) {
			break
		}
	}
	if s.Err() == nil {
		s.raiseByFloors(r.floors(), "routing paths")
	}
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
