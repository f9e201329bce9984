package model

import (
	"sync"
	"sync/atomic"
	"time"
)

// Observer follows a run. Every field may be nil.
type Observer struct {
	// Step receives each step as it happens, one call at a time.
	Step func(Step)
	// Progress is kept up to date, for another goroutine to poll.
	Progress *Progress
	// GiveWay, while it is true, makes the solver leave the cores nearly idle, for
	// a caller with something urgent to do. The run slows down, but never stops.
	GiveWay *atomic.Bool
}

// Progress is a solver's live counters. The zero value is ready, and all
// methods are safe for concurrent use.
type Progress struct {
	done, subsets, nodes, multiplications atomic.Int64

	mu      sync.Mutex
	status  Reading
	began   time.Time
	convert *func(value, lowerBound int64) (int64, int64) // a pointer, so that Progress stays comparable
}

// Reading is the state of a Progress at one moment.
type Reading struct {
	Task        string        // such as "filling the table"
	Done, Total int64         // Total is 0 when it cannot be known
	Left        time.Duration // for this task; 0 when it cannot be known
	Work        Work          // of the whole run

	HasBounds         bool
	Value, LowerBound int64 // the best so far, counted as in Result
}

// Begin starts a task of total units, or of unknown length if total is 0.
func (p *Progress) Begin(task string, total int64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.status.Task, p.status.Total, p.began = task, total, time.Now()
	p.done.Store(0)
}

// Advance adds finished units to the current task.
func (p *Progress) Advance(units int64) { p.done.Add(units) }

// Count adds work to the run's total.
func (p *Progress) Count(work Work) {
	p.subsets.Add(work.Subsets)
	p.nodes.Add(work.Nodes)
	p.multiplications.Add(work.Multiplications)
}

// SetBounds records the best value and lower bound so far.
func (p *Progress) SetBounds(value, lowerBound int64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.convert != nil && *p.convert != nil {
		value, lowerBound = (*p.convert)(value, lowerBound)
	}
	p.status.HasBounds, p.status.Value, p.status.LowerBound = true, value, lowerBound
}

// Translate has SetBounds pass its figures through convert, until it is called
// with nil. It is for a solver that works on a stand-in for the graph.
func (p *Progress) Translate(convert func(value, lowerBound int64) (int64, int64)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.convert = &convert
}

// Read takes a snapshot.
func (p *Progress) Read() Reading {
	p.mu.Lock()
	defer p.mu.Unlock()
	now := p.status
	now.Done = p.done.Load()
	now.Work = Work{p.subsets.Load(), p.nodes.Load(), p.multiplications.Load()}
	if now.Total > 0 && now.Done > 0 {
		now.Done = min(now.Done, now.Total)
		left := float64(time.Since(p.began)) * float64(now.Total-now.Done) / float64(now.Done)
		now.Left = time.Duration(min(left, 1<<62))
	}
	return now
}
