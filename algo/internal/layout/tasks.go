package layout

import (
	"math"

	"cutline/algo/internal/bound"
	"cutline/algo/internal/job"
	"cutline/algo/internal/schedule"
	"cutline/model"
)

// Tasks improves the ordering and the bound of a graph that may never be solved.
// The lasting shares add up to 16. The bounds end once they have converged.
func Tasks(g *model.Graph, problem model.Problem, k int) []schedule.Task {
	improve := func(stream uint64, share int64) schedule.Task {
		return schedule.Task{Share: share, Run: func(j *job.Job, best *job.Best) error {
			return improveForever(j, g, problem, k, best, stream)
		}}
	}
	raise := func(method bound.Method, share int64) schedule.Task {
		return schedule.Task{Share: share, Run: func(j *job.Job, best *job.Best) error {
			return method(j, g, problem, k, best, bound.Unlimited)
		}}
	}
	second := bound.Relax
	if problem == model.Pathwidth {
		second = bound.Cross
	}
	tasks := []schedule.Task{raise(bound.Route, 6), improve(0, 4), improve(1, 4), raise(second, 2)}
	// Smaller graphs get far more from flows in the same time.
	const manyVertices = 1 << 14
	if g.N() >= manyVertices { // it shows nothing until its end, so it has a core to itself until then
		tasks = append(tasks, raise(bound.Landmarks, 64))
	}
	return tasks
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
