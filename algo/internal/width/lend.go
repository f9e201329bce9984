package width

import (
	"context"

	"cutline/algo/internal/job"
	"cutline/model"
)

// rate turns another package's work into steps.
type rate struct{ perPoll, perNode int }

// lend runs another package's solver within r's turns, on one thread and the
// rest of r's memory. Solvers ask their job whether to stop after counted amounts
// of work, so that question is where the steps are charged and the turn may end.
func (r *runner) lend(price rate, solver func(*job.Job) error) error {
	ctx := &metered{Context: context.Background(), runner: r, price: price}
	err := solver(job.New(ctx, 1, r.purse.Left(), r.job.Seed, &ctx.progress))
	if stop := ctx.Err(); stop != nil {
		return stop
	}
	return err
}

type metered struct {
	context.Context
	runner   *runner
	price    rate
	progress model.Progress
	charged  int64 // nodes
	err      error // once set, it stays
}

func (c *metered) Err() error {
	if c.err == nil {
		nodes := c.progress.Read().Work.Nodes - c.charged
		c.charged += nodes
		c.runner.job.Progress.Count(model.Work{Nodes: nodes})
		if c.err = c.runner.meter.Spend(c.price.perPoll + c.price.perNode*int(nodes)); c.err == nil {
			c.err = c.runner.job.Err()
		}
	}
	return c.err
}
