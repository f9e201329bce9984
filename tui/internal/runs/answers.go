package runs

import (
	"context"

	"cutline/model"
)

// Instead makes a run that ends with another ordering of a finished run's value.
// The pool does not remember it.
func (p *Pool) Instead(run *Run, order []int) *Run {
	result, _ := run.Answer()
	result.Order = order
	steps := run.Steps()
	last := steps[len(steps)-1]
	last.Order = order
	other := &Run{Graph: run.Graph, Plan: run.Plan, steps: []model.Step{steps[0], last}}
	other.Task = &Task[model.Result]{Stop: context.CancelFunc(func() {}), done: make(chan struct{}), result: result}
	close(other.done)
	return other
}
