package graph

import (
	"slices"
	"sort"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// cover says for each dot which vertex lies there, or has the nearer end of an arc that does.
type cover struct {
	w, across, down int
	owner           []int32 // the vertex plus 1, or 0
	solid           bool    // the dots are too dense to show single arcs
}

func newCover(p *projection, room canvas.Area) cover {
	const longestArc, mostSteps, solidShare = 14, 400_000, 0.5
	d := room.Dots()
	c := cover{w: d.W, across: d.Across, down: d.Down, owner: make([]int32, d.W*d.H)}
	set := func(at point, v int32) {
		if at.x >= 0 && at.y >= 0 && at.x < float64(p.w) && at.y < float64(p.h) {
			c.owner[int(at.y*float64(d.Down))*d.W+int(at.x*float64(d.Across))] = v + 1
		}
	}
	// An arc shorter than a dot adds nothing, and long ones would bury the shape.
	dotsPerUnit := max(p.scale.x*float64(d.Across), p.scale.y*float64(d.Down))
	first := sort.Search(len(p.shortest), func(i int) bool { return float64(p.shortest[i].length)*dotsPerUnit > 1 })
	work := min(mostSteps, 2*p.cells*d.Across*d.Down)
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
			set(p.at[arc.from].toward(p.at[arc.to], float64(step)/float64(steps)), end)
		}
	}
	for v, side := range p.side {
		if side == 0 && p.Component[v] >= 0 {
			set(p.at[v], int32(v))
		}
	}
	dots, cells := 0, 0
	var owners []int32
	for cell := range p.w * p.h {
		if owners = c.owners(cell%p.w, cell/p.w, owners); len(owners) > 0 {
			dots, cells = dots+len(owners), cells+1
		}
	}
	c.solid = float64(dots) > solidShare*float64(cells*d.Across*d.Down)
	return c
}

// owners lists those of a cell's dots, in a buffer.
func (c cover) owners(x, y int, buffer []int32) []int32 {
	buffer = buffer[:0]
	for row := y * c.down; row < (y+1)*c.down; row++ {
		for _, owner := range c.owner[row*c.w+x*c.across:][:c.across] {
			if owner > 0 {
				buffer = append(buffer, owner-1)
			}
		}
	}
	return buffer
}

// shade is how a region looks. Neighbours differ in texture as well as in colour.
type shade struct {
	ink    canvas.Ink
	sparse bool
}

// banded reports whether the regions show the ordering itself, for want of groups.
func (f *frame) banded() bool {
	return f.p.detail == regions && len(f.Groups) == 0 && f.focus.Gap < 0 && !f.Traits.RemovesArcs
}

const bands = 10

func (f *frame) shadeAt(place int) shade {
	if f.banded() {
		return shade{canvas.Forward, place*bands/f.N()%2 == 1}
	}
	role := f.focus.GroupAt(place).Role
	ink, _, _ := view.RoleLook(role)
	switch role {
	case "":
		return shade{canvas.Border, f.focus.Gap >= 0}
	case model.RoleFixed:
		return shade{canvas.Border, false}
	case model.RoleSecond:
		return shade{canvas.Dim, true}
	case model.RoleFirst, model.RoleThird:
		return shade{canvas.Dim, false}
	}
	return shade{ink, ink == canvas.Right}
}

// middlePlaces gives for each cell the middle one of its vertices' places, or -1.
// That lies in the group of the majority if there is one, since a group is a stretch of places.
func (f *frame) middlePlaces() []int {
	middle := slices.Repeat([]int{-1}, f.p.w*f.p.h)
	var owners []int32
	for cell := range middle {
		if owners = f.p.cover.owners(cell%f.p.w, cell/f.p.w, owners); len(owners) > 0 {
			for i, v := range owners {
				owners[i] = int32(f.Position[v])
			}
			slices.Sort(owners)
			middle[cell] = int(owners[len(owners)/2])
		}
	}
	return middle
}

// drawRegions shades the cells, and leaves a gap between two parts of the recursive method.
func (f *frame) drawRegions() {
	c, middle := f.p.cover, f.middlePlaces()
	for cell, place := range middle {
		x, y := cell%f.p.w, cell/f.p.w
		borders := func(other int) bool {
			return other < len(middle) && middle[other] >= 0 && f.parts.Separate(middle[other], place)
		}
		if place < 0 || x+1 < f.p.w && borders(cell+1) {
			continue
		}
		s, rows := f.shadeAt(place), c.down
		if borders(cell + f.p.w) {
			rows /= 2
		}
		if c.solid && c.across == 1 {
			if rows == c.down {
				f.area.Put(x, y, f.dots.Shade(s.sparse), s.ink)
			}
			continue
		}
		full := c.solid && c.inland(x, y) // so that chance leaves no specks
		for row := y * c.down; row < y*c.down+rows; row++ {
			for column := x * c.across; column < (x+1)*c.across; column++ {
				if (full || c.owner[row*c.w+column] > 0) && (!c.solid || !s.sparse || (row+column)%2 == 0) {
					f.dots.Point(column, row, canvas.Pen{Ink: s.ink, Rank: backdropRank})
				}
			}
		}
	}
}

// inland reports whether the four cells beside one all hold dots.
func (c cover) inland(x, y int) bool {
	var buffer [8]int32
	for _, by := range [...]offset{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		column, row := x+by.x, y+by.y
		if column >= 0 && row >= 0 && column*c.across < c.w && row*c.down*c.w < len(c.owner) && len(c.owners(column, row, buffer[:0])) == 0 {
			return false
		}
	}
	return true
}
