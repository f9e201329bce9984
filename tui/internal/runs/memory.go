package runs

import (
	"cmp"
	"slices"

	"cutline/model"
)

// The pool forgets its oldest runs past either limit, so memory stays flat.
const (
	maxRuns  = 96
	maxBytes = 96 << 20
)

// SameQuestion reports whether two runs on one graph have the same optimum.
func SameQuestion(a, b model.Params) bool {
	return a.Problem == b.Problem && slices.Equal(a.Keep, b.Keep) && (!a.Problem.Traits().AtK || a.K == b.K)
}

// sameRun reports whether two runs on one graph, if they finish, agree in every step.
func sameRun(first, second model.Plan) bool {
	a, b := first.Params, second.Params
	a.Epsilon, b.Epsilon = cmp.Or(a.Epsilon, first.Epsilon), cmp.Or(b.Epsilon, second.Epsilon)
	return SameQuestion(a, b) && a.Method == b.Method && a.Seed == b.Seed && (a.Method != model.Approx && a.Method != model.Recursive ||
		a.Depth == b.Depth && a.Engine == b.Engine && a.Epsilon == b.Epsilon && a.Alpha == b.Alpha && a.Tie == b.Tie && slices.Equal(a.Left, b.Left))
}

func (p *Pool) recall(g *model.Graph, plan model.Plan) *Run {
	for i, run := range slices.Backward(p.recent) {
		asked, params := run.Plan.Params, plan.Params
		if run.Graph != g || run.stopped || !sameRun(run.Plan, plan) {
			continue
		}
		result, answered := run.Answer()
		sameLimits := asked.Timeout == params.Timeout && asked.Memory == params.Memory && asked.Threads == params.Threads
		if answered && result.Status == model.Done || sameLimits && (answered || !run.Finished()) {
			p.recent = append(slices.Delete(p.recent, i, i+1), run)
			return run
		}
	}
	return nil
}

func (p *Pool) leaving() []<-chan struct{} {
	var signals []<-chan struct{}
	for _, run := range p.recent {
		if run.stopped && !run.Finished() {
			signals = append(signals, run.done)
		}
	}
	return signals
}

func (p *Pool) remember(run *Run) {
	p.recent = slices.DeleteFunc(append(p.recent, run), func(old *Run) bool { return old.stopped && old.Finished() })
	total := 0
	var counted *model.Graph
	for i, old := range slices.Backward(p.recent) {
		const bytesPerStep, bytesPerArc = 400, 56
		total += len(old.Steps()) * (bytesPerStep + 8*old.Graph.N())
		if old.Graph != run.Graph && old.Graph != counted {
			total, counted = total+bytesPerArc*old.Graph.M(), old.Graph
		}
		if total > maxBytes || len(p.recent)-i > maxRuns {
			p.recent = slices.Delete(p.recent, 0, i+1)
			return
		}
	}
}

// Forget makes the next Solve of this run start afresh.
func (p *Pool) Forget(run *Run) {
	run.Cancel()
	run.stopped = true
}

// Optimum is the optimum, if any remembered run has proven it.
func (p *Pool) Optimum(g *model.Graph, params model.Params) (model.Result, bool) {
	for _, run := range p.recent {
		if run.Graph == g && SameQuestion(run.Plan.Params, params) {
			if result, answered := run.Answer(); answered && result.Optimal() {
				return result, true
			}
		}
	}
	return model.Result{}, false
}
