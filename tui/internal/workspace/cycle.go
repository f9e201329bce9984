package workspace

import (
	"context"

	"cutline/algo"
	"cutline/tui/internal/runs"
)

// cycleSearch finds the cycle that the selected arc closes in the picture.
type cycleSearch struct {
	of   cycleQuestion
	task *runs.Task[[]int] // nil once it has answered
	last []int
}

type cycleQuestion struct {
	origin    Origin
	selection Selection
}

func (c *cycleSearch) update(w *Workspace) {
	p := &w.Picture
	if asked := (cycleQuestion{p.Origin, p.Selection}); asked != c.of {
		if c.task != nil {
			c.task.Stop()
		}
		*c = cycleSearch{of: asked}
		c.start(w)
	}
	p.Cycle = c.last
}

func (c *cycleSearch) start(w *Workspace) {
	s, arc := w.Picture.Scene, c.of.selection
	if s == nil || arc.Kind != Arc || !s.Traits.RemovesArcs || c.of.origin.Frame.Run == nil {
		return
	}
	keep := c.of.origin.Frame.Run.Plan.Params.Keep
	find := func(ctx context.Context) ([]int, error) {
		return algo.Cycle(ctx, s.Graph, keep, s.Step.Order, arc.Index, arc.Head), nil
	}
	if IsSmall(s.Graph) {
		c.last, _ = find(context.Background())
		return
	}
	task := runs.Start(w.Pool, find)
	c.task = task
	runs.Await(w.Pool, task, func(cycle []int, err error) {
		if c.task == task && !w.fail(err) {
			c.task, c.last = nil, cycle
		}
	})
}

// SeeksCycle reports whether Picture.Cycle is still being looked for.
func (q *Questions) SeeksCycle() bool { return q.cycle.task != nil }
