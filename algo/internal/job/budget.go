package job

import (
	"context"
	"math"
	"runtime/debug"
	"sync/atomic"
)

// Budget is where a job's steps and memory come from: the whole run, or a
// scheduler's share of it. The methods serve those of Job.
type Budget interface {
	Charge(steps int64)
	StepsLeft() int64
	SpareThreads() int
	Free() int64
	Reserve(bytes int64) error
	Release(bytes int64)
}

// wholeBudget has steps without end, and the memory of the whole run.
type wholeBudget struct {
	ctx  context.Context
	free atomic.Int64
}

func (*wholeBudget) Charge(int64) {}

func (*wholeBudget) StepsLeft() int64 { return math.MaxInt64 }

func (*wholeBudget) SpareThreads() int { return 0 }

func (b *wholeBudget) Free() int64 { return b.free.Load() }

func (b *wholeBudget) Reserve(bytes int64) error {
	for {
		free := b.free.Load()
		if bytes < 0 || bytes > free {
			return ErrMemory
		}
		if b.free.CompareAndSwap(free, free-bytes) {
			return nil
		}
	}
}

func (b *wholeBudget) Release(bytes int64) {
	// Garbage counts toward the limit too, so collect it before it is claimed again.
	worthCollecting := int64(32 << 20)
	if b.ctx.Err() != nil {
		// Someone waits for a stopped job, and collecting takes several frames.
		worthCollecting = max(worthCollecting, min(256<<20, b.Free()/16))
	}
	if bytes >= worthCollecting {
		debug.FreeOSMemory()
	}
	b.free.Add(bytes)
}

// watchedBudget cancels a job whose work has become needless.
type watchedBudget struct {
	Budget
	needless func() bool
	cancel   func()
}

func (b watchedBudget) Charge(steps int64) {
	b.Budget.Charge(steps)
	if b.needless() {
		b.cancel()
	}
}

// Reservation is the memory that one search holds, as it grows and shrinks.
type Reservation struct {
	job  *Job
	held int64
}

// A reservation's first bytes are not claimed, so that a tiny graph is solved under any limit.
const unclaimed = 128 << 10

// NewReservation holds nothing yet.
func (j *Job) NewReservation() *Reservation { return &Reservation{job: j} }

func claimed(held int64) int64 { return max(0, held-unclaimed) }

// Grow holds more memory, or returns ErrMemory.
func (r *Reservation) Grow(bytes int64) error {
	err := r.job.Reserve(claimed(r.held+bytes) - claimed(r.held))
	if err == nil {
		r.held += bytes
	}
	return err
}

// Shrink gives back memory that is no longer referenced.
func (r *Reservation) Shrink(bytes int64) {
	r.job.Release(claimed(r.held) - claimed(r.held-bytes))
	r.held -= bytes
}

// Free is the memory that the job has not reserved.
func (r *Reservation) Free() int64 { return r.job.Free() }

// Close gives everything back.
func (r *Reservation) Close() { r.Shrink(r.held) }
