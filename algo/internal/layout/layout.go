// Package layout finds good orderings and true lower bounds for cutwidth,
// linear arrangement, pathwidth and the (k, n−k)-cut, on graphs of any size.
//
// No one start suits every shape, so it tries several: a breadth-first walk
// for long graphs, nested subtrees for trees, greedy growth for random graphs,
// and multilevel cuts for meshes and clusters. Annealing then improves an
// ordering, and flows and recombination a cut. The bounds here are those of one
// pass; package bound has the stronger ones. All work is counted in steps, never timed, so every call is repeatable.
package layout

import (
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
	if s.Err() == nil {
		work(s)
	}
	s.Poll()
	if best.Closed() {
		return nil
	}
	return s.Err()
}

// reserve claims memory for all the methods or, failing that, for all but
// clustering. Small graphs get their answer under any limit.
func reserve(j *job.Job, g *model.Graph) (bytes int64, cramped bool, err error) {
	const roomy, tight, unreserved = 400, 128, 16 << 20 // bytes for each vertex and arc, garbage included; and in all
	size := int64(g.N() + g.M())
	if bytes = max(0, roomy*size-unreserved); j.Reserve(bytes) == nil {
		return bytes, false, nil
	}
	bytes = max(0, tight*size-unreserved)
	return bytes, true, j.Reserve(bytes)
}
