// Package prefix searches for an ordering of at most a given width by growing
// a set of placed vertices.
//
// Cutwidth and pathwidth both charge each prefix a cost that depends on its set
// alone, and both costs are submodular: a vertex never adds more to a larger
// set. So an ordering within the limit is a chain of cheap sets, and each set
// needs one visit. Call a larger set T tight over S if no set between them
// costs less than T. Then uniting every later prefix of an ordering through S
// with T makes none dearer: if T can be reached, it is as good as S. Every rule
// that takes vertices without branching is a case of this commitment lemma.
package prefix

import (
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// MaxVertices is the size of the largest graph that can be searched.
const MaxVertices = 1024

// node is a set of placed vertices, reached within the limit.
type node[S bitset.Set] struct {
	set  S
	cost int64
	size int16
	move int16 // the vertex branched on to get here
	// plain means that the move placed that vertex first, and then only vertices that add nothing.
	plain bool
}

// space is one problem's rules on one graph. It holds scratch memory, so it
// serves one goroutine.
type space[S bitset.Set] interface {
	// expand appends enough successors of from that, if an ordering within the
	// limit passes through from, one passes through a successor. It also
	// returns the steps that it took. It skips the moves in asleep, which are
	// known to fail if they are within the limit, and wakes those that are not.
	expand(from *node[S], limit int64, asleep *S, children []node[S]) ([]node[S], int)
	// wake drops from asleep the vertices that would pass the limit if they were
	// placed straight after from and move.
	wake(from *node[S], move int, limit int64, asleep *S)
	// retrace lists the vertices that expand added for one move, in order.
	retrace(from *node[S], limit int64, move int) []int
	// tight reports whether no set between inner and outer costs less than outer.
	tight(inner, outer *S) bool
	// cost is what a set is charged.
	cost(s *S) int64
	// promise ranks sets of equal size and cost for the beam: less is better.
	promise(s *S) int
	// ordering turns the vertices as they were placed into an ordering as
	// model.Score reads it, and sequence does the opposite. Neither adds width.
	ordering(sequence []int) []int
	sequence(ordering []int) []int
}

// Search looks for orderings of one graph. It serves one goroutine.
type Search interface {
	// Decide returns an ordering of width at most limit, or nil if there is
	// none. What it learns, even if stopped, speeds up calls with no higher limit.
	Decide(m *meter.Meter, limit int64) ([]int, error)
	// Finish is Decide with some vertices, but not all, placed already. It returns
	// the others in the order in which it placed them.
	Finish(m *meter.Meter, limit int64, placed []int) ([]int, error)
	// Beam returns an ordering of width at most limit, or nil if it finds none.
	Beam(m *meter.Meter, limit int64, beam Beam) ([]int, error)
}

// Options chooses a search.
type Options struct {
	Problem model.Problem
	// Mirrored grows the ordering from its other end. For a directed graph
	// that is a different search with the same answer.
	Mirrored bool
	Memory   *job.Reservation
}

// New prepares a search of a graph with at most MaxVertices vertices.
func New(g *model.Graph, options Options) Search {
	switch n := g.N(); {
	case n <= 64:
		return newSearch[[1]uint64](g, options)
	case n <= 128:
		return newSearch[[2]uint64](g, options)
	case n <= 256:
		return newSearch[[4]uint64](g, options)
	case n <= 512:
		return newSearch[[8]uint64](g, options)
	}
	return newSearch[[16]uint64](g, options)
}

// arcs gives the lists of a graph, or of its mirror image.
func arcs(g *model.Graph, mirrored bool) (out, in func(int) []model.Neighbor) {
	if mirrored {
		return g.In, g.Out
	}
	return g.Out, g.In
}

func reversed(order []int) []int {
	order = slices.Clone(order)
	slices.Reverse(order)
	return order
}

func widened(trail []int16) []int {
	vertices := make([]int, len(trail))
	for i, v := range trail {
		vertices[i] = int(v)
	}
	return vertices
}

// visited counts one node of a search. A step is about one look at one word of a set.
func visited(m *meter.Meter, steps int) error {
	m.Tried(1)
	return m.Check(steps)
}

// atMost is all ones if a ≤ b and else 0, with no branch to mispredict.
func atMost(a, b int64) uint64 { return ^uint64((b - a) >> 63) }
