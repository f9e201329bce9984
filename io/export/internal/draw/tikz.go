package draw

import (
	"fmt"
	"strconv"
	"strings"
)

// texSize is the size at which all text is set, before scaling. Unlike most
// sizes, every TeX installation has it.
const texSize = 10

// TikZ is the picture as a tikzpicture, one point to the pixel. It needs TeXMacros.
func (p *Picture) TikZ() string {
	var out tikz
	fmt.Fprintf(&out, `\begin{tikzpicture}[x=1pt, y=-1pt, every node/.style={inner sep=0pt, font=\fontsize{%d}{12}\sffamily}]
\useasboundingbox (0,0) rectangle %s;
`, texSize, tikzPoint(Point{p.Width, p.Height}))
	p.play(&out)
	return out.String() + `\end{tikzpicture}`
}

type tikz struct{ strings.Builder }

func (t *tikz) box(corner, size Point, radius float64, pen Pen) {
	rounding := ""
	if radius > 0 {
		rounding = "[rounded corners=" + number(radius) + "pt] "
	}
	t.path(pen, rounding+tikzPoint(corner)+" rectangle "+tikzPoint(Point{corner.X + size.X, corner.Y + size.Y}))
}

func (t *tikz) lines(points []Point, closed bool, pen Pen) {
	words := make([]string, len(points))
	for i, point := range points {
		words[i] = tikzPoint(point)
	}
	if closed {
		words = append(words, "cycle")
	}
	t.path(pen, strings.Join(words, " -- "))
}

func (t *tikz) curve(p [4]Point, pen Pen) {
	t.path(pen, fmt.Sprintf("%s .. controls %s and %s .. %s", tikzPoint(p[0]), tikzPoint(p[1]), tikzPoint(p[2]), tikzPoint(p[3])))
}

func (t *tikz) path(pen Pen, route string) {
	var options []string
	if pen.Stroke != "" {
		options = append(options, "draw="+tikzColor(pen.Stroke), "line width="+number(pen.Width)+"pt")
	}
	if pen.Fill != "" {
		options = append(options, "fill="+tikzColor(pen.Fill))
	}
	if pen.Dashed {
		options = append(options, "dash pattern=on 6pt off 5pt")
	}
	fmt.Fprintf(t, "\\path[%s] %s;\n", strings.Join(options, ", "), route)
}

func (t *tikz) text(baseline Point, text string, font Font) {
	anchor := [...]string{Middle: "base", Start: "base west", End: "base east"}[font.Anchor]
	options := fmt.Sprintf("anchor=%s, scale=%s, text=%s", anchor, number(font.Size/texSize), tikzColor(font.Color))
	if font.Upright {
		options += ", rotate=90"
	}
	if text = TeX(text); font.Bold {
		text = `\textbf{` + text + "}"
	}
	fmt.Fprintf(t, "\\node[%s] at %s {%s};\n", options, tikzPoint(baseline), text)
}

func tikzPoint(point Point) string { return "(" + number(point.X) + "," + number(point.Y) + ")" }

func tikzColor(color Color) string {
	rgb, _ := strconv.ParseUint(string(color), 16, 32) // colours are constants
	return fmt.Sprintf("{rgb,255:red,%d;green,%d;blue,%d}", rgb>>16, rgb>>8&255, rgb&255)
}
