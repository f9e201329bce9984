package runs

import (
	"cmp"
	"slices"
	"time"

	"cutline/model"
)

// trialTimeout keeps one slow trial from holding up those after it.
const trialTimeout = 10 * time.Second

// Batch runs the trials of a comparison or a sweep, one after another.
type Batch struct {
	Graph  *model.Graph
	Trials []model.Trial // a trial has neither Result.Status nor Err until it has run

	queue   []int // the trials still to run
	running *Run
}

// NewBatch queues the quickest trials first, so that a plot fills in early.
func NewBatch(g *model.Graph, trials []model.Trial) *Batch {
	b := &Batch{Graph: g, Trials: trials}
	for i, trial := range slices.Backward(trials) {
		if trial.Err == nil {
			b.queue = append(b.queue, i)
		}
	}
	cost := func(i int) time.Duration {
		if trials[i].Plan.Params.Method == model.Exact {
			return trialTimeout
		}
		return trials[i].Plan.Time
	}
	slices.SortStableFunc(b.queue, func(i, j int) int { return cmp.Compare(cost(i), cost(j)) })
	return b
}

// Next is the index of the trial in progress or about to be, or -1.
func (b *Batch) Next() int {
	if b.Finished() {
		return -1
	}
	return b.queue[0]
}

// Finished reports whether every trial has run.
func (b *Batch) Finished() bool { return len(b.queue) == 0 }

// Running is the run in progress, or nil. b may be nil.
func (b *Batch) Running() *Run {
	if b == nil {
		return nil
	}
	return b.running
}

// Advance collects what has finished and starts the next trial.
func (b *Batch) Advance(pool *Pool) {
	for ; !b.Finished(); b.queue = b.queue[1:] {
		trial := b.Trials[b.Next()]
		if b.running == nil {
			plan := trial.Plan
			plan.Params.Timeout = cmp.Or(plan.Params.Timeout, trialTimeout)
			b.running = pool.Solve(b.Graph, plan)
		}
		if !b.running.Finished() {
			return
		}
		trial.Result, trial.Err = b.running.Result()
		// A copy, because an export may be reading the old slice.
		b.Trials, b.running = slices.Clone(b.Trials), nil
		b.Trials[b.Next()] = trial
	}
}

// Pause cancels the trial in progress, unless it is keep. The next Advance
// starts it again. b may be nil.
func (b *Batch) Pause(keep *Run) {
	if running := b.Running(); running != nil {
		if running != keep {
			running.Cancel()
		}
		b.running = nil
	}
}
