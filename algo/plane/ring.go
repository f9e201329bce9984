package plane

import (
	"cmp"
	"math"
	"slices"

	"cutline/model"
)

// nearlyComplete reports whether so many pairs are joined that distances say nothing.
func (p *part) nearlyComplete() bool {
	const few = 8 // fewer vertices are better off with the fewest crossings
	pairs := p.n() * (p.n() - 1)
	return len(p.links) == pairs || p.n() >= few && 5*len(p.links) >= 3*pairs
}

// surplus is the weight that leaves v less that which enters it.
func surplus(g *model.Graph, v int32) (weight int64) {
	for _, head := range g.Out(int(v)) {
		weight += head.Weight
	}
	for _, tail := range g.In(int(v)) {
		weight -= tail.Weight
	}
	return weight
}

// ring puts a part on a circle, where no edge passes through a vertex. They go
// clockwise from the left by falling surplus, so a tournament shows its standings.
func ring(g *model.Graph, p *part) []vector {
	order, surpluses := make([]int, p.n()), make([]int64, p.n())
	for i, v := range p.vertices {
		order[i], surpluses[i] = i, surplus(g, v)
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(surpluses[b], surpluses[a]), cmp.Compare(p.vertices[a], p.vertices[b]))
	})
	points, step := make([]vector, p.n()), 2*math.Pi/float64(p.n())
	first := math.Pi
	if p.n() > 2 {
		first = 3*math.Pi/2 - step/2 - step*float64(p.n()/4) // the bottom side is level
	}
	for place, v := range order {
		points[v] = polar(max(0.5, 1/step), first-step*float64(place))
	}
	return points
}
