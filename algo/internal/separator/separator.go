// Package separator finds a set L of about a given size in which few vertices
// have an in-neighbour outside L. Those vertices separate the rest of L from
// the others, and their number is what pathwidth counts at the gap after L.
package separator

import (
	"math/bits"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// Smallest finds the L of low to high vertices with the smallest separator, by
// branch and bound. Past subset.MaxVertices it returns job.ErrTooLarge.
func Smallest(j *job.Job, g *model.Graph, low, high int) (left []int, size int, err error) {
	if g.N() > subset.MaxVertices {
		return nil, 0, job.ErrTooLarge
	}
	s := search{meter: meter.New(j), low: low, high: high, heads: make([]subset.Set, g.N()), bestSize: g.N() + 1}
	for v := range g.N() {
		for _, head := range g.Out(v) {
			s.heads[v] |= subset.Of(head.Vertex)
		}
	}
	s.place(subset.First(g.N()), 0, 0)
	s.meter.Poll()
	return s.best.List(), s.bestSize, s.meter.Err()
}

type search struct {
	meter     *meter.Meter
	low, high int
	heads     []subset.Set
	best      subset.Set
	bestSize  int
}

// place gives the free vertices their sides. reached holds the heads of the
// arcs from R: each of them that is or must go in L is in the separator.
func (s *search) place(free, left, reached subset.Set) {
	const stepsPerNode = 8
	missing := s.low - left.Len()
	size := (left & reached).Len() + max(0, missing-(free&^reached).Len())
	if size >= s.bestSize || missing > free.Len() || left.Len() > s.high || !s.meter.Spend(stepsPerNode) {
		return
	}
	s.meter.Tried(1)
	if free == 0 {
		s.best, s.bestSize = left, size
		return
	}
	// Placing a reached vertex first raises the bound on either branch.
	next := free & reached
	if next == 0 {
		next = free
	}
	v := bits.TrailingZeros64(uint64(next))
	s.place(free&^subset.Of(v), left|subset.Of(v), reached)
	s.place(free&^subset.Of(v), left, reached|s.heads[v])
}
