package width

import (
	"slices"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/width/prefix"
	"cutline/algo/internal/width/shrink"
	"cutline/model"
)

// climbMinors raises the bound to the width of ever larger minors, and at last
// toward that of the graph itself. A graph's hard core is often as wide as the
// whole, and is far cheaper to search.
func climbMinors(s *searcher) error {
	if err := s.memory.Grow(shrink.Bytes(s.g)); err != nil {
		return err
	}
	minors, err := shrink.Minors(meter.New(s.job), s.g, s.problem, minorSizes(s.g.N()))
	if err != nil {
		return err
	}
	for _, minor := range slices.Backward(minors) {
		if err := exhaust(s, minor, "the width of a smaller graph"); err != nil {
			return err
		}
	}
	if s.g.N() > prefix.MaxVertices {
		return nil
	}
	return exhaust(s, s.g, "ruling out narrower orderings")
}

// minorSizes descends from below n in steps of about a sixth.
func minorSizes(n int) (sizes []int) {
	const smallest = 10 // the heuristic's bounds already cover smaller minors
	for size := min(n*5/6, prefix.MaxVertices); size >= smallest; size = size * 5 / 6 {
		sizes = append(sizes, size)
	}
	return sizes
}

// exhaust raises the bound to the width of g, which is s.g or one of its minors.
func exhaust(s *searcher, g *model.Graph, by string) error {
	memory := s.job.NewReservation()
	defer memory.Close()
	search := prefix.New(g, prefix.Options{Problem: s.problem, Memory: memory})
	// A beam settles most limits that can be met, where a full search may stray.
	beamFirst := func(m *meter.Meter, limit int64) ([]int, error) {
		const width = 16 // enough for a limit with room to spare, and next to free
		if order, err := search.Beam(m, limit, prefix.Beam{Width: width}); order != nil || err != nil {
			return order, err
		}
		return search.Decide(m, limit)
	}
	ceiling, limit := s.best.Value(), s.best.Bound()
	for s.best.Bound() < min(ceiling, s.best.Value()) {
		if g == s.g && limit >= s.best.Value()-1 {
			return nil // descend is asking just this
		}
		order, failed, err := s.ask(limit, beamFirst)
		switch {
		case err != nil:
			return err
		case failed:
			s.best.Raise(limit+1, by)
		case order != nil:
			if ceiling = widthOf(g, s.problem, order); g == s.g {
				s.offer(order, "a search over prefixes")
			}
		}
		limit = climbingLimit(s.best.Bound(), min(ceiling, s.best.Value()))
	}
	return nil
}

// climbingLimit picks the limit to rule out next. A search costs many times more
// with each unit of its limit, so that is never far above the bound. It is the
// last one once heavy weights leave little between the two.
func climbingLimit(bound, ceiling int64) int64 {
	limit := bound + (ceiling-bound)/3
	if ceiling-bound <= ceiling/32 {
		limit = ceiling - 1
	}
	return min(limit, bound+bound/16)
}
