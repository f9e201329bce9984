package width

import (
	"slices"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// meetInTheMiddle settles cutwidth from the middle gap outward. The cuts of a
// dense graph peak there, so very few halves are within a tight limit, though a
// vast number of short prefixes are. It lists those halves, and tries to finish
// each one in both directions.
func meetInTheMiddle(s *searcher) error {
	const quickVertices = 40 // up to here the listing itself ends as soon
	if s.g.N() > quickVertices {
		if err := raiseToCheapestHalf(s); err != nil {
			return err
		}
	}
	mid := &middle{searcher: s, most: 256}
	for end := range mid.ends {
		mid.ends[end] = s.newSearch(end == 1)
	}
	return s.decide(mid.decide, "a search from the middle")
}

// raiseToCheapestHalf lifts the bound while the listing is still far off.
func raiseToCheapestHalf(s *searcher) error {
	half, order := s.g.N()/2, s.best.Order()
	cut := job.NewBest(order, model.Profile(s.g, model.Cutwidth, order)[half-1], func(change job.Change) {
		s.best.Raise(change.Bound, "the cheapest half")
	})
	return bisect.Exact(s.job, s.g, half, cut)
}

type middle struct {
	*searcher
	ends [2]prefix.Search

	halves   [][]int // those not yet ruled out, of a listing at no lower a limit
	complete bool
	most     int // in the next listing
}

// decide must be called with limits that never rise.
func (mid *middle) decide(m *meter.Meter, limit int64) ([]int, error) {
	for {
		for ; len(mid.halves) > 0; mid.halves = mid.halves[1:] {
			if order, err := mid.through(m, limit, mid.halves[0]); order != nil || err != nil {
				return order, err
			}
		}
		if mid.complete {
			return nil, nil
		}
		if err := mid.list(m, limit); err != nil {
			return nil, err
		}
	}
}

func (mid *middle) list(m *meter.Meter, limit int64) error {
	const bytesPerVertex = 16
	if err := mid.memory.Grow(int64(mid.most * mid.g.N() * bytesPerVertex)); err != nil {
		return err
	}
	halves, complete, err := bisect.Within(m.Job(), mid.g, mid.g.N()/2, limit, mid.most)
	if err == nil {
		mid.halves, mid.complete, mid.most = halves, complete, 4*mid.most
	}
	return err
}

// through gives an ordering within the limit that starts with the vertices of left, or nil.
func (mid *middle) through(m *meter.Meter, limit int64, left []int) ([]int, error) {
	right, err := mid.ends[0].Finish(m, limit, left)
	if right == nil {
		return nil, err
	}
	backward, err := mid.ends[1].Finish(m, limit, right)
	if backward == nil {
		return nil, err
	}
	slices.Reverse(backward)
	return append(backward, right...), nil
}
