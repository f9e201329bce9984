package graph

import (
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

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

// middlePlace is the middle one of the places of a cell's vertices, or -1. That lies
// in the group of the majority if there is one, since a group is a stretch of places.
func (f *frame) middlePlace(c patch) int {
	places := make([]int, 0, len(c.owners))
	for _, owner := range c.owners {
		if owner > 0 {
			places = append(places, f.Position[owner-1])
		}
	}
	if len(places) == 0 {
		return -1
	}
	slices.Sort(places)
	return places[len(places)/2]
}

// drawRegions shades the cells, and leaves a gap between two parts of the recursive method.
func (f *frame) drawRegions() {
	c, middle := f.p.cover, make([]int, len(f.p.cover.cells))
	for cell, patch := range c.cells {
		middle[cell] = f.middlePlace(patch)
	}
	const everyOtherDot = 0b10_01_10_01
	whole := uint8(1<<(f.dots.Across*f.dots.Down) - 1)
	for cell, place := range middle {
		borders := func(other int) bool {
			return len(f.parts) > 0 && other < len(middle) && middle[other] >= 0 && f.parts.Separate(middle[other], place)
		}
		if place < 0 || borders(cell+1) && (cell+1)%c.w > 0 {
			continue
		}
		s, dots := f.shadeAt(place), c.cells[cell].dots
		if c.solid && f.dots.Across == 1 {
			if !borders(cell + c.w) {
				f.area.Put(cell%c.w, cell/c.w, f.dots.Shade(s.sparse), s.ink)
			}
			continue
		}
		if c.solid && c.inland(cell) { // so that chance leaves no specks
			dots = whole
		}
		if c.solid && s.sparse {
			dots &= everyOtherDot
		}
		if borders(cell + c.w) {
			dots &= whole >> (f.dots.Across * f.dots.Down / 2)
		}
		f.dots.Pattern(cell, dots, canvas.Pen{Ink: s.ink, Rank: backdropRank})
	}
}
