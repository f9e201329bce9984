package portfolio

import (
	"cutline/algo/internal/bisect"
	"cutline/algo/internal/fas"
	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/ola"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/width"
	"cutline/model"
)

// solver improves best for one component or, for the cut, the whole graph.
type solver func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error

// solvers has a row for each problem.
var solvers = map[model.Problem]struct{ heuristic, exact solver }{
	model.FAS:       {onGraph(fas.Heuristic), onGraph(fas.Exact)},
	model.Cutwidth:  {layout.Heuristic, onGraph(width.Cutwidth)},
	model.Pathwidth: {layout.Heuristic, onGraph(width.Pathwidth)},
	model.OLA:       {layout.Heuristic, exactArrangement},
	model.Cut:       {layout.Heuristic, exactCut},
}

// onGraph adapts the solver of one problem that has no k.
func onGraph(solve func(*job.Job, *model.Graph, *job.Best) error) solver {
	return func(j *job.Job, g *model.Graph, _ model.Problem, _ int, best *job.Best) error {
		return solve(j, g, best)
	}
}

func exactArrangement(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return searchAndImprove(j, g, problem, k, best, func(j *job.Job, best *job.Best) error { return ola.Exact(j, g, best) })
}

func exactCut(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return searchAndImprove(j, g, problem, k, best, func(j *job.Job, best *job.Best) error { return bisect.Exact(j, g, k, best) })
}

// searchAndImprove runs an exact search with all threads, and local search and
// bounds if that reaches a limit. Where a persistent job's search is unlikely to
// end, it gets one thread beside those from the start.
func searchAndImprove(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, search func(*job.Job, *job.Best) error) error {
	const (
		provableVertices = 100     // few graphs of more are proven, but for very sparse ones
		patience         = 1 << 24 // steps for each unit of a share: about half a second in all
	)
	plan := schedule.Plan{Tasks: layout.Tasks(g, problem, k), Best: best, Patience: patience}
	if j.Persist && g.N() > provableVertices {
		plan.Tasks = append(plan.Tasks, schedule.Task{Run: search, Share: 12, Proves: true})
		return schedule.Run(j, plan)
	}
	limit := search(j, best)
	if !job.AtLimit(limit) {
		return limit
	}
	if err := schedule.Run(j, plan); !job.AtLimit(err) {
		return err
	}
	return limit
}
