package ordering

import (
	"cmp"
	"strconv"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// diagram is the ordering laid out from top to bottom: groups, arcs that cost,
// vertices, free arcs or names, the profile, nested parts, and the footer.
type diagram struct {
	row
	lanes      *lanePlan // nil if the arcs are too many for lanes, and are drawn as curves
	names      []name
	header     int // rows, as are the rest
	above      int
	below      int
	bars       int
	bands      int
	overview   int
	footer     int
	top, extra int // blank rows above it all, and round the arcs
}

func rowsIf(applies bool) int {
	if applies {
		return 1
	}
	return 0
}

func layOut(a canvas.Area, s stage) diagram {
	const mostCurveRows = 16
	d := diagram{row: layRow(a, s), header: rowsIf(len(s.Groups) > 0 && a.H > 6), overview: rowsIf(s.count < s.N())}
	d.bars, d.bands = min(max(1, (a.H-3)/5), 5), min(partLevels(s), a.H/6)
	d.footer = rowsIf(a.H >= 8) + rowsIf(a.H >= 18 && s.Selection.Kind != workspace.Nothing)
	if s.starred != nil {
		d.footer, d.bars = 0, d.bars*rowsIf(a.H >= 8) // in half a small screen, the arcs need the bars' row
	}
	room := a.H - d.header - 1 - d.bars - 1 - d.bands - d.overview - d.footer // for arcs and names
	if d.boxWidth > 0 {
		d.lanes = planLanes(s, d.row, a.W, room-2)
	}
	switch {
	case d.lanes != nil:
		d.above, d.below = d.lanes.above+1, d.lanes.below+1
	case d.boxWidth > 0:
		d.below = rowsIf(s.starred != nil || s.Traits.CountsVertices)
	default:
		d.names, d.below = placeNames(a, s, d.row, nameRows(room))
	}
	if d.lanes == nil {
		d.above = max(0, min(room-d.below, mostCurveRows))
	}
	spare := room - d.above - d.below
	if spare >= 6 {
		d.bars, spare = d.bars+1, spare-1
	}
	d.extra = max(0, min(1, spare/2))
	d.top = max(0, spare/2-d.extra)
	d.y = d.header + d.extra + d.above
	return d
}

// nameRows is how many of some rows the names may take from the arcs.
func nameRows(room int) int { return max(1, min(room/2, 6)) }

// draw draws the arc diagram over the cut profile.
func draw(a canvas.Area, s stage) {
	d := layOut(a, s)
	body := a.Sub(0, d.top, a.W, d.y+1+d.below+d.extra)
	if d.lanes != nil {
		drawLanes(body, s, d.row, *d.lanes)
	} else {
		drawCurves(body.Sub(0, d.y-d.above, a.W, d.above), s, d.row)
	}
	drawGroups(body, s, d)
	if d.boxWidth > 0 {
		drawBoxes(body, s, d.row, d.lanes == nil)
	} else {
		drawMarks(body, s, d.row)
		drawNames(body.Below(d.y+1), d.names)
	}
	drawProfile(a.Sub(0, d.top+body.H, a.W, d.bars+1), s, d.row)
	drawParts(a.Sub(0, d.top+body.H+d.bars+1, a.W, d.bands), s, d.row)
	drawOverview(a.Sub(0, a.H-d.footer-d.overview, a.W, d.overview), s, d.row)
	drawFooter(a.Below(a.H-d.footer), s, d)
}

// span is the columns from the first of some places to the last, as far as they are in sight.
func (r row) span(start, end int) (left, right int, shown bool) {
	start, end = max(start, r.first), min(end, r.first+r.count)
	return r.boxLeft(start), r.boxLeft(end-1) + max(r.boxWidth, 1), start < end
}

func drawGroups(a canvas.Area, s stage, d diagram) {
	for _, group := range s.Groups {
		left, right, shown := d.span(group.Start, group.End)
		if !shown {
			continue
		}
		if group.Start > 0 && d.shows(group.Start-1) {
			drawDivider(a, d.gapX(group.Start-1), s.LitCut && group.Start == s.Split)
		}
		if d.header == 0 {
			continue
		}
		ink, _, _ := view.RoleLook(group.Role)
		a.Repeat(left, 0, right-left, "┄", ink)
		name := " " + string(group.Role) + " "
		if group.Role == cmp.Or(s.Lit, s.Step.Focus) {
			ink |= canvas.Reverse
		}
		label := []canvas.Span{(ink | canvas.Bold).Say(name)}
		if size := " " + view.Plural(group.End-group.Start, "vertex", "vertices") + " "; len(name)+len(size)+4 <= right-left {
			label = append(label, canvas.Dim.Say(size))
		}
		if d.boxWidth > 0 || len(name) <= right-left {
			a.Center((left+right)/2, 0, label...)
		}
	}
}

func drawDivider(a canvas.Area, x int, lit bool) {
	ink := canvas.Dim
	if lit {
		ink = canvas.Accent | canvas.Bold
	}
	for y := range a.H {
		if a.Blank(x, y) {
			a.Put(x, y, "┊", ink)
		}
	}
}

func partLevels(s stage) (levels int) {
	for _, part := range s.Step.Parts {
		levels = max(levels, part.Level-s.Step.Parts[0].Level)
	}
	return levels
}

// drawParts draws the recursive method's parts as bands, a row for each level.
func drawParts(a canvas.Area, s stage, r row) {
	for i, part := range s.Step.Parts {
		left, right, shown := r.span(part.Start, part.End)
		y := part.Level - s.Step.Parts[0].Level - 1
		if !shown || y < 0 {
			continue
		}
		ink, glyph := canvas.Right, "─"
		if s.Step.Parts[i-1].Level < part.Level { // it is the first in its parent
			ink = canvas.Left
		}
		if part.Ordered {
			glyph = "━"
		}
		a.Repeat(left, y, right-left, glyph, ink)
		if size := " " + strconv.Itoa(part.End-part.Start) + " "; len(size)+4 <= right-left {
			a.Center((left+right)/2, y, ink.Say(size))
		}
		if right-left >= 3 {
			a.Put(left, y, map[bool]string{false: "╰", true: "┗"}[part.Ordered], ink)
			a.Put(right-1, y, map[bool]string{false: "╯", true: "┛"}[part.Ordered], ink)
		}
	}
}
