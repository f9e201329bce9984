package edit

import "slices"

// Layout is an ordering and a cut made by hand. Its methods return new ones.
type Layout struct {
	Order []int
	Split int // the size of L
}

// Move swaps a vertex with its neighbour: by is -1 or 1. Across the cut, the
// two change sides.
func (l Layout) Move(vertex, by int) Layout {
	from := slices.Index(l.Order, vertex)
	if to := from + by; to >= 0 && to < len(l.Order) {
		l.Order = slices.Clone(l.Order)
		l.Order[from], l.Order[to] = l.Order[to], l.Order[from]
	}
	return l
}

// Flip takes a vertex to the near end of the other side. It reports false if
// that would leave a side empty.
func (l Layout) Flip(vertex int) (Layout, bool) {
	from := slices.Index(l.Order, vertex)
	to, split := l.Split, l.Split+1
	if from < l.Split {
		to, split = l.Split-1, l.Split-1
	}
	if split <= 0 || split >= len(l.Order) {
		return l, false
	}
	return Layout{slices.Insert(slices.Delete(slices.Clone(l.Order), from, from+1), to, vertex), split}, true
}

// Hand is a layout being made, with its undo and redo.
type Hand = History[*Layout]

// NewHand starts from a layout.
func NewHand(layout Layout) *Hand { return &Hand{Now: &layout} }
