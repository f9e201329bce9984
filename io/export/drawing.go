package export

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"cutline/io/export/internal/draw"
	"cutline/io/scene"
	"cutline/model"
)

const (
	drawingHeight = 520.0
	mostMarked    = 2500 // vertices that are drawn one by one; more become regions
	mostLines     = 6000 // of one style, which TeX still has the memory for
)

// plane draws a sheet's graph where a Drawing puts it.
type plane struct {
	*figure
	focus   scene.Focus
	drawing model.Drawing
	shown   []int        // places
	at      []draw.Point // by place
	size    []draw.Point // of the vertex at each place
	font    draw.Font    // of the names inside the vertices; its Size is 0 if they have none
	height  float64
}

func (s Subject) drawingBody(f *figure) {
	drawing := s.Drawing
	p := plane{figure: f, focus: f.FocusOn(-1), drawing: drawing}
	for place, v := range f.Step.Order {
		if drawing.Shows(v, v) {
			p.shown = append(p.shown, place)
		}
	}
	if drawing.CyclesOnly {
		f.note = fmt.Sprintf("Only what lies on a cycle is drawn: %d of %d vertices. ", len(p.shown), f.N())
	}
	if len(p.focus.Parts(len(p.shown))) > 2 && len(p.shown) <= mostMarked {
		f.note += "Dashed lines join different parts. "
	}
	if len(p.shown) > 0 {
		p.draw()
	}
	f.paragraph(f.note, draw.Font{Size: 14, Color: slate})
}

func (p *plane) draw() {
	var arcs [arcStyles][]scene.Arc
	for _, arc := range p.arcs {
		if arc.Role = p.focus.Role(arc.Tail, arc.Head); p.drawing.Shows(p.Step.Order[arc.Tail], p.Step.Order[arc.Head]) {
			arcs[styleOf(arc.Role)] = append(arcs[styleOf(arc.Role)], arc)
		}
	}
	p.arrange()
	if len(p.shown) > mostMarked {
		p.regions(arcs[free])
	} else {
		p.lines(arcs[free], free)
	}
	// Among many vertices a short answer would be hidden. Otherwise lines stay off the names.
	onTop := len(p.shown) > mostNamed && len(arcs[costly])+len(arcs[crossing]) <= mostWeighed
	if onTop {
		p.marks()
	}
	p.lines(arcs[costly], costly)
	p.lines(arcs[crossing], crossing)
	if !onTop {
		p.marks()
	}
	p.names()
	if p.font.Size == 0 {
		p.nameEnds(slices.Concat(arcs[crossing], arcs[costly]))
	} else if all := slices.Concat(arcs[:]...); p.ShowsWeights() && len(all) <= 2*mostWeighed {
		p.weights(all)
	}
	p.y += p.height + 8
	p.key(arcs)
}

// route gives an arc as a cubic curve. Of two opposite arcs, one bows to each side.
func (p *plane) route(arc scene.Arc) (points [4]draw.Point) {
	from, to := p.at[arc.Tail], p.at[arc.Head]
	if arc.Tail == arc.Head {
		top, reach := from.Y-p.size[arc.Tail].Y/2, min(loopRise, 2*p.size[arc.Tail].Y)
		return [4]draw.Point{{X: from.X - reach/6, Y: top}, {X: from.X - reach, Y: top - reach}, {X: from.X + reach, Y: top - reach}, {X: from.X + reach/6, Y: top}}
	}
	middle := between(from, to, 0.5)
	isTail := func(head model.Neighbor, v int) int { return head.Vertex - v }
	if _, twin := slices.BinarySearchFunc(p.Graph.Out(p.Step.Order[arc.Head]), p.Step.Order[arc.Tail], isTail); twin && p.Graph.Directed() {
		bow := min(0.2, 26/max(distance(from, to), 1))
		middle = draw.Point{X: middle.X + (to.Y-from.Y)*bow, Y: middle.Y - (to.X-from.X)*bow}
	}
	from, to = p.rim(arc.Tail, middle), p.rim(arc.Head, middle)
	return [4]draw.Point{from, between(from, middle, 2.0/3), between(to, middle, 2.0/3), to}
}

// rim is where a line from a vertex toward a point leaves its shape.
func (p *plane) rim(place int, toward draw.Point) draw.Point {
	at, size := p.at[place], p.size[place]
	_, form, _ := look(p.focus.GroupAt(place).Role)
	radius, inner, outer := size.Y/2, 0.0, 1.0
	for range 12 {
		share := (inner + outer) / 2
		x, y := max(0, math.Abs(toward.X-at.X)*share-(size.X-size.Y)/2), math.Abs(toward.Y-at.Y)*share
		if [...]float64{soft: max(x, y), square: max(x, y), round: math.Hypot(x, y), diamond: (x + y) / 1.2}[form] < radius*1.06 {
			inner = share
		} else {
			outer = share
		}
	}
	return between(at, toward, outer)
}

func between(a, b draw.Point, share float64) draw.Point {
	return draw.Point{X: a.X + share*(b.X-a.X), Y: a.Y + share*(b.Y-a.Y)}
}

func distance(a, b draw.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// lines draws arcs of one style, the thinner the more there are. Of too many it keeps the shortest.
func (p *plane) lines(arcs []scene.Arc, style arcStyle) {
	const mostHeads = 400
	length := func(arc scene.Arc) float64 { return distance(p.at[arc.Tail], p.at[arc.Head]) }
	if len(arcs) > mostLines {
		arcs = slices.SortedStableFunc(slices.Values(arcs), func(a, b scene.Arc) int { return cmp.Compare(length(a), length(b)) })[:mostLines]
		p.note += fmt.Sprintf("Of those named “%s”, the %d shortest are drawn. ", p.arcName(style), mostLines)
	}
	pen, total := style.pen(), 1.0
	for _, arc := range arcs {
		total += length(arc)
	}
	pen.Width = max(0.25, min(pen.Width, pen.Width*math.Sqrt(4000/total)))
	if len(p.shown) > mostMarked && len(arcs) > 0 && total < 6*float64(len(arcs)) {
		p.seam(arcs, style)
		return
	}
	parts := p.focus.Parts(len(p.shown))
	for _, arc := range arcs {
		route := p.route(arc)
		pen.Dashed = style == free && len(parts) > 2 && parts.Separate(arc.Tail, arc.Head)
		if p.Graph.Directed() && len(arcs) <= mostHeads {
			route[3] = p.arrowhead(route[2], route[3], min(5+2.6*pen.Width, distance(route[0], route[3])+4), pen)
		}
		if straight := distance(between(route[0], route[3], 0.5), between(route[1], route[2], 0.5)); straight < 0.1 {
			p.Line(route[0].X, route[0].Y, route[3].X, route[3].Y, pen)
		} else {
			p.Curve(route, pen)
		}
	}
}

func (p *plane) marks() {
	for _, place := range p.shown {
		if at, size := p.at[place], p.size[place]; size.X > 0 {
			p.vertex(p.focus.GroupAt(place).Role, at.X, at.Y, size.X, size.Y)
		}
	}
}

func (p *plane) arcName(style arcStyle) string {
	switch directed := p.Graph.Directed(); {
	case style == crossing && p.focus.Gap >= 0:
		return "across the widest gap"
	case style == costly && !directed:
		return fmt.Sprintf("edge of length %d or more", p.focus.LongFrom)
	case style == free && !directed:
		return "other edge"
	case style == free && p.focus.Gap >= 0:
		return "other arc"
	}
	return p.styleNames()[style]
}

// key names the styles and the groups that the drawing holds.
func (p *plane) key(arcs [arcStyles][]scene.Arc) {
	var names [arcStyles]string
	for style := range arcStyles {
		if len(arcs[style]) > 0 && (style != free || len(p.shown) <= mostMarked) {
			names[style] = p.arcName(style)
		}
	}
	x := p.legendItems(names, false)
	for place := 0; place < p.N(); place = p.focus.GroupAt(place).End {
		if role := p.focus.GroupAt(place).Role; role != "" {
			_, _, name := look(role)
			p.vertex(role, x+9, p.y+14, 16, 16)
			p.Text(x+24, p.y+14, name, draw.Font{Size: 15, Color: slate, Anchor: draw.Start})
			x += 24 + draw.Measure(name)*15 + 16
		}
	}
	p.y += 28
}
