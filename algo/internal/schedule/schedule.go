// Package schedule shares a job's time, threads and memory among solvers.
//
// No one solver is best on all graphs, so several run as tasks, in rounds of a
// counted number of steps. A task is plain code that charges its work to its
// job, which suspends it when its turn is spent. Tasks learn what the others
// found only between turns, so a finished run is the same on any number of
// threads, and a longer run passes through every state of a shorter one.
package schedule

import (
	"cmp"
	"errors"
	"slices"

	"cutline/algo/internal/job"
)

// Task is one way to close the gap of a Best.
type Task struct {
	// Run works until best is closed, j stops, or it has nothing left to try. An
	// error of job.AtLimit ends this task alone. best may improve whenever Run
	// charges steps or reserves memory.
	Run func(j *job.Job, best *job.Best) error
	// Share is its part of the steps, before a bonus for closing the gap. The
	// shares of a plan should add up to about 16.
	Share int64
	// Proves means that, given time and memory, it closes any gap.
	Proves bool
	// OnlyFinds means that it never raises the bound. Its share falls once the gap
	// is so small that the ordering is likely optimal, and a proof near.
	OnlyFinds bool
	// Parallel tasks get all threads, one task at a time. The others get one
	// thread each, side by side, until they call Job.TakeAllThreads.
	Parallel bool
	// TakesOver, if positive, holds the task back until the others of its Best have
	// had that many steps or cannot prove. It then runs in their place.
	TakesOver int64
	// Best, if not nil, is worked on in place of the plan's.
	Best *job.Best
}

// Plan is what to run.
type Plan struct {
	Tasks []Task
	Best  *job.Best
	// FirstRound is the steps for each unit of a share in the first round, if
	// more than the least. In that round only the first task of each Best runs.
	FirstRound int64
	// Patience is the steps for each unit of a share that are worth spending
	// without progress once no task can prove, unless the job persists.
	Patience int64
	// Between, if not nil, is called before each round with the steps of all tasks
	// so far. An error ends the run.
	Between func(spent int64) error
}

// Rounds are counted in steps for each unit of a share.
const (
	shortestRound = 1 << 12 // a few nodes of a search, which settle most small graphs
	parallelRound = 1 << 13 // below this, waking another thread takes longer than the work
	roundsToGrow  = 4       // a round is this part of all before it, and little is overshot
)

// longestRound is under a tenth of a second in all, so that finds soon show.
func (s *scheduler) longestRound() int64 {
	const steps = 1 << 25
	shares := int64(1)
	for _, r := range s.runners {
		shares += r.Share
	}
	return steps / shares
}

// Run works until every Best is closed. Otherwise it returns why j stopped, or
// what kept the tasks from a proof: job.ErrMemory or else job.ErrTooLarge.
func Run(j *job.Job, plan Plan) error {
	s := newScheduler(j, plan)
	defer s.close()
	for {
		failure := s.retire()
		switch {
		case s.gap() == 0:
			return nil
		case j.Err() != nil || failure != nil:
			return cmp.Or(j.Err(), failure)
		case len(s.runners) == 0 || !j.Persist && !slices.ContainsFunc(s.runners, (*runner).proves) && !s.patient():
			return cmp.Or(s.shortage, job.ErrTooLarge)
		}
		if plan.Between != nil {
			if err := plan.Between(s.granted); err != nil {
				return err
			}
		}
		s.takeOver()
		s.play(max(plan.FirstRound, shortestRound, min(s.spent/roundsToGrow, s.longestRound())))
	}
}

type scheduler struct {
	job      *job.Job
	patience int64
	goals    []*goal
	runners  []*runner // those that have not ended
	shortage error     // job.ErrMemory, once a task has ended with it

	spent, granted        int64 // for each unit of a share, and in all
	lastProgress, lastGap int64
}

// goal is a Best, and the job of the tasks that work on it.
type goal struct {
	best   *job.Best
	job    *job.Job
	cancel func()

	granted  int64 // steps
	provable bool  // by a task that is not held back
	replaced bool  // its tasks, by one that takes over
}

func newScheduler(j *job.Job, plan Plan) *scheduler {
	s := &scheduler{job: j, patience: plan.Patience}
	goals := map[*job.Best]*goal{}
	for _, task := range plan.Tasks {
		best := cmp.Or(task.Best, plan.Best)
		first := goals[best] == nil
		if first {
			child, cancel := j.Child()
			goals[best] = &goal{best: best, job: child, cancel: cancel}
			s.goals = append(s.goals, goals[best])
		}
		s.runners = append(s.runners, &runner{Task: task, goal: goals[best], leads: first})
	}
	s.lastGap = s.gap()
	return s
}

func (s *scheduler) gap() (gap int64) {
	for _, g := range s.goals {
		gap += max(0, g.best.Value()-g.best.Bound())
	}
	return gap
}

// patient allows some times as long as the last progress took.
func (s *scheduler) patient() bool {
	const times, most = 4, 1 << 29 // most is some tens of seconds
	return s.spent < min(max(s.patience, times*s.lastProgress), most)
}

// retire drops the tasks that have ended or are no longer needed.
func (s *scheduler) retire() (failure error) {
	s.runners = slices.DeleteFunc(s.runners, func(r *runner) bool {
		switch {
		case r.goal.best.Closed():
			r.close()
			return true
		case errors.Is(r.err, job.ErrMemory):
			s.shortage = r.err
		case r.err != nil && !job.AtLimit(r.err):
			failure = r.err
		}
		return r.ended
	})
	return failure
}

// takeOver starts the tasks that are due, and ends those that they replace.
func (s *scheduler) takeOver() {
	for _, g := range s.goals {
		g.provable, g.replaced = false, false
	}
	for _, r := range s.runners {
		r.goal.provable = r.goal.provable || r.Proves && r.TakesOver == 0
	}
	due := func(r *runner) bool { return r.TakesOver > 0 && (!r.goal.provable || r.goal.granted >= r.TakesOver) }
	for _, r := range s.runners {
		r.goal.replaced = r.goal.replaced || due(r)
	}
	s.runners = slices.DeleteFunc(s.runners, func(r *runner) bool {
		if due(r) {
			r.TakesOver, r.leads = 0, true
		} else if r.goal.replaced {
			r.close()
		}
		return r.ended
	})
}

// play runs one round, and merges what it found in a fixed order.
func (s *scheduler) play(steps int64) {
	var single, parallel []*runner
	var granted int64
	for i, share := range shares(s.runners, s.gap()) {
		r := s.runners[i]
		if s.spent == 0 && !r.leads || r.TakesOver > 0 {
			continue
		}
		grant := int64(share * float64(steps))
		granted += grant
		r.goal.granted += grant
		r.steps += grant
		if r.steps <= 0 {
			continue
		}
		if r.Parallel {
			parallel = append(parallel, r)
		} else {
			single = append(single, r)
		}
	}
	s.sideBySide(single, steps)
	for _, r := range parallel {
		r.prepare(s.job.Free(), s.job.Free())
		r.alone = true
		r.turn()
	}
	s.spent, s.granted = s.spent+steps, s.granted+granted
	for _, r := range s.runners {
		r.forget(float64(steps) / float64(s.spent))
	}
	// With heavy weights a bound can creep up for ever, which is no progress.
	if gap := s.gap(); gap < s.lastGap-s.lastGap/16 {
		s.lastProgress, s.lastGap = s.spent, gap
	}
	_ = s.job.Charge(granted) // Run asks the job before the next round
}

// sideBySide gives each runner an equal part of the free memory. One that needs
// more waits for the others, so that which runs out does not depend on timing.
func (s *scheduler) sideBySide(runners []*runner, steps int64) {
	free := s.job.Free()
	for _, r := range runners {
		r.prepare(free, free/int64(len(runners)))
	}
	threads := s.job.Threads
	if steps < parallelRound {
		threads = 1
	}
	longestFirst := slices.SortedStableFunc(slices.Values(runners), func(a, b *runner) int { return cmp.Compare(b.steps, a.steps) })
	job.Each(threads, len(runners), func(_, i int) { longestFirst[i].turn() })
	for _, r := range runners {
		if r.needsMemory {
			r.free, r.allowed = s.job.Free(), s.job.Free()
			r.turn()
		}
	}
	for _, r := range runners {
		r.publish()
	}
}

func (s *scheduler) close() {
	for _, r := range s.runners {
		r.close()
	}
	for _, g := range s.goals {
		g.cancel()
	}
}
