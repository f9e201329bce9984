// Package ola finds optimal linear arrangements.
package ola

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// Exact improves best until it is proven optimal.
func Exact(j *job.Job, g *model.Graph, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	order, value, err := table.Solve(j, g, model.OLA)
	if err != nil {
		return err
	}
	best.Offer(order, value, "the subset table")
	best.Raise(value, "the subset table")
	return nil
}
