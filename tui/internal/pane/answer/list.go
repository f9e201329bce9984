package answer

import (
	"fmt"
	"slices"
	"strings"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// What a click or the wheel can hit, beside a vertex or a gap.
const (
	hitEntry    = "entry"
	hitList     = "list"
	hitOrdering = "ordering"
)

const (
	markWidth = 2
	gutter    = 2
)

// columns is how the list of a sheet shares a width.
type columns struct {
	sheet                 *sheet
	ruler                 canvas.Area
	names, figure, remark int
}

// columnsIn shortens the remarks before it lets an arc take two rows.
func columnsIn(a canvas.Area, s *sheet) columns {
	_, link, _ := s.ends(entry{})
	c := columns{sheet: s, ruler: a, names: s.arcWidth + a.Width(canvas.Plain.Say(link)), figure: s.figureWidth}
	if s.Traits.RemovesArcs {
		c.remark = longRemark
	}
	if c.width() > a.W {
		c.remark = min(c.remark, shortRemark)
	}
	c.names -= max(0, c.width()-a.W)
	return c
}

func (c columns) width() int {
	return markWidth + c.names + min(c.figure, 1)*gutter + c.figure + min(c.remark, 1)*gutter + c.remark
}

// lines writes an entry's names: side by side if they fit, and else each on rows of its own, which may run under the other columns.
func (c columns) lines(i int, ink, linkInk canvas.Ink) [][]canvas.Span {
	first, link, second := c.sheet.ends(c.sheet.entries[i])
	if c.ruler.Width(ink.Say(first+link+second)) <= c.names {
		return [][]canvas.Span{{ink.Say(first), linkInk.Say(link), ink.Say(second)}}
	}
	lines, indent := c.ruler.Sub(markWidth, 0, c.ruler.W, 1).Wrap(ink.Say(canvas.Unbroken(first))), c.ruler.Width(ink.Say(link))
	for _, line := range c.ruler.Sub(markWidth+indent, 0, c.ruler.W, 1).Wrap(ink.Say(canvas.Unbroken(second))) {
		lines, link = append(lines, append([]canvas.Span{linkInk.Say(link)}, line...)), strings.Repeat(" ", indent)
	}
	return lines
}

func (c columns) rowsOf(i int) int { return max(1, len(c.lines(i, canvas.Plain, canvas.Plain))) }

// height is the rows that the list would like, up to those of its area.
func (c columns) height() (rows int) {
	for i := 0; i < len(c.sheet.entries) && rows < c.ruler.H; i++ {
		rows += c.rowsOf(i)
	}
	return rows
}

// window is the entries that fill some rows round the current one.
func (c columns) window(current, rows int) (first, end int) {
	first, end = current, current+1
	rows -= c.rowsOf(current)
	for grew := true; grew; {
		grew = false
		if end < len(c.sheet.entries) && c.rowsOf(end) <= rows {
			rows, end, grew = rows-c.rowsOf(end), end+1, true
		}
		if first > 0 && c.rowsOf(first-1) <= rows {
			rows, first, grew = rows-c.rowsOf(first-1), first-1, true
		}
	}
	return first, end
}

func (f frame) drawList(a canvas.Area) {
	if len(f.entries) == 0 || a.H == 0 {
		return
	}
	a.Hot(hitList, 0)
	c, current := columnsIn(a, f.sheet), min(f.current, len(f.entries)-1)
	first, end := c.window(current, a.H)
	if end-first < len(f.entries) && a.H > 2 {
		first, end = c.window(current, a.H-1)
		a.Line(markWidth, a.H-1, canvas.Dim.Say(fmt.Sprintf("… %d to %d of %d", first+1, end, len(f.entries))))
	}
	for i, y := first, 0; i < end; i++ {
		rows := c.rowsOf(i)
		f.drawEntry(a.Sub(0, y, a.W, rows), c, i)
		y += rows
	}
}

func (f frame) drawEntry(a canvas.Area, c columns, i int) {
	e, ink := f.entries[i], canvas.Plain
	linkInk, _ := view.ArcLook(e.role)
	if f.touches(e) {
		ink = canvas.Accent
	}
	switch {
	case i == f.chosen:
		ink = canvas.Accent | canvas.Bold
		a.Put(0, 0, "▶", ink)
	case e.kept:
		a.Put(0, 0, view.KeptMark, canvas.Good|canvas.Bold)
	case e.fresh:
		a.Put(0, 0, "+", canvas.Good|canvas.Bold)
	}
	if e.kept {
		linkInk = canvas.Good
	}
	x, y := markWidth+c.names, a.H // the other columns take the first row that has room, if any
	for row, line := range slices.Backward(c.lines(i, ink, linkInk)) {
		a.Line(markWidth, row, line...)
		if a.Width(line...) <= c.names {
			y = row
		}
	}
	if c.figure > 0 {
		x += gutter + c.figure
		a.Right(x, y, ink.Say(f.figure(e)))
	}
	a.Line(x+gutter, y, f.remark(e, c.remark < longRemark))
	a.Hot(hitEntry, i)
}

// touches reports whether an entry ends at the selected vertex, or crosses the selected gap.
func (f frame) touches(e entry) bool {
	switch chosen := f.selection; chosen.Kind {
	case workspace.Vertex:
		return f.Position[chosen.Index] == e.tail || f.Position[chosen.Index] == e.head
	case workspace.Gap:
		return e.head <= chosen.Index && chosen.Index < e.tail
	}
	return false
}
