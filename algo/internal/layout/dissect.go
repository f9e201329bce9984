package layout

import (
	"cmp"
	"slices"

	"cutline/model"
)

// dissection reorders by cheap cuts: it divides the vertices in two, then each
// side in turn. Links that leave a stretch pull its vertices toward their end,
// so each division minimises the true cut of one gap of the whole ordering.
type dissection struct {
	*search
	shortest int   // stretches up to this length are not divided
	widest   int64 // the largest doubled cut made so far
}

func (s *search) dissect(order []int32, how care) []int32 {
	order, position := slices.Clone(order), positions(order)
	// Order within a stretch much shorter than the usual arc changes little.
	usual := s.meanLength(position)
	d := dissection{search: s, shortest: max(12, min(usual/8, len(order)/64))}
	d.reorder(s.induce(s.net, order, position, nil), order, 0, how)
	return order
}

// reorder works on stretch, whose i-th vertex is vertex i of t, and which
// follows a gap with the doubled cut before.
func (d *dissection) reorder(t *net, stretch []int32, before int64, how care) {
	const worthClustering = 32 // fewer vertices are cut as well by single moves
	n := t.n()
	if d.Err() != nil || d.harmless(t, before) {
		return
	}
	if n <= d.shortest {
		if n >= worthClustering {
			permute(stretch, byRise(t))
		}
		return
	}
	k := n / 2
	if how.uneven {
		k = n/3 + d.below(n/3)
	}
	if n < min(worthClustering, d.g.N()) {
		how.seeds, how.sweeps = 0, 0
	}
	p := d.divide(t, k, prefixSides(identity(n), k), how)
	if d.Err() != nil {
		return
	}
	sides, middle := members(p.side), before+p.cost
	d.widest = max(d.widest, middle)
	order := slices.Concat(sides[left], sides[right])
	number := positions(order)
	for _, v := range sides[right] {
		number[v] -= int32(k)
	}
	permute(stretch, order)
	first, second := d.induce(t, sides[left], number, p.side), d.induce(t, sides[right], number, p.side)
	how.sweeps /= 2 // the later cuts matter less
	d.reorder(first, stretch[:k], before, how)
	d.reorder(second, stretch[k:], middle, how)
}

// harmless reports whether a stretch is too narrow to decide a width.
func (d *dissection) harmless(t *net, before int64) bool {
	if !d.isWidth() {
		return false
	}
	limit := d.widest
	if d.problem == model.Pathwidth { // the boundary follows the cut only roughly
		limit = limit - limit/10
	}
	d.Spend(t.bulk())
	for v := range int32(t.n()) {
		if before += t.rise(v); before > limit {
			return false
		}
	}
	return true
}

// rise is what v adds to the doubled cut of the vertices numbered before it.
func (t *net) rise(v int32) int64 {
	rise := t.bias[v]
	for _, l := range t.of(v) {
		rise += l.weight * int64((l.to-v)>>31|1)
	}
	return rise
}

// byRise puts the vertices that narrow the cut before those that widen it.
func byRise(t *net) []int32 {
	order, rises := identity(t.n()), make([]int64, t.n())
	for v := range rises {
		rises[v] = t.rise(int32(v))
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Or(cmp.Compare(rises[u], rises[v]), cmp.Compare(u, v)) })
	return order
}

// permute rearranges stretch by a list of its places, which it uses up.
func permute(stretch, places []int32) {
	for i, place := range places {
		places[i] = stretch[place]
	}
	copy(stretch, places)
}

// induce makes the net of one side, or of all of t if side is nil, with its
// vertices renumbered. A link to the right side is cut once its vertex joins
// the prefix, and one to the left side until it does. A stop leaves it incomplete.
func (s *search) induce(t *net, vertices, number []int32, side []uint8) *net {
	links := 0
	for _, v := range vertices {
		links += len(t.of(v))
	}
	part := emptyNet(len(vertices), links)
	for _, v := range vertices {
		if !s.Spend(2 + 2*len(t.of(v))) {
			break
		}
		bias := t.bias[v]
		for _, l := range t.of(v) {
			switch {
			case side == nil || side[l.to] == side[v]:
				part.links = append(part.links, link{number[l.to], l.weight})
			case side[v] == left:
				bias += l.weight
			default:
				bias -= l.weight
			}
		}
		part.finishVertex(bias)
	}
	return part
}
