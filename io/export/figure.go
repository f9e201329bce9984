package export

import (
	"fmt"
	"slices"
	"strconv"

	"cutline/io/export/internal/draw"
	"cutline/model"
)

// A figure is as wide as a slide, and about as high.
const (
	pageWidth = 960.0
	margin    = 28.0
	gutter    = 76.0 // at the left, for the names of rows
	widestGap = 150.0

	// mostNamed vertices can be drawn one by one. More are shown in blocks.
	mostNamed = 48
	// An arc diagram turns into a tangle with more arcs than its vertices plus spareArcs.
	spareArcs = 36

	smallestType = 11.0
)

// figure lays a scene out from top to bottom.
type figure struct {
	scene
	draw.Picture
	left, pitch float64 // place p is centred at left + (p+½)·pitch
	y           float64 // where the next row starts
	note        string  // how to read the picture, if that needs saying
}

// slide is the scene with its title and caption.
func (sc scene) slide() *draw.Picture {
	f := figure{scene: sc, y: margin}
	f.paragraph(draw.Shorten(sc.title, (pageWidth-2*margin)/30), draw.Font{Size: 27, Color: ink, Bold: true})
	f.paragraph(draw.Shorten(sc.context, (pageWidth-2*margin)/15), draw.Font{Size: 15, Color: slate})
	f.y += 8
	f.body()
	f.y += 10
	f.paragraph(sc.caption, draw.Font{Size: 20, Color: ink})
	f.Width, f.Height = pageWidth, f.y+margin
	return &f.Picture
}

// picture is the scene alone, for a frame that sets the words itself.
func (sc scene) picture() *draw.Picture {
	f := figure{scene: sc}
	f.body()
	f.Width, f.Height = pageWidth, f.y
	return &f.Picture
}

func (f *figure) body() {
	if n := f.graph.N(); n <= mostNamed && f.graph.M() <= n+spareArcs {
		f.arcDiagram()
	} else {
		f.matrix()
	}
	f.profileRow()
	if f.step.Window != nil {
		f.windowRow(f.step.Window)
	}
	f.legendRow()
	f.paragraph(f.note, draw.Font{Size: 14, Color: slate})
}

// spread centres the vertices in what lies right of an indent.
func (f *figure) spread(indent, widest float64) {
	room, n := pageWidth-2*margin-indent, float64(f.graph.N())
	f.pitch = min(widest, room/n)
	f.left = margin + indent + max(0, (room-indent-f.pitch*n)/2)
}

func (f *figure) edge(place int) float64   { return f.left + float64(place)*f.pitch }
func (f *figure) centre(place int) float64 { return f.edge(place) + f.pitch/2 }

func (f *figure) paragraph(text string, font draw.Font) {
	const leading = 1.35
	font.Anchor = draw.Start
	for _, line := range draw.Wrap(text, (pageWidth-2*margin)/font.Size, draw.Measure) {
		f.Text(margin, f.y+font.Size*leading/2, line, font)
		f.y += font.Size * leading
	}
}

// groupBands names the groups over a picture of this height, lights the one
// being worked on, and parts them with dashed lines.
func (f *figure) groupBands(height float64) {
	const nameHeight = 30
	for _, group := range f.groups {
		color, _, name := look(group.Role)
		from, to := f.edge(group.Start), f.edge(group.End)
		inset := min(4, (to-from)/4)
		if group.Role == f.step.Focus {
			f.Box(from+inset, f.y, to-from-2*inset, nameHeight+height, 0, draw.Pen{Fill: color.Tint(0.1)})
		}
		if group.Role == model.RolePrefix && draw.Measure(name)*18 > to-from {
			name = string(group.Role)
		}
		f.Text((from+to)/2, f.y+11, name, draw.Font{Size: max(smallestType, min(18, (to-from)/draw.Measure(name))), Color: ink, Bold: true})
		f.Line(from+inset, f.y+nameHeight-5, to-inset, f.y+nameHeight-5, draw.Pen{Stroke: color, Width: 4})
		if group.Start > 0 {
			f.Line(from, f.y, from, f.y+nameHeight+height, draw.Pen{Stroke: slate, Width: 1.5, Dashed: true})
		}
	}
	f.y += nameHeight
}

// vertex draws the shape of a role around a point.
func (f *figure) vertex(role model.Role, x, y, width, height float64) {
	color, form, _ := look(role)
	pen := draw.Pen{Stroke: color, Fill: color.Tint(0.16), Width: min(2.5, width/9)}
	left, top, short := x-width/2, y-height/2, min(width, height)
	if form != diamond {
		f.Box(left, top, width, height, short*[...]float64{soft: 0.22, round: 0.49, square: 0}[form], pen)
		return
	}
	// A diamond is stretched along its longer side, and overhangs to hold as much as a square.
	dx, dy, tip := (width-short)/2, (height-short)/2, short*0.6
	f.Polygon(pen,
		draw.Point{X: x - dx - tip, Y: y + dy}, draw.Point{X: x - dx - tip, Y: y - dy}, draw.Point{X: x - dx, Y: y - dy - tip}, draw.Point{X: x + dx, Y: y - dy - tip},
		draw.Point{X: x + dx + tip, Y: y - dy}, draw.Point{X: x + dx + tip, Y: y + dy}, draw.Point{X: x + dx, Y: y + dy + tip}, draw.Point{X: x - dx, Y: y + dy + tip})
}

func (f *figure) profileRow() {
	f.barRow(f.profileName(), f.profile, func(gap int) (draw.Color, bool) {
		if gap == f.decides || f.decides < 0 && f.classify(gap+1, gap) == crossing {
			return vermilion, true
		}
		return grey, false
	})
}

// windowRow puts the cheapest cut of each size under the gap after so many vertices.
func (f *figure) windowRow(window *model.WindowDetail) {
	if len(window.Cuts) <= f.graph.N() {
		return
	}
	f.barRow("cheapest", window.Cuts[1:f.graph.N()], func(gap int) (draw.Color, bool) {
		switch size := gap + 1; {
		case size == window.Winner:
			return vermilion, true
		case size >= window.Low && size <= window.High:
			return blue, false
		}
		return grey, false
	})
	from, to := f.edge(window.Low)-f.pitch/3, f.edge(window.High)+f.pitch/3
	f.Line(from, f.y, to, f.y, draw.Pen{Stroke: blue, Width: 3})
	f.Text((from+to)/2, f.y+13, "the window that α allows", draw.Font{Size: 15, Color: slate})
	f.y += 24
}

// barRow draws a bar and a number under each gap. A negative value has neither.
func (f *figure) barRow(name string, values []int64, style func(gap int) (color draw.Color, notable bool)) {
	const tallest, mostBars = 36.0, 200
	if len(values) == 0 {
		return
	}
	base, top := f.y+tallest+6, max(slices.Max(values), 1)
	stride := (len(values) + mostBars - 1) / mostBars
	for first := 0; first < len(values); first += stride {
		run := values[first:min(first+stride, len(values))]
		gap, room := first+slices.Index(run, slices.Max(run)), f.pitch*float64(stride)
		if color, _ := style(gap); values[gap] >= 0 {
			height, width := max(1, tallest*float64(values[gap])/float64(top)), min(30, room*0.7)
			f.Box(f.edge(first+1)+(room-f.pitch-width)/2, base-height, width, height, 0, draw.Pen{Fill: color})
		}
	}
	f.Text(f.left+min(f.pitch/4, 20)-8, base-8, name, draw.Font{Size: 16, Color: slate, Anchor: draw.End})
	f.y = base + 4
	f.numberRow(values, func(gap int) bool { _, notable := style(gap); return notable })
}

// numberRow turns its numbers upright where they are crowded, and keeps only
// the telling ones where that is not enough.
func (f *figure) numberRow(values []int64, notable func(gap int) bool) {
	font := draw.Font{Size: 19, Color: ink}
	if f.graph.N() > mostNamed {
		gap := slices.Index(values, slices.Max(values))
		text := "largest: " + f.cost(values[gap])
		for other := range values {
			if notable(other) && values[other] != values[gap] {
				gap, text = other, fmt.Sprintf("here: %s (%s)", f.cost(values[other]), text)
				break
			}
		}
		half := draw.Measure(text) * font.Size / 2
		f.Line(f.edge(gap+1), f.y-4, f.edge(gap+1), f.y+3, draw.Pen{Stroke: ink, Width: 1.5})
		f.Text(min(max(f.edge(gap+1), margin+half), pageWidth-margin-half), f.y+14, text, font)
		f.y += 30
		return
	}
	longest := 0.0
	for _, value := range values {
		longest = max(longest, draw.Measure(f.cost(value)))
	}
	y, height := f.y+12, 28.0
	if font.Size = min(font.Size, 0.9*f.pitch/longest); font.Size < smallestType {
		font.Size, font.Upright, font.Anchor = min(15, 0.8*f.pitch), true, draw.End
		y, height = f.y+2, longest*font.Size+8
	}
	for gap, value := range values {
		if font.Bold = notable(gap); value >= 0 {
			f.Text(f.edge(gap+1), y, f.cost(value), font)
		}
	}
	f.y += height
}

func (f *figure) legendRow() {
	const size, sample = 15.0, 30.0
	x, names := margin, f.legend()
	for class := crossing; class >= free; class-- {
		if names[class] != "" {
			f.Line(x, f.y+14, x+sample, f.y+14, class.pen())
			f.Text(x+sample+8, f.y+14, names[class], draw.Font{Size: size, Color: slate, Anchor: draw.Start})
			x += sample + 8 + draw.Measure(names[class])*size + 16
		}
	}
	f.y += 28
}

func (c arcClass) pen() draw.Pen {
	return draw.Pen{Stroke: c.color(), Width: [...]float64{1.4, 2.4, 4.2}[c]}
}

// longestLabel measures the labels, or the places' numbers if numbered.
func (f *figure) longestLabel(numbered bool) (longest float64) {
	for place := range f.graph.N() {
		longest = max(longest, draw.Measure(f.name(place, numbered)))
	}
	return longest
}

func (f *figure) name(place int, numbered bool) string {
	if numbered {
		return strconv.Itoa(place + 1)
	}
	return f.label(place)
}
