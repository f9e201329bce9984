package inside

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"cutline/algo"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// spread sums up the entries of one size.
type spread struct {
	count, least, most int64
}

func spreadsOf(t *algo.Table, n int) []spread {
	sizes := slices.Repeat([]spread{{least: math.MaxInt64}}, n+1)
	for set := range uint64(1) << n {
		s, entry := &sizes[sizeOf(set)], t.Entry(set)
		s.count, s.least, s.most = s.count+1, min(s.least, entry), max(s.most, entry)
	}
	return sizes
}

const gutter = 3

// leastChart is the width that the chart keeps, however long the names.
func leastChart(a canvas.Area) int { return min(28, a.W*2/5) }

// drawSizes draws a large table as the range of each size's entries, filled up
// to one size, beside the recurrence for the ordering's prefix of that size.
func drawSizes(a canvas.Area, t *table, size int) {
	order := t.ordering(size)
	rows := min(len(a.Wrap(order...)), max(1, a.H/6))
	if len(a.Wrap(order...)) > rows { // the vertices just placed matter most
		order = t.orderingUpTo(a, size, rows)
	}
	a.Below(a.H-rows).Paragraph(0, order...)
	a = a.Sub(0, 0, a.W, a.H-rows-a.H/20)

	terms := t.terms(a, size)
	width := 0
	for whole := range t.path { // the same for every size, so that the chart stands still
		for _, term := range t.terms(a, whole) {
			width = max(width, a.Width(term))
		}
	}
	chart, side := a.Columns(max(a.W-width-gutter, leastChart(a)), gutter)
	t.drawRanges(chart, size)
	s := t.sizes[size]
	side.Line(0, 0, canvas.Bold.Say(fmt.Sprintf("Size %d: ", size)), canvas.Plain.Say(view.Plural(int(s.count), "set", "sets")))
	if s.least < s.most && side.H >= 8 {
		side.Line(0, 1, canvas.Plain.Say("with entries from "+t.cost(s.least)+" to "+t.cost(s.most)))
	}
	side = side.Below(min(3, side.H/4))
	for y, term := range terms {
		if y == side.H-1 && y < len(terms)-1 {
			term = canvas.Dim.Say(fmt.Sprintf("  and %d more, no cheaper", len(terms)-y))
		}
		side.Line(0, y, term)
	}
}

// ordering is the run's own, with its first vertices lit.
func (t *table) ordering(size int) []canvas.Span {
	spans := []canvas.Span{canvas.Dim.Say("ordering ")}
	for place, v := range t.order {
		ink := canvas.Dim
		if place == size-1 {
			ink = canvas.Accent | canvas.Bold | canvas.Reverse
		} else if place < size {
			ink = canvas.Accent
		}
		spans = append(spans, ink.Say(canvas.Unbroken(t.g.Label(v))), canvas.Plain.Say(" "))
	}
	return spans
}

// orderingUpTo leaves out early vertices until the one placed last shows.
func (t *table) orderingUpTo(a canvas.Area, size, rows int) []canvas.Span {
	spans := t.ordering(size)
	for shown := 1 + 2*size; shown > 3 && len(a.Sub(0, 0, a.W-2, 1).Wrap(spans[:shown]...)) > rows; shown -= 2 {
		spans = slices.Replace(spans, 0, 3, canvas.Dim.Say("ordering … "))
	}
	return spans
}

// terms is the recurrence for the ordering's prefix of a size, the cheapest term first.
func (t *table) terms(a canvas.Area, size int) []canvas.Span {
	if size == 0 {
		return nil
	}
	set := t.path[size]
	lines := []canvas.Span{canvas.Bold.Say(fmt.Sprintf("● The first %d: the least of", size))}
	endings, winner := t.Endings(set), t.winner(set)
	endings = slices.Insert(slices.DeleteFunc(endings, func(e algo.Ending) bool { return e == winner }), 0, winner)
	slices.SortStableFunc(endings, func(a, b algo.Ending) int { return cmp.Compare(a.Cost, b.Cost) })
	for _, e := range endings {
		sign, ink := "  ", canvas.Plain
		if e == winner {
			sign, ink = "▶ ", canvas.Accent|canvas.Bold
		}
		line := ink.Say(sign + "last " + t.g.Label(e.Last) + ": " + t.term("", e))
		if a.Width(line) > a.W-leastChart(a)-gutter { // the name gives way to its place in the ordering
			line.Text = fmt.Sprintf("%slast no. %d: %s", sign, slices.Index(t.order, e.Last)+1, t.term("", e))
		}
		lines = append(lines, line)
	}
	return lines
}

func (t *table) drawRanges(a canvas.Area, upTo int) {
	n, top := t.g.N(), int64(1)
	for _, s := range t.sizes {
		top = max(top, s.most)
	}
	a.Line(0, 0, canvas.Left.Say("░"), canvas.Dim.Say(" entries  "), canvas.Accent.Say("●"), canvas.Dim.Say(" the ordering"))
	labelWidth := max(len("size"), len(t.cost(top)))
	plot := a.Sub(labelWidth+1, 1, a.W, min(a.H-3, 24))
	if plot.H < 2 {
		return
	}
	pitch := max(1, min(plot.W/(n+1), 6))
	row := func(entry int64) int { return plot.H - 1 - view.Scaled(entry, top, plot.H-1) }
	middle := func(size int) int { return size*pitch + (pitch-1)/2 }
	for y := range plot.H {
		a.Put(labelWidth, 1+y, "│", canvas.Border)
	}
	a.Right(labelWidth, 1, canvas.Dim.Say(t.cost(top)))
	a.Right(labelWidth, plot.H, canvas.Dim.Say("0"))
	a.Put(labelWidth, plot.H+1, "╰", canvas.Border)
	a.Repeat(labelWidth+1, plot.H+1, pitch*(n+1), "─", canvas.Border)
	a.Right(labelWidth, plot.H+2, canvas.Dim.Say("size"))

	stride := (3 + pitch - 1) / pitch
	for size, s := range t.sizes {
		plot.Sub(size*pitch, 0, pitch, plot.H).Hot(hitStop, size)
		if near := max(size-upTo, upTo-size) < stride; size == upTo {
			a.Center(labelWidth+1+middle(size), plot.H+2, (canvas.Accent | canvas.Bold).Say(strconv.Itoa(size)))
		} else if size%stride == 0 && !near {
			a.Center(labelWidth+1+middle(size), plot.H+2, canvas.Dim.Say(strconv.Itoa(size)))
		}
		for y := row(s.most); y <= row(s.least) && size <= upTo; y++ {
			plot.Repeat(size*pitch, y, pitch, "░", canvas.Left)
		}
	}
	for size := 1; size <= upTo && pitch > 1; size++ {
		from, to := middle(size-1), middle(size)
		view.Elbow(plot, from+1, row(t.Entry(t.path[size-1])), from+pitch/2, to-1, row(t.Entry(t.path[size])), canvas.Heavy, canvas.Accent)
	}
	for size := range upTo + 1 {
		plot.Put(middle(size), row(t.Entry(t.path[size])), "●", canvas.Accent|canvas.Bold)
	}
}
