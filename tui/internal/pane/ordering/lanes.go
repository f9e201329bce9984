package ordering

import (
	"cmp"
	"slices"

	"cutline/io/scene"
)

// crowd is how many free arcs may find no lane before the others only make a tangle.
const crowd = 12

// arc is an arc on its way to the screen.
type arc struct {
	left, right int // places
	weight      int64
	role        scene.Role
	backward    bool
	lit         bool // it belongs to the selection
	kept        bool
	offScreen   bool // an end is out of sight
	x0, x1      int
	lane        int // above the vertices if positive, below if negative, 0 between neighbours
}

// lanePlan is the arcs that fit, and how many rows they take on each side.
type lanePlan struct {
	arcs         []arc
	above, below int
	hidden       int
}

// planLanes gives lanes to every arc that costs or is lit, and to as many others
// as fit, within rows in all. It returns nil if the first kind does not fit.
func planLanes(s stage, r row, width, rows int) *lanePlan {
	needed, free := arcsInSight(s, r, width, max(rows, 0)*r.count+r.count)
	// Edges use both sides, unless the cut needs the upper one to itself.
	p := packer{rows: max(rows, 0), bothSides: !s.Graph.Directed() && s.Split == 0}
	all := slices.Concat(needed, free)
	plan := p.packAll(all)
	if plan.hidden > 0 {
		p.bundles, p.bothSides = s.Graph.Directed() && !s.ShowsWeights(), !s.Graph.Directed()
		plan = p.packAll(all)
	}
	if missed := plan.hidden; missed > 0 {
		if plan = p.packAll(needed); plan.hidden > 0 {
			return nil
		}
		if missed > crowd || s.starred != nil {
			free = slices.DeleteFunc(free, func(a arc) bool { return !a.isInline() })
		}
		slices.SortStableFunc(free, func(a, b arc) int { return cmp.Compare(a.right-a.left, b.right-b.left) })
		plan = p.pack(append(plan.arcs, free...))
		plan.hidden = len(all) - len(plan.arcs)
	}
	if 2*(plan.above+plan.below)+4 <= rows {
		plan.spread()
	}
	return &plan
}

// arcsInSight lists up to about most of the arcs that cost or are lit, also
// where they only pass over, and the free ones that have both ends in sight.
func arcsInSight(s stage, r row, width, most int) (needed, free []arc) {
	kept := map[[2]int]bool{}
	for tail, head := range s.KeptArcs() {
		kept[[2]int{tail, head}] = true
	}
	add := func(tail, head int) {
		next := arc{
			left: min(tail, head), right: max(tail, head), role: s.Role(tail, head), lit: s.isLit(tail, head), kept: kept[[2]int{tail, head}],
			backward: s.Graph.Directed() && tail > head, offScreen: !r.shows(tail) || !r.shows(head), x1: width - 1,
		}
		next.weight, _ = s.Weight(tail, head)
		if r.shows(next.left) {
			next.x0 = r.x(next.left) + 1
		}
		if r.shows(next.right) {
			next.x1 = r.x(next.right) - 1
		}
		switch {
		case next.role == scene.Outside || next.right < r.first || next.left > r.last():
		case next.role > scene.Free || next.lit || next.kept && !next.offScreen:
			needed = append(needed, next)
		case !next.offScreen:
			free = append(free, next)
		}
	}
	gap := s.litGap()
	for tail, head := range s.backArcs(r) {
		if s.Role(tail, head) > scene.Free || r.shows(tail) && r.shows(head) || head <= gap && gap < tail || s.LightsVertex(s.Step.Order[tail]) || s.LightsVertex(s.Step.Order[head]) {
			add(tail, head)
		}
		if len(needed) > most {
			return needed, nil
		}
	}
	if !s.Graph.Directed() {
		return needed, free
	}
	for tail := r.first; tail < r.last(); tail++ {
		for head := tail + 1; head <= r.last(); head++ {
			if _, exists := s.Weight(tail, head); exists {
				add(tail, head)
			}
		}
	}
	for tail, head := range s.LitArcs() {
		if tail < head && (!r.shows(tail) || !r.shows(head)) && len(needed) <= most {
			add(tail, head)
		}
	}
	return needed, free
}

// spread leaves a free row before each lane, so that the picture grows with the screen.
func (p *lanePlan) spread() {
	p.above, p.below = 2*p.above, 2*p.below
	for i := range p.arcs {
		p.arcs[i].lane *= 2
	}
}

func (a arc) rank() int {
	if a.lit {
		return int(scene.Crossing + 1 + a.role)
	}
	if a.kept {
		return int(max(a.role, scene.Edge))
	}
	return int(a.role)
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
	if p.bundles && a.role == scene.Free && !a.backward && !a.offScreen && !a.kept {
		stretch.Bundle = 1 + a.rank() // so that lit arcs share only with one another
	}
	return stretch
}
