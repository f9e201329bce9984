// Package canvas is a grid of terminal cells. Everything on screen is drawn
// into one canvas of the window's size, so no frame can outgrow its window.
package canvas

import (
	"slices"
	"unicode/utf8"
)

// cell holds one grapheme. It has no pointer, so that a frame is no work for the collector.
type cell struct {
	glyph rune // covered, a character, or below 0 the complement of an index into clusters
	ink   Ink
	arms  arms // the lines that meet here, if it is part of one
}

// covered is the glyph of the cells under the rest of a wide grapheme.
const covered = 0

// Target is what a click on some cells means.
type Target struct {
	Kind  string
	Index int
}

type hotspot struct {
	x, y, w, h int
	target     Target
}

// Canvas is one frame.
type Canvas struct {
	palette  *Palette
	w, h     int
	cells    []cell
	clusters []string // the graphemes of several characters
	hotspots []hotspot
	rendered []byte
}

// Begin blanks the canvas for a frame of w by h cells, and returns all of it.
func (c *Canvas) Begin(palette *Palette, w, h int) Area {
	c.palette, c.w, c.h, c.hotspots = palette, max(w, 0), max(h, 0), c.hotspots[:0]
	c.cells, c.clusters = slices.Grow(c.cells[:0], c.w*c.h)[:c.w*c.h], c.clusters[:0]
	for i := range c.cells {
		c.cells[i] = cell{glyph: ' '}
	}
	return Area{canvas: c, W: c.w, H: c.h}
}

// At is the target drawn last at a cell.
func (c *Canvas) At(x, y int) (Target, bool) {
	for i := len(c.hotspots) - 1; i >= 0; i-- {
		if spot := c.hotspots[i]; x >= spot.x && x < spot.x+spot.w && y >= spot.y && y < spot.y+spot.h {
			return spot.target, true
		}
	}
	return Target{}, false
}

// String renders the frame.
func (c *Canvas) String() string {
	const reset = "\x1b[0m"
	frame := c.rendered[:0]
	for y := range c.h {
		if y > 0 {
			frame = append(frame, '\n')
		}
		open, ink := "", Ink(inkCount)
		for _, cell := range c.cells[y*c.w : (y+1)*c.w] {
			if cell.ink != ink && c.palette.opening(cell.ink) != open {
				if open != "" {
					frame = append(frame, reset...)
				}
				open = c.palette.opening(cell.ink)
				frame = append(frame, open...)
			}
			ink = cell.ink
			if cell.glyph > covered {
				frame = utf8.AppendRune(frame, cell.glyph)
			} else if cell.glyph < covered {
				frame = append(frame, c.clusters[^cell.glyph]...)
			}
		}
		if open != "" {
			frame = append(frame, reset...)
		}
	}
	c.rendered = frame
	return string(frame)
}

// glyphOf is what a cell stores for a grapheme.
func (c *Canvas) glyphOf(grapheme string) rune {
	if glyph, size := utf8.DecodeRuneInString(grapheme); size == len(grapheme) && size > 0 {
		return glyph
	}
	c.clusters = append(c.clusters, grapheme)
	return ^rune(len(c.clusters) - 1)
}

// claim gives width cells to write over, blanking any wide text that they split.
func (c *Canvas) claim(x, y, width int) []cell {
	row := c.cells[y*c.w : (y+1)*c.w]
	for back := x; row[x].glyph == covered && back > 0; back-- {
		wasCovered := row[back-1].glyph == covered
		row[back-1].glyph = ' '
		if !wasCovered {
			break
		}
	}
	for next := x + width; next < c.w && row[next].glyph == covered; next++ {
		row[next].glyph = ' '
	}
	return row[x : x+width]
}
