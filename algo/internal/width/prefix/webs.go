package prefix

import (
	"slices"

	"cutline/algo/internal/bitset"
)

// web is uncovered vertices joined by threads, where a thread is an unplaced
// vertex that would cover just two of them. Once any member is covered, all its
// threads follow at no cost. Placing a thread first costs one.
//
// A web with a cycle wins that back, so it is taken without branching. Any other
// can wait until the first vertex v that is no thread: if v covers one member or
// none, the web gains nothing by going first. If v covers more, the web going
// first takes all but one of them off the cost of v, and the set reached is the
// same. So threads are never branched on, but only help such a v to fit.
type web[S bitset.Set] struct {
	members S
	thread  int
}

// helper is a web that goes before a vertex, and what it saves.
type helper struct{ thread, saving int }

// weave fills b.webs, and gives the vertices that some web would help. It stops
// at a web with a cycle and gives one of its threads, or else −1.
func (b *boundaries[S]) weave(covered, threads *S) (helped S, cyclic int) {
	b.webs = b.webs[:0]
	loose := *threads
	for first := bitset.Pop(&loose); first >= 0; first = bitset.Pop(&loose) {
		var members, touching S
		spare, waiting := 1, bitset.Minus(&b.covers[first], covered) // spare is threads less members
		for v := bitset.Pop(&waiting); v >= 0; v = bitset.Pop(&waiting) {
			bitset.Add(&members, v)
			spare--
			bitset.AddCommon(&helped, &touching, &b.coverers[v])
			bitset.AddAll(&touching, &b.coverers[v])
			var next S
			bitset.AddCommon(&next, &b.coverers[v], &loose)
			for thread := bitset.Pop(&next); thread >= 0; thread = bitset.Pop(&next) {
				bitset.Remove(&loose, thread)
				bitset.AddExcept(&waiting, &b.covers[thread], covered)
				spare++
			}
			waiting = bitset.Minus(&waiting, &members)
		}
		if spare >= 0 {
			return helped, first
		}
		b.webs = append(b.webs, web[S]{members, first})
	}
	return helped, -1
}

// findHelp fills b.helpers with the fewest webs that make v fit, and reports
// whether there is room for them.
func (b *boundaries[S]) findHelp(covered *S, v, room int) bool {
	b.helpers = b.helpers[:0]
	for i := range b.webs {
		if saving := bitset.CountCommon(&b.webs[i].members, &b.covers[v]) - 1; saving > 0 {
			b.helpers = append(b.helpers, helper{b.webs[i].thread, saving})
		}
	}
	if len(b.helpers) > 1 {
		slices.SortStableFunc(b.helpers, func(a, b helper) int { return b.saving - a.saving })
	}
	excess := bitset.CountExcept(&b.covers[v], covered) - room
	for i, helper := range b.helpers[:min(len(b.helpers), room-1)] {
		if excess -= helper.saving; excess <= 0 {
			b.helpers = b.helpers[:i+1]
			return true
		}
	}
	return false
}
