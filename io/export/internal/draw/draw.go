// Package draw records a picture once, and writes it as SVG or as TikZ.
// Lengths are in pixels, and y grows downward.
package draw

import (
	"math"
	"strconv"
)

// Color is six hexadecimal digits, or empty for none.
type Color string

// White is the paper.
const White Color = "FFFFFF"

// Tint mixes a share of c into white.
func (c Color) Tint(share float64) Color {
	rgb, _ := strconv.ParseUint(string(c), 16, 32) // colours are constants
	mixed := uint64(1)                             // this digit keeps leading zeros
	for shift := 16; shift >= 0; shift -= 8 {
		mixed = mixed<<8 | uint64(math.Round(255-share*float64(255-rgb>>shift&255)))
	}
	return Color(strconv.FormatUint(mixed, 16)[1:])
}

// Point is a place in the picture.
type Point struct{ X, Y float64 }

// Pen says how a shape is outlined and filled.
type Pen struct {
	Stroke, Fill Color
	Width        float64
	Dashed       bool
}

// Anchor is the part of a text that lies at its point.
type Anchor int

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// Font says how a text is set.
type Font struct {
	Size    float64
	Color   Color
	Bold    bool
	Anchor  Anchor
	Upright bool // turned to read from bottom to top
}

// device is an output format.
type device interface {
	box(corner, size Point, radius float64, pen Pen)
	lines(points []Point, closed bool, pen Pen)
	curve(points [4]Point, pen Pen)
	text(baseline Point, text string, font Font)
}

// Picture is a list of shapes, later ones on top.
type Picture struct {
	Width, Height float64
	shapes        []func(device)
}

func (p *Picture) add(shape func(device)) { p.shapes = append(p.shapes, shape) }

func (p *Picture) play(d device) {
	for _, shape := range p.shapes {
		shape(d)
	}
}

// Box draws a rectangle from its top left corner.
func (p *Picture) Box(x, y, width, height, radius float64, pen Pen) {
	p.add(func(d device) { d.box(Point{x, y}, Point{width, height}, radius, pen) })
}

// Line draws a straight line.
func (p *Picture) Line(x0, y0, x1, y1 float64, pen Pen) {
	p.add(func(d device) { d.lines([]Point{{x0, y0}, {x1, y1}}, false, pen) })
}

// Polygon draws a closed shape.
func (p *Picture) Polygon(pen Pen, corners ...Point) {
	p.add(func(d device) { d.lines(corners, true, pen) })
}

// Curve draws a cubic Bézier curve.
func (p *Picture) Curve(points [4]Point, pen Pen) {
	p.add(func(d device) { d.curve(points, pen) })
}

// Text sets one line, whose letters are centred in height on the point.
func (p *Picture) Text(x, y float64, text string, font Font) {
	const halfHeight = 0.35
	if font.Upright {
		x += halfHeight * font.Size
	} else {
		y += halfHeight * font.Size
	}
	p.add(func(d device) { d.text(Point{x, y}, text, font) })
}

func number(x float64) string {
	return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64)
}
