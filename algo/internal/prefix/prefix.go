// Package prefix finds the narrowest way to begin an ordering, for pathwidth.
//
// A placed vertex is closed once all its in-neighbours are placed too, and a
// gap counts the placed vertices that are not. So s vertices can be placed
// within width w exactly when s−w vertices can be closed one after another with
// at most w+i vertices placed by the i-th closing. Placing a vertex before some
// closing needs it never helps, so the search branches on which vertex to close
// next, and never lists the sets of up to w vertices that the plain table would.
//
// Two rules prune it. What can follow depends only on the set closed so far,
// so a set that failed is remembered. And a vertex that can be closed by
// placing at most one more is closed without branching: put in front of any
// successful sequence, it adds one to the allowance and at most one to the count.
package prefix

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// bytesPerSet is what a remembered set takes besides its bits.
const bytesPerSet = 64

// Narrowest picks size of the allowed vertices and orders them so that, at the
// front of an ordering of g, their widest gap is as narrow as can be.
func Narrowest(j *job.Job, g *model.Graph, allowed []int, size int) (order []int, width int64, err error) {
	s := newSearch(j, g, allowed)
	j.Progress.Begin("finding the narrowest prefix", 0)
	for s.width = 0; ; s.width++ {
		s.failed = map[string]struct{}{}
		found, err := s.close(size - s.width)
		j.Release(s.reserved)
		s.reserved = 0
		if err != nil {
			return nil, 0, err
		}
		if found {
			break
		}
	}
	for _, v := range allowed {
		if len(s.order) < size {
			s.place(v)
		}
	}
	return s.order, int64(s.width), nil
}

type search struct {
	job      *job.Job
	g        *model.Graph
	closable []int // the allowed vertices whose in-neighbours are all allowed
	width    int

	order   []int
	placed  []bool
	missing []int  // how many of a vertex and its in-neighbours are not placed
	closed  []byte // a bit for each vertex
	count   int    // of closed vertices

	failed   map[string]struct{}
	reserved int64
}

func newSearch(j *job.Job, g *model.Graph, allowed []int) *search {
	n := g.N()
	s := &search{job: j, g: g, placed: make([]bool, n), missing: make([]int, n), closed: make([]byte, n/8+1)}
	for v := range n {
		s.missing[v] = 1 + len(g.In(v))
	}
	for _, v := range allowed {
		s.place(v)
	}
	for _, v := range allowed {
		if s.missing[v] == 0 {
			s.closable = append(s.closable, v)
		}
	}
	s.takeBack(0)
	return s
}

// close tries to bring the number of closed vertices up to goal. If it cannot,
// it leaves the search as it was.
func (s *search) close(goal int) (bool, error) {
	if s.count >= goal {
		return true, nil
	}
	if _, known := s.failed[string(s.closed)]; known {
		return false, nil
	}
	s.job.Progress.Count(model.Work{Subsets: 1})
	if err := s.job.Err(); err != nil {
		return false, err
	}
	for _, v := range s.choices() {
		before := len(s.order)
		for _, tail := range s.g.In(v) {
			s.place(tail.Vertex)
		}
		s.place(v)
		s.toggle(v, +1)
		if found, err := s.close(goal); found || err != nil {
			return found, err
		}
		s.toggle(v, -1)
		s.takeBack(before)
	}
	return false, s.remember()
}

// choices lists the vertices worth closing next.
func (s *search) choices() (choices []int) {
	room := s.width + s.count + 1 - len(s.order)
	for _, v := range s.closable {
		switch {
		case s.closed[v/8]>>(v%8)&1 != 0 || s.missing[v] > room:
		case s.missing[v] <= 1:
			return []int{v}
		default:
			choices = append(choices, v)
		}
	}
	return choices
}

func (s *search) remember() error {
	size := int64(len(s.closed) + bytesPerSet)
	if err := s.job.Reserve(size); err != nil {
		return err
	}
	s.reserved += size
	s.failed[string(s.closed)] = struct{}{}
	return nil
}

func (s *search) toggle(v, change int) {
	s.closed[v/8] ^= 1 << (v % 8)
	s.count += change
}

func (s *search) place(v int) {
	if !s.placed[v] {
		s.order, s.placed[v] = append(s.order, v), true
		s.addMissing(v, -1)
	}
}

// takeBack leaves only the first vertices of the order placed.
func (s *search) takeBack(keep int) {
	for _, v := range s.order[keep:] {
		s.placed[v] = false
		s.addMissing(v, +1)
	}
	s.order = s.order[:keep]
}

func (s *search) addMissing(v, change int) {
	s.missing[v] += change
	for _, head := range s.g.Out(v) {
		s.missing[head.Vertex] += change
	}
}
