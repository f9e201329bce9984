package canvas

import "github.com/charmbracelet/lipgloss"

// Area is a rectangle of a canvas, with its own origin. Drawing is clipped to it.
type Area struct {
	canvas *Canvas
	x, y   int
	W, H   int
}

// Ruler is an area of w by h cells to measure and divide, but not to draw on.
func Ruler(palette *Palette, w, h int) Area {
	return Area{canvas: &Canvas{palette: palette}, W: max(w, 0), H: max(h, 0)}
}

// Sub is the part of a rectangle that lies within a.
func (a Area) Sub(x, y, w, h int) Area {
	left, top := min(max(x, 0), a.W), min(max(y, 0), a.H)
	return Area{a.canvas, a.x + left, a.y + top, max(min(x+w, a.W)-left, 0), max(min(y+h, a.H)-top, 0)}
}

// Below is a without its first rows.
func (a Area) Below(rows int) Area { return a.Sub(0, rows, a.W, a.H) }

// Columns splits a into its first w columns and what follows a gutter.
func (a Area) Columns(w, gutter int) (left, right Area) {
	return a.Sub(0, 0, w, a.H), a.Sub(w+gutter, 0, a.W, a.H)
}

// Centered is a rectangle of up to w by h cells in the middle of a.
func (a Area) Centered(w, h int) Area {
	w, h = min(w, a.W), min(h, a.H)
	return a.Sub((a.W-w)/2, (a.H-h)/2, w, h)
}

// Palette is the palette of the frame.
func (a Area) Palette() *Palette { return a.canvas.palette }

func (a Area) holds(x, y, width int) bool { return x >= 0 && x+width <= a.W && y >= 0 && y < a.H }

// Put draws a glyph that is one cell wide.
func (a Area) Put(x, y int, glyph string, ink Ink) { a.Repeat(x, y, 1, glyph, ink) }

// Repeat draws a glyph count times, to the right.
func (a Area) Repeat(x, y, count int, glyph string, ink Ink) {
	a.fill(x, y, count, cell{glyph: a.canvas.glyphOf(glyph), ink: ink})
}

func (a Area) fill(x, y, count int, content cell) {
	left, right := max(x, 0), min(x+count, a.W)
	if left >= right || y < 0 || y >= a.H {
		return
	}
	if a.Palette().ASCII {
		content.glyph = asciiGlyph(content.glyph)
	}
	cells := a.canvas.claim(a.x+left, a.y+y, right-left)
	for i := range cells {
		cells[i] = content
	}
}

// Blank reports whether nothing is drawn at a cell.
func (a Area) Blank(x, y int) bool { return a.holds(x, y, 1) && a.cell(x, y).glyph == ' ' }

func (a Area) cell(x, y int) cell { return a.canvas.cells[(a.y+y)*a.canvas.w+a.x+x] }

// Hot makes all of a answer to clicks.
func (a Area) Hot(kind string, index int) {
	a.canvas.hotspots = append(a.canvas.hotspots, hotspot{a.x, a.y, a.W, a.H, Target{kind, index}})
}

// Fade dims what is drawn and drops every hotspot, as behind a dialog.
func (a Area) Fade() {
	a.canvas.hotspots = a.canvas.hotspots[:0]
	for y := range a.H {
		for x := range a.W {
			a.canvas.cells[(a.y+y)*a.canvas.w+a.x+x].ink = Border
		}
	}
}

// Box clears a, frames it under a title, and returns the padded inside.
func (a Area) Box(ink Ink, title ...Span) Area {
	border := lipgloss.RoundedBorder()
	row := func(y int, left, middle, right string, middleInk Ink) {
		a.Put(0, y, left, ink)
		a.Repeat(1, y, a.W-2, middle, middleInk)
		a.Put(a.W-1, y, right, ink)
	}
	row(0, border.TopLeft, border.Top, border.TopRight, ink)
	for y := 1; y < a.H-1; y++ {
		row(y, border.Left, " ", border.Right, Plain)
	}
	row(a.H-1, border.BottomLeft, border.Bottom, border.BottomRight, ink)
	if len(title) > 0 {
		top := a.Sub(2, 0, a.W-4, 1)
		top.Put(0, 0, " ", Plain)
		top.Put(top.Sub(0, 0, top.W-1, 1).Line(1, 0, title...), 0, " ", Plain)
	}
	return a.Inside()
}

// Inside is what Box leaves of a.
func (a Area) Inside() Area { return a.Sub(2, 1, a.W-4, a.H-2) }

// Within turns a cell of outer into one of a, and reports whether it lies within.
func (a Area) Within(outer Area, x, y int) (ax, ay int, within bool) {
	return a.Locate(outer.x+x, outer.y+y)
}

// DotsPerCell is the size of a cell in the dots of the palette's style.
func (a Area) DotsPerCell() (across, down int) {
	d := a.Sub(0, 0, 0, 0).Dots()
	return d.Across, d.Down
}

// Locate turns a cell of the canvas into one of a, and reports whether it lies within.
func (a Area) Locate(x, y int) (ax, ay int, within bool) {
	return x - a.x, y - a.y, a.holds(x-a.x, y-a.y, 1)
}

// Clear blanks a.
func (a Area) Clear() {
	for y := range a.H {
		a.Repeat(0, y, a.W, " ", Plain)
	}
}
