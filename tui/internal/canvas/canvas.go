// Package canvas is a grid of terminal cells. Everything on screen is drawn
// into one canvas of the window's size, so no frame can outgrow its window.
package canvas

import "strings"

// cell holds one grapheme. The cells that a wide one covers have no text.
type cell struct {
	text string
	ink  Ink
	arms arms // the lines that meet here, if it is part of one
}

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
	hotspots []hotspot
}

// Begin blanks the canvas for a frame of w by h cells, and returns all of it.
func (c *Canvas) Begin(palette *Palette, w, h int) Area {
	c.palette, c.w, c.h, c.hotspots = palette, max(w, 0), max(h, 0), c.hotspots[:0]
	if cap(c.cells) < c.w*c.h {
		c.cells = make([]cell, c.w*c.h)
	}
	c.cells = c.cells[:c.w*c.h]
	for i := range c.cells {
		c.cells[i] = cell{text: " "}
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
	var frame strings.Builder
	frame.Grow(3 * len(c.cells))
	for y := range c.h {
		if y > 0 {
			frame.WriteByte('\n')
		}
		open := ""
		for _, cell := range c.cells[y*c.w : (y+1)*c.w] {
			if opening := c.palette.opening(cell.ink); opening != open {
				if open != "" {
					frame.WriteString(reset)
				}
				frame.WriteString(opening)
				open = opening
			}
			frame.WriteString(cell.text)
		}
		if open != "" {
			frame.WriteString(reset)
		}
	}
	return frame.String()
}

// put writes text over width cells, blanking any wide text that it splits.
func (c *Canvas) put(x, y, width int, content cell) {
	row := c.cells[y*c.w : (y+1)*c.w]
	for back := x; row[x].text == "" && back > 0; back-- {
		covered := row[back-1].text == ""
		row[back-1].text = " "
		if !covered {
			break
		}
	}
	for next := x + width; next < c.w && row[next].text == ""; next++ {
		row[next].text = " "
	}
	row[x] = content
	for i := 1; i < width; i++ {
		row[x+i] = cell{ink: content.ink}
	}
}
