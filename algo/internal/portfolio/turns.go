package portfolio

import (
	"cmp"
	"errors"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/schedule"
)

const (
	// A component of quickVertices is solved in less time than a turn.
	quickVertices = 16
	// firstTurn is some milliseconds, in which most components end and give back their memory.
	firstTurn = 1 << 22
)

// solveParts settles every part with solve, or as many as the limits allow.
func (a *assembly) solveParts(j *job.Job, solve solver) error {
	var hard []*part
	var limit error
	for _, p := range costliestFirst(a.parts) {
		if a.settled(p) {
			continue
		}
		if len(p.vertices) > quickVertices {
			hard = append(hard, p)
			continue
		}
		err := a.run(j, p, solve)
		if fatal(err) {
			return err
		}
		limit = cmp.Or(limit, err)
	}
	err := a.takeTurns(j, hard, solve)
	if a.value() <= a.bound {
		return nil
	}
	return cmp.Or(err, limit)
}

// takeTurns shares the time among parts, so that a hard one starves no other.
func (a *assembly) takeTurns(j *job.Job, parts []*part, solve solver) error {
	parts = slices.DeleteFunc(parts, a.settled)
	a.publish()
	a.published = 0 // a long run may follow, so show its changes as they come
	if len(parts) == 1 {
		return a.run(j, parts[0], solve)
	}
	var tasks []schedule.Task
	var crowdedOut []*part
	for _, p := range parts {
		run := func(j *job.Job, best *job.Best) error {
			best.Raise(a.goal(p), "")
			err := a.runOn(j, p, best, solve)
			if errors.Is(err, job.ErrMemory) {
				crowdedOut = append(crowdedOut, p)
			}
			return err
		}
		tasks = append(tasks, schedule.Task{Run: run, Share: 1, Proves: true, Parallel: true, Best: a.bestOf(p)})
	}
	// No component need be narrower than the widest is proven to be.
	shareBound := func(int64) error {
		for i, p := range parts {
			tasks[i].Best.Raise(a.goal(p), "")
		}
		a.publish()
		return nil
	}
	err := schedule.Run(j, schedule.Plan{Tasks: tasks, FirstRound: firstTurn, Between: shareBound})
	if !errors.Is(err, job.ErrMemory) {
		return err
	}
	// The memory that the others held is free now.
	err = nil
	for _, p := range crowdedOut {
		stop := a.run(j, p, solve)
		if fatal(stop) {
			return stop
		}
		err = cmp.Or(err, stop)
	}
	return cmp.Or(err, job.ErrTooLarge) // which is all that can have left another part open
}

// fatal tells an error that ends the run from one that ends only a part.
func fatal(err error) bool { return err != nil && !job.AtLimit(err) }
