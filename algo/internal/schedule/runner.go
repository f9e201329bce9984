package schedule

import (
	"iter"
	"sync/atomic"

	"cutline/algo/internal/job"
)

// runner runs a task as a coroutine, and is the job.Budget of that task.
type runner struct {
	Task
	goal  *goal
	leads bool // it is the first task of its goal

	own              *job.Best // the goal's, or a copy for a task that runs beside others
	orderBy, boundBy string
	gain             float64

	steps         int64 // left of its turn; a debt is paid by sitting out
	free, allowed int64 // bytes that it sees, and that it may take without waiting
	taken         atomic.Int64
	needsMemory   bool

	resume func() (struct{}, bool) // nil until the first turn
	stop   func()
	yield  func(struct{}) bool
	ended  bool
	err    error
}

// prepare tells r what is known before its turn.
func (r *runner) prepare(free, allowed int64) {
	r.free, r.allowed = free, allowed
	r.taken.Store(0)
	best := r.goal.best
	switch {
	case r.Parallel:
		r.own = best
		return
	case r.own == nil:
		r.own = job.NewBest(best.Order(), best.Value(), func(change job.Change) {
			if change.NewOrder {
				r.orderBy = change.By
			} else {
				r.boundBy = change.By
			}
		})
	}
	r.own.Offer(best.Order(), best.Value(), "")
	r.own.Raise(best.Bound(), "")
}

// turn resumes the task until its steps are spent.
func (r *runner) turn() {
	shared := r.goal.best
	if r.goal.job.Err() != nil || shared.Closed() {
		return
	}
	if r.resume == nil {
		r.resume, r.stop = iter.Pull(r.run)
	}
	value, bound := r.own.Value(), r.own.Bound()
	_, running := r.resume()
	r.ended = !running
	r.gain += valueWorth*float64(value-r.own.Value()) + float64(r.own.Bound()-bound)
	if r.own.Bound() >= shared.Value() {
		r.goal.cancel() // the ordering is optimal, which leaves the others nothing to find
	}
}

func (r *runner) run(yield func(struct{}) bool) {
	r.yield = yield
	j := r.goal.job.Within(r)
	if !r.Parallel {
		j.Threads = 1
	}
	r.err = r.Run(j, r.own)
}

func (r *runner) publish() {
	r.goal.best.Offer(r.own.Order(), r.own.Value(), r.orderBy)
	r.goal.best.Raise(r.own.Bound(), r.boundBy)
}

// close lets the task run to its end, with its job stopped.
func (r *runner) close() {
	r.goal.cancel()
	if r.stop != nil {
		r.stop()
	}
}

func (r *runner) Charge(steps int64) {
	r.steps -= steps
	if r.steps <= 0 && r.goal.job.Err() == nil {
		r.yield(struct{}{})
	}
}

func (r *runner) StepsLeft() int64 { return r.steps }

func (r *runner) Free() int64 { return r.free - r.taken.Load() }

func (r *runner) Reserve(bytes int64) error {
	if r.allowed < r.free && r.taken.Load()+bytes > r.allowed && r.goal.job.Err() == nil {
		r.needsMemory = true
		r.yield(struct{}{})
		r.needsMemory = false
		r.taken.Store(0)
	}
	err := r.goal.job.Reserve(bytes)
	if err == nil {
		r.taken.Add(bytes)
	}
	return err
}

func (r *runner) Release(bytes int64) {
	r.goal.job.Release(bytes)
	r.taken.Add(-bytes)
}
