package layout

import (
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// search is what all the methods share during one call.
type search struct {
	*meter.Meter
	random
	g       *model.Graph
	net     *net
	problem model.Problem
	k       int
	best    *job.Best
	cramped bool    // there is no memory for clustering
	floors  []int64 // proven for the gap after k vertices

	leader      []int32 // the best ordering considered, which may be worse than best's
	leaderValue int64
}

func newSearch(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, stream uint64) *search {
	s := &search{
		Meter: meter.New(j), g: g,
		problem: problem, k: model.Params{K: k}.LeftSize(g), best: best, leaderValue: math.MaxInt64,
	}
	s.net = fold(s.Meter, g, problem == model.Pathwidth)
	s.source.Seed(j.Seed, stream)
	return s
}

// going reports whether there is both leave and reason to go on.
func (s *search) going() bool { return s.Err() == nil && !s.best.Closed() }

func (s *search) isWidth() bool { return s.problem == model.Cutwidth || s.problem == model.Pathwidth }

func (s *search) incumbent() []int32 { return convert[int32](s.best.Order()) }

// unit is the load of a typical arc.
func (s *search) unit() float64 {
	if s.problem == model.Pathwidth {
		return 1
	}
	return 2 * float64(s.g.TotalWeight()) / float64(max(1, s.g.M()))
}

// meanLength is that of the arcs, whichever way they run.
func (s *search) meanLength(position []int32) int {
	var length int
	for _, arc := range s.g.Arcs() {
		length += int(max(position[arc.From]-position[arc.To], position[arc.To]-position[arc.From]))
	}
	s.Spend(2 * s.g.M())
	return length / max(1, s.g.M())
}

// value is the cost of an ordering with these loads.
func (s *search) value(loads []int64) int64 {
	switch s.problem {
	case model.Pathwidth:
		return slices.Max(loads)
	case model.Cutwidth:
		return slices.Max(loads) / 2
	case model.Cut:
		return loads[s.k] / 2
	default:
		var sum int64
		for _, load := range loads {
			sum += load
		}
		return sum / 2
	}
}

// consider scores an ordering, which must not change afterwards, and offers it.
func (s *search) consider(order []int32, by string) {
	s.Tried(1)
	value := s.value(s.loads(order, positions(order)))
	if value < s.leaderValue {
		s.leader, s.leaderValue = order, value
	}
	s.offer(order, value, by)
}

func (s *search) offer(order []int32, value int64, by string) {
	if value >= s.best.Value() {
		return
	}
	offered := convert[int](order)
	if s.problem == model.Cut { // order within a side is free, so keep the file's
		slices.Sort(offered[:s.k])
		slices.Sort(offered[s.k:])
	}
	s.best.Offer(offered, value, by)
}

// offerSplit ignores what a stop has left unfinished.
func (s *search) offerSplit(p *split, by string) {
	if s.Err() == nil && p.cost/2 < s.best.Value() {
		sides := members(p.side)
		s.best.Offer(convert[int](slices.Concat(sides[left], sides[right])), p.cost/2, by)
	}
}

// grown orders the vertices by growth. Pathwidth always grows from the far end.
func (s *search) grown(how greed, guide []int32, fromFarEnd bool) []int32 {
	switch {
	case s.problem == model.Pathwidth:
		return reversed(s.grow(boundaryGrowth(s.g), how, reversed(guide)))
	case fromFarEnd:
		return reversed(s.grow(cutGrowth(s.net, true), how, reversed(guide)))
	}
	return s.grow(cutGrowth(s.net, false), how, guide)
}

// tightened takes every free vertex early, which never raises a width.
func (s *search) tightened(order []int32) []int32 {
	if !s.isWidth() || s.Err() != nil {
		return order
	}
	return s.grown(freeOnly, order, true)
}
