package fas

import (
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/meter"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// Exact improves best until it is proven optimal.
func Exact(j *job.Job, g *model.Graph, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	found, value, err := table.Solve(j, g, model.FAS)
	if err != nil {
		return err
	}
	best.Raise(value, "the subset table")
	return offerMinimal(meter.New(j), digraph.FromModel(g), found, best, "the subset table")
}
