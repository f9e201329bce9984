package graph

import (
	"math"

	"cutline/tui/internal/canvas"
)

// drawLines draws a lattice with the characters for boxes, and anything else in dots.
func (f *frame) drawLines() {
	var ruled []stroke
	for _, s := range f.strokes {
		from, to := f.p.at[s.from], f.p.at[s.to]
		x0, y0 := from.cell()
		x1, y1 := to.cell()
		if f.p.square && f.p.detail != regions && (x0 == x1 || y0 == y1) {
			ruled = append(ruled, s)
			continue
		}
		x0, y0 = dotAt(f.dots, from)
		x1, y1 = dotAt(f.dots, to)
		f.dots.Line(x0, y0, x1, y1, s.pen)
	}
	f.dots.Draw()
	for _, s := range ruled {
		f.rule(s)
	}
}

func dotAt(d *canvas.Dots, p point) (x, y int) {
	return point{p.x * float64(d.Across), p.y * float64(d.Down)}.cell()
}

func (f *frame) rule(s stroke) {
	weight := max(canvas.Light, s.pen.Stroke)
	x0, y0 := f.p.at[s.from].cell()
	x1, y1 := f.p.at[s.to].cell()
	for x := max(min(x0, x1)+1, 0); x < min(max(x0, x1), f.area.W); x++ {
		f.area.Join(x, y0, 0, weight, 0, weight, s.pen.Ink)
	}
	for y := max(min(y0, y1)+1, 0); y < min(max(y0, y1), f.area.H); y++ {
		f.area.Join(x0, y, weight, 0, weight, 0, s.pen.Ink)
	}
}

// drawSeams draws short arcs in solid blocks, which no region can be taken for.
func (f *frame) drawSeams(seams []stroke) {
	if len(seams) == 0 {
		return
	}
	draw := func(on *canvas.Dots, reach float64) {
		for _, s := range seams {
			from, to := f.p.at[s.from], f.p.at[s.to]
			x0, y0 := dotAt(on, from.toward(to, 0.5-reach))
			x1, y1 := dotAt(on, from.toward(to, 0.5+reach))
			on.Line(x0, y0, x1, y1, s.pen)
		}
	}
	const mostShare = 0.09 // of the picture; more is no seam but a blot
	on := f.area.Blocks()
	var cells []spot
	inner := 0 // of them, of which a seam has few
	draw(on, 0.2)
	for cell := range f.p.w * f.p.h {
		if x, y := cell%f.p.w, cell/f.p.w; on.Rank(x, y) >= 0 {
			cells = append(cells, spot{x, y, 1})
			if min(on.Rank(x-1, y), on.Rank(x+1, y), on.Rank(x, y-1), on.Rank(x, y+1)) >= 0 {
				inner++
			}
		}
	}
	straightAcross := 3 * math.Sqrt(2*float64(f.p.cells))
	if float64(len(cells)) > max(mostShare*float64(f.p.cells), straightAcross, few) || 4*inner > len(cells) {
		on = f.dots
		draw(on, 0.5)
	} else {
		for _, cell := range cells { // so that no name covers it
			f.used.take(cell)
		}
	}
	on.Draw()
}
