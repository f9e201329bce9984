package job

import (
	"slices"
	"sync"
	"sync/atomic"
)

// Change is one improvement to a Best.
type Change struct {
	Order        []int // never changed afterwards
	Value, Bound int64
	NewOrder     bool   // else the bound rose
	By           string // what found it, in a few words for the screen
}

// Best is the best ordering and lower bound known for one graph, without its
// self-loops. It is safe for concurrent use.
type Best struct {
	value, bound atomic.Int64

	mu     sync.Mutex
	order  []int
	notify func(Change)
}

// NewBest starts from an ordering, its cost and the bound 0. notify may be nil;
// it is called one change at a time, and must not call Order or change the Best.
func NewBest(order []int, value int64, notify func(Change)) *Best {
	best := &Best{order: slices.Clone(order), notify: notify}
	best.value.Store(value)
	return best
}

// Order is the best ordering. Callers must not change it.
func (b *Best) Order() []int {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.order
}

// Value is the cost of Order.
func (b *Best) Value() int64 { return b.value.Load() }

// Bound is the highest proven lower bound.
func (b *Best) Bound() int64 { return b.bound.Load() }

// Closed reports whether Order is proven optimal.
func (b *Best) Closed() bool { return b.Bound() >= b.Value() }

// Offer keeps a copy of order if it is strictly cheaper, and reports whether it was.
func (b *Best) Offer(order []int, value int64, by string) bool {
	return b.keep(order, value, by, false)
}

// Replace is Offer, but also takes another ordering that is equally cheap.
func (b *Best) Replace(order []int, value int64, by string) bool {
	return b.keep(order, value, by, true)
}

func (b *Best) keep(order []int, value int64, by string, onTie bool) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if value > b.Value() || value == b.Value() && (!onTie || slices.Equal(order, b.order)) {
		return false
	}
	b.order = slices.Clone(order)
	b.value.Store(value)
	b.changed(true, by)
	return true
}

// Raise records a proven lower bound if it is higher.
func (b *Best) Raise(bound int64, by string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if bound > b.Bound() {
		b.bound.Store(bound)
		b.changed(false, by)
	}
}

func (b *Best) changed(newOrder bool, by string) {
	if b.notify != nil {
		b.notify(Change{b.order, b.Value(), b.Bound(), newOrder, by})
	}
}
