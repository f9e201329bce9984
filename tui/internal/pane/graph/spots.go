package graph

import (
	"cmp"
	"slices"

	"cutline/tui/internal/canvas"
)

// taken records which cells hold a vertex or a text.
type taken struct {
	w, h  int
	cells []bool
}

func newTaken(w, h int) taken { return taken{w, h, make([]bool, w*h)} }

// free reports whether a spot lies inside, with nothing on it or within some columns of it.
func (t taken) free(s spot, space int) bool {
	if s.x < 0 || s.x+s.width > t.w || s.y < 0 || s.y >= t.h {
		return false
	}
	return !slices.Contains(t.cells[s.y*t.w:][max(0, s.x-space):min(t.w, s.x+s.width+space)], true)
}

func (t taken) take(s spot) {
	for x := s.x; x < s.x+s.width; x++ {
		t.cells[s.y*t.w+x] = true
	}
}

func nameWidth(room canvas.Area, l *layout, v int32) int {
	return room.Width(canvas.Plain.Say(l.graph.Label(int(v))))
}

type offset struct{ x, y int }

// offsets lists the moves of at most so many columns and rows, the shortest first.
func offsets(columns, rows int) (all []offset) {
	for y := -rows; y <= rows; y++ {
		for x := -columns; x <= columns; x++ {
			all = append(all, offset{x, y})
		}
	}
	slices.SortStableFunc(all, func(a, b offset) int { return cmp.Compare(a.x*a.x+5*a.y*a.y, b.x*b.x+5*b.y*b.y) })
	return all
}

var nameMoves, markMoves = offsets(12, 2), offsets(2, 1)

// placeNames gives each vertex in view a spot for its name in brackets, moving
// it a little if need be. It reports false, and changes nothing, if one has no room.
func (p *projection) placeNames(room canvas.Area) bool {
	const mostShare, roomyShare = 0.24, 0.13 // of the cells, that the names may take
	spots, used, total, tight := make(map[int32]spot, len(p.visible)), newTaken(p.w, p.h), 0, false
	for _, v := range p.visible {
		width := nameWidth(room, p.layout, v) + 2
		if total += width; float64(total) > mostShare*float64(p.cells) && p.size.y*p.scale.y >= 2 && p.step == 0 {
			return false
		}
		x, y := p.at[v].cell()
		home := spot{max(0, min(x-width/2, p.w-width)), y, width}
		moved := func(by offset) spot { return spot{home.x + by.x, home.y + by.y, width} }
		// apart is how far a name stands from the next: room for an arrowhead, at least.
		find := func(apart int, clear bool) int {
			return slices.IndexFunc(nameMoves, func(by offset) bool {
				s := moved(by)
				if p.step > 0 && by != (offset{}) || max(by.x, -by.x) > width/2+1 || !used.free(s, apart) {
					return false
				}
				return !clear || (s.y == 0 || used.free(spot{s.x, s.y - 1, width}, 0)) && (s.y == p.h-1 || used.free(spot{s.x, s.y + 1, width}, 0))
			})
		}
		move := find(2, true)
		if tight = tight || move != 0; move < 0 && p.step == 0 {
			move = find(1, false)
		}
		if move < 0 {
			return false
		}
		spots[v] = moved(nameMoves[move])
		used.take(spots[v])
	}
	p.spots, p.roomy = spots, !tight && (p.step > 0 || float64(total) <= roomyShare*float64(p.cells))
	p.snap(p.step > 0)
	return true
}

// placeMarks gives each vertex in view a cell, its own if one is near.
func (p *projection) placeMarks() {
	used := newTaken(p.w, p.h)
	p.spots = make(map[int32]spot, len(p.visible))
	for _, v := range p.visible {
		x, y := p.at[v].cell()
		move := markMoves[max(0, slices.IndexFunc(markMoves, func(by offset) bool { return used.free(spot{x + by.x, y + by.y, 1}, 0) }))]
		p.spots[v] = spot{x + move.x, y + move.y, 1}
		used.take(p.spots[v])
	}
	p.snap(false)
}

// snap makes the arcs meet at the middles of the spots. On a lattice they keep
// to its columns, though a name at the edge had to move in.
func (p *projection) snap(keepColumns bool) {
	for v, s := range p.spots {
		x := s.x + s.width/2
		if keepColumns {
			x, _ = p.at[v].cell()
		}
		p.at[v] = point{float64(x) + 0.5, float64(s.y) + 0.5}
	}
}
