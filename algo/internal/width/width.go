// Package width finds the exact cutwidth and pathwidth of one component.
package width

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// Cutwidth closes the gap of best, or returns why it stopped.
func Cutwidth(j *job.Job, g *model.Graph, best *job.Best) error {
	return solve(j, g, model.Cutwidth, best)
}

// Pathwidth closes the gap of best, or returns why it stopped.
func Pathwidth(j *job.Job, g *model.Graph, best *job.Best) error {
	return solve(j, g, model.Pathwidth, best)
}

func solve(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	order, value, err := table.Solve(j, g, problem)
	if err != nil {
		return err
	}
	best.Offer(order, value, "the subset table")
	best.Raise(value, "the subset table")
	return nil
}
