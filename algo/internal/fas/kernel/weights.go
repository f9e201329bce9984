package kernel

import (
	"math"
	"slices"

	"cutline/algo/internal/fas/digraph"
)

// Shrinking replaces a graph's weights by smaller ones that rank all orderings
// the same way. That sharpens the rounding of bounds, and brings weights such as
// 10^15 + 1 within the reach of floating point.
//
// Write each weight as q·unit + r. If the |r| add up to less than unit, costs
// compare by their sum of q first and their sum of r second, and they still do
// with any other unit that large. A common divisor is the case with every r zero.
type Shrinking []shrink

type shrink struct {
	from, to int64 // units
	deficit  int64 // the negative r together
}

// Shrink gives g with smaller weights, which are positive like its own.
func Shrink(g *digraph.Graph) (*digraph.Graph, Shrinking) {
	var steps Shrinking
	arcs := g.Arcs
	for _, noise := range []int64{math.MaxInt64, 4 * int64(len(arcs)), 4 * int64(len(arcs))} {
		step, ok := plan(arcs, commonUnit(arcs, noise))
		if !ok {
			continue
		}
		arcs, steps = slices.Clone(arcs), append(steps, step)
		for i := range arcs {
			q, r := divide(arcs[i].Weight, step.from)
			arcs[i].Weight = q*step.to + r
		}
	}
	if steps == nil {
		return g, nil
	}
	return digraph.New(g.N, arcs), steps
}

// Restore turns a cost in the smaller weights into the original one. It never
// falls as the cost rises, so it serves for lower bounds too.
func (s Shrinking) Restore(cost int64) int64 {
	for _, step := range slices.Backward(s) {
		cost += (cost + step.deficit) / step.to * (step.from - step.to)
	}
	return cost
}

// divide rounds to the nearest quotient.
func divide(weight, unit int64) (q, r int64) {
	q = (weight + unit/2) / unit
	return q, weight - q*unit
}

// commonUnit is Euclid's algorithm, but takes a remainder for zero if it is noise
// times smaller than the divisor.
func commonUnit(arcs []digraph.Arc, noise int64) int64 {
	unit := int64(1)
	for _, arc := range arcs {
		unit = max(unit, arc.Weight)
	}
	for _, arc := range arcs {
		for weight := arc.Weight; unit > 1; {
			_, r := divide(weight, unit)
			if r = max(r, -r); r <= unit/noise {
				break
			}
			weight, unit = unit, r
		}
	}
	return unit
}

// plan reports whether unit is sound for arcs, and can be at least halved.
func plan(arcs []digraph.Arc, unit int64) (step shrink, ok bool) {
	step = shrink{from: unit, to: 1}
	for _, arc := range arcs {
		_, r := divide(arc.Weight, unit)
		step.to += max(r, -r)
		step.deficit += max(-r, 0)
	}
	return step, step.to <= unit/2
}
