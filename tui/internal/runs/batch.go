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
	Next   int           // the trial being run, or len(Trials)

	running *Run
}

// Finished reports whether every trial has run.
func (b *Batch) Finished() bool { return b.Next == len(b.Trials) }

// Running is the run in progress, or nil. b may be nil.
func (b *Batch) Running() *Run {
	if b == nil {
		return nil
	}
	return b.running
}

// Advance collects what has finished and starts the next trial.
func (b *Batch) Advance(pool *Pool) {
	for ; !b.Finished(); b.Next++ {
		trial := b.Trials[b.Next]
		if trial.Err != nil {
			continue
		}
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
		b.Trials[b.Next] = trial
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
