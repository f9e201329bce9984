// Package portfolio answers for a whole graph: it splits the graph into
// components, hands each to the solver that suits the problem, and joins their
// orderings and bounds as they improve.
package portfolio

import (
	"cmp"
	"fmt"

	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// tableVertices is the size up to which the subset table beats any preparation.
const tableVertices = 10

// Heuristic offers best a good ordering and a lower bound in near-linear time.
// best starts from the file's order.
func Heuristic(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return solveWhole(j, g, problem, k, best, nil)
}

// Exact does as Heuristic, then improves best until it is closed. It returns
// an error of job.AtLimit if some component is out of reach, after solving the others.
func Exact(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return solveWhole(j, g, problem, k, best, solvers[problem].exact)
}

// Auto does as Exact, but goes on with local search where proof is out of
// reach, until the job stops.
func Auto(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	persistent := *j
	persistent.Persist = true
	return solveWhole(&persistent, g, problem, k, best, solvers[problem].exact)
}

// Optimum gives an optimal ordering and its cost without self-loops. For the
// cut, L holds half the vertices.
func Optimum(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	if g.N() <= tableVertices && !problem.Traits().AtK {
		return table.Solve(j, g, problem)
	}
	order = identity(g.N())
	if value, err = model.Score(g, problem, order, 0); err != nil {
		return nil, 0, err
	}
	if problem.Traits().RemovesArcs {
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
	row, known := solvers[problem]
	if !known {
		return fmt.Errorf("no solver for the problem %q", problem)
	}
	k = model.Params{K: k}.LeftSize(g)
	if !problem.Traits().AtK {
		components, err := FindComponents(j, g)
		if err != nil {
			return err
		}
		if len(components) > 1 {
			return assemble(g, problem, components, best).solve(j, prove)
		}
	}
	err := row.heuristic(j, g, problem, k, best)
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
		if a.problem.Traits().RemovesArcs || !a.settled(p) {
			err := a.run(j, p, solvers[a.problem].heuristic)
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
