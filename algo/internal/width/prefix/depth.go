package prefix

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// search goes depth first, cheapest successor first, and remembers the sets
// from which no ordering can be finished. When such a dead set is tight over an
// ancestor, the ancestor is dead too and its other successors are never tried.
// That makes commitments of any length without looking for them, such as to
// finish one branch of a tree before starting the next.
//
// Once placing u has failed, u falls asleep for the later successors: as long as
// u could have been placed at every step since, a set with u can also be reached
// through the dead one, so it is dead. Most sets are therefore generated once,
// and not once for each of their vertices.
type search[S bitset.Set] struct {
	space  space[S]
	graph  *model.Graph
	n      int
	memory *job.Reservation

	dead  store[S]
	limit int64 // the sets in dead are dead at this limit and below
	meter *meter.Meter

	weighted      bool       // automorphisms must keep weights
	untilSymmetry int        // sets to visit before looking for them
	images        *images[S] // nil without symmetry

	pending []node[S] // the successors of every node on the path
	moves   []node[S] // once finished, the path from its end backward
	asleep  S         // passed to the space from here, so that no local escapes
	blame   node[S]   // the dead set that is tight over the last one to die
	touched uint64    // keeps the loads of store.touch alive
}

const stepsPerChild = 24 // a look-up in the store, which mostly misses the cache

func newSearch[S bitset.Set](g *model.Graph, options Options) *search[S] {
	s := &search[S]{graph: g, n: g.N(), memory: options.Memory, limit: math.MinInt64}
	s.dead.memory = options.Memory
	s.weighted, s.untilSymmetry = options.Problem == model.Cutwidth, setsBeforeSymmetry
	if options.Problem == model.Pathwidth {
		s.space = newBoundaries[S](g, options.Mirrored)
	} else {
		s.space = newCuts[S](g, options.Mirrored)
	}
	return s
}

func (s *search[S]) Decide(m *meter.Meter, limit int64) ([]int, error) {
	sequence, found, err := s.finish(m, limit, node[S]{})
	if !found {
		return nil, err
	}
	return s.space.ordering(sequence), nil
}

func (s *search[S]) Finish(m *meter.Meter, limit int64, placed []int) ([]int, error) {
	start := node[S]{set: bitset.Of[S](placed), size: int16(len(placed))}
	start.cost = s.space.cost(&start.set)
	if err := m.Check(s.n * len(start.set)); err != nil {
		return nil, err
	}
	sequence, _, err := s.finish(m, limit, start)
	return sequence, err
}

// finish places the vertices outside start, if the limit allows.
func (s *search[S]) finish(m *meter.Meter, limit int64, start node[S]) (sequence []int, found bool, err error) {
	if limit > s.limit {
		s.dead.clear()
	}
	s.limit, s.meter, s.pending, s.moves = limit, m, s.pending[:0], s.moves[:0]
	if start.cost > limit {
		return nil, false, nil
	}
	if found, err = s.visit(&start, *new(S)); !found {
		return nil, false, err
	}
	for _, next := range slices.Backward(s.moves) {
		sequence = append(sequence, s.space.retrace(&start, limit, int(next.move))...)
		start = next
	}
	return sequence, true, nil
}

// visit reports whether an ordering can be finished from at. If not, s.blame is
// a dead set that is tight over at.
func (s *search[S]) visit(at *node[S], asleep S) (found bool, err error) {
	if int(at.size) == s.n {
		return true, nil
	}
	if s.dead.has(&at.set) {
		return false, nil
	}
	base := len(s.pending)
	var steps int
	s.asleep = asleep
	s.pending, steps = s.space.expand(at, s.limit, &s.asleep, s.pending)
	children := s.pending[base:]
	if err := visited(s.meter, steps+stepsPerChild*len(children)); err != nil || len(children) == 0 {
		return false, err // a dead end is as cheap to find again as to look up
	}
	if s.untilSymmetry--; s.untilSymmetry < 0 {
		if err := s.findSymmetry(); err != nil {
			return false, err
		}
	}
	image := at.set
	if s.images != nil && s.images.worthIt(steps*len(children)) {
		image, steps = s.images.canonical(&at.set)
		if err := s.meter.Check(steps); err != nil || s.dead.has(&image) {
			s.pending = s.pending[:base]
			return false, err
		}
	}
	found, err = s.visitEach(at, s.asleep, children)
	if s.pending = s.pending[:base]; found || err != nil || at.size == 0 {
		return found, err
	}
	return false, cmp.Or(s.dead.add(&at.set), s.dead.add(&image))
}

func (s *search[S]) visitEach(at *node[S], asleep S, children []node[S]) (found bool, err error) {
	for i := range children {
		s.touched += s.dead.touch(&children[i].set)
	}
	sortNodes(children)
	for i := range children {
		child := &children[i]
		s.blame = *child
		if s.inherit(at, child, asleep) {
			if found, err = s.visit(child, s.asleep); found || err != nil {
				s.moves = append(s.moves, *child)
				return found, err
			}
		}
		if s.doomed(at, child) {
			return false, nil
		}
		if child.plain {
			bitset.Add(&asleep, int(child.move))
		}
	}
	s.blame = *at
	return false, nil
}

// inherit leaves in s.asleep the moves that stay asleep in child. It reports
// false if the child holds one of them, and so is dead.
func (s *search[S]) inherit(at, child *node[S], asleep S) bool {
	s.asleep = asleep
	if !child.plain {
		s.asleep = bitset.Minus(&asleep, &asleep)
	} else if child.size > at.size+1 && bitset.Count(&asleep) > 0 {
		s.space.wake(at, int(child.move), s.limit, &s.asleep)
	}
	return bitset.CountCommon(&s.asleep, &child.set) == 0
}

// doomed reports whether at is dead because its child is.
func (s *search[S]) doomed(at, child *node[S]) bool {
	if s.blame.cost > at.cost {
		return false
	}
	if s.space.tight(&at.set, &s.blame.set) {
		return true
	}
	if s.blame.size == child.size || child.cost > at.cost {
		return false
	}
	s.blame = *child
	return s.space.tight(&at.set, &child.set)
}

// sortNodes puts cheaper sets first, and then larger ones. The lists are short.
func sortNodes[S bitset.Set](nodes []node[S]) {
	for i := 1; i < len(nodes); i++ {
		next, at := nodes[i], i
		for ; at > 0 && (next.cost < nodes[at-1].cost || next.cost == nodes[at-1].cost && next.size > nodes[at-1].size); at-- {
			nodes[at] = nodes[at-1]
		}
		nodes[at] = next
	}
}
