// Package layout finds good orderings and true lower bounds for cutwidth,
// linear arrangement, pathwidth and the (k, n−k)-cut, on graphs of any size.
//
// No one start suits every shape, so it tries several: a breadth-first walk
// for long graphs, nested subtrees for trees, greedy growth for random graphs,
// and multilevel cuts for meshes and clusters. Insertion moves then improve the
// best. All work is counted in steps, never timed, so every call is repeatable.
package layout

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// Heuristic offers best a good ordering and a lower bound, in near-linear time.
// k is the size of L for the cut, or 0 for half the vertices.
func Heuristic(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return run(j, g, problem, k, best, 0, (*search).heuristic)
}

// Improve searches on from best, for a better ordering, for
// about effort elementary steps of a few nanoseconds. Calls of different effort
// make different random choices. An effort too small for g does nothing.
func Improve(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	if effort < setupPasses*int64(g.N()+2*g.M()) {
		return j.Err()
	}
	return run(j, g, problem, k, best, uint64(effort), func(s *search) { s.improve(effort) })
}

func run(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, stream uint64, work func(*search)) error {
	if err := j.Err(); err != nil || best.Closed() {
		return err
	}
	bytes, cramped, err := reserve(j, g)
	if err != nil {
		return err
	}
	defer j.Release(bytes)
	s := newSearch(j, g, problem, k, best, stream)
	s.cramped = cramped
	work(s)
	if s.Poll(); best.Closed() {
		return nil
	}
	return s.Err()
}

// reserve claims memory for all the methods or, failing that, for all but
// clustering. Small graphs get their answer under any limit.
func reserve(j *job.Job, g *model.Graph) (bytes int64, cramped bool, err error) {
	const roomy, tight, unreserved = 400, 128, 16 << 20
	size := int64(g.N() + g.M())
	if bytes = max(0, roomy*size-unreserved); j.Reserve(bytes) == nil {
		return bytes, false, nil
	}
	bytes = max(0, tight*size-unreserved)
	return bytes, true, j.Reserve(bytes)
}

// inTurn runs stages until the job stops or best is closed.
func (s *search) inTurn(stages ...func()) {
	for _, stage := range stages {
		if s.Poll(); s.going() {
			stage()
		}
	}
}

func (s *search) heuristic() {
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
		s.raiseByLandmarks,
		func() { s.tryCuts(s.leader, care{seeds: 3, sweeps: s.spareSweeps()}) },
		s.polish,
	)
}

// spareSweeps anneals the heuristic's cuts where that takes no time to notice.
// Small graphs go on to an exact solver, and a few sweeps would do nothing.
func (s *search) spareSweeps() int {
	const fewest, most, spareSteps = 32, 256, 1 << 24
	if sweeps := min(most, s.g.N()/8, spareSteps/s.net.bulk()); sweeps >= fewest {
		return sweeps
	}
	return 0
}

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
	} else if p := s.divide(s.net, s.k, prefixSides(order, s.k), how); s.Err() == nil {
		sides := members(p.side)
		s.consider(slices.Concat(sides[left], sides[right]), "moves across the cut")
	}
}
