package proof

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// hitNode has the index 3·node + column.
const hitNode = "node"

// columns lays out an auxiliary graph, as much of each column as fits round its corner.
type columns struct {
	*auxiliary
	corners [3]int
	letters bool

	starts, widths [3]int
	first, shown   [3]int // nodes
	top, pitch     [3]int // rows
}

func next(column int) int { return (column + 1) % 3 }

// name writes a node as a set of letters or, for longer labels, as a dot for each vertex of its group.
func (h *auxiliary) name(column, node int, letters bool) string {
	subset, name := h.Subset(column, node), ""
	for _, v := range h.Groups[column] {
		switch inside := slices.Contains(subset, v); {
		case letters && inside:
			name += h.g.Label(v)
		case inside:
			name += "●"
		case !letters:
			name += "·"
		}
	}
	return "{" + name + "}"
}

func (h *auxiliary) hasLetters(a canvas.Area) bool {
	return view.AreLetters(a, h.g, slices.Concat(h.Groups[:]...))
}

func (h *auxiliary) weights(corners [3]int) (weights [3]int64) {
	for side := range weights {
		weights[side] = h.Weight(side, corners[side], corners[next(side)])
	}
	return weights
}

func (h *auxiliary) weigh(weight int64) string { return view.FitNumber(h.g.FormatWeight(weight), 8) }

func (h *auxiliary) rounded(weight int64) int64 { return weight - weight%h.step.Scale.Unit }

// label is an edge's weight and, at a scale, what rounding leaves of it.
func (h *auxiliary) label(weight int64) string {
	if h.step.Scale == nil {
		return h.weigh(weight)
	}
	return h.weigh(weight) + "→" + h.weigh(h.rounded(weight))
}

// leastWidth is what the three columns need, with the weights between them.
func (h *auxiliary) leastWidth(a canvas.Area) int {
	width := 2 * margin
	for column, weight := range h.weights(h.Lit) {
		width += a.Width(canvas.Plain.Say(h.name(column, 0, h.hasLetters(a))))
		if column < 2 {
			width += max(8, a.Width(canvas.Plain.Say(h.label(weight)))+5)
		}
	}
	return width
}

// margin is the room at either side for the edge that closes the triangle.
const margin = 3

// drawAuxiliary draws the three columns of subsets, with one triangle lit and summed.
func drawAuxiliary(a canvas.Area, h *auxiliary, corners [3]int, movable int) {
	const widestGutter = 26
	c := columns{auxiliary: h, corners: corners, letters: h.hasLetters(a)}
	sums := c.sums(a)
	rows, used := max(1, a.H-len(sums)-3-a.H/20), 0
	for i := range c.widths {
		c.widths[i] = a.Width(canvas.Plain.Say(h.name(i, 0, c.letters)))
		used += c.widths[i]
	}
	rows = min(rows, 3*max(h.Nodes(0), h.Nodes(1), h.Nodes(2)))
	gutter := max(3, min((a.W-2*margin-used)/2, widestGutter))
	for i, x := 0, margin; i < 3; i++ {
		c.starts[i], x = x, x+c.widths[i]+gutter
		c.shown[i] = min(h.Nodes(i), rows)
		c.first[i], c.pitch[i] = view.Window(corners[i], h.Nodes(i), rows), min(3, rows/c.shown[i])
		c.top[i] = 2 + (rows-c.pitch[i]*(c.shown[i]-1)-1)/2
	}
	c.drawEdges(a)
	c.drawTriangle(a, 2+rows)
	c.drawNodes(a, movable, gutter)
	for y, line := range sums {
		a.Line(0, 3+rows+a.H/20+y, line...)
	}
}

func (c columns) row(column, node int) int {
	return c.top[column] + c.pitch[column]*(node-c.first[column])
}

// drawEdges draws the lit edges between neighbouring columns over the others:
// all of them while they are few, and else those from each corner onward.
func (c columns) drawEdges(a canvas.Area) {
	const few = 18
	dots := a.Dots()
	line := func(left, from, to, shift int, pen canvas.Pen) {
		y := func(column, node int) int { return c.row(column, node)*dots.Down + dots.Down/2 - shift }
		dots.Line((c.starts[left]+c.widths[left])*dots.Across, y(left, from), c.starts[left+1]*dots.Across-1, y(left+1, to), pen)
	}
	for left := range 2 {
		right := left + 1
		for from := c.first[left]; from < c.first[left]+c.shown[left]; from++ {
			for to := c.first[right]; to < c.first[right]+c.shown[right]; to++ {
				if c.Nodes(left)*c.Nodes(right) <= few || from == c.corners[left] {
					line(left, from, to, 0, canvas.Pen{Ink: canvas.Border})
				}
			}
		}
		for shift := range dots.Across {
			line(left, c.corners[left], c.corners[right], shift, canvas.Pen{Ink: canvas.Cut | canvas.Bold, Rank: 1})
		}
	}
	dots.Draw()
}

// drawTriangle weighs the lit edges, and draws the third, which runs round under the columns in row bottom.
func (c columns) drawTriangle(a canvas.Area, bottom int) {
	weights := c.weights(c.corners)
	label := func(side int) canvas.Span { return (canvas.Cut | canvas.Bold).Say(" " + c.label(weights[side]) + " ") }
	for left := range 2 {
		x0, x1 := c.starts[left]+c.widths[left], c.starts[left+1]
		y0, y1 := c.row(left, c.corners[left]), c.row(left+1, c.corners[left+1])
		if y0 == y1 {
			a.Repeat(x0, y0, x1-x0, "━", canvas.Cut)
		}
		// The label sits where the line runs through the middle of a row.
		y, x := (y0+y1)/2, (x0+x1)/2
		if (y0+y1)%2 != 0 {
			x += (x1 - x0) / (2 * (max(y0-y1, y1-y0) + 2)) * cmp.Compare(y0, y1)
		}
		a.Center(x, y, label(left))
	}
	end := c.starts[2] + c.widths[2]
	for _, side := range []struct{ x, node, y int }{{0, margin - 1, c.row(0, c.corners[0])}, {end + margin - 1, end, c.row(2, c.corners[2])}} {
		for x := min(side.x, side.node); x < max(side.x, side.node); x++ {
			a.Join(x, side.y, 0, canvas.Heavy, 0, 0, canvas.Cut)
			a.Join(x+1, side.y, 0, 0, 0, canvas.Heavy, canvas.Cut)
		}
		a.Join(side.node, side.y, 0, canvas.Heavy, 0, canvas.Heavy, canvas.Cut)
		for y := side.y; y < bottom; y++ {
			a.Join(side.x, y, 0, 0, canvas.Heavy, 0, canvas.Cut)
			a.Join(side.x, y+1, canvas.Heavy, 0, 0, 0, canvas.Cut)
		}
	}
	for x := range end + margin - 1 {
		a.Join(x, bottom, 0, canvas.Heavy, 0, 0, canvas.Cut)
		a.Join(x+1, bottom, 0, 0, 0, canvas.Heavy, canvas.Cut)
	}
	a.Center((end+margin)/2, bottom, label(2))
}

func (c columns) drawNodes(a canvas.Area, movable, gutter int) {
	for i, group := range c.Groups {
		middle, room, ink := c.starts[i]+c.widths[i]/2, c.widths[i]+gutter-2, canvas.Bold
		if i != 1 {
			room = min(room, c.widths[i]+gutter/2+margin)
		}
		if i == movable {
			ink |= canvas.Accent
		}
		heading := fmt.Sprintf("V%d", i+1)
		if members := view.SetOf(a, c.g, group, room-3); strings.HasPrefix(members, "{") {
			heading += " " + members
		}
		a.Center(middle, 0, ink.Say(heading))
		count := view.Plural(c.Nodes(i), "node", "nodes")
		if c.shown[i] < c.Nodes(i) {
			count = fmt.Sprintf("%d of %s", c.shown[i], view.Count(float64(c.Nodes(i))))
		}
		a.Center(middle, 1, canvas.Dim.Say(count))
		for node := c.first[i]; node < c.first[i]+c.shown[i]; node++ {
			ink := canvas.Plain
			if node == c.corners[i] {
				ink = canvas.Left | canvas.Bold | canvas.Reverse
			}
			a.Text(c.starts[i], c.row(i, node), c.name(i, node, c.letters), ink)
			a.Sub(c.starts[i], c.row(i, node), c.widths[i], 1).Hot(hitNode, 3*node+i)
		}
	}
}

// sums adds up the lit edges, before and after rounding.
func (c columns) sums(a canvas.Area) (lines [][]canvas.Span) {
	weights := c.weights(c.corners)
	sum := func(weights [3]int64) []canvas.Span {
		return []canvas.Span{
			canvas.Plain.Say(fmt.Sprintf("%s + %s + %s = ", c.weigh(weights[0]), c.weigh(weights[1]), c.weigh(weights[2]))),
			(canvas.Cut | canvas.Bold).Say(c.weigh(weights[0] + weights[1] + weights[2])),
		}
	}
	var left []int
	for i, corner := range c.corners {
		left = append(left, c.Subset(i, corner)...)
	}
	which := "Lightest: "
	switch {
	case c.corners != c.Lit:
		which = "Yours: "
	case c.borrowed && c.step.Scale != nil:
		which = "Too heavy: "
	case c.step.Scale != nil || c.g.Weighted(): // it is the lightest only after rounding
		which = "Found: "
	}
	line := slices.Concat([]canvas.Span{canvas.Bold.Say(which)}, sum(weights), []canvas.Span{canvas.Plain.Say(", the cut of ")})
	if room := a.W - a.Width(line...); room >= min(12, 1+2*len(left)) {
		line = append(line, canvas.Left.Say(view.SetOf(a, c.g, left, room)))
	} else {
		line = line[:len(line)-1]
	}
	if lines = append(lines, line); c.step.Scale == nil {
		return lines
	}
	for i, weight := range weights {
		weights[i] = c.rounded(weight)
	}
	scale := c.step.Scale
	line = append([]canvas.Span{canvas.Bold.Say("Down to multiples of " + c.weigh(scale.Unit) + ": ")}, sum(weights)...)
	units := canvas.Dim.Say(fmt.Sprintf("In those units it is %s; each scale looks only below %s.",
		view.Count(float64((weights[0]+weights[1]+weights[2])/scale.Unit)), view.Count(float64(scale.Units))))
	if a.Width(line...)+2+a.Width(units) <= a.W {
		return append(lines, append(line, canvas.Plain.Say(". "), units))
	}
	return append(lines, line, []canvas.Span{units})
}
