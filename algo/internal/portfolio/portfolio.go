// Package portfolio answers for a whole graph: it splits the graph into
// components, hands each to the solver that suits the problem, and joins their
// orderings and bounds as they improve.
package portfolio

import (
	"cmp"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/fas"
	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/ola"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/table"
	"cutline/algo/internal/width"
	"cutline/model"
)

// tableVertices is the size up to which the subset table beats any preparation.
const tableVertices = 10

// solver improves best for one component or, for the cut, the whole graph.
type solver func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error

// Heuristic offers best a good ordering and a lower bound in near-linear time.
// best starts from the file's order.
func Heuristic(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return solveWhole(j, g, problem, k, best, nil)
}

// Exact does as Heuristic, then improves best until it is closed. It returns
// an error of job.AtLimit if some component is out of reach, after solving the others.
func Exact(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return solveWhole(j, g, problem, k, best, exact)
}

// Auto does as Exact, but goes on with local search where proof is out of
// reach, until the job stops.
func Auto(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	persistent := *j
	persistent.Persist = true
	return solveWhole(&persistent, g, problem, k, best, exact)
}

// Optimum gives an optimal ordering and its cost without self-loops. For the
// cut, L holds half the vertices.
func Optimum(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	if g.N() <= tableVertices && problem != model.Cut {
		return table.Solve(j, g, problem)
	}
	order = identity(g.N())
	if value, err = model.Score(g, problem, order, 0); err != nil {
		return nil, 0, err
	}
	if problem == model.FAS {
		value -= g.LoopWeight()
	}
	best := job.NewBest(order, value, nil)
	if err := Exact(j, g, problem, 0, best); err != nil {
		return nil, 0, err
	}
	return best.Order(), best.Value(), nil
}

// solveWhole runs the heuristic everywhere, and then prove unless it is nil.
func solveWhole(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, prove solver) error {
	k = model.Params{K: k}.LeftSize(g)
	if problem != model.Cut {
		components, err := FindComponents(j, g)
		if err != nil {
			return err
		}
		if len(components) > 1 {
			return assemble(g, problem, components, best).solve(j, prove)
		}
	}
	err := heuristic(j, g, problem, k, best)
	if prove == nil || fatal(err) {
		return err
	}
	if best.Closed() {
		return nil
	}
	return prove(j, g, problem, k, best)
}

func (a *assembly) solve(j *job.Job, prove solver) error {
	defer a.finish()
	var shortage error
	for _, p := range costliestFirst(a.parts) {
		// Even a feedback set that costs nothing may hold needless arcs.
		if a.problem == model.FAS || !a.settled(p) {
			err := a.run(j, p, heuristic)
			if fatal(err) {
				return err
			}
			shortage = cmp.Or(shortage, err)
		}
	}
	if prove == nil {
		return shortage
	}
	a.publish()
	return a.solveParts(j, prove)
}

func heuristic(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	if problem == model.FAS {
		return fas.Heuristic(j, g, best)
	}
	return layout.Heuristic(j, g, problem, k, best)
}

func exact(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	switch problem {
	case model.FAS:
		return fas.Exact(j, g, best)
	case model.Cutwidth:
		return width.Cutwidth(j, g, best)
	case model.Pathwidth:
		return width.Pathwidth(j, g, best)
	case model.OLA:
		return searchAndImprove(j, g, problem, k, best, func(j *job.Job, best *job.Best) error { return ola.Exact(j, g, best) })
	default:
		return searchAndImprove(j, g, problem, k, best, func(j *job.Job, best *job.Best) error { return bisect.Exact(j, g, k, best) })
	}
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
