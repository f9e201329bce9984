// Package proximal schedules the step size of the proximal point method, which
// both of the ascents on lower bounds use.
//
// A large unit moves the multipliers fast but leaves noise in the bound, and a
// small one does the opposite. So each run shrinks it step by step, until the
// noise is small beside the gap that is left; the next run starts lower.
package proximal

import (
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/job"
)

// smallest keeps a fraction of the unit from rounding to nothing.
const smallest = 1 << 8

// Schedule follows one ascent. Its numbers are scaled.
type Schedule struct {
	// Unit is the pull that moves a variable from 0 to 1.
	Unit int64
	// Highest is the best bound so far, which the ascent keeps up to date.
	Highest int64
	// Settled means that the last run gained too little for another to pay.
	Settled bool

	scale       digraph.Scale
	top, before int64 // Unit and Highest when this run began
}

// New starts a schedule for g, which has some arcs.
func New(g *digraph.Graph) Schedule {
	top := max(2*g.Scale().Weight(g.Total())/int64(len(g.Arcs)), smallest)
	return Schedule{Unit: top, scale: g.Scale(), top: top}
}

// Shrink takes the next step of a run, or starts the next run.
func (s *Schedule) Shrink(best *job.Best) {
	const (
		fineness   = 200 // a run ends with the unit this far below the gap
		shallowest = 16  // and at least this far below where it began
		worthwhile = 10  // it must close this share of the gap, or be the last
	)
	gap := max(s.scale.Needs(best.Value())-s.Highest, s.scale.Weight(1)/2, 1)
	if s.Unit = s.Unit * 7 / 10; s.Unit >= max(min(gap/fineness, s.top/shallowest), smallest) {
		return
	}
	s.Settled = (s.Highest-s.before)*worthwhile < gap
	s.before, s.top = s.Highest, max(s.top/4, smallest)
	s.Unit = s.top
}
