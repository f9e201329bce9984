package export

import (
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
	// Edges have less room, since they all go on one side.
	spareArcs, spareEdges = 36, 24

	smallestType = 11.0
)

// figure lays a scene out from top to bottom.
type figure struct {
	sheet
	draw.Picture
	left, pitch float64 // place p is centred at left + (p+½)·pitch
	y           float64 // where the next row starts
	note        string  // how to read the picture, if that needs saying
}

// slide is a body between the scene's title and caption, unless the sheet is bare.
func (sh sheet) slide(body func(*figure)) *draw.Picture {
	if sh.bare {
		return sh.picture(body, margin/2)
	}
	f := figure{sheet: sh, y: margin}
	f.paragraph(draw.Shorten(sh.title, (pageWidth-2*margin)/30), draw.Font{Size: 27, Color: ink, Bold: true})
	f.paragraph(draw.Shorten(sh.context, (pageWidth-2*margin)/15), draw.Font{Size: 15, Color: slate})
	f.y += 8
	body(&f)
	f.y += 10
	f.paragraph(sh.caption, draw.Font{Size: 20, Color: ink})
	f.Width, f.Height = pageWidth, f.y+margin
	return &f.Picture
}

// picture is a body alone, with some space above and below.
func (sh sheet) picture(body func(*figure), space float64) *draw.Picture {
	f := figure{sheet: sh, y: space}
	body(&f)
	f.Width, f.Height = pageWidth, f.y+space
	return &f.Picture
}

func (f *figure) orderingBody() {
	if f.dense() {
		f.matrix()
	} else {
		f.arcDiagram()
	}
	f.profileRow()
	if f.Step.Window != nil {
		f.windowRow(f.Step.Window)
	}
	f.legendItems(f.legend(), f.dense())
	f.y += 28
	f.paragraph(f.note, draw.Font{Size: 14, Color: slate})
}

func (f *figure) dense() bool {
	spare := spareEdges
	if f.Graph.Directed() {
		spare = spareArcs
	}
	return f.N() > mostNamed || f.Graph.M() > f.N()+spare
}

// spread centres the vertices in what lies right of an indent.
func (f *figure) spread(indent, widest float64) {
	room, n := pageWidth-2*margin-indent, float64(f.N())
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
	for _, group := range f.groups() {
		color, _, name := look(group.Role)
		from, to := f.edge(group.Start), f.edge(group.End)
		inset := min(4, (to-from)/4)
		if group.Role == f.Step.Focus {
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

// legendItems names the styles of arcs, beside lines or cells, and returns where it ends.
func (f *figure) legendItems(names [arcStyles]string, cells bool) float64 {
	const size, sample = 15.0, 30.0
	x := margin
	for style := crossing; style >= free; style-- {
		switch {
		case names[style] == "":
			continue
		case cells:
			f.cell(style, x, f.y+8, sample, 12)
		default:
			f.Line(x, f.y+14, x+sample, f.y+14, style.pen())
		}
		f.Text(x+sample+8, f.y+14, names[style], draw.Font{Size: size, Color: slate, Anchor: draw.Start})
		x += sample + 8 + draw.Measure(names[style])*size + 16
	}
	return x
}
