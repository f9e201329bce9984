package separator

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
	"cutline/model"
)

const inLeft, inRight = 0, 1

// sides is a set L under single moves.
type sides struct {
	g       *model.Graph
	meter   *meter.Meter
	side    []int32
	outside []int32 // each vertex's in-neighbours in R
	left    int     // the size of L
	size    int     // of the separator
}

// Refine moves vertices in and out of left, which holds low to high of them, in
// passes like those of Fiduccia and Mattheyses. The separator never grows.
func Refine(j *job.Job, g *model.Graph, left []int, low, high int) (better []int, size int, err error) {
	const mostPasses = 4
	s := sides{g: g, meter: meter.New(j), side: make([]int32, g.N()), outside: make([]int32, g.N()), left: g.N()}
	chosen := make([]bool, g.N())
	for _, v := range left {
		chosen[v] = true
	}
	for v := range chosen {
		if !chosen[v] {
			s.flip(v)
		}
	}
	for pass := 0; pass < mostPasses && s.size > 0 && s.pass(low, high); pass++ {
	}
	for v, side := range s.side {
		if side == inLeft {
			better = append(better, v)
		}
	}
	s.meter.Poll()
	return better, s.size, s.meter.Err()
}

// rise is what flipping v adds to the separator.
func (s *sides) rise(v int) int {
	own := s.side[v]
	rise := -int(min(s.outside[v], 1)) // on the way from L to R
	for _, head := range s.g.Out(v) {
		if s.side[head.Vertex] == inLeft && s.outside[head.Vertex] == own {
			rise++
		}
	}
	s.meter.Spend(2 + len(s.g.Out(v)))
	return rise * int(1-2*own)
}

func (s *sides) flip(v int) {
	change := 1 - 2*s.side[v]
	s.size += s.rise(v)
	s.side[v], s.left = 1-s.side[v], s.left-int(change)
	for _, head := range s.g.Out(v) {
		s.outside[head.Vertex] += change
	}
}

// pass moves each vertex at most once, even uphill, and then goes back to the
// best state within the sizes. It reports whether that is new.
func (s *sides) pass(low, high int) bool {
	patience := 8 + 2*s.size
	movable := [2]*queue.Queue{queue.New(s.g.N()), queue.New(s.g.N())}
	for v, side := range s.side {
		movable[side].Set(int32(v), int64(s.rise(v)), -s.outside[v]*(1-2*side))
	}
	var moved []int
	for best, keep := s.size, 0; ; {
		if low <= s.left && s.left <= high && s.size < best {
			best, keep = s.size, len(moved)
		}
		from := movable[inRight]
		if 2*s.left > low+high {
			from = movable[inLeft]
		}
		if from.Len() == 0 || len(moved) >= keep+patience || s.meter.Err() != nil {
			for _, v := range slices.Backward(moved[keep:]) {
				s.flip(v)
			}
			return keep > 0
		}
		next := from.Pop()
		v := int(next.Vertex)
		// A move changes the rises two arcs away, so keys are put right when they come up.
		if rise := int64(s.rise(v)); rise > next.Key {
			from.Set(next.Vertex, rise, next.Tie)
			continue
		}
		s.flip(v)
		s.meter.Tried(1)
		moved = append(moved, v)
		for _, near := range slices.Concat(s.g.In(v), s.g.Out(v)) {
			if waiting := movable[s.side[near.Vertex]]; waiting.Has(int32(near.Vertex)) {
				waiting.Set(int32(near.Vertex), int64(s.rise(near.Vertex)), int32(-s.g.N()-len(moved)))
			}
		}
	}
}
