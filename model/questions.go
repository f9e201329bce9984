package model

// Explanation says why a feedback arc set holds each of its arcs, and why no
// much lighter set will do. A cycle lists its vertices once, and its last leads
// back to its first. Its steps are arcs or kept pairs.
type Explanation struct {
	// Cycles has an entry for each of FeedbackArcs: a shortest cycle that opens
	// with that arc and has no other backward one, or nil if there is none.
	Cycles [][]int
	// Packing loads no arc beyond its weight; a kept pair bears any load. Every
	// ordering cuts each cycle, so the sum of the amounts is a lower bound.
	Packing []PackedCycle
	// Complete is false if the search was stopped. A nil cycle then proves nothing.
	Complete bool
}

// PackedCycle is a cycle and the amount with which it loads each of its arcs.
type PackedCycle struct {
	Cycle  []int
	Amount int64
}

// Packed is the sum of the packing's amounts.
func (e Explanation) Packed() (total int64) {
	for _, packed := range e.Packing {
		total += packed.Amount
	}
	return total
}

// Need says whether a feedback arc is in every best answer.
type Need int

// What can be known of a feedback arc.
const (
	NeedUnknown Need = iota
	Needed           // keeping it raises the optimum, or is impossible
	Avoidable        // some best answer does without it
)

// PlaceRange holds the places, from 0, that a vertex takes in the best orderings.
// Unless it is Proven, the true range may be wider.
type PlaceRange struct {
	First, Last int
	Proven      bool
}
