package bisect

import (
	"math"
	"slices"
	"sync"
)

// leaves collects cuts from tasks that run in any order, and keeps those that a
// single search would have met first.
type leaves struct {
	room       int
	keepDearer bool // else a cheaper cut drives out the others
	doubled    int  // of the costs that the search deals in

	mu   sync.Mutex
	most int64 // the dearest cut still wanted
	list []leaf
}

type leaf struct {
	task int
	left sides
}

// limit is the least cost that a task need not find.
func (f *leaves) limit(task int) int64 {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.lockedLimit(task)
}

func (f *leaves) lockedLimit(task int) int64 {
	switch {
	case len(f.list) < f.room || task < f.list[f.room-1].task:
		return f.most<<f.doubled + 1
	case f.keepDearer:
		return math.MinInt64
	}
	return (f.most-1)<<f.doubled + 1
}

// add takes a leaf if it is wanted, and returns the task's new limit.
func (f *leaves) add(task int, left sides, cost int64) int64 {
	f.mu.Lock()
	defer f.mu.Unlock()
	if cost >= f.lockedLimit(task) {
		return f.lockedLimit(task)
	}
	if cut := cost >> f.doubled; cut < f.most && !f.keepDearer {
		f.most, f.list = cut, f.list[:0]
	}
	at := len(f.list)
	for at > 0 && f.list[at-1].task > task {
		at--
	}
	f.list = slices.Insert(f.list, at, leaf{task, left})
	f.list = f.list[:min(len(f.list), f.room)]
	return f.lockedLimit(task)
}
