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

	"cutline/model"
)

// ErrMemory means that a solver would pass its memory limit.
var ErrMemory = errors.New("out of memory")

// Job is one run's limits and counters. It is safe for concurrent use.
type Job struct {
	Threads  int
	Seed     uint64
	Progress *model.Progress

	ctx    context.Context
	memory *atomic.Int64 // bytes left
}

// New makes a job that stops with ctx. progress may be nil.
func New(ctx context.Context, threads int, memory int64, seed uint64, progress *model.Progress) *Job {
	if progress == nil {
		progress = new(model.Progress)
	}
	j := &Job{Threads: max(1, threads), Seed: seed, Progress: progress, ctx: ctx, memory: new(atomic.Int64)}
	j.memory.Store(memory)
	return j
}

// Child shares j's memory and counters, and can also be stopped on its own.
func (j *Job) Child() (*Job, context.CancelFunc) {
	child := *j
	var cancel context.CancelFunc
	child.ctx, cancel = context.WithCancel(j.ctx)
	return &child, cancel
}

// Err is nil while the job may go on. Solvers ask at least every millisecond,
// so that a key press never waits for them, and return the error as it is.
func (j *Job) Err() error { return j.ctx.Err() }

// Free is the memory not yet reserved, in bytes.
func (j *Job) Free() int64 { return j.memory.Load() }

// Reserve claims memory before a large allocation, or returns ErrMemory.
func (j *Job) Reserve(bytes int64) error {
	for {
		free := j.memory.Load()
		if bytes < 0 || bytes > free {
			return ErrMemory
		}
		if j.memory.CompareAndSwap(free, free-bytes) {
			return nil
		}
	}
}

// Release gives back a reservation whose memory is no longer referenced.
func (j *Job) Release(bytes int64) {
	// Garbage counts toward the limit too, so collect it before it is claimed again.
	worthCollecting := int64(32 << 20)
	if j.Err() != nil {
		// Someone waits for a stopped job, and collecting takes several frames.
		worthCollecting = max(worthCollecting, min(256<<20, j.Free()/16))
	}
	if bytes >= worthCollecting {
		debug.FreeOSMemory()
	}
	j.memory.Add(bytes)
}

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
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					failure.CompareAndSwap(nil, new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
				}
			}()
			work(worker)
		})
	}
	group.Wait()
	if cause := failure.Load(); cause != nil {
		panic(*cause)
	}
}
