package draw

import (
	"encoding/xml"
	"fmt"
	"strings"
)

// SVG is the picture as a document on white, with a title for screen readers.
func (p *Picture) SVG(title string) string {
	var out svg
	fmt.Fprintf(&out, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %[1]s %[2]s" role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">
<title>%s</title>
`, number(p.Width), number(p.Height), xmlText(title))
	out.box(Point{}, Point{p.Width, p.Height}, 0, Pen{Fill: White})
	p.play(&out)
	return out.String() + "</svg>\n"
}

type svg struct{ strings.Builder }

func (s *svg) box(corner, size Point, radius float64, pen Pen) {
	fmt.Fprintf(s, `<rect x="%s" y="%s" width="%s" height="%s"`, number(corner.X), number(corner.Y), number(size.X), number(size.Y))
	if radius > 0 {
		fmt.Fprintf(s, ` rx="%s"`, number(radius))
	}
	s.finish(pen)
}

func (s *svg) lines(points []Point, closed bool, pen Pen) {
	fmt.Fprintf(s, `<path d="M%s`, svgPoints(points))
	if closed {
		s.WriteString("Z")
	}
	s.WriteString(`"`)
	s.finish(pen)
}

func (s *svg) curve(points [4]Point, pen Pen) {
	fmt.Fprintf(s, `<path d="M%sC%s"`, svgPoints(points[:1]), svgPoints(points[1:]))
	s.finish(pen)
}

func (s *svg) finish(pen Pen) {
	if pen.Fill == "" {
		s.WriteString(` fill="none"`)
	} else {
		fmt.Fprintf(s, ` fill="#%s"`, pen.Fill)
	}
	if pen.Stroke != "" {
		fmt.Fprintf(s, ` stroke="#%s" stroke-width="%s"`, pen.Stroke, number(pen.Width))
	}
	if pen.Dashed {
		s.WriteString(` stroke-dasharray="6 5"`)
	}
	s.WriteString("/>\n")
}

func (s *svg) text(baseline Point, text string, font Font) {
	x, y := number(baseline.X), number(baseline.Y)
	anchor := [...]string{Middle: "middle", Start: "start", End: "end"}[font.Anchor]
	fmt.Fprintf(s, `<text x="%s" y="%s" font-size="%s" fill="#%s" text-anchor="%s"`, x, y, number(font.Size), font.Color, anchor)
	if font.Bold {
		s.WriteString(` font-weight="bold"`)
	}
	if font.Upright {
		fmt.Fprintf(s, ` transform="rotate(-90 %s %s)"`, x, y)
	}
	fmt.Fprintf(s, ">%s</text>\n", xmlText(text))
}

func svgPoints(points []Point) string {
	words := make([]string, len(points))
	for i, point := range points {
		words[i] = number(point.X) + "," + number(point.Y)
	}
	return strings.Join(words, " ")
}

func xmlText(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
