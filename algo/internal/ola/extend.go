package ola

import (
	"math"
	"math/bits"
	"slices"

	"cutline/algo/internal/bitset"
)

// extender finds the children of prefixes. It keeps what each vertex would add to
// the cut of its set, which changes little from one prefix to the next.
type extender[S bitset.Set] struct {
	set      S
	rises    []int64
	free     []int
	children []prefix[S]
}

func (e *extender[S]) extendAll(p *pass[S], start, end, size int, limit int64) {
	if e.rises == nil {
		e.rises = slices.Clone(p.entering)
	}
	e.children = e.children[:0]
	for at := start; at < end; at++ {
		e.moveTo(p.segment, p.current[at].set)
		e.extend(p.segment, &p.current[at], at, size, limit)
	}
}

func (e *extender[S]) moveTo(t *segment, set S) {
	e.free = e.free[:0]
	for word := range len(set) {
		for changed := set[word] ^ e.set[word]; changed != 0; changed &= changed - 1 {
			v := word<<6 + bits.TrailingZeros64(changed)
			sign := 1 - 2*int64(set[word]>>(v&63)&1)
			for _, link := range t.links[v] {
				e.rises[link.Vertex] += sign * link.Weight
			}
		}
		for free := ^set[word] & (1<<max(0, t.n-word<<6) - 1); free != 0; free &= free - 1 {
			e.free = append(e.free, word<<6+bits.TrailingZeros64(free))
		}
	}
	e.set = set
}

// extend appends the children of parent, each of size vertices, whose bounds are below limit.
func (e *extender[S]) extend(t *segment, parent *prefix[S], at, size int, limit int64) {
	steepest, lastRise := int64(math.MaxInt64), int64(math.MinInt64)
	for _, v := range e.free {
		steepest = min(steepest, e.rises[v])
	}
	if size > 1 {
		lastRise = e.rises[parent.last]
	}
	between := t.row(int(parent.last))
	for _, v := range e.free {
		rise := e.rises[v]
		if rise+between[v] < lastRise || steepest < -t.leaving[v] || t.twin[v] >= 0 && !bitset.Has(&e.set, t.twin[v]) {
			continue
		}
		cut := parent.cut + rise
		if bound := t.bound(size, parent.cost+cut, cut, rise, v); bound < limit {
			set := e.set
			bitset.Add(&set, v)
			e.children = append(e.children, prefix[S]{set, parent.cost + cut, cut, bound, step{int32(at), uint8(v)}})
		}
	}
}
