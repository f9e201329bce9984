package order

import (
	"math"

	"cutline/algo/internal/fas/digraph"
)

// Round loads the ordering that agrees best with x, where x[a] says from 0 to 1
// how much arc a should point backward, and then descends. If x is the feedback
// set of an ordering, the result is no dearer than that. It reports whether it
// got that far before being stopped.
func (mv *Mover) Round(x []float64, seed uint64) bool {
	arcs := make([]digraph.Arc, len(x))
	for i, arc := range mv.g.Arcs {
		if x[i] > 0.5 {
			arc.From, arc.To = arc.To, arc.From
		}
		arc.Weight = 1
		if sureness := math.Abs(x[i] - 0.5); sureness < 1 {
			arc.Weight += int64(1000 * sureness)
		}
		arcs[i] = arc
	}
	found, err := Greedy(mv.meter, digraph.New(mv.g.N, arcs))
	if err != nil {
		return false
	}
	mv.Load(found, seed)
	mv.Polish()
	return true
}
