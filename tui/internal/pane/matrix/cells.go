package matrix

import (
	"fmt"
	"slices"
	"strconv"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// line stands among the places of the rows or columns where two groups meet.
const line = -1

var signs = [...]string{scene.Outside: "○", scene.Free: "○", scene.Backward: "●", scene.Crossing: "■"}

// cells is the matrix with a labelled row and column for each vertex.
type cells struct {
	labels, headings, plot canvas.Area
	rows, columns          []int // places, and lines
	width, height          int   // of one cell
	numbered               bool  // columns are headed by their places, since their names do not fit
	dropsNames             bool  // some are too long even for the rows
}

func slots(s stage, first int) (places []int) {
	for place := first; place < first+s.count; place++ {
		if place > first && s.GroupAt(place).Start == place {
			places = append(places, line)
		}
		places = append(places, place)
	}
	return places
}

// layCells reports whether the square in sight has room for cells.
func layCells(a canvas.Area, s stage) (cells, bool) {
	const narrowest, brackets = 2, 3
	if s.count >= a.H {
		return cells{}, false
	}
	c := cells{rows: slots(s, s.top), columns: slots(s, s.left), height: 1}
	longest := func(first int) (width int) {
		for place := first; place < first+s.count; place++ {
			width = max(width, a.Width(canvas.Plain.Say(s.Label(place))))
		}
		return width
	}
	labelWidth, headingWidth, digits := longest(s.top)+brackets, longest(s.left)+1, len(strconv.Itoa(s.N()))+1
	if c.numbered = headingWidth > 6 || labelWidth+headingWidth*len(c.columns) > a.W; c.numbered {
		labelWidth, headingWidth = labelWidth+digits, digits
	}
	c.dropsNames = labelWidth > a.W-narrowest*len(c.columns)
	labelWidth = min(labelWidth, max(a.W-narrowest*len(c.columns), 0))
	c.width = max(headingWidth, 3)
	if s.ShowsWeights() {
		c.width = max(c.width, min(len(s.Graph.FormatWeight(s.Graph.TotalWeight()))+1, 7))
	}
	if 2*len(c.rows)+2 <= a.H {
		c.height, c.width = 2, max(c.width, 5)
	}
	c.width = min(c.width, (a.W-labelWidth)/len(c.columns))
	a = a.Centered(labelWidth+c.width*len(c.columns), c.height*len(c.rows)+1)
	c.labels, c.plot = a.Below(1).Columns(labelWidth, 0)
	c.headings = a.Sub(labelWidth, 0, a.W, 1)
	return c, len(c.rows) < a.H && labelWidth >= min(longest(s.top), 12)+brackets
}

// mostCells is the largest square round an entry that has room for cells.
func mostCells(room canvas.Area, s stage, row, column int) int {
	for s.count = min(s.N(), room.H); s.count > fewestShown; s.count-- {
		s.top, s.left = view.Window(row, s.N(), s.count), view.Window(column, s.N(), s.count)
		a := layOut(room, s).picture
		// Rows are kept spare for the lines between groups, which scroll in and out.
		if c, fit := layCells(a, s); fit && (s.count == s.N() || s.count+len(s.Groups) <= a.H && c.width*(s.count+len(s.Groups)) <= a.W-c.labels.W+c.width) {
			break
		}
	}
	return s.count
}

func (c cells) blockAt(_ stage, x, y int) block {
	row, column := c.rows[y/c.height], c.columns[x/c.width]
	return block{row, row + 1, column, column + 1}
}

func (c cells) middle(column int) int { return column*c.width + (c.width-1)/2 }

func (c cells) draw(s stage) {
	litRow, litColumn := line, line
	if kind := s.Selection.Kind; kind == workspace.Vertex || kind == workspace.Arc {
		litRow, litColumn = cross(s.Stage)
	}
	for i, row := range c.rows {
		y := (i+1)*c.height - 1
		if row == line {
			c.plot.Repeat(0, y, c.plot.W, "┄", canvas.Dim)
			continue
		}
		c.drawLabel(s, row, y, row == litRow)
		for j, column := range c.columns {
			if column != line {
				c.plot.Center(c.middle(j), y, entry(s, row, column, c.width-1, row == litRow || column == litColumn))
			}
		}
	}
	for tail, head := range s.KeptArcs() {
		if i, j := slices.Index(c.rows, tail), slices.Index(c.columns, head); i >= 0 && j >= 0 {
			c.plot.Center(c.middle(j), (i+1)*c.height-1, keptEntry(s, tail, head, c.width-1))
		}
	}
	for j, column := range c.columns {
		for y := 0; column == line && y < c.plot.H; y++ {
			c.plot.Put(c.middle(j), y, "┊", canvas.Dim)
		}
	}
	c.drawHeadings(s, litColumn)
}

func labelInk(s stage, place int, lit bool) canvas.Ink {
	if lit {
		return canvas.Accent | canvas.Reverse | canvas.Bold
	}
	ink, _, _ := view.RoleLook(s.GroupAt(place).Role)
	return ink | canvas.Bold
}

// drawLabel leaves out a name that does not fit whole.
func (c cells) drawLabel(s stage, row, y int, lit bool) {
	_, open, shut := view.RoleLook(s.GroupAt(row).Role)
	if len(s.Groups) == 0 {
		open, shut = " ", " "
	}
	name, number := labelInk(s, row, lit).Say(open+s.Label(row)+shut), canvas.Dim.Say("")
	if c.numbered {
		number.Text = fmt.Sprintf(" %*d", len(strconv.Itoa(s.N())), row+1)
	}
	if c.labels.Width(name, number) >= c.labels.W {
		name.Text, number = "", name.Ink.Say(strconv.Itoa(row+1))
	}
	c.labels.Right(c.labels.W-1, y, name, number)
	c.labels.Sub(0, y, c.labels.W, 1).Hot(view.HitVertex, s.Step.Order[row])
}

// drawHeadings heads as many columns as have room, and the lit one by its name.
func (c cells) drawHeadings(s stage, lit int) {
	var taken scene.Lanes
	head := func(j int, text string) {
		heading := labelInk(s, c.columns[j], c.columns[j] == lit).Say(text)
		width := c.headings.Width(heading)
		left := max(0, min(c.middle(j)-width/2, c.headings.W-width))
		if stretch := (scene.Stretch{Left: left, Right: left + width}); width <= c.headings.W && taken.Free(stretch) == 0 {
			taken.Add(stretch)
			c.headings.Line(left, 0, heading)
			c.headings.Sub(left, 0, width, 1).Hot(view.HitVertex, s.Step.Order[c.columns[j]])
		}
	}
	if j := slices.Index(c.columns, lit); lit != line && j >= 0 {
		head(j, s.Label(lit))
	}
	for j, column := range c.columns {
		switch {
		case column == line:
		case c.numbered:
			head(j, strconv.Itoa(column+1))
		default:
			head(j, s.Label(column))
		}
	}
}

func entry(s stage, row, column, width int, crossed bool) canvas.Span {
	weight, exists := s.Weight(row, column)
	switch {
	case row == column:
		return canvas.Dim.Say("╲")
	case !exists && crossed:
		return canvas.Accent.Say("·")
	case !exists:
		return canvas.Border.Say("·")
	}
	role := s.entryRole(row, column)
	ink, _ := view.ArcLook(role)
	if role >= scene.Backward {
		ink |= canvas.Bold
	}
	if lit := s.Lights(row, column); lit && s.Selection.Kind == workspace.Arc {
		ink = canvas.Accent | canvas.Reverse | canvas.Bold
	} else if lit && role == scene.Free {
		ink = canvas.Accent
	}
	if number := view.FitNumber(s.Graph.FormatWeight(weight), width); s.ShowsWeights() && number != "" {
		return ink.Say(number)
	}
	return ink.Say(signs[role])
}

// keptEntry is at least as wide as the entry that it covers.
func keptEntry(s stage, row, column, width int) canvas.Span {
	kept := entry(s, row, column, width, false)
	if kept.Ink&canvas.Reverse == 0 {
		kept.Ink = canvas.Good | canvas.Bold
	}
	if !s.ShowsWeights() {
		kept.Text = ""
	}
	kept.Text = view.KeptMark + kept.Text
	return kept
}
