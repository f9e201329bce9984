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

// spacing is how well the names stand apart.
type spacing int

const (
	noRoom  spacing = iota
	cramped         // some touch
	apart           // each has room for arrowheads round it
	roomy           // also none had to move, and the arcs have most of the picture
)

// placeNames gives each vertex in view a spot for its name in brackets, moving
// it a little if need be. If one has no room, it changes nothing.
func (p *projection) placeNames(room canvas.Area) spacing {
	const mostShare, roomyShare = 0.24, 0.13 // of the cells, that the names may take
	spots, used, total, worst := make(map[int32]spot, len(p.visible)), newTaken(p.w, p.h), 0.0, roomy
	for _, v := range p.visible {
		x, y := p.at[v].cell()
		width := nameWidth(room, p.layout, v) + 2
		home := spot{max(0, min(x-width/2, p.w-width)), y, width}
		if p.step > 0 && p.camera.zoom > 0 && home.x != x-width/2 {
			home = spot{x, y, 1} // a lattice goes on past the edge, and this name with it
		}
		at, space := p.findSpot(used, home)
		if total += float64(width) / float64(p.cells); p.step == 0 && p.size.y*p.scale.y >= 2 {
			switch {
			case total > mostShare:
				space = noRoom
			case total > roomyShare:
				space = min(space, apart)
			}
		}
		if worst = min(worst, space); worst == noRoom {
			return noRoom
		}
		spots[v] = at
		used.take(at)
	}
	p.spots = spots
	p.snap(p.step > 0)
	return worst
}

// findSpot looks near a name's home. On a lattice it may not move.
func (p *projection) findSpot(used taken, home spot) (spot, spacing) {
	isApart := func(s spot) bool {
		clear := func(y int) bool { return y < 0 || y >= p.h || used.free(spot{s.x, y, s.width}, 0) }
		return used.free(s, 2) && clear(s.y-1) && clear(s.y+1)
	}
	switch {
	case isApart(home):
		return home, roomy
	case p.step > 0:
		return home, noRoom
	}
	for _, space := range []spacing{apart, cramped} {
		for _, by := range nameMoves {
			s := spot{home.x + by.x, home.y + by.y, home.width}
			if max(by.x, -by.x) <= home.width/2+1 && (isApart(s) || space == cramped && used.free(s, 1)) {
				return s, space
			}
		}
	}
	return home, noRoom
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
