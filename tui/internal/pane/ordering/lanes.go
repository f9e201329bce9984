package ordering

import (
	"cmp"
	"slices"

	"cutline/io/scene"
)

// scanLimit bounds the neighbours looked at for one vertex, so that a hub
// cannot slow a frame. Those past it are counted as hidden.
const scanLimit = 600

// A picture is crowded when more than crowd arcs find no lane. It then uses
// at most crowdedLanes, however tall the screen.
const crowd, crowdedLanes = 12, 8

// arc is an arc on its way to the screen.
type arc struct {
	left, right int // places
	weight      int64
	role        scene.Role
	backward    bool
	lit         bool // it belongs to the selection
	offScreen   bool // one end is out of sight
	x0, x1      int
	lane        int // above the vertices if positive, below if negative, 0 between neighbours
}

// lanePlan is the arcs that fit, and how many rows they take on each side.
type lanePlan struct {
	arcs         []arc
	above, below int
	hidden       int
}

// planLanes gives lanes to the arcs that matter most, within rows in all.
func planLanes(s stage, r row, width, rows int) lanePlan {
	wanted, hidden := visibleArcs(s, r, width)
	slices.SortStableFunc(wanted, func(a, b arc) int {
		return cmp.Or(cmp.Compare(b.rank(), a.rank()), cmp.Compare(a.right-a.left, b.right-b.left))
	})
	// Edges use both sides, unless the cut needs the upper one to itself.
	p := packer{rows: max(rows, 0), bothSides: !s.Graph.Directed() && s.Split == 0}
	plan := p.packAll(wanted)
	if plan.hidden > 0 {
		p.bundles, p.bothSides = s.Graph.Directed() && !s.ShowsWeights(), !s.Graph.Directed()
		plan = p.packAll(wanted)
	}
	if plan.hidden > crowd {
		// Filling every lane would make a tangle, so only the most telling kind stays.
		top, all := wanted[0], len(wanted)
		wanted = slices.DeleteFunc(wanted, func(a arc) bool {
			return !a.isInline() && (a.lit != top.lit || !a.lit && a.role < top.role)
		})
		hidden += all - len(wanted)
		if !top.lit {
			p.rows = min(p.rows, crowdedLanes)
		}
		plan = p.packAll(wanted)
	}
	if plan.hidden > 0 {
		chosen := p.pack(wanted)
		if plan = p.packAll(chosen.arcs); plan.hidden > 0 {
			plan = chosen
		}
		plan.hidden = chosen.hidden
	}
	plan.hidden += hidden
	if 2*(plan.above+plan.below)+4 <= rows {
		plan.spread()
	}
	return plan
}

// spread leaves a free row before each lane, so that the picture grows with the screen.
func (p *lanePlan) spread() {
	p.above, p.below = 2*p.above, 2*p.below
	for i := range p.arcs {
		p.arcs[i].lane *= 2
	}
}

func (a arc) rank() int {
	rank := 2 * int(a.role)
	if a.lit {
		rank += 10
	}
	if a.offScreen {
		rank -= 3
	}
	return rank
}

// packer puts arcs into lanes.
type packer struct {
	rows      int
	bothSides bool // edges may go above as well as below
	bundles   bool // free arcs with an end in common may share a lane
}

// packAll tries to fit every arc: nested, the short inside the long, which
// looks best, or else from left to right, which takes the fewest lanes.
func (p packer) packAll(arcs []arc) lanePlan {
	arcs = slices.Clone(arcs)
	slices.SortStableFunc(arcs, func(a, b arc) int {
		return cmp.Or(cmp.Compare(b.role, a.role), cmp.Compare(a.x1-a.x0, b.x1-b.x0))
	})
	if plan := p.pack(arcs); plan.hidden == 0 {
		return plan
	}
	slices.SortStableFunc(arcs, func(a, b arc) int { return cmp.Or(cmp.Compare(a.x0, b.x0), cmp.Compare(a.x1, b.x1)) })
	return p.pack(arcs)
}

// pack gives each arc in turn its lowest free lane, and hides those that find none.
func (p packer) pack(arcs []arc) lanePlan {
	var plan lanePlan
	var sides [2]scene.Lanes // above and below
	for _, next := range arcs {
		if next.isInline() {
			plan.arcs = append(plan.arcs, next)
			continue
		}
		stretch := p.stretchOf(next)
		free := [2]int{sides[0].Free(stretch), sides[1].Free(stretch)}
		side := 1
		if next.backward || next.role == scene.Crossing || p.bothSides && free[0] < free[1] {
			side = 0
		}
		if free[side] == len(sides[side]) && len(sides[0])+len(sides[1]) >= p.rows {
			plan.hidden++
			continue
		}
		next.lane = (sides[side].Add(stretch) + 1) * (1 - 2*side)
		plan.arcs = append(plan.arcs, next)
	}
	plan.above, plan.below = len(sides[0]), len(sides[1])
	return plan
}

func (a arc) isInline() bool { return a.right == a.left+1 && !a.backward && !a.offScreen }

func (p packer) stretchOf(a arc) scene.Stretch {
	stretch := scene.Stretch{Left: a.x0, Right: a.x1}
	if p.bundles && a.role == scene.Free && !a.backward && !a.offScreen {
		stretch.Bundle = 1 + a.rank() // so that lit arcs share only with one another
	}
	return stretch
}

// visibleArcs lists the arcs with an end in sight. Of those that lead out of
// sight it keeps only what costs or is selected, since the rest is clutter.
func visibleArcs(s stage, r row, width int) (arcs []arc, hidden int) {
	add := func(tail, head int, weight int64) {
		next := arc{
			left: min(tail, head), right: max(tail, head), weight: weight, role: s.Role(tail, head),
			backward: s.Graph.Directed() && tail > head, offScreen: !r.shows(tail) || !r.shows(head),
		}
		next.lit = s.Lights(tail, head)
		next.x0, next.x1 = max(r.x(next.left)+1, 0), min(r.x(next.right)-1, width-1)
		if !r.shows(next.left) {
			next.x0 = 0
		}
		if !r.shows(next.right) {
			next.x1 = width - 1
		}
		switch {
		case next.role == scene.Outside:
		case next.offScreen && !next.lit && next.role <= scene.Edge:
			hidden++
		default:
			arcs = append(arcs, next)
		}
	}
	for place := r.first; place < r.first+r.count; place++ {
		v := s.Step.Order[place]
		heads, tails := s.Graph.Out(v), s.Graph.In(v)
		if !s.Graph.Directed() {
			tails = nil
		}
		hidden += max(0, len(heads)-scanLimit) + max(0, len(tails)-scanLimit)
		for _, head := range heads[:min(len(heads), scanLimit)] {
			if other := s.Position[head.Vertex]; s.Graph.Directed() || other > place || !r.shows(other) {
				add(place, other, head.Weight)
			}
		}
		for _, tail := range tails[:min(len(tails), scanLimit)] {
			if other := s.Position[tail.Vertex]; !r.shows(other) {
				add(other, place, tail.Weight)
			}
		}
	}
	return thinOut(arcs, hidden)
}

// thinOut keeps only a few of the arcs that run off the edge, where one line
// looks like the next.
func thinOut(arcs []arc, hidden int) ([]arc, int) {
	const mostPlain, mostLit = 6, 24
	var kept [2][scene.Crossing + 1]int
	before := len(arcs)
	arcs = slices.DeleteFunc(arcs, func(a arc) bool {
		if !a.offScreen {
			return false
		}
		if a.lit {
			kept[1][a.role]++
			return kept[1][a.role] > mostLit
		}
		kept[0][a.role]++
		return kept[0][a.role] > mostPlain
	})
	return arcs, hidden + before - len(arcs)
}
