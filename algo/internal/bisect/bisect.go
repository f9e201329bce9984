// Package bisect finds the cheapest (k, n−k)-cut by branch and bound.
//
// Vertices get their sides in one fixed sequence. At any node the cut then has
// three parts, each bounded on its own:
//
//   - the arcs among the placed vertices, which are known;
//   - the arcs between placed and free vertices, which are least when the free
//     vertices that gain most by it fill up L;
//   - the arcs among the free vertices, which cost at least the cheapest cut of
//     that size in the subgraph on them.
//
// The free vertices are always a tail of the sequence, so the third part is a
// small table. The same search fills it, from the shortest tail up, each tail
// bounded by those inside it (Russian doll search). The longest tails cost most and
// prune least, so the whole graph is tried whenever the work so far has doubled.
//
// On sparse graphs the rest of the search depends only on the sides of the few
// placed vertices with a free neighbour, and what it proved is remembered by them.
//
// The answer is the first of the cheapest leaves in the tree's own order. Bounds
// remove no such leaf, so it depends neither on them nor on the threads.
package bisect

import (
	"cutline/algo/internal/bound"
	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/model"
)

// MaxVertices is the size of the largest graph that can be searched.
const MaxVertices = 256

// Cuts lists equally cheap cuts.
type Cuts struct {
	Weight int64
	Lefts  [][]int // each ascending
	More   bool    // whether there may be others
}

// Cheapest lists up to ties cheapest sets L of k vertices. A shorter list is the
// start of a longer one, and on small graphs it is in lexicographic order. Mirror
// images in an undirected graph count once. With ties = 1 it looks for no second
// cut, and More is true. Past MaxVertices it returns job.ErrTooLarge.
func Cheapest(j *job.Job, g *model.Graph, k, ties int) (Cuts, error) {
	if g.N() > MaxVertices {
		return Cuts{}, job.ErrTooLarge
	}
	s := newSolver(j, newInstance(g, evenlyLinked(g)), k)
	defer s.release()
	found := &leaves{room: ties, most: s.instance.total}
	if ties > 1 {
		found.room++
	}
	if g.N() > lexicalVertices {
		_, found.most = s.instance.swapSearch(j, k, g.N()*g.N()/8)
	}
	if err := s.run(found); err != nil {
		return Cuts{}, err
	}
	lefts := s.lefts(found)
	return Cuts{found.most, lefts[:min(ties, len(lefts))], len(lefts) == found.room}, nil
}

// Within lists the sets L of k vertices whose cut is at most limit, in a fixed
// order, mirror images once. If there are more than most, it lists that many and
// complete is false.
func Within(j *job.Job, g *model.Graph, k int, limit int64, most int) (lefts [][]int, complete bool, err error) {
	if g.N() > MaxVertices {
		return nil, false, job.ErrTooLarge
	}
	s := newSolver(j, newInstance(g, evenlyLinked(g)), k)
	defer s.release()
	found := &leaves{room: most + 1, most: min(limit, s.instance.total), keepDearer: true}
	if err := s.run(found); err != nil {
		return nil, false, err
	}
	lefts = s.lefts(found)
	return lefts[:min(most, len(lefts))], len(lefts) <= most, nil
}

// Floors gives a lower bound on the cheapest cut of each size from 0 to n, after
// about effort nodes at most, and reports whether they are all exact.
func Floors(j *job.Job, g *model.Graph, effort int64) (floors []int64, exact bool, err error) {
	if g.N() > MaxVertices {
		return nil, false, job.ErrTooLarge
	}
	s := newSolver(j, newInstance(g, false), everySize)
	defer s.release()
	s.searchers = s.searchers[:1] // so that the effort always runs out at the same node
	s.allowance.Store(effort)
	for s.solved > 0 && s.allowance.Load() > 0 {
		if err := s.solveLongerTail(); err != nil {
			return nil, false, err
		}
	}
	return s.tailCuts[0], s.solved == 0 && s.allowance.Load() > 0, nil
}

// Exact improves best until it is proven optimal. Its orderings start with L.
func Exact(j *job.Job, g *model.Graph, k int, best *job.Best) error {
	const effortPerVertex, relaxingPerVertex = 1 << 15, 1 << 13 // steps: some milliseconds in all, which no search would notice
	const routingPerCube = 16                                   // little where the search is quick, and half a second at the largest size
	n := g.N()
	if best.Closed() {
		return nil
	}
	if n > MaxVertices {
		return job.ErrTooLarge
	}
	s := newSolver(j, newInstance(g, evenlyLinked(g)), k)
	defer s.release()
	if n > lexicalVertices {
		left, value := s.instance.swapSearch(j, k, n*n)
		best.Offer(s.instance.ordering(left), value, "swapping vertices")
		if err := bound.Relax(j, g, model.Cut, k, best, int64(n)*relaxingPerVertex); err != nil && !job.AtLimit(err) {
			return err
		}
	}
	if n > narrowVertices && !best.Closed() {
		// The search may never end, and then this is the answer.
		if err := layout.Improve(j, g, model.Cut, k, best, int64(n)*effortPerVertex); err != nil {
			return err
		}
		if err := bound.Route(j, g, model.Cut, k, best, int64(n*n*n)*routingPerCube); err != nil && !job.AtLimit(err) {
			return err
		}
		j.Progress.Begin("searching over cuts", 0)
	}
	if best.Closed() {
		return nil
	}
	const by = "branch and bound"
	s.floor, s.raise = best.Bound(), func(floor int64) { best.Raise(floor, by) }
	found := &leaves{room: 1, most: best.Value() - 1}
	err := s.run(found)
	// Only now is it known which of several equal cuts came first.
	if len(found.list) > 0 {
		best.Offer(s.instance.ordering(found.list[0].left), found.most, by)
	}
	if err == nil {
		best.Raise(best.Value(), by)
	}
	return err
}
