// Package width finds the exact cutwidth and pathwidth of one component.
//
// No one method is best on all graphs, so several take turns: see strategies.go.
package width

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/width/prefix"
	"cutline/algo/internal/width/shrink"
	"cutline/model"
)

// Cutwidth improves best until it is closed, or returns why it stopped.
func Cutwidth(j *job.Job, g *model.Graph, best *job.Best) error {
	return solve(j, g, model.Cutwidth, best)
}

// Pathwidth improves best until it is closed, or returns why it stopped.
func Pathwidth(j *job.Job, g *model.Graph, best *job.Best) error {
	return solve(j, g, model.Pathwidth, best)
}

func solve(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	reduction := shrink.Reduce(g, problem, prefix.MaxVertices)
	if reduction == nil {
		return runTasks(j, g, problem, best, tasksFor(g, problem))
	}
	offer := func(order []int, by string) {
		order = reduction.Lift(order)
		best.Offer(order, widthOf(g, problem, order), by)
	}
	order := reduction.Project(best.Order())
	offer(order, "straightening chains")
	inner := job.NewBest(order, widthOf(reduction.Graph, problem, order), func(change job.Change) {
		if change.NewOrder {
			offer(change.Order, change.By)
		}
		best.Raise(change.Bound, change.By)
	})
	inner.Raise(best.Bound(), "")
	return runTasks(j, reduction.Graph, problem, inner, tasksFor(reduction.Graph, problem))
}

func widthOf(g *model.Graph, problem model.Problem, order []int) (width int64) {
	for _, gap := range model.Profile(g, problem, order) {
		width = max(width, gap)
	}
	return width
}
