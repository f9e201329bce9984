package graph

import (
	"math/bits"
	"sort"

	"cutline/tui/internal/canvas"
)

// cover is the dots on which vertices and short arcs lie, by cell.
type cover struct {
	w     int
	cells []patch
	solid bool // the dots are too dense to show single arcs
}

// patch is one cell of a cover.
type patch struct {
	dots uint8
	// owners samples the vertices there, or the nearer ends of the arcs: each plus 1, or 0.
	owners [4]int32
}

func newCover(p *projection, room canvas.Area) cover {
	const longestArc, mostSteps, solidShare = 14, 400_000, 0.5
	d := room.Dots()
	c := cover{w: p.w, cells: make([]patch, p.w*p.h)}
	across, down := float64(d.Across), float64(d.Down)
	set := func(at point, v int32) {
		cell, dot := d.Locate(int(at.x*across), int(at.y*down))
		c.cells[cell].dots |= 1 << uint(dot&7)
		c.cells[cell].owners[dot&3] = v + 1
	}
	// An arc shorter than a dot adds nothing, and long ones would bury the shape.
	dotsPerUnit := max(p.scale.x*across, p.scale.y*down)
	first := sort.Search(len(p.shortest), func(i int) bool { return float64(p.shortest[i].length)*dotsPerUnit > 1 })
	work := min(mostSteps, 2*p.cells*d.Across*d.Down) - len(p.visible) // many vertices leave few holes to fill
	for _, arc := range p.shortest[first:] {
		steps := int(float64(arc.length)*dotsPerUnit) + 1
		if steps > longestArc*d.Across || work < 0 {
			break
		}
		if !p.crosses(arc) {
			continue
		}
		work -= steps - 1
		for step := 1; step < steps; step++ {
			end := arc.from
			if 2*step > steps {
				end = arc.to
			}
			if at := p.at[arc.from].toward(p.at[arc.to], float64(step)/float64(steps)); p.sideOf(at) == 0 {
				set(at, end)
			}
		}
	}
	for v, side := range p.side {
		if side == 0 && p.Component[v] >= 0 {
			set(p.at[v], int32(v))
		}
	}
	dots, cells := 0, 0
	for _, cell := range c.cells {
		dots, cells = dots+bits.OnesCount8(cell.dots), cells+int(bit(cell.dots != 0))
	}
	c.solid = float64(dots) > solidShare*float64(cells*d.Across*d.Down)
	return c
}

// inland reports whether the cells beside one, above it and below it all hold dots.
func (c cover) inland(cell int) bool {
	empty := func(other int) bool { return other >= 0 && other < len(c.cells) && c.cells[other].dots == 0 }
	x := cell % c.w
	return !empty(cell-c.w) && !empty(cell+c.w) && (x == 0 || !empty(cell-1)) && (x == c.w-1 || !empty(cell+1))
}
