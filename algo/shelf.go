package algo

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/table"
	"cutline/model"
)

const (
	// The shelf holds at most mostTables, with at most shelfRoom times the
	// entries of the first and largest.
	mostTables = 32
	shelfRoom  = 4
	// From deepLadder levels on, a hard graph would fill dozens of overlapping
	// tables. Once they have cost as much as one for all vertices, that replaces them.
	deepLadder = 5
)

// shelf keeps the feedback arc set tables that boosting has filled. Each knows
// the optimum of every subset of its vertices, which saves most later work.
type shelf struct {
	tables []filledTable
	whole  subset.Set // every vertex, or none if they never get one table
	filled int64      // the entries of all tables so far
}

// newShelf makes an empty shelf for a graph of n vertices.
func (r recipe) newShelf(n int) *shelf {
	// The whole table has the shelf to itself, so it may be a size larger.
	if len(r.Levels) < deepLadder || n > r.largestTable()+1 {
		return new(shelf)
	}
	return &shelf{whole: subset.First(n)}
}

type filledTable struct {
	*table.FAS
	set      subset.Set
	vertices []int
}

func (t filledTable) optimum(set subset.Set) int64 { return t.Optimum(uint64(set.Within(t.set))) }

// stock fills a table for set, unless one covers it already.
func (s *shelf) stock(j *job.Job, g *model.Graph, set subset.Set) error {
	if s.find(set) >= 0 {
		return nil
	}
	if s.whole != 0 && s.filled >= 1<<s.whole.Len() {
		s.release()
		set = s.whole
	}
	vertices := set.List()
	s.filled += 1 << len(vertices)
	for len(s.tables) == mostTables || len(s.tables) > 1 && s.entries()+1<<len(vertices) > shelfRoom<<len(s.tables[0].vertices) {
		s.tables[1].Release()
		s.tables = slices.Delete(s.tables, 1, 2)
	}
	filled, err := table.FillFAS(j, g.Induced(vertices))
	if err == nil {
		s.tables = append(s.tables, filledTable{filled, set, vertices})
	}
	return err
}

func (s *shelf) entries() (sum int) {
	for _, t := range s.tables {
		sum += 1 << len(t.vertices)
	}
	return sum
}

func (s *shelf) find(set subset.Set) int {
	return slices.IndexFunc(s.tables, func(t filledTable) bool { return set&^t.set == 0 })
}

func (s *shelf) covers(vertices []int) bool { return s.find(subset.Of(vertices...)) >= 0 }

// read gives the optimum of vertices that the shelf covers.
func (s *shelf) read(vertices []int) solution {
	set := subset.Of(vertices...)
	t := s.tables[s.find(set)]
	value := t.optimum(set)
	return solution{order: pick(t.vertices, t.Order(uint64(set.Within(t.set)))), value: value, bound: value}
}

// bound is the highest optimum on the shelf of any part of set, which is the
// optimum of set if a table covers it.
func (s *shelf) bound(set subset.Set) (bound int64) {
	for _, t := range s.tables {
		if bound = max(bound, t.optimum(set)); set&^t.set == 0 {
			break
		}
	}
	return bound
}

func (s *shelf) release() {
	for _, t := range s.tables {
		t.Release()
	}
	s.tables = nil
}

// largestTable is the size of the largest table that boosting fills. Larger
// sets go to the exact search, which is then quicker, but leaves nothing to read.
func (r recipe) largestTable() int {
	const widestEntry = 8
	size := 22
	if len(r.Levels) > 2 {
		size = 26 // more levels read it more often
	}
	for size > 0 && int64((shelfRoom+1)*widestEntry)<<size > r.Params.Memory {
		size--
	}
	return size
}
