package width

import (
	"math/rand/v2"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/bound"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// tasksFor lists first the strategy that settles most small graphs on its own.
func tasksFor(g *model.Graph, problem model.Problem) []schedule.Task {
	prover := func(run strategy, share int64) schedule.Task { return run.task(g, problem, share, true) }
	helper := func(run strategy, share int64) schedule.Task { return run.task(g, problem, share, false) }
	n := g.N()
	if n > prefix.MaxVertices {
		return append(layout.Tasks(g, problem, 0), helper(climbMinors, 4))
	}
	var tasks []schedule.Task
	switch {
	case problem == model.Cutwidth:
		const middleVertices = 80 // past this, listing the cheap halves seldom ends
		tasks = append(tasks, prover(descend(false), 4))
		if n <= middleVertices {
			tasks = append(tasks, prover(meetInTheMiddle, 10))
		} else if n <= bisect.MaxVertices {
			tasks = append(tasks, prover(meetInTheMiddle, 2))
		}
		if n > middleVertices && g.Directed() {
			tasks = append(tasks, prover(descend(true), 4))
		}
	case g.Directed():
		tasks = append(tasks, prover(descend(false), 6), prover(descend(true), 6))
	default:
		tasks = append(tasks, prover(descend(false), 8))
	}
	const searchedVertices = 48 // up to here the search's own bounds rise sooner
	if problem == model.Cutwidth && n > searchedVertices {
		tasks = append(tasks, helper(raiseBy(bound.Route), 3), helper(raiseBy(bound.Relax), 1))
	} else if n > searchedVertices {
		tasks = append(tasks, helper(raiseBy(bound.Cross), 1))
	}
	return append(tasks, helper(climbMinors, 4), helper(widenBeams, 2), helper(improveLocally, 2))
}

// descend searches over prefixes, from one end of the ordering.
func descend(mirrored bool) strategy {
	return func(s *searcher) error { return s.decide(s.newSearch(mirrored).Decide, "a search over prefixes") }
}

// widenBeams looks for better orderings with ever wider beams: one from scratch,
// then one from each end of the best ordering.
func widenBeams(s *searcher) error {
	rng := rand.New(rand.NewPCG(s.job.Seed, 0))
	var ends [2]prefix.Search
	for end := range ends {
		ends[end] = s.newSearch(end == 1)
	}
	const mostDoublings = 12 // sorting a wider beam would delay a stop
	var stride int64         // grows while beams succeed, for weights leave many widths to pass
	for misses := 0; !s.best.Closed(); {
		beam := prefix.Beam{Width: 2 << min(misses/3, mostDoublings), Salt: rng.Uint64()}
		if misses%3 > 0 {
			beam.Guide, beam.Keep = s.best.Order(), rng.Float64()*rng.Float64()
		}
		before, search := s.best.Value(), ends[misses%2]
		order, _, err := s.ask(max(s.best.Value()-1-stride, s.best.Bound()), func(m *meter.Meter, limit int64) ([]int, error) {
			return search.Beam(m, limit, beam)
		})
		switch {
		case err != nil:
			return err
		case order != nil:
			s.offer(order, "a beam search")
			stride = before - s.best.Value() - 1 + stride/2
		case stride > 0:
			stride /= 8
		default:
			misses++
		}
	}
	return nil
}

// raiseBy runs a method of package bound to its end.
func raiseBy(method bound.Method) strategy {
	return func(s *searcher) error { return method(s.job, s.g, s.problem, 0, s.best, bound.Unlimited) }
}

// improveLocally runs the local search with doubling effort.
func improveLocally(s *searcher) error {
	const mostEffort = 1 << 32 // some seconds
	for effort := int64(1<<18 + 64*(s.g.N()+s.g.M())); !s.best.Closed(); effort += min(effort, mostEffort) {
		if err := layout.Improve(s.job, s.g, s.problem, 0, s.best, effort); err != nil {
			return err
		}
	}
	return nil
}
