// Package runs does the explorer's slow work in the background. Workers never
// send data to the screen: they store it and ring a bell, and the screen reads
// only the runs that it still holds. So a late answer cannot be mistaken for a
// current one.
package runs

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
)

// Pool starts workers and remembers finished runs. Only Wait and Ring may be called
// from another goroutine than the screen's.
type Pool struct {
	// Urgent makes the solvers give way, from a key until its frame is drawn.
	Urgent atomic.Bool

	ctx     context.Context
	cancel  context.CancelFunc
	workers sync.WaitGroup
	bell    chan struct{}
	recent  []*Run // least recently used first
	awaited []func() bool
}

// NewPool makes a pool whose workers stop with ctx.
func NewPool(ctx context.Context) *Pool {
	pool := &Pool{bell: make(chan struct{}, 1)}
	pool.ctx, pool.cancel = context.WithCancel(ctx)
	return pool
}

// Wait blocks until a worker has news. It returns false once the pool is closed.
func (p *Pool) Wait() bool {
	select {
	case <-p.bell:
		return true
	case <-p.ctx.Done():
		return false
	}
}

// Ring ends a Wait.
func (p *Pool) Ring() {
	select {
	case p.bell <- struct{}{}:
	default:
	}
}

// Close stops every worker and waits for them.
func (p *Pool) Close() {
	p.cancel()
	p.workers.Wait()
}

// Task is a piece of background work with a result.
type Task[T any] struct {
	Stop context.CancelFunc

	done   chan struct{}
	result T
	err    error
}

// Start runs work in the background.
func Start[T any](p *Pool, work func(context.Context) (T, error)) *Task[T] {
	ctx, cancel := context.WithCancel(p.ctx)
	task := &Task[T]{Stop: cancel, done: make(chan struct{})}
	p.workers.Go(func() {
		task.result, task.err = guarded(func() (T, error) { return work(ctx) })
		cancel()
		close(task.done)
		p.Ring()
	})
	return task
}

// guarded turns a panic into an error, since one in a goroutine would leave the terminal raw.
func guarded[T any](work func() (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("cutline met a fault of its own, please report it: %v", cause)
		}
	}()
	return work()
}

// Abandonable runs work that cannot be cancelled, such as reading a pipe that
// nobody writes to, and stops waiting for it when ctx ends.
func Abandonable[T any](ctx context.Context, work func() (T, error)) (T, error) {
	task := Task[T]{done: make(chan struct{})}
	go func() {
		task.result, task.err = guarded(work)
		close(task.done)
	}()
	select {
	case <-task.done:
		return task.Result()
	case <-ctx.Done():
		var nothing T
		return nothing, ctx.Err()
	}
}

// Finished reports whether Result is ready.
func (t *Task[T]) Finished() bool {
	select {
	case <-t.done:
		return true
	default:
		return false
	}
}

// Result waits for the work to end.
func (t *Task[T]) Result() (T, error) {
	<-t.done
	return t.result, t.err
}

// Await has Deliver hand the task's outcome to then, once there is one.
func Await[T any](p *Pool, task *Task[T], then func(T, error)) {
	p.awaited = append(p.awaited, func() bool {
		if !task.Finished() {
			return false
		}
		then(task.Result())
		return true
	})
}

// Deliver hands over the outcomes of the awaited tasks that have ended.
func (p *Pool) Deliver() {
	awaited := p.awaited
	p.awaited = nil // what is delivered may await more
	awaited = slices.DeleteFunc(awaited, func(delivered func() bool) bool { return delivered() })
	p.awaited = append(awaited, p.awaited...)
}

// Awaits reports whether Deliver has anything left to hand over.
func (p *Pool) Awaits() bool { return len(p.awaited) > 0 }
