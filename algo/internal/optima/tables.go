// Package optima remembers the least feedback arc sets of induced subgraphs,
// which boosting asks for again and again.
package optima

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/table"
	"cutline/model"
)

const (
	// Tables holds at most mostTables, with at most room times the entries of
	// the first and largest.
	mostTables = 32
	room       = 4
	// From manyLevels on, a hard graph would fill dozens of overlapping tables.
	// Once they have cost as much as one for all vertices, that replaces them.
	manyLevels = 5
)

// LargestTable is the size of the largest set that gets a table. Larger sets go
// to the exact search, which is then quicker, but leaves nothing to read.
func LargestTable(levels int, memory int64) int {
	const widestEntry = 8
	size := 22
	if levels > 2 {
		size = 26 // more levels read it more often
	}
	for size > 0 && int64((room+1)*widestEntry)<<size > memory {
		size--
	}
	return size
}

// Tables keeps the subset tables filled so far. Each knows the optimum of every
// subset of its vertices.
type Tables struct {
	g            *model.Graph
	largest      int
	wholeAllowed bool
	tables       []filledTable
	filled       int64 // the entries of all tables so far
}

// NewTables starts without a table, for boosting g over so many levels.
func NewTables(g *model.Graph, levels int, memory int64) *Tables {
	largest := LargestTable(levels, memory)
	// The whole table is kept alone, so it may be a size larger.
	return &Tables{g: g, largest: largest, wholeAllowed: levels >= manyLevels && g.N() <= largest+1}
}

type filledTable struct {
	*table.FAS
	set      subset.Set
	vertices []int
}

func (t filledTable) optimum(set subset.Set) int64 { return t.Optimum(uint64(set.Within(t.set))) }

// Fill fills a table that covers set, unless one does already or set is too large.
func (s *Tables) Fill(j *job.Job, set subset.Set) error {
	if set.Len() > s.largest || s.find(set) >= 0 {
		return nil
	}
	if s.wholeAllowed && s.filled >= 1<<s.g.N() {
		s.Release()
		set = subset.First(s.g.N())
	}
	vertices := set.List()
	s.filled += 1 << len(vertices)
	for len(s.tables) == mostTables || len(s.tables) > 1 && s.entries()+1<<len(vertices) > room<<len(s.tables[0].vertices) {
		s.tables[1].Release()
		s.tables = slices.Delete(s.tables, 1, 2)
	}
	filled, err := table.FillFAS(j, s.g.Induced(vertices))
	if err == nil {
		s.tables = append(s.tables, filledTable{filled, set, vertices})
	}
	return err
}

func (s *Tables) entries() (sum int) {
	for _, t := range s.tables {
		sum += 1 << len(t.vertices)
	}
	return sum
}

func (s *Tables) find(set subset.Set) int {
	return slices.IndexFunc(s.tables, func(t filledTable) bool { return set&^t.set == 0 })
}

// Whole reports whether one table covers the whole graph.
func (s *Tables) Whole() bool { return s.find(subset.First(s.g.N())) >= 0 }

// Optimum gives a best ordering of set and its cost, if a table covers set.
func (s *Tables) Optimum(set subset.Set) (order []int, value int64, covered bool) {
	i := s.find(set)
	if i < 0 {
		return nil, 0, false
	}
	t := s.tables[i]
	for _, index := range t.Order(uint64(set.Within(t.set))) {
		order = append(order, t.vertices[index])
	}
	return order, t.optimum(set), true
}

// Bound is the highest optimum known of any part of set, which is the optimum
// of set if a table covers it.
func (s *Tables) Bound(set subset.Set) (bound int64) {
	for _, t := range s.tables {
		bound = max(bound, t.optimum(set))
		if set&^t.set == 0 {
			break
		}
	}
	return bound
}

// Release gives the tables' memory back.
func (s *Tables) Release() {
	for _, t := range s.tables {
		t.Release()
	}
	s.tables = nil
}
