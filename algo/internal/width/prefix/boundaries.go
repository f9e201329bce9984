package prefix

import (
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/model"
)

// boundaries is the space of pathwidth, grown from the ordering's far end. A
// placed set covers itself and the heads of its arcs. Its cost is the size of
// its boundary: the vertices that are covered but not placed.
//
// Two closure rules take vertices without branching, as each ends in a tight set:
//   - a vertex that covers at most one more, since the boundary does not grow;
//   - uncovered vertices with no arc to other uncovered ones, if they fit beside
//     the boundary in limit+1 places, since they leave the boundary as it was.
//
// Two more skip branches:
//   - if u would cover only part of what v would, placing u just before v costs
//     no more than v and helps from then on, so v need not come first;
//   - a vertex that would cover exactly two more can wait: see webs.go.
type boundaries[S bitset.Set] struct {
	all      S
	covers   []S // each vertex and the heads of its arcs
	coverers []S // each vertex and the tails of its arcs
	mirrored bool

	trail   []int16 // the vertices of the last move
	webs    []web[S]
	helpers []helper
	partner []int16
}

func newBoundaries[S bitset.Set](g *model.Graph, mirrored bool) *boundaries[S] {
	n := g.N()
	b := &boundaries[S]{
		all: bitset.First[S](n), covers: make([]S, n), coverers: make([]S, n),
		mirrored: mirrored, trail: make([]int16, 0, n), partner: make([]int16, n),
	}
	out, _ := arcs(g, mirrored)
	for v := range n {
		bitset.Add(&b.covers[v], v)
		bitset.Add(&b.coverers[v], v)
		for _, head := range out(v) {
			bitset.Add(&b.covers[v], head.Vertex)
			bitset.Add(&b.coverers[head.Vertex], v)
		}
	}
	return b
}

func (b *boundaries[S]) covered(s *S) (covered S) {
	for i := range len(*s) {
		for word := (*s)[i]; word != 0; word &= word - 1 {
			bitset.AddAll(&covered, &b.covers[bitset.Lowest(i, word)])
		}
	}
	return covered
}

func (b *boundaries[S]) cost(s *S) int64 {
	covered := b.covered(s)
	return int64(bitset.CountExcept(&covered, s))
}

// promise counts the arcs from the boundary to uncovered vertices.
func (b *boundaries[S]) promise(s *S) (arcs int) {
	covered := b.covered(s)
	boundary := bitset.Minus(&covered, s)
	for v := bitset.Pop(&boundary); v >= 0; v = bitset.Pop(&boundary) {
		arcs += bitset.CountExcept(&b.covers[v], &covered)
	}
	return arcs
}

// room is how many more vertices one move may cover.
func room(cost, limit int64) int { return int(min(limit-cost, MaxVertices)) + 1 }

// outlook sorts unplaced vertices by how many more they would cover.
type outlook[S bitset.Set] struct {
	fitting S // at most room
	near    S // at most room+1
	slight  S // at most two
}

func (b *boundaries[S]) survey(among, covered *S, room int) (o outlook[S]) {
	uncovered, covers := bitset.Minus(&b.all, covered), b.covers
	for i := range len(uncovered) {
		var fitting, near, slight uint64
		for word := (*among)[i]; word != 0; word &= word - 1 {
			fresh, bit := int64(bitset.CountCommon(&covers[bitset.Lowest(i, word)], &uncovered)), word&-word
			fitting |= bit & atMost(fresh, int64(room))
			near |= bit & atMost(fresh, int64(room)+1)
			slight |= bit & atMost(fresh, 2)
		}
		o.fitting[i], o.near[i], o.slight[i] = fitting, near, slight
	}
	return o
}

func (b *boundaries[S]) expand(from *node[S], limit int64, asleep *S, children []node[S]) ([]node[S], int) {
	covered, room, unplaced := b.covered(&from.set), room(from.cost, limit), bitset.Minus(&b.all, &from.set)
	o := b.survey(&unplaced, &covered, room)
	steps := len(b.covers) * len(covered)
	options := bitset.Minus(&o.fitting, asleep)
	*asleep = bitset.Minus(&o.fitting, &options)
	if bitset.Count(&options) == 0 {
		return children, steps
	}
	steps += 2 * bitset.Count(&o.fitting)
	v, forced := b.findForced(&covered, &o.fitting, room)
	var helped S
	if v < 0 {
		if helped, v = b.weave(&covered, &o.slight); v >= 0 {
			bitset.Add(&forced, v)
		}
	}
	if v >= 0 {
		child, work := b.takeAll(from, covered, forced)
		child.move, child.plain = int16(v), bitset.Count(&forced) == 1
		return append(children, child), steps + work
	}
	bitset.AddExcept(&options, &helped, &o.fitting)
	options = bitset.Minus(&options, &o.slight)
	for v := bitset.Pop(&options); v >= 0; v = bitset.Pop(&options) {
		plain, near := bitset.Has(&o.fitting, v), o.near
		if !plain {
			if steps += len(b.webs); !b.findHelp(&covered, v, room) {
				continue
			}
			near = b.all
		}
		child, work, ok := b.branch(from, covered, near, v)
		if steps += work; ok {
			child.plain = plain
			children = append(children, child)
		}
	}
	return children, steps
}

func (b *boundaries[S]) wake(from *node[S], move int, limit int64, asleep *S) {
	covered := b.covered(&from.set)
	bitset.AddAll(&covered, &b.covers[move])
	*asleep = b.survey(asleep, &covered, room(int64(bitset.Count(&covered)-int(from.size)-1), limit)).fitting
}

func (b *boundaries[S]) retrace(from *node[S], limit int64, move int) (vertices []int) {
	at, covered, room := *from, b.covered(&from.set), room(from.cost, limit)
	last := b.forced(&covered, move, room)
	if bitset.CountExcept(&b.covers[move], &covered) > room {
		unplaced := bitset.Minus(&b.all, &from.set)
		o := b.survey(&unplaced, &covered, room)
		b.weave(&covered, &o.slight)
		b.findHelp(&covered, move, room)
		for _, helper := range b.helpers {
			at, _ = b.takeAll(&at, b.covered(&at.set), bitset.Of[S]([]int{helper.thread}))
			vertices = append(vertices, widened(b.trail)...)
		}
	}
	bitset.Add(&last, move)
	b.takeAll(&at, b.covered(&at.set), last)
	return append(vertices, widened(b.trail)...)
}

// findForced gives vertices that a closure rule takes, and the one that they
// were found from, or else −1. All such vertices fit on their own.
func (b *boundaries[S]) findForced(covered, fitting *S, room int) (v int, forced S) {
	harmless := *covered
	bitset.AddAll(&harmless, fitting)
	for i := range len(forced) {
		for word := (*fitting)[i]; word != 0; word &= word - 1 {
			if v := bitset.Lowest(i, word); bitset.CountExcept(&b.covers[v], &harmless) == 0 || bitset.CountExcept(&b.covers[v], covered) == 1 {
				if forced = b.forced(covered, v, room); bitset.Count(&forced) > 0 {
					return v, forced
				}
			}
		}
	}
	return -1, forced
}

// forced gives the vertices, v among them, that a closure rule takes, or none.
func (b *boundaries[S]) forced(covered *S, v, room int) (reach S) {
	if bitset.Has(covered, v) {
		if bitset.CountExcept(&b.covers[v], covered) <= 1 {
			bitset.Add(&reach, v)
		}
		return reach
	}
	var done, waiting, none S
	for ; v >= 0; v = bitset.Pop(&waiting) {
		bitset.Add(&done, v)
		if bitset.AddExcept(&reach, &b.covers[v], covered); bitset.Count(&reach) > room {
			return none
		}
		waiting = bitset.Minus(&reach, &done)
	}
	return reach
}

func (b *boundaries[S]) takeAll(from *node[S], covered, vertices S) (child node[S], steps int) {
	child.set, b.trail = from.set, b.trail[:0]
	var suspects S
	vertices = bitset.Minus(&vertices, &from.set)
	for v := bitset.Pop(&vertices); v >= 0; v = bitset.Pop(&vertices) {
		b.place(&child.set, &covered, &suspects, v)
	}
	steps = b.close(&child, &covered, &suspects)
	return child, steps
}

// branch places v, unless another move is at least as good. Only vertices of
// near can become free at once.
func (b *boundaries[S]) branch(from *node[S], covered, near S, v int) (child node[S], steps int, ok bool) {
	child.set, child.move, b.trail = from.set, int16(v), b.trail[:0]
	before := covered
	var suspects, free S
	b.place(&child.set, &covered, &suspects, v)
	for i := range len(suspects) {
		for word := suspects[i] & near[i]; word != 0; word &= word - 1 {
			u := bitset.Lowest(i, word)
			steps += 2 * len(suspects)
			left := bitset.CountExcept(&b.covers[u], &covered)
			if left > 1 {
				continue
			}
			if bitset.Add(&free, u); left > 0 {
				continue
			}
			if fresh := bitset.CountExcept(&b.covers[u], &before); fresh > 2 && (u < v || fresh < bitset.CountExcept(&covered, &before)) {
				return child, steps, false
			}
		}
	}
	steps += b.close(&child, &covered, &free)
	return child, steps, true
}

// place adds v, and notes the vertices that now have less left to cover.
func (b *boundaries[S]) place(placed, covered, suspects *S, v int) {
	b.trail = append(b.trail, int16(v))
	bitset.Add(placed, v)
	for i := range len(*covered) {
		for word := b.covers[v][i] &^ (*covered)[i]; word != 0; word &= word - 1 {
			bitset.AddAll(suspects, &b.coverers[bitset.Lowest(i, word)])
		}
		(*covered)[i] |= b.covers[v][i]
	}
	*suspects = bitset.Minus(suspects, placed)
}

// close places every vertex that covers at most one more, and prices the result.
func (b *boundaries[S]) close(child *node[S], covered, suspects *S) (steps int) {
	for v := bitset.Pop(suspects); v >= 0; v = bitset.Pop(suspects) {
		if steps += 2 * len(*covered); bitset.CountExcept(&b.covers[v], covered) <= 1 {
			b.place(&child.set, covered, suspects, v)
		}
	}
	child.size = int16(bitset.Count(&child.set))
	child.cost = int64(bitset.Count(covered) - int(child.size))
	return steps
}

// ordering reads a mirrored sequence in the order that it covers the vertices:
// before such a gap, only covered vertices not yet placed have an in-neighbour after it.
func (b *boundaries[S]) ordering(sequence []int) []int {
	if b.mirrored {
		return coverOrder(sequence, b.covers)
	}
	return reversed(sequence)
}

func (b *boundaries[S]) sequence(ordering []int) []int {
	sequence := reversed(ordering)
	if b.mirrored {
		sequence = coverOrder(sequence, b.coverers)
		slices.Reverse(sequence)
	}
	return sequence
}

func coverOrder[S bitset.Set](sequence []int, covers []S) []int {
	order := make([]int, 0, len(sequence))
	var covered S
	for _, v := range sequence {
		fresh := bitset.Minus(&covers[v], &covered)
		bitset.AddAll(&covered, &fresh)
		for u := bitset.Pop(&fresh); u >= 0; u = bitset.Pop(&fresh) {
			order = append(order, u)
		}
	}
	return order
}
