package canvas

import "math"

// DotStyle says which characters draw a bitmap.
type DotStyle string

// The styles, by their names in the settings. Any other means Braille.
const (
	Braille   DotStyle = "braille" // 2 by 4 dots to a cell
	Blocks    DotStyle = "blocks"  // 1 by 2, as half blocks
	ASCIIDots DotStyle = "ascii"   // 1 by 2, and lines by their slope
)

// Pen is what dots are drawn with. A cell has one ink, so it shows only the dots
// of the highest rank that touched it, in the ink of the last of those.
type Pen struct {
	Ink  Ink
	Rank uint8
	// Stroke, if set, makes a line as thin or as thick as the style can.
	Stroke Stroke
}

// Dots is a bitmap over an area. In every style a dot is about square.
type Dots struct {
	W, H         int // in dots
	Across, Down int // dots to a cell

	area           Area
	style          DotStyle
	xShift, yShift uint8
	cells          []dotCell
}

type dotCell struct {
	pen   Pen
	bits  uint8 // row by row, from the top left
	slope byte  // the ASCII for the line through it, if any
}

// Dots starts an empty bitmap over a, in the palette's style. Draw shows it.
func (a Area) Dots() *Dots {
	if a.Palette().ASCII {
		return a.dots(ASCIIDots)
	}
	return a.dots(a.Palette().Dots)
}

// Blocks is Dots for what must look solid in every style.
func (a Area) Blocks() *Dots {
	if a.Palette().ASCII || a.Palette().Dots == ASCIIDots {
		return a.dots(hashes)
	}
	return a.dots(Blocks)
}

const hashes DotStyle = "#"

func (a Area) dots(style DotStyle) *Dots {
	d := &Dots{area: a, style: style, yShift: 1, cells: make([]dotCell, a.W*a.H)}
	if d.style != Blocks && d.style != ASCIIDots && d.style != hashes {
		d.style, d.xShift, d.yShift = Braille, 1, 2
	}
	d.Across, d.Down = 1<<d.xShift, 1<<d.yShift
	d.W, d.H = a.W*d.Across, a.H*d.Down
	return d
}

// Point sets one dot. Like all drawing, it is clipped.
func (d *Dots) Point(x, y int, pen Pen) { d.set(x, y, pen, 0) }

func (d *Dots) set(x, y int, pen Pen, slope byte) {
	if uint(x) < uint(d.W) && uint(y) < uint(d.H) {
		cell, bit := d.Locate(x, y)
		d.cells[cell].add(1<<bit, pen, slope)
	}
}

// Locate gives the cell of a dot, counted row by row, and its number within that, counted likewise.
// The masks spare the compiler a check on each shift.
func (d *Dots) Locate(x, y int) (cell, bit int) {
	return y>>(d.yShift&3)*d.area.W + x>>(d.xShift&3), y&(d.Down-1)<<(d.xShift&3) | x&(d.Across-1)
}

// Pattern sets some dots of a cell. Both are numbered as by Locate.
func (d *Dots) Pattern(cell int, bits uint8, pen Pen) {
	if bits != 0 {
		d.cells[cell].add(bits, pen, 0)
	}
}

func (c *dotCell) add(bits uint8, pen Pen, slope byte) {
	if pen.Rank == c.pen.Rank {
		bits |= c.bits
	}
	if pen.Rank >= c.pen.Rank {
		*c = dotCell{pen, bits, slope}
	}
}

// Fill sets a rectangle of dots.
func (d *Dots) Fill(x, y, w, h int, pen Pen) {
	for row := max(y, 0); row < min(y+h, d.H); row++ {
		for column := max(x, 0); column < min(x+w, d.W); column++ {
			d.Point(column, row, pen)
		}
	}
}

// Line joins two dots, which may lie far outside: only the part inside takes time.
func (d *Dots) Line(x0, y0, x1, y1 int, pen Pen) {
	d.line(x0, y0, x1, y1, pen)
	switch {
	case pen.Stroke != Heavy || d.style != Braille:
	case max(x1-x0, x0-x1) > max(y1-y0, y0-y1):
		d.line(x0, y0-1, x1, y1-1, pen)
	default:
		d.line(x0-1, y0, x1-1, y1, pen)
	}
}

func (d *Dots) line(x0, y0, x1, y1 int, pen Pen) {
	dx, dy := float64(x1-x0), float64(y1-y0)
	steps := max(math.Abs(dx), math.Abs(dy), 1)
	dx, dy = dx/steps, dy/steps
	first, last := stepsInside(x0, dx, d.W, 0, steps)
	first, last = stepsInside(y0, dy, d.H, first, last)
	slope := slopeGlyph(dx, dy)
	const one = 1 << 32 // in fixed point
	first = math.Ceil(first)
	x, y, paceX, paceY := int64((first*dx+0.5)*one), int64((first*dy+0.5)*one), int64(math.Ceil(dx*one)), int64(math.Ceil(dy*one))
	for range int(math.Floor(last-first)) + 1 {
		d.set(x0+int(x>>32), y0+int(y>>32), pen, slope)
		x, y = x+paceX, y+paceY
	}
}

// stepsInside narrows a range of steps to those at which start+step·pace is near [0, size).
func stepsInside(start int, pace float64, size int, first, last float64) (float64, float64) {
	if pace == 0 {
		if start < 0 || start >= size {
			return 1, 0
		}
		return first, last
	}
	enter, leave := float64(-1-start)/pace, float64(size-start)/pace
	return max(first, min(enter, leave)), min(last, max(enter, leave))
}

func slopeGlyph(dx, dy float64) byte {
	switch {
	case dx == 0 && dy == 0:
		return 0
	case math.Abs(dy) < 0.7*math.Abs(dx):
		return '-'
	case math.Abs(dx) < 0.25*math.Abs(dy):
		return '|'
	case dx*dy > 0:
		return '\\'
	}
	return '/'
}

// Rank is that of the dots in a cell, or -1 if it has none.
func (d *Dots) Rank(column, row int) int {
	if !d.area.holds(column, row, 1) || d.cells[row*d.area.W+column].bits == 0 {
		return -1
	}
	return int(d.cells[row*d.area.W+column].pen.Rank)
}

// Draw puts the cells that have dots on the area, and leaves the others alone.
func (d *Dots) Draw() {
	for i, dotted := range d.cells {
		if dotted.bits != 0 {
			d.area.fill(i%d.area.W, i/d.area.W, 1, cell{glyph: d.glyph(dotted), ink: dotted.pen.Ink})
		}
	}
}

func (d *Dots) glyph(cell dotCell) rune {
	switch {
	case d.style == Braille:
		return brailleGlyphs[cell.bits]
	case d.style == Blocks && cell.slope != 0 && cell.pen.Stroke == Light:
		return thinLines[cell.slope]
	case d.style == Blocks:
		return [...]rune{' ', '▀', '▄', '█'}[cell.bits]
	case cell.slope == '-' && cell.pen.Stroke == Heavy:
		return '='
	case d.style == hashes, cell.slope != 0 && cell.pen.Stroke == Heavy:
		return '#'
	case cell.slope != 0:
		return rune(cell.slope)
	}
	return [...]rune{' ', '\'', '.', ':'}[cell.bits]
}

var thinLines = map[byte]rune{'-': '─', '|': '│', '/': '╱', '\\': '╲'}

// Shade is a cell full of dots, or of half of them.
func (d *Dots) Shade(sparse bool) string {
	shades := map[DotStyle][2]string{Braille: {"⣿", "⢕"}, Blocks: {"▒", "░"}, ASCIIDots: {":", "."}}[d.style]
	if sparse {
		return shades[1]
	}
	return shades[0]
}

var brailleGlyphs = func() (glyphs [256]rune) {
	// Unicode numbers the dots down each column, and the bottom row last.
	numbers := [8]int{0, 3, 1, 4, 2, 5, 6, 7}
	for bits := range glyphs {
		glyph := '\u2800'
		for dot, number := range numbers {
			glyph |= rune(bits>>dot&1) << number
		}
		glyphs[bits] = glyph
	}
	return glyphs
}()
