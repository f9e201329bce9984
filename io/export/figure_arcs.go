package export

import (
	"cmp"
	"math"
	"slices"

	"cutline/io/export/internal/draw"
	"cutline/io/scene"
)

const (
	loopRise    = 30.0
	arcRoom     = 200.0 // above and below the vertices together
	mostWeighed = 16    // arcs on one side that can carry their weights
)

// arcDiagram draws the arcs that cost above the vertices and the others below.
// Its height is the same at every step, so that nothing jumps between slides.
func (f *figure) arcDiagram() {
	f.spread(gutter, widestGap)
	row, above := f.fitRow(f.labels()), arcRoom*0.58
	if !f.Graph.Directed() && !f.Traits.AtK {
		above = arcRoom - 12
	}
	f.groupBands(arcRoom + row.height)
	y := f.y + above + row.height/2
	var costing, others []scene.Arc
	for _, arc := range f.arcs {
		if styleOf(arc.Role) == free {
			others = append(others, arc)
		} else {
			costing = append(costing, arc)
		}
	}
	f.arcSide(others, row, y, arcRoom-above-12)
	f.arcSide(costing, row, y, 14-above)
	f.vertices(row, y)
	f.y += arcRoom + row.height
}

// arcSide draws arcs that reach at most so far below y, or above if negative.
func (f *figure) arcSide(arcs []scene.Arc, row vertexRow, y, reach float64) {
	slices.SortStableFunc(arcs, func(a, b scene.Arc) int { return cmp.Compare(styleOf(a.Role), styleOf(b.Role)) })
	longest, outward := 1, math.Copysign(1, reach)
	for _, arc := range arcs {
		longest = max(longest, span(arc))
	}
	ports, apexes := f.ports(arcs, row), make([]draw.Point, len(arcs))
	for i, arc := range arcs {
		// Longer arcs rise higher, so nested ones never touch.
		length := float64(span(arc))
		rise := min(math.Abs(reach)*math.Pow(length/float64(longest), 0.7), 14+length*f.pitch*0.42)
		lean := 0.16 * (f.centre(arc.Head) + ports[i][1] - f.centre(arc.Tail) - ports[i][0])
		if arc.Tail == arc.Head {
			rise, lean = loopRise, -loopRise
		}
		end := func(place int, offset float64) draw.Point {
			return draw.Point{X: f.centre(place) + offset, Y: y + outward*f.outline(place, row, offset)}
		}
		apexes[i] = f.arc(end(arc.Tail, ports[i][0]), end(arc.Head, ports[i][1]), y+outward*(row.height/2+rise), lean, styleOf(arc.Role))
	}
	if !f.ShowsWeights() {
		return
	}
	if len(arcs) > mostWeighed {
		f.note = "Where arcs are many, their weights are left out."
		return
	}
	for i, arc := range arcs {
		f.tag(apexes[i], f.weight(arc), min(15, max(smallestType, f.pitch/3)))
	}
}

// tag writes text on a patch of paper, so that it can be read over lines.
func (f *figure) tag(at draw.Point, text string, size float64) {
	width := draw.Measure(text)*size + 4
	f.Box(at.X-width/2, at.Y-size*0.55, width, size*1.1, 3, draw.Pen{Fill: draw.White})
	f.Text(at.X, at.Y, text, draw.Font{Size: size, Color: ink})
}

// ports spreads the arcs' ends along each vertex, in an order that lets nested
// arcs stay nested. It gives the offsets of each arc's tail and head.
func (f *figure) ports(arcs []scene.Arc, row vertexRow) [][2]float64 {
	type port struct{ arc, end, rank int }
	n, offsets := f.N(), make([][2]float64, len(arcs))
	byPlace := make([][]port, n)
	for i, arc := range arcs {
		for end, places := range [2][2]int{{arc.Tail, arc.Head}, {arc.Head, arc.Tail}} {
			rank := (places[0] - places[1] + n) % n
			byPlace[places[0]] = append(byPlace[places[0]], port{i, end, rank})
		}
	}
	for _, ports := range byPlace {
		slices.SortStableFunc(ports, func(a, b port) int { return a.rank - b.rank })
		step := min(14, row.width*0.9/float64(len(ports)))
		for i, p := range ports {
			offsets[p.arc][p.end] = (float64(i) - float64(len(ports)-1)/2) * step
		}
	}
	return offsets
}

// outline is how far a vertex reaches from the row's middle, at an offset from its centre.
func (f *figure) outline(place int, row vertexRow, offset float64) float64 {
	radius := min(row.width, row.height) / 2
	past := max(0, math.Abs(offset)-(row.width/2-radius))
	switch _, form, _ := look(f.GroupAt(place).Role); form {
	case round:
		return row.height/2 - radius + math.Sqrt(radius*radius-past*past)
	case diamond:
		return row.height/2 + radius*0.2 - past
	}
	return row.height / 2
}

// arc draws a curve that peaks at the height apex, and returns that peak. Its
// ends slope inward by lean.
func (f *figure) arc(tail, head draw.Point, apex, lean float64, style arcStyle) draw.Point {
	pen, end := style.pen(), head
	pen.Width *= min(1, max(0.6, f.pitch/60))
	// A cubic curve rises three quarters of the way to its control points.
	level := (tail.Y + head.Y) / 2
	control := level + (apex-level)/0.75
	first, second := draw.Point{X: tail.X + lean, Y: control}, draw.Point{X: head.X - lean, Y: control}
	if f.Graph.Directed() {
		end = f.arrowhead(second, head, 5+2.6*pen.Width, pen)
	}
	f.Curve([4]draw.Point{tail, first, second, end}, pen)
	return draw.Point{X: (tail.X + head.X) / 2, Y: apex}
}

// arrowhead draws one that comes from a point, and returns where its line should end.
func (f *figure) arrowhead(from, tip draw.Point, length float64, pen draw.Pen) draw.Point {
	back := between(tip, from, length/max(distance(from, tip), 1e-9))
	dx, dy := (back.X-tip.X)*0.42, (back.Y-tip.Y)*0.42
	f.Polygon(draw.Pen{Fill: pen.Stroke}, tip, draw.Point{X: back.X - dy, Y: back.Y + dx}, draw.Point{X: back.X + dy, Y: back.Y - dx})
	return between(tip, back, 0.8)
}
