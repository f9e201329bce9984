package portfolio

import (
	"errors"
	"slices"
	"time"

	"cutline/algo/internal/job"
)

// The exact solvers cannot be paused, so hard components take turns: each is
// cut off when its turn ends, and starts over in a longer one in the next
// round. The clock decides only when a component is solved, never how. Every
// turn starts from the same state, the heuristic's, and the ordering that
// stays is that of a turn that ran to its end.
const (
	quickVertices = 16 // a component this small needs no cutting off
	firstRound    = 400 * time.Millisecond
	shortestTurn  = 2 * time.Millisecond
	turnGrowth    = 4
)

// contender is a part that takes turns.
type contender struct {
	*part
	start  part
	solved bool  // a turn ran to its end
	goal   int64 // what that turn started with
}

// solveParts settles every part with solve, or as many as memory allows.
func (a *assembly) solveParts(j *job.Job, solve solver) error {
	var hard []*part
	for _, p := range costliestFirst(a.parts) {
		if a.settled(p) {
			continue
		}
		if len(p.vertices) > quickVertices {
			hard = append(hard, p)
		} else if _, err := a.run(j, p, *p, solve); fatal(err) {
			return err
		}
	}
	var contenders []*contender
	for _, p := range slices.DeleteFunc(hard, a.settled) {
		contenders = append(contenders, &contender{part: p, start: *p})
	}
	if err := a.takeTurns(j, contenders, solve); err != nil {
		return err
	}
	if a.value() > a.bound {
		return job.ErrMemory
	}
	return a.replay(j, contenders, solve)
}

// takeTurns goes on until every contender is settled or out of memory.
func (a *assembly) takeTurns(j *job.Job, contenders []*contender, solve solver) error {
	waiting := slices.Clone(contenders)
	for turn := max(shortestTurn, firstRound/time.Duration(len(waiting)+1)); len(waiting) > 0; turn *= turnGrowth {
		var unfinished []*contender
		for i, c := range waiting {
			if a.settled(c.part) {
				continue
			}
			limit := turn
			if len(unfinished) == 0 && i == len(waiting)-1 {
				limit = 0
			}
			cutOff, err := a.turn(j, c, limit, solve)
			if cutOff {
				unfinished = append(unfinished, c)
			} else if fatal(err) {
				return err
			}
		}
		waiting = slices.DeleteFunc(unfinished, func(c *contender) bool { return a.settled(c.part) })
	}
	return nil
}

// turn works on c for the time given, or without a limit if that is 0.
func (a *assembly) turn(j *job.Job, c *contender, limit time.Duration, solve solver) (cutOff bool, err error) {
	child, cancel := j.Child()
	defer cancel()
	if limit > 0 {
		defer time.AfterFunc(limit, cancel).Stop()
	} else {
		a.publish()
		a.published = 0 // a long run may follow, so show its changes as they come
	}
	goal := a.goal(&c.start)
	best, err := a.run(child, c.part, c.start, solve)
	if err == nil {
		c.adopt(best.Order(), best.Value())
		c.solved, c.goal = true, goal
	}
	return err != nil && errors.Is(err, child.Err()) && j.Err() == nil, err
}

// replay takes the clock's mark off a proven answer. For a width, what a turn
// aimed at depended on which others had ended before it, so each contender is
// ordered once more with the optimum as its goal. For a sum, that is needed
// only by one that was cut off just as it reached its bound.
func (a *assembly) replay(j *job.Job, contenders []*contender, solve solver) error {
	if len(contenders) == 1 {
		return nil
	}
	a.publish()
	for _, c := range contenders {
		goal := a.goal(&c.start)
		switch {
		case c.start.value <= goal:
			c.adopt(c.start.order, c.start.value)
		case !c.solved || c.goal != goal:
			if _, err := a.turn(j, c, 0, solve); fatal(err) {
				return err
			}
		}
	}
	return nil
}

// fatal tells an error that ends the run from one that ends only a part.
func fatal(err error) bool { return err != nil && !job.AtLimit(err) }
