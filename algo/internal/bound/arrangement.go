package bound

import (
	"math"
	"slices"
)

// arrangementRouting bounds a linear arrangement. A path is at least as long as
// its ends are apart, and of the r−1 vertices joined to a terminal at most two
// are at each distance: ⌊r²/4⌋ in all. These are the star inequalities of
// Caprara, Letchford and Salazar. Terminals that are joined to all vertices
// prove more together, as they cannot all stand in the middle.
type arrangementRouting struct {
	*router
	everyone []bool
	order    []int32 // of the terminals
	scales   []scale

	stars  float64   // the demand of the flows to part of the graph
	whole  []float64 // by terminal: the units of flow to all of it
	ranked []float64 // whole in ascending order, as it was lately
	stale  int       // changes since then
}

// scale is a limit on the size of a star, with its own turn among the terminals.
type scale struct {
	most, turn  int
	spent, cost float64 // steps so far, times what a step counts for
}

func newArrangementRouting(r *router, value int64) *arrangementRouting {
	a := &arrangementRouting{router: r, everyone: everyone(r.n), whole: make([]float64, r.n), ranked: make([]float64, r.n)}
	a.order, a.scales = r.terminals(a.everyone), []scale{{most: r.n, cost: 1}}
	var capacity float64
	for _, c := range r.capacity {
		capacity += c
	}
	shortest := 0.0 // an arc that runs forward has no length
	if !r.directed {
		shortest = 1
		// Small stars are soon satisfied, so a quarter of the size gets a sixth of the time.
		for s := (scale{most: r.n / 4, cost: 6}); s.most >= 4; s.most, s.cost = s.most/4, s.cost*6 {
			a.scales = append(a.scales, s)
		}
	}
	// The arcs that fill up are the long ones, a few times the mean.
	r.restart(shortest, 3*max(1, float64(value)/capacity))
	return a
}

func (a *arrangementRouting) usable() bool { return len(a.order) > 0 }

// step routes from the next terminal of the scale that has had the least of its share.
func (a *arrangementRouting) step() {
	at := 0
	for i, s := range a.scales {
		if s.spent < a.scales[at].spent {
			at = i
		}
	}
	s, began := &a.scales[at], a.Spent()
	terminal := a.order[s.turn%len(a.order)]
	s.turn++
	if kept := a.grow(float64(s.most) / float64(a.n)); kept < 1 {
		a.stars *= kept
		for v := range a.whole {
			a.whole[v] *= kept
			a.ranked[v] *= kept
		}
	}
	a.route(terminal, s.most)
	s.spent += float64(1+a.Spent()-began) * s.cost
}

func (a *arrangementRouting) route(terminal int32, most int) {
	reached := a.n
	for _, way := range a.ways {
		way.explore(terminal, a.length, math.Inf(1), most)
		reached = min(reached, len(way.settled))
	}
	way, size, gain, length := a.ways[0], 0, 1.0, 0.0
	for i, v := range way.settled {
		length += way.distance[v]
		if worth := star(i + 1); worth > gain*length {
			size, gain = i+1, worth/length
		}
	}
	worth := func(units float64) float64 { return a.wholeWorth(a.whole[terminal] + units) }
	switch {
	case reached == a.n && (a.directed || worth(0) > gain*length):
		if !a.lay([2]int{a.n, a.n}, a.everyone) {
			return
		}
		a.whole[terminal] += a.add(worth)
		if a.stale++; a.stale > a.n/32 { // often enough to steer by, and sorting stays cheap
			a.rank()
		}
	case size > 0 && !a.directed && a.lay([2]int{size}, a.everyone):
		a.stars += star(size) * a.add(func(float64) float64 { return star(size) })
	}
}

// star is the least sum of the distances from one of size vertices to the others.
func star(size int) float64 { return float64(size * size / 4) }

// fromPlace is the sum of the distances to all vertices from the place with so many further from the middle.
func (a *arrangementRouting) fromPlace(further int) float64 {
	before, after := further/2, a.n-1-further/2
	return float64((before*(before+1) + after*(after+1)) / 2)
}

// wholeWorth is the worth of a flow to all vertices. At worst, the terminals
// with the most units stand nearest the middle.
func (a *arrangementRouting) wholeWorth(units float64) float64 {
	lighter, _ := slices.BinarySearch(a.ranked, units)
	return a.fromPlace(min(lighter, a.n-1))
}

func (a *arrangementRouting) rank() {
	copy(a.ranked, a.whole)
	slices.Sort(a.ranked)
	a.stale = 0
	a.Spend(48 * a.n)
}

func (a *arrangementRouting) bound() float64 {
	a.rank()
	demand := a.stars
	for lighter, units := range a.ranked {
		demand += units * a.fromPlace(lighter)
	}
	return a.prove(demand, a.shortest, float64(a.n-1))
}
