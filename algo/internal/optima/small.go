package optima

import (
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// SmallBytes is the memory of one entry of Small.
const SmallBytes = 48

// Small is the subset table for small sets of a large graph. It fills only the
// entries that are asked for, and those of their subsets.
type Small struct {
	job     *job.Job
	g       *model.Graph
	entries map[subset.Set]int64
}

// NewSmall starts an empty table. The caller must Release it.
func NewSmall(j *job.Job, g *model.Graph) *Small { return &Small{j, g, map[subset.Set]int64{}} }

// Optimum is OPT(set).
func (s *Small) Optimum(set subset.Set) (int64, error) {
	if set.Len() <= 1 {
		return 0, nil
	}
	if optimum, known := s.entries[set]; known {
		return optimum, nil
	}
	optimum := int64(math.MaxInt64)
	for last := range set.All() {
		before, err := s.Optimum(set &^ subset.Of(last))
		if err != nil {
			return 0, err
		}
		optimum = min(optimum, before+set.Weigh(s.g.Out(last)))
	}
	if err := s.job.Reserve(SmallBytes); err != nil {
		return 0, err
	}
	s.entries[set] = optimum
	s.job.Progress.Count(model.Work{Subsets: 1})
	return optimum, s.job.Err()
}

// Order is an ordering that costs Optimum(set), once that is known.
func (s *Small) Order(set subset.Set) []int {
	for _, last := range slices.Backward(set.List()) {
		before := set &^ subset.Of(last)
		if s.entries[before]+set.Weigh(s.g.Out(last)) == s.entries[set] {
			return append(s.Order(before), last)
		}
	}
	return nil
}

// Release gives the memory back.
func (s *Small) Release() { s.job.Release(SmallBytes * int64(len(s.entries))) }
