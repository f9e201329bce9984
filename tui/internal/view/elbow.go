package view

import "cutline/tui/internal/canvas"

// Elbow draws a line that runs right from x0 in row y0, turns at the column
// bend, and goes on to x1 in row y1.
func Elbow(a canvas.Area, x0, y0, bend, x1, y1 int, stroke canvas.Stroke, ink canvas.Ink) {
	for x := x0; x < bend; x++ {
		a.Join(x, y0, 0, stroke, 0, stroke, ink)
	}
	a.Join(bend, y0, 0, 0, 0, stroke, ink)
	for y := min(y0, y1); y < max(y0, y1); y++ {
		a.Join(bend, y, 0, 0, stroke, 0, ink)
		a.Join(bend, y+1, stroke, 0, 0, 0, ink)
	}
	a.Join(bend, y1, 0, stroke, 0, 0, ink)
	for x := bend + 1; x <= x1; x++ {
		a.Join(x, y1, 0, stroke, 0, stroke, ink)
	}
}
