package runs

import (
	"context"
	"sync"

	"cutline/algo"
	"cutline/model"
)

// Run is a solver at work, or what it left.
type Run struct {
	*Task[model.Result]
	Graph    *model.Graph
	Plan     model.Plan
	Progress model.Progress

	stopped bool // by Cancel, though it may not have noticed yet
	mu      sync.Mutex
	steps   []model.Step
}

// Steps is the steps so far. Callers must not change them.
func (r *Run) Steps() []model.Step {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.steps
}

// Answer is the result, if the run has ended with one.
func (r *Run) Answer() (model.Result, bool) {
	if r == nil || !r.Finished() {
		return model.Result{}, false
	}
	result, err := r.Result()
	return result, err == nil
}

// Cancel stops a run that is still going. r may be nil.
func (r *Run) Cancel() {
	if r != nil && !r.Finished() {
		r.stopped = true
		r.Stop()
	}
}

func (p *Pool) observer(run *Run) model.Observer {
	return model.Observer{Progress: &run.Progress, GiveWay: &p.Urgent, Step: func(step model.Step) {
		run.mu.Lock()
		run.steps = append(run.steps, step)
		run.mu.Unlock()
		p.Ring()
	}}
}

// Solve returns the remembered run for a plan, or starts it.
func (p *Pool) Solve(g *model.Graph, plan model.Plan) *Run { return p.SolveAfter(nil, g, plan) }

// SolveAfter is Solve, but takes from an earlier run, which may be nil, what still holds of its answer.
func (p *Pool) SolveAfter(earlier *Run, g *model.Graph, plan model.Plan) *Run {
	if run := p.recall(g, plan); run != nil {
		return run
	}
	leaving := p.leaving()
	known, answered := earlier.Answer()
	answered = answered && earlier.Graph == g
	run := &Run{Graph: g, Plan: plan}
	run.Task = Start(p, func(ctx context.Context) (model.Result, error) {
		// Cancelled runs must give up their tables before this one claims its own.
		for _, done := range leaving {
			<-done
		}
		if answered {
			return algo.SolveAgain(ctx, g, plan.Params, known, p.observer(run))
		}
		return algo.Solve(ctx, g, plan.Params, p.observer(run))
	})
	p.remember(run)
	return run
}

// Expand starts on the steps inside one of parent's boosting candidates or recursive subtrees.
func (p *Pool) Expand(parent *Run, step model.Step) *Run {
	run := &Run{Graph: parent.Graph, Plan: parent.Plan}
	run.Task = Start(p, func(ctx context.Context) (model.Result, error) {
		return model.Result{}, algo.Expand(ctx, run.Graph, run.Plan.Params, step, p.observer(run))
	})
	return run
}
