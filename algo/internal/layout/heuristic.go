package layout

import (
	"math"

	"cutline/algo/internal/fas"
	"cutline/algo/internal/job"
	"cutline/model"
)

// inTurn runs stages until the job stops or best is closed.
func (s *search) inTurn(stages ...func()) {
	for _, stage := range stages {
		s.Poll()
		if s.going() {
			stage()
		}
	}
}

func (s *search) heuristic() {
	const quickBulk = 1 << 13 // every stage together takes a few milliseconds
	if s.problem == model.Cut && !s.g.Directed() && !s.cramped && s.net.bulk() > quickBulk {
		s.cutLargeGraph()
		return
	}
	walk := s.walkFromRim(s.net, identity(s.g.N()))
	grow := func(how greed, fromFarEnd bool) func() {
		return func() { s.consider(s.grown(how, walk.order, fromFarEnd), "greedy growth") }
	}
	s.inTurn(
		func() { s.consider(s.tightened(s.incumbent()), "taking free vertices first") },
		s.raiseByDegrees,
		func() { s.consider(s.tightened(walk.order), "a breadth-first walk") },
		func() { s.tryNesting(walk) },
		grow(oldestNear, false), grow(newestNear, true), grow(cheapestLeft, false),
		s.raiseByCores,
		s.raiseByPaths,
		func() {
			s.tryCuts(s.leader, care{seeds: 3, sweeps: s.spareSweeps(), price: 1, combine: s.problem == model.Cut})
		},
		s.polish,
		s.followArcs,
	)
}

// cutLargeGraph leaves out the starts that a multilevel cut beats on an undirected graph.
func (s *search) cutLargeGraph() {
	const (
		band      = 0.04    // of each side: enough to straighten a cut, in a tenth of the time
		twiceBulk = 1 << 16 // a second cut takes a few milliseconds
		meshLike  = 16      // such a graph weighs over so many times its cut
	)
	var p *split
	s.inTurn(
		s.raiseByDegrees,
		s.raiseByConnection,
		func() {
			d, l := s.newDivider(s.net, s.k, care{seeds: 3, price: 1}), finest(s.net)
			p = d.multilevel(l, l.bulk()/forkGap)
			if l.bulk() <= twiceBulk {
				other := d.multilevel(l, 0)
				p = cheaper(cheaper(p, other), d.combine(l, p, other))
			}
		},
		func() { s.offerSplit(p, "a multilevel cut") },
		func() {
			if p.cost/2 < s.g.TotalWeight()/meshLike {
				s.offerSplit(s.reflow(p, band), "a flow across the cut")
			} else if sweeps := s.spareSweeps(); sweeps > 0 {
				s.offerSplit(p.anneal(&s.random, sweeps, annealingHeat).refine(0, 0), "annealing")
			}
		},
	)
}

// spareSweeps anneals the heuristic's cuts where that takes no time to notice.
// Small graphs go on to an exact solver, and a few sweeps would do nothing.
func (s *search) spareSweeps() int {
	const fewest, most = 32, 256
	if sweeps := min(most, s.g.N()/8, spareSteps/s.net.bulk()); sweeps >= fewest {
		return sweeps
	}
	return 0
}

// spareSteps take a few frames.
const spareSteps = 1 << 24

// polish ends the heuristic with local moves. Later sweeps gain little, so
// graphs on which they take long get fewer.
func (s *search) polish() {
	if s.problem == model.Pathwidth {
		s.reseparate(int64(24+s.spareSweeps()) * int64(s.net.bulk()))
	}
	if s.problem != model.Cut && s.going() {
		s.descend(s.leader, min(6, 2+(1<<19)/s.net.bulk()))
	}
}

// followArcs is for sparse directed graphs, whose cheap orderings leave few arcs
// backward at all. Clustering ignores direction and misses them.
func (s *search) followArcs() {
	const (
		searchedVertices  = 48      // an exact search is over sooner
		searchedPathwidth = 80      // its exact search is often over before the spare steps would be
		tinyVertices      = 12      // the other starts seldom miss
		sparseDegree      = 4       // past this, so many arcs run backward that the cuts find them
		largest           = 1 << 18 // bulk, at which this doubles the heuristic's time
		sweeps, passes    = 12, 256 // at least; a small graph gets more, up to the spare steps
	)
	n, bulk := s.g.N(), int64(s.net.bulk())
	// With weights, one heavy arc left backward can double a cut.
	worthwhile := n > searchedVertices || n > tinyVertices && s.g.Weighted() && (s.problem == model.Cut || s.problem == model.Cutwidth)
	if !s.g.Directed() || !worthwhile || s.g.M() > sparseDegree*n || bulk > largest || s.cramped {
		return
	}
	start := job.NewBest(s.best.Order(), math.MaxInt64, nil)
	if fas.Heuristic(s.Job(), s.g, start) != nil {
		return
	}
	order := s.tightened(convert[int32](start.Order()))
	s.consider(order, "a feedback arc set")
	if s.problem != model.Cut {
		s.descend(order, sweeps)
	}
	effort := passes * bulk
	if s.problem != model.Pathwidth || n > searchedPathwidth {
		effort = max(effort, min(spareSteps, bulk*bulk*32))
	}
	s.inTurn(
		func() { s.tryCuts(order, care{flows: true}) },
		func() { s.improve(effort) },
	)
}

// tryNesting suits graphs that are nearly trees.
func (s *search) tryNesting(walk forest) {
	if len(s.net.links) <= 4*s.net.n() {
		s.consider(s.tightened(s.walk(s.net, walk.centroids()).nested()), "nesting subtrees")
	}
}

// tryCuts improves order by one cheap cut or, for the other problems, by many.
func (s *search) tryCuts(order []int32, how care) {
	if s.problem != model.Cut {
		s.consider(s.tightened(s.dissect(order, how)), "repeated cuts")
		return
	}
	s.offerSplit(s.divide(s.net, s.k, prefixSides(order, s.k), how), "moves across the cut")
}
