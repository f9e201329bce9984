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

	own              *job.Best // a copy of the goal's
	orderBy, boundBy string
	gain             float64
	alone            bool // no other task runs during its turns

	steps         int64 // left of its turn; a debt is paid by sitting out
	free, allowed int64 // bytes that it sees, and that it may take without waiting
	taken         atomic.Int64
	needsMemory   bool

	job    *job.Job // nil until the first turn
	cancel func()
	resume func() (struct{}, bool)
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
	if r.own == nil {
		r.own = job.NewBest(best.Order(), best.Value(), r.changed)
	}
	r.own.Offer(best.Order(), best.Value(), "")
	r.own.Raise(best.Bound(), "")
}

// changed passes a change on at once if no other task could be reading.
func (r *runner) changed(change job.Change) {
	if change.NewOrder {
		r.orderBy = change.By
	} else {
		r.boundBy = change.By
	}
	if r.alone {
		r.goal.best.Offer(change.Order, change.Value, r.orderBy)
		r.goal.best.Raise(change.Bound, r.boundBy)
	}
}

func (r *runner) proves() bool { return r.Proves }

// turn resumes the task until its steps are spent.
func (r *runner) turn() {
	shared := r.goal.best
	if r.goal.job.Err() != nil || shared.Closed() {
		return
	}
	if r.job == nil {
		r.job, r.cancel = r.goal.job.Child()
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
	j := r.job.Within(r)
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
	if r.job != nil {
		r.cancel()
		r.stop()
	}
	r.ended = true
}

func (r *runner) Charge(steps int64) {
	r.steps -= steps
	if r.steps <= 0 && r.job.Err() == nil {
		r.yield(struct{}{})
	}
}

func (r *runner) SpareThreads() int {
	if r.Parallel {
		return 0
	}
	r.Parallel = true
	r.yield(struct{}{})
	return r.goal.job.Threads - 1
}

func (r *runner) StepsLeft() int64 { return r.steps }

func (r *runner) Free() int64 { return r.free - r.taken.Load() }

func (r *runner) Reserve(bytes int64) error {
	if r.allowed < r.free && r.taken.Load()+bytes > r.allowed && r.job.Err() == nil {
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
