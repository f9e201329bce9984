// Package paths finds the cycles that a fractional feedback set fails to cut:
// those shorter than 1, where an arc is as long as its share in the set.
package paths

import (
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

// Step crosses an arc, along it or against it.
type Step int32

// Arc is the index of the arc crossed.
func (s Step) Arc() int32 { return int32(s >> 1) }

// Against reports whether the step goes from the arc's head to its tail.
func (s Step) Against() bool { return s&1 == 1 }

// Lengths are in fixed point. Each step adds one unit, so that of two equally
// short paths the one with fewer steps wins.
const (
	one   = 1 << 30
	grain = 1 << 16 // lengths are rounded to this, so that noise breaks no ties
)

type hop struct {
	to     int32
	step   Step
	length uint32
}

type label struct {
	stamp, distance uint32
	parent          int32
	step            Step
}

// ball is Dijkstra's search away from the root, or toward it.
type ball struct {
	start  []int32
	hops   []hop
	labels []label
	queue  *queue.Queue
	work   int
}

// Finder searches one graph again and again.
type Finder struct {
	g     *digraph.Graph
	limit uint32
	balls [2]ball
	gone  []bool
	stamp uint32

	meetings []uint64 // a cycle's length, then a vertex that both balls reach
	traced   []uint32 // the last trail that passed each vertex
	trail    uint32
	steps    []Step
}

// NewFinder prepares searches in g, for cycles that fall short of 1 by margin.
func NewFinder(g *digraph.Graph, margin float64) *Finder {
	f := &Finder{g: g, limit: uint32((1 - margin) * one), gone: make([]bool, g.N), traced: make([]uint32, g.N)}
	for side := range f.balls {
		f.balls[side] = ball{start: make([]int32, g.N+1), labels: make([]label, g.N), hops: make([]hop, 0, len(g.Arcs)), queue: queue.New(g.N)}
	}
	return f
}

// Measure makes arc a as long as x[a]. With against set, it may also be crossed
// the wrong way, at the length 1 − x[a].
func (f *Finder) Measure(m *meter.Meter, x []float64, against bool) {
	for side := range digraph.Side(2) {
		b := &f.balls[side]
		b.hops = b.hops[:0]
		add := func(to int32, step Step, length float64) {
			if length < 1 {
				b.hops = append(b.hops, hop{to, step, 1 + grain*uint32(max(length, 0)*(one/grain)+0.5)})
			}
		}
		for v := range int32(f.g.N) {
			if !m.Spend(2 + 2*len(f.g.Links(side, v))) {
				return // and Cycles will find none
			}
			for _, link := range f.g.Links(side, v) {
				add(link.Vertex, Step(2*link.Arc), x[link.Arc])
			}
			if against {
				for _, link := range f.g.Links(1-side, v) {
					add(link.Vertex, Step(2*link.Arc+1), 1-x[link.Arc])
				}
			}
			b.start[v+1] = int32(len(b.hops))
		}
		clear(b.labels)
	}
	clear(f.gone)
	clear(f.traced)
	f.stamp, f.trail = 0, 0
}

// Cycles reports up to most short cycles through root: at least one if there is
// any, unless that takes more than about effort steps. Later searches avoid root,
// until the next Measure.
func (f *Finder) Cycles(m *meter.Meter, root int32, most, effort int, found func([]Step)) {
	f.stamp++
	f.gone[root], f.meetings = true, f.meetings[:0]
	for side := range f.balls {
		b := &f.balls[side]
		b.labels[root], b.work = label{stamp: f.stamp}, 0
		b.queue.Clear()
		b.queue.Set(root, 0, 0)
	}
	out, in := &f.balls[digraph.Out], &f.balls[digraph.In]
	for m.Err() == nil && len(f.meetings) < 4*most && out.work+in.work < effort {
		if in.work > 0 && (out.queue.Len() == 0 || in.queue.Len() == 0 || out.queue.Top().Key+in.queue.Top().Key >= int64(f.limit)) {
			break
		}
		if out.work <= in.work {
			f.grow(m, out, in)
		} else {
			f.grow(m, in, out)
		}
	}
	slices.Sort(f.meetings)
	first := f.trail + 1
	for _, meeting := range f.meetings {
		if v := int32(uint32(meeting)); most > 0 && f.traced[v] < first && f.trace(root, v) {
			m.Spend(8 * len(f.steps))
			found(f.steps)
			most--
		}
	}
}

// grow settles the nearest vertex of b.
func (f *Finder) grow(m *meter.Meter, b, other *ball) {
	nearest := b.queue.Pop()
	v, distance := nearest.Vertex, uint32(nearest.Key)
	hops := b.hops[b.start[v]:b.start[v+1]]
	b.work += 16 + 4*len(hops)
	m.Spend(16 + 4*len(hops))
	for _, h := range hops {
		next, known := distance+h.length, &b.labels[h.to]
		if next >= f.limit || known.stamp == f.stamp && next >= known.distance || f.gone[h.to] {
			continue
		}
		*known = label{f.stamp, next, v, h.step}
		b.queue.Set(h.to, int64(next), 0)
		if back := other.labels[h.to]; back.stamp == f.stamp && next+back.distance < f.limit {
			f.meetings = append(f.meetings, uint64(next+back.distance)<<32|uint64(h.to))
		}
	}
}

// trace lists the steps from root to v and back, and reports whether they make
// a cycle that passes no vertex twice.
func (f *Finder) trace(root, v int32) bool {
	f.trail++
	f.steps = f.steps[:0]
	for side := range f.balls {
		labels := f.balls[side].labels
		for u := v; u != root; u = labels[u].parent {
			if u != v && f.traced[u] == f.trail {
				return false
			}
			f.traced[u] = f.trail
			f.steps = append(f.steps, labels[u].step)
		}
	}
	return true
}
