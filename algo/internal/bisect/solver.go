package bisect

import (
	"math"
	"sync/atomic"

	"cutline/algo/internal/job"
)

const (
	everySize = -1
	// Less work than parallelNodes is not worth sharing among threads.
	parallelNodes = 1 << 16
	taskBits      = 10 // a thousand subtrees, which differ so much in size that fewer leave threads idle
)

// solver takes turns between the tails and the whole graph.
type solver struct {
	job       *job.Job
	instance  *instance
	k         int
	searchers []searcher
	frontiers [][]uint8   // nil while nothing is remembered
	raise     func(int64) // told of lower bounds, if not nil
	floor     int64       // the highest of them

	// tailCuts[depth][size] bounds the charges within the tail from depth, exactly
	// from solved on. witnesses holds the sets that attain the row of solved.
	tailCuts  [][]int64
	solved    int
	witnesses []sides

	work, allowance atomic.Int64 // nodes so far, and nodes left for this attempt
	charged         int64        // nodes of work
	alone           bool         // the search runs on the caller's goroutine, and so may charge
}

func newSolver(j *job.Job, f *instance, k int) *solver {
	s := &solver{job: j, instance: f, k: k, searchers: make([]searcher, j.Threads), tailCuts: make([][]int64, f.n+1), solved: f.n}
	for i := range s.searchers {
		s.searchers[i].solver = s
	}
	cells := make([]int64, (f.n+1)*(f.n+2)/2)
	for depth := range s.tailCuts {
		s.tailCuts[depth], cells = cells[:f.n-depth+1], cells[f.n-depth+1:]
	}
	return s
}

func (s *solver) release() {
	for i := range s.searchers {
		s.searchers[i].memo.release(s.job)
	}
}

// run searches the whole graph.
func (s *solver) run(found *leaves) error {
	found.doubled = s.instance.doubled
	for allowance := int64(pollNodes); ; allowance = s.work.Load() {
		if s.solved <= 1 {
			allowance = math.MaxInt64
		}
		if s.attempt(found, allowance) || s.job.Err() != nil {
			return s.job.Err()
		}
		s.allowance.Store(math.MaxInt64)
		for goal := 2 * s.work.Load(); s.solved > 1 && s.work.Load() < goal; {
			if err := s.solveLongerTail(); err != nil {
				return err
			}
			s.report()
		}
		s.probe(found, s.work.Load()/8)
	}
}

// probe raises the bound by searching in vain for cuts well below the best,
// which takes far less than the proof.
func (s *solver) probe(found *leaves, allowance int64) {
	for s.raise != nil && s.floor < found.most {
		below := &leaves{room: 1, most: s.floor + (found.most-s.floor)/8, doubled: found.doubled}
		if !s.attempt(below, allowance) {
			return
		}
		if len(below.list) > 0 {
			found.most, found.list = below.most, below.list
			s.prove(below.most)
			return
		}
		s.prove(below.most + 1)
		allowance = s.allowance.Load()
	}
}

func (s *solver) prove(bound int64) {
	s.floor = max(s.floor, bound)
	s.raise(bound)
}

// attempt reports whether the search ended within about allowance nodes. It finds
// again what earlier attempts found, unless it is cut short.
func (s *solver) attempt(found *leaves, allowance int64) bool {
	s.allowance.Store(allowance)
	earlier := found.list
	found.list = nil
	bits := 0
	if len(s.searchers) > 1 && s.work.Load() >= parallelNodes {
		bits = min(taskBits, s.instance.n)
	}
	finished := s.share(1<<bits, func(worker *searcher, task int) {
		worker.task, worker.taskBits = task, bits
		worker.explore(0, s.k, s.instance.bias, found)
	})
	if len(found.list) == 0 {
		found.list = earlier
	}
	return finished
}

// share runs tasks on all threads, and reports whether none was cut short.
func (s *solver) share(tasks int, run func(worker *searcher, task int)) bool {
	workers := 1
	if s.work.Load() >= parallelNodes {
		workers = min(tasks, len(s.searchers))
	}
	s.alone = workers == 1
	defer s.charge()
	var taken atomic.Int64
	var stopped atomic.Bool
	job.Parallel(workers, func(i int) {
		worker := &s.searchers[i]
		worker.stopped = false
		for task := int(taken.Add(1)) - 1; task < tasks && !stopped.Load(); task = int(taken.Add(1)) - 1 {
			if run(worker, task); worker.stopped {
				stopped.Store(true)
			}
		}
		worker.settle()
	})
	return !stopped.Load()
}

// charge passes new work on to the job. Callers ask the job whether to stop.
func (s *solver) charge() {
	work, n := s.work.Load(), int64(s.instance.n)
	_ = s.job.Charge((work - s.charged) * (12 + n*n/128)) // steps to a node, fitted to timings
	s.charged = work
}

func (s *solver) lefts(found *leaves) [][]int {
	lefts := make([][]int, len(found.list))
	for i, one := range found.list {
		lefts[i] = s.instance.ordering(one.left)[:s.k:s.k]
	}
	return lefts
}
