package ola

import (
	"slices"

	"cutline/model"
)

// view is an ordering read from one end. From the back, the arcs are reversed too,
// so that every gap keeps its cut.
type view struct {
	g        *model.Graph
	backward bool
	order    []int
	place    []int
	floors   []int64 // by the size of the prefix
}

func newView(g *model.Graph, order []int, floors []int64, backward bool) *view {
	v := &view{g: g, backward: backward}
	v.order, v.floors = oriented(order, backward), oriented(floors, backward)
	v.place = model.Positions(v.order)
	return v
}

func oriented[T int | int64](list []T, backward bool) []T {
	list = slices.Clone(list)
	if backward {
		slices.Reverse(list)
	}
	return list
}

func (v *view) arcs(vertex int) (in, out []model.Neighbor) {
	if v.backward {
		return v.g.Out(vertex), v.g.In(vertex)
	}
	return v.g.In(vertex), v.g.Out(vertex)
}

// rise is what vertex adds to the cut of the first size vertices, were it next.
func (v *view) rise(vertex, size int) (rise int64) {
	in, out := v.arcs(vertex)
	for _, tail := range in {
		if v.place[tail.Vertex] >= size {
			rise += tail.Weight
		}
	}
	for _, head := range out {
		if v.place[head.Vertex] < size {
			rise -= head.Weight
		}
	}
	return rise
}

// segment is what one pass orders: a stretch of a view, or all of it. Its vertex i
// is the i-th of the stretch.
type segment struct {
	n        int
	cut      int64 // before the first vertex
	total    int64 // which no cut passes
	floors   []int64
	floorSum []int64 // of the floors from size 1 up to each size
	// If halved, the first half holds no more excess than the second.
	halved bool

	// What each vertex adds to the cut as the first, and takes from it as the last.
	entering, leaving []int64
	links             [][]model.Neighbor // arcs in either direction, summed
	between           []int64            // the same as a matrix
	heaviestAt        []int64            // each vertex's heaviest link
	heaviest          int64
	twin              []int // the twin that must precede each vertex, or −1
}

// stretch is the segment of n vertices from start, where the cut is as given.
func (v *view) stretch(start, n int, cut int64) *segment {
	t := &segment{
		n: n, cut: cut, total: v.g.TotalWeight(), floors: v.floors[start:], floorSum: make([]int64, n+1),
		entering: make([]int64, n), leaving: make([]int64, n), heaviestAt: make([]int64, n),
		links: make([][]model.Neighbor, n), between: make([]int64, n*n), twin: make([]int, n),
	}
	for i, vertex := range v.order[start : start+n] {
		t.entering[i] = v.rise(vertex, start)
		for _, head := range v.g.Out(vertex) {
			if other := v.place[head.Vertex] - start; other >= 0 && other < n {
				t.row(i)[other] += head.Weight
				t.row(other)[i] += head.Weight
			}
		}
	}
	for i := range n {
		t.floorSum[i+1] = t.floorSum[i] + t.floors[i+1]
		for other, weight := range t.row(i) {
			if weight > 0 {
				t.links[i] = append(t.links[i], model.Neighbor{Vertex: other, Weight: weight})
			}
		}
		t.leaving[i] = sum(t.row(i)) - t.entering[i]
		t.heaviestAt[i], t.twin[i] = slices.Max(t.row(i)), t.lastTwin(i)
	}
	t.heaviest = slices.Max(t.heaviestAt)
	return t
}

func (t *segment) row(v int) []int64 { return t.between[v*t.n:][:t.n] }

// lastTwin finds an earlier vertex that can trade places with v and change no cut.
// A cut is the weight entering its vertices, less the links among them.
func (t *segment) lastTwin(v int) int {
	for u := v - 1; u >= 0; u-- {
		alike := t.entering[u] == t.entering[v]
		for other := 0; other < t.n && alike; other++ {
			alike = other == u || other == v || t.row(u)[other] == t.row(v)[other]
		}
		if alike {
			return u
		}
	}
	return -1
}

// bound is the least that an optimal arrangement can cost if it opens with a
// prefix of size vertices, whose last one made the cut rise by rise.
func (t *segment) bound(size int, cost, cut, rise int64, last int) int64 {
	excess := cost - t.floorSum[size]
	halves := t.doubled(size, excess, cut-t.floors[size])
	rise -= t.heaviestAt[last]
	for size++; size < t.n; size++ {
		cut += rise
		above := max(0, cut-t.floors[size])
		if above == 0 && rise <= 0 || cut > t.total {
			break
		}
		excess += above
		halves = max(halves, t.doubled(size, excess, above))
		rise -= t.heaviest
	}
	return t.floorSum[t.n] + max(excess, halves)
}

// doubled is the least excess in all, given the excess up to a gap and at that gap.
// The very middle belongs to neither half.
func (t *segment) doubled(size int, excess, atGap int64) int64 {
	switch {
	case !t.halved || 2*size > t.n:
		return 0
	case 2*size == t.n:
		return 2*excess - atGap
	}
	return 2 * excess
}
