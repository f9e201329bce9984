package prefix

import (
	"slices"

	"cutline/model"
)

// MaxMiddleVertices is the size of the largest graph that a Middle takes.
const MaxMiddleVertices = 128

// Middle decides cutwidth from the middle gap outward. The cuts of a dense graph
// peak there, so very few halves are within a tight limit, though a vast number
// of short prefixes are. It lists those halves, and tries to finish each one in
// both directions.
type Middle struct {
	halves            *halves
	forward, backward *search[[2]uint64]
}

// NewMiddle prepares a search of a graph with at most MaxMiddleVertices vertices.
func NewMiddle(g *model.Graph, purse *Purse) *Middle {
	return &Middle{
		halves:   newHalves(g),
		forward:  newSearch[[2]uint64](g, Options{Problem: model.Cutwidth, Purse: purse}),
		backward: newSearch[[2]uint64](g, Options{Problem: model.Cutwidth, Purse: purse, Mirrored: true}),
	}
}

// Decide returns an ordering of cutwidth at most limit, or nil if there is none.
func (mid *Middle) Decide(m *Meter, limit int64) (order []int, err error) {
	all := everything[[2]uint64](mid.forward.n)
	err = mid.halves.each(m, limit, func(left []int, cut int64) (done bool, err error) {
		half := node[[2]uint64]{set: setOf[[2]uint64](left), cost: cut, size: int16(len(left))}
		after, found, err := mid.forward.finish(m, limit, half)
		if !found {
			return false, err
		}
		half.set, half.size = minus(&all, &half.set), int16(len(after))
		before, found, err := mid.backward.finish(m, limit, half)
		if found {
			order = slices.Concat(reversed(before), after)
		}
		return found, err
	})
	return order, err
}
