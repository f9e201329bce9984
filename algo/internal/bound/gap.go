package bound

import (
	"cmp"
	"math"

	"cutline/algo/internal/meter"
)

// gapRouting bounds the cut, or the boundary, of any set S that holds exactly k
// of the members. A terminal in S that is joined to r members is joined to r−k
// outside S, and one outside S to r−(members−k) within. All that flow enters S.
type gapRouting struct {
	*router
	member     []bool
	members, k int
	order      []int32 // of the terminals
	turn       int
	// By terminal: the flow that must enter S if the terminal is inside, or outside.
	inside, outside []float64
	nearness        []float64 // by vertex: the flow that reached it, times what was left of the radius
}

func newGapRouting(r *router, member []bool, k int) *gapRouting {
	g := &gapRouting{
		router: r, member: member, k: k, order: r.terminals(member),
		inside: make([]float64, r.n), outside: make([]float64, r.n), nearness: make([]float64, r.n),
	}
	for _, is := range member {
		if is {
			g.members++
		}
	}
	// In the empty network, half of the graph is to lie within half the radius.
	r.restart(0, 1)
	if g.usable() {
		way := r.ways[0]
		way.explore(g.order[0], r.length, math.Inf(1), r.n/2+1)
		r.restart(0, min(1, 0.5/way.distance[way.settled[len(way.settled)-1]]))
	}
	return g
}

func (g *gapRouting) usable() bool { return len(g.order) > 0 }

// step routes from the next terminal. Each member reached is worth one, so
// none is reached that is further than that.
func (g *gapRouting) step() {
	const hopeless = 1.1 // times its worth, a flow is too long even with its loads capped
	terminal := g.order[g.turn%len(g.order)]
	g.turn++
	if kept := g.grow(1); kept < 1 {
		for v := range g.inside {
			g.inside[v] *= kept
			g.outside[v] *= kept
			g.nearness[v] *= kept
		}
	}
	var counts, reached [2]int
	var length float64
	for i, way := range g.ways {
		way.explore(terminal, g.length, 1, g.n)
		counts[i] = len(way.settled)
		for _, v := range way.settled {
			if g.member[v] {
				reached[i]++
				length += way.distance[v]
			}
		}
	}
	outside, inside := float64(max(0, reached[0]-(g.members-g.k))), float64(max(0, reached[len(g.ways)-1]-g.k))
	worth := min(inside, outside)
	if length/float64(len(g.ways)) > hopeless*worth || !g.lay(counts, g.member) {
		return
	}
	// A carrier that is cut counts in full, so a load above the demand proves no more.
	for i := range g.loads {
		g.loads[i].amount = min(g.loads[i].amount, max(inside, outside))
	}
	units := g.add(func(float64) float64 { return worth })
	g.inside[terminal] += units * inside
	g.outside[terminal] += units * outside
	for _, way := range g.ways {
		for _, v := range way.settled {
			g.nearness[v] += float64(units * (1 - way.distance[v]))
		}
	}
}

// bound puts into S the terminals that make the demand least.
func (g *gapRouting) bound() float64 {
	var used []int32
	for _, v := range g.order {
		if g.inside[v]+g.outside[v] > 0 {
			used = append(used, v)
		}
	}
	meter.Sort(g.Meter, used, func(u, v int32) int { return cmp.Compare(g.inside[u]-g.outside[u], g.inside[v]-g.outside[v]) })
	var demand float64
	for i, v := range used {
		mayEnter, mayStay := i < g.k, len(used)-i <= g.members-g.k
		if mayEnter && (!mayStay || g.inside[v] < g.outside[v]) {
			demand += g.inside[v]
		} else {
			demand += g.outside[v]
		}
	}
	g.Spend(g.n)
	return g.prove(demand, 0, 1)
}
