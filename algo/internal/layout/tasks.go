package layout

import (
	"math"

	"cutline/algo/internal/bound"
	"cutline/algo/internal/job"
	"cutline/algo/internal/schedule"
	"cutline/model"
)

// Tasks improves the ordering and the bound of a graph that may never be solved.
// The shares add up to 16.
func Tasks(g *model.Graph, problem model.Problem, k int) []schedule.Task {
	improve := func(stream uint64) func(*job.Job, *job.Best) error {
		return func(j *job.Job, best *job.Best) error { return improveForever(j, g, problem, k, best, stream) }
	}
	return []schedule.Task{
		{Share: 6, Run: func(j *job.Job, best *job.Best) error { return bound.Route(j, g, problem, k, best, bound.Unlimited) }},
		{Share: 4, Run: improve(0)},
		{Share: 4, Run: improve(1)},
		{Share: 2, Run: func(j *job.Job, best *job.Best) error { return bound.Relax(j, g, problem, k, best, bound.Unlimited) }},
	}
}

// improveForever doubles its effort, as a longer annealing finds what many short ones cannot.
func improveForever(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, stream uint64) error {
	if problem == model.Cut {
		return run(j, g, problem, k, best, 1+stream, func(s *search) { s.evolveCuts(math.MaxInt64) })
	}
	const firstPasses, mostEffort = 128, 1 << 34 // the most is about half a minute
	for effort := firstPasses*int64(g.N()+2*g.M())*int64(2+stream) + 1<<18; !best.Closed(); effort += min(effort, mostEffort) {
		if err := Improve(j, g, problem, k, best, effort); err != nil {
			return err
		}
	}
	return nil
}
