// Package job gives every solver the same footing: when to stop, how much
// memory and how many threads it may use, and where its answers go.
package job

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"cutline/model"
)

var (
	// ErrMemory means that a solver would pass its memory limit.
	ErrMemory = errors.New("out of memory")
	// ErrTooLarge means that a graph is past a solver's size limit, whatever the memory.
	ErrTooLarge = errors.New("too large to search")
)

// AtLimit reports whether err ends one solver only, so that others may go on.
func AtLimit(err error) bool { return errors.Is(err, ErrMemory) || errors.Is(err, ErrTooLarge) }

// Job is one run's limits and counters. It is safe for concurrent use.
type Job struct {
	Threads  int
	Seed     uint64
	Progress *model.Progress
	// Persist asks solvers to go on improving, where no proof is in reach, until the job stops.
	Persist bool
	// Urgent, if set and true, says that the caller needs the cores.
	Urgent *atomic.Bool

	ctx    context.Context
	budget Budget
}

// New makes a job that stops with ctx. progress may be nil.
func New(ctx context.Context, threads int, memory int64, seed uint64, progress *model.Progress) *Job {
	if progress == nil {
		progress = new(model.Progress)
	}
	whole := &wholeBudget{ctx: ctx}
	whole.free.Store(memory)
	return &Job{Threads: max(1, threads), Seed: seed, Progress: progress, ctx: ctx, budget: whole}
}

// Within is j with its steps and memory drawn from budget.
func (j *Job) Within(budget Budget) *Job {
	child := *j
	child.budget = budget
	return &child
}

// Child shares j's memory and counters, and can also be stopped on its own.
func (j *Job) Child() (*Job, context.CancelFunc) {
	child := *j
	var cancel context.CancelFunc
	child.ctx, cancel = context.WithCancel(j.ctx)
	return &child, cancel
}

// Until is a Child that also stops once needless is true after a Charge.
func (j *Job) Until(needless func() bool) (*Job, context.CancelFunc) {
	child, cancel := j.Child()
	child.budget = watchedBudget{j.budget, needless, cancel}
	return child, cancel
}

// Err is nil while the job may go on. Solvers ask at least every millisecond,
// so that a key press never waits for them, and return the error as it is.
func (j *Job) Err() error { return j.ctx.Err() }

// Charge counts steps of work, and returns Err. In a scheduled task it may wait
// for the task's next turn, during which the task's Best can improve. So only
// the goroutine that the solver was called on may charge. Hot loops use a meter.
func (j *Job) Charge(steps int64) error {
	j.budget.Charge(steps)
	j.GiveWay()
	return j.Err()
}

// GiveWay sleeps a moment if the caller needs the cores. It never waits for the
// caller, which may itself be waiting for the solver.
func (j *Job) GiveWay() {
	if j.Urgent != nil && j.Urgent.Load() && j.Err() == nil {
		time.Sleep(time.Millisecond)
	}
}

// StepsLeft is what can be charged before the turn ends.
func (j *Job) StepsLeft() int64 { return j.budget.StepsLeft() }

// TakeAllThreads is for a task that ran on one thread and can now use them all.
// It waits as Charge does.
func (j *Job) TakeAllThreads() { j.Threads += j.budget.SpareThreads() }

// Free is the memory not yet reserved, in bytes.
func (j *Job) Free() int64 { return j.budget.Free() }

// Reserve claims memory before a large allocation, or returns ErrMemory.
func (j *Job) Reserve(bytes int64) error { return j.budget.Reserve(bytes) }

// Release gives back a reservation whose memory is no longer referenced.
func (j *Job) Release(bytes int64) { j.budget.Release(bytes) }

// Parallel runs work(0) to work(workers−1) at once and waits for all of them.
// A worker's panic is raised again in the caller, where it can be recovered.
func Parallel(workers int, work func(worker int)) {
	if workers == 1 {
		work(0)
		return
	}
	var group sync.WaitGroup
	var failure atomic.Pointer[string]
	for worker := range workers {
		group.Go(func() { failure.CompareAndSwap(nil, attempt(func() { work(worker) })) })
	}
	group.Wait()
	if cause := failure.Load(); cause != nil {
		panic(*cause)
	}
}

// attempt runs work, and describes its panic if it has one.
func attempt(work func()) (failure *string) {
	defer func() {
		if cause := recover(); cause != nil {
			failure = new(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
		}
	}()
	work()
	return nil
}

// Each calls work(worker, i) for every i below count, on up to workers threads
// that each take the next i as they come free.
func Each(workers, count int, work func(worker, i int)) {
	var taken atomic.Int64
	Parallel(min(workers, count), func(worker int) {
		for i := int(taken.Add(1)) - 1; i < count; i = int(taken.Add(1)) - 1 {
			work(worker, i)
		}
	})
}
