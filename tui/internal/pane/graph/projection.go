package graph

import (
	"cutline/tui/internal/canvas"
)

// detail is how the vertices are drawn.
type detail int

const (
	names   detail = iota // each as its name
	marks                 // each as one character, and some with their names beside
	regions               // all together, as areas
)

// The most vertices in view that are tried at each detail.
const (
	mostNames = 250
	mostMarks = 2000
)

// few vertices or arcs can each stand out without drowning the rest.
const few = 40

// spot is the cells that a vertex takes in its row.
type spot struct{ x, y, width int }

func (s spot) holds(x, y int) bool { return y == s.y && x >= s.x && x < s.x+s.width }

func (s spot) touches(t spot) bool { return s.y == t.y && s.x <= t.x+t.width && t.x <= s.x+s.width }

// projection is a layout on the screen. No step and no selection changes it,
// which is why the picture holds still.
type projection struct {
	*layout
	camera camera
	w, h   int
	scale  point // columns and rows to a unit of the layout

	at      []point // of each vertex, in cells
	side    []uint8
	visible []int32 // by falling degree
	detail  detail
	spacing spacing
	spots   map[int32]spot // for names and marks
	cells   int            // about how many the vertices spread over

	backdrop []link // the arcs that are drawn whatever they cost
	omitted  bool   // there are more in view
	cover    cover  // for regions
}

// project places the vertices, given the scale that fits the whole. It takes
// over the memory of an old projection of the same layout, if there is one.
func project(l *layout, room canvas.Area, c camera, fitted point, old *projection) *projection {
	if old == nil {
		old = &projection{at: make([]point, len(l.points)), side: make([]uint8, len(l.points)), visible: make([]int32, len(l.vertices))}
	}
	p := &projection{layout: l, camera: c, w: room.W, h: room.H, scale: c.scale(l, fitted), at: old.at, side: old.side, visible: old.visible[:len(l.vertices)]}
	for v, q := range l.points {
		at := p.onScreen(q)
		p.at[v], p.side[v] = at, p.sideOf(at)
	}
	count := 0
	for _, v := range l.vertices {
		p.visible[count] = v
		count += int(bit(p.side[v] == 0))
	}
	p.visible = p.visible[:count]
	p.cells = int(min(float64(p.w), p.size.x*p.scale.x+8) * min(float64(p.h), p.size.y*p.scale.y+2))
	if len(p.visible) <= mostNames {
		p.spacing = p.placeNames(room)
	}
	switch {
	case p.spacing != noRoom:
		p.detail = names
	case len(p.visible) <= mostMarks && !p.crowded():
		p.detail = marks
		p.placeMarks()
	default:
		p.detail = regions
	}
	return p
}

// middle is a little off, to keep the points of a lattice from falling on the very edges of cells.
func (p *projection) middle() point { return point{float64(p.w)/2 - 1e-3, float64(p.h)/2 - 1e-3} }

func (p *projection) onScreen(q point) point {
	q, middle := q.minus(p.camera.center), p.middle()
	return point{q.x*p.scale.x + middle.x, q.y*p.scale.y + middle.y}
}

func (p *projection) inLayout(q point) point {
	q = q.minus(p.middle())
	return point{q.x/p.scale.x + p.camera.center.x, q.y/p.scale.y + p.camera.center.y}
}

// sideOf is 0 for a point in view, and else has a bit for each edge of the view that it lies beyond.
func (p *projection) sideOf(q point) uint8 {
	return bit(q.x < 0) | bit(q.x >= float64(p.w))<<1 | bit(q.y < 0)<<2 | bit(q.y >= float64(p.h))<<3
}

// bit compiles to no branch, which chance would mispredict for every other vertex.
func bit(set bool) uint8 {
	if set {
		return 1
	}
	return 0
}

// crowded reports whether the vertices in view stand too close for a mark each.
func (p *projection) crowded() bool {
	const blockW, blockH, mostInBlock = 4, 2, 2.1
	across := p.w/blockW + 1
	held, blocks := make([]bool, across*(p.h/blockH+1)), 0
	for _, v := range p.visible {
		x, y := p.at[v].cell()
		if block := y/blockH*across + x/blockW; !held[block] {
			held[block] = true
			blocks++
		}
	}
	return float64(len(p.visible)) > mostInBlock*float64(blocks)
}

// crosses reports whether an arc may be in view.
func (p *projection) crosses(arc link) bool { return p.side[arc.from]&p.side[arc.to] == 0 }

// ink is about how many columns of line an arc puts in view.
func (p *projection) ink(arc link) float64 {
	return min(p.at[arc.from].minus(p.at[arc.to]).columns(), float64(p.w))
}

// dense reports whether so many pairs are joined that only the costly arcs can say anything.
func (l *layout) dense() bool { return 4*len(l.shortest) >= len(l.vertices)*(len(l.vertices)-1) }

// addArcs chooses the shortest arcs, until more would turn the picture grey.
// Past that it keeps some that a vertex would look cut off without.
func (p *projection) addArcs(room canvas.Area) {
	const always, columnsPerCell, forLoners = 64, 1.1, 0.5
	p.backdrop = nil
	if p.detail == regions {
		p.cover = newCover(p, room)
		return
	}
	if p.omitted = p.dense() && len(p.shortest) > always; p.omitted {
		return
	}
	budget, joined := columnsPerCell*float64(p.cells), make(map[int32]bool, len(p.visible))
	sparse := len(p.vertices) <= mostNames/2 && 2*len(p.shortest) <= 5*len(p.vertices)
	for _, arc := range p.shortest {
		passes := p.side[arc.from] != 0 && p.side[arc.to] != 0
		if !p.crosses(arc) || passes && len(p.vertices) > mostNames {
			continue
		}
		if budget < -forLoners*float64(p.cells) && len(p.backdrop) >= always && !sparse {
			p.omitted = true
			return
		}
		lonely := func(v int32) bool { return p.side[v] == 0 && !joined[v] }
		if budget < 0 && len(p.backdrop) >= always && !sparse && !lonely(arc.from) && !lonely(arc.to) {
			p.omitted = true
			continue
		}
		budget -= p.ink(arc)
		p.backdrop, joined[arc.from], joined[arc.to] = append(p.backdrop, arc), true, true
	}
}
