package inside

import (
	"fmt"
	"slices"
	"strings"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// lattice lays out a small table: a column for each size, and a row for each set.
type lattice struct {
	*table
	letters   []string // for each vertex
	separator string
	columns   [][]uint64
	starts    []int // of each column, and after the last
	gutter    int
	pitch     int // rows to a set
}

func (l *lattice) set(set uint64) string {
	var letters []string
	for v, letter := range l.letters {
		if set>>v&1 != 0 {
			letters = append(letters, letter)
		}
	}
	return "{" + strings.Join(letters, l.separator) + "}"
}

func (l *lattice) place(set uint64) (x, y int) {
	size := sizeOf(set)
	return l.starts[size], 1 + l.pitch*slices.Index(l.columns[size], set)
}

func (l *lattice) width() int { return l.starts[len(l.columns)] - l.gutter }

func (l *lattice) height(fromSize int) (rows int) {
	for _, column := range l.columns[fromSize:] {
		rows = max(rows, 2+l.pitch*(len(column)-1))
	}
	return rows
}

func (l *lattice) measure(separator string, gutter int) {
	l.separator, l.gutter, l.starts = separator, gutter, []int{0}
	for size, column := range l.columns {
		width := 0
		for _, set := range column {
			width = max(width, 2+size+max(0, size-1)*len(separator)+1+len(l.cost(l.Entry(set))))
		}
		l.starts = append(l.starts, l.starts[size]+width+gutter)
	}
}

// drawEntries draws every set of a small table, filled up to a stop, beside that entry's recurrence.
func drawEntries(a canvas.Area, t *table, at int) {
	l := &lattice{table: t, columns: make([][]uint64, t.g.N()+1), pitch: 1}
	for _, set := range t.stops {
		l.columns[sizeOf(set)] = append(l.columns[sizeOf(set)], set)
	}
	a = a.Below(l.chooseLetters(a))

	a = l.drawArcs(a)

	var recurrence canvas.Area
	var terms []canvas.Span
	var fits bool
	for _, form := range []struct {
		separator string
		gutter    int
	}{{",", 7}, {",", 5}, {",", 3}, {"", 5}, {"", 3}} {
		l.measure(form.separator, form.gutter)
		terms = l.recurrence(t.stops[at])
		recurrence, fits = l.roomForRecurrence(a)
		if fits {
			break
		}
	}
	if !fits { // a small window gets the one entry
		a.Right(a.W, 0, canvas.Dim.Say(fmt.Sprintf("entry %d of %d", at+1, len(t.stops))))
		for y, term := range terms {
			a.Line(0, y, term)
		}
		return
	}
	for size := range l.columns {
		a.Text(l.starts[size], 0, fmt.Sprint("size ", size), canvas.Dim)
	}
	lit := l.drawLinks(a, at)
	for stop, set := range t.stops {
		x, y := l.place(set)
		ink, value := canvas.Plain, l.cost(t.Entry(set))
		switch {
		case stop == at:
			ink = canvas.Accent | canvas.Bold | canvas.Reverse
		case stop > at:
			ink, value = canvas.Dim, "·"
		case slices.Contains(lit, set):
			ink = canvas.Accent | canvas.Bold
		}
		end := a.Text(x, y, l.set(set)+" "+value, ink)
		a.Sub(x, y, end-x, 1).Hot(hitStop, stop)
	}
	for y, term := range terms {
		recurrence.Line(0, y, term)
	}
}

// chooseLetters names the vertices by one cell each, and returns the rows that a legend took.
func (l *lattice) chooseLetters(a canvas.Area) int {
	var legend []canvas.Span
	letters := view.AreLetters(a, l.g, l.order)
	for v := range l.g.N() {
		letter := l.g.Label(v)
		if !letters {
			letter = string(rune('A' + v))
			legend = append(legend, canvas.Bold.Say(letter+canvas.Unbroken(" ")), canvas.Plain.Say(canvas.Unbroken(l.g.Label(v)+"  ")+" "))
		}
		l.letters = append(l.letters, letter)
	}
	if letters {
		return 0
	}
	rows := min(len(a.Wrap(legend...)), max(1, a.H-l.height(0)-1))
	a.Sub(0, 0, a.W, rows).Paragraph(0, legend...)
	if a.H-rows > l.height(0)+l.g.N()+6 {
		rows++
	}
	return rows
}

// drawArcs lists the part's arcs, from which each term can be checked, if the
// table can spare the rows. It returns what is left of a.
func (l *lattice) drawArcs(a canvas.Area) canvas.Area {
	_, many := view.ArcWords(l.g)
	spans, link := []canvas.Span{canvas.Dim.Say(many + " ")}, "–"
	if l.g.Directed() {
		link = "→"
	}
	for _, arc := range l.g.Arcs() {
		spans = append(spans, canvas.Plain.Say(l.letters[arc.From]+link+l.letters[arc.To]))
		if l.g.Weighted() && !l.problem.Traits().CountsVertices {
			spans = append(spans, canvas.Dim.Say(":"+l.cost(arc.Weight)))
		}
		spans = append(spans, canvas.Plain.Say(" "))
	}
	if l.g.M() == 0 {
		spans = append(spans, canvas.Plain.Say("none"))
	}
	// The largest table has its recurrence under its last two columns.
	needed, rows := l.height(max(0, l.g.N()-1))+l.g.N()+1, len(a.Wrap(spans...))
	if l.g.N() < entryByEntry {
		needed = l.height(0) + l.g.N() + 1
	}
	if a.H < needed+rows {
		return a
	}
	a.Paragraph(0, spans...)
	return a.Below(rows + min(1, (a.H-needed-rows)/2))
}

// roomForRecurrence finds a place for the longest recurrence: to the right,
// below, or else under the short columns at the end.
func (l *lattice) roomForRecurrence(a canvas.Area) (room canvas.Area, fits bool) {
	const gap = 3
	n, width := l.g.N(), 0
	for _, set := range l.stops {
		for _, term := range l.recurrence(set) {
			width = max(width, a.Width(term))
		}
	}
	right := l.width()+gap+width <= a.W
	for _, l.pitch = range []int{2, 1} {
		if right && l.height(0) <= a.H {
			return a.Sub(l.width()+gap, 0, a.W, a.H), true
		}
		if l.height(0)+1+n+1 <= a.H {
			return a.Below(l.height(0) + 1), l.width() <= a.W
		}
	}
	short := max(0, n-1)
	x := min(l.starts[short], max(a.W-width, l.starts[short]-l.gutter+1))
	room = a.Sub(x, l.height(short)+min(1, max(0, a.H-l.height(short)-n-1)), a.W, a.H)
	return room, l.width() <= a.W && width <= room.W && l.height(0) <= a.H && n+1 <= room.H
}

func (l *lattice) recurrence(set uint64) []canvas.Span {
	if set == 0 {
		return []canvas.Span{canvas.Bold.Say("{} costs 0")}
	}
	lines, winner := []canvas.Span{canvas.Bold.Say(l.set(set) + " is the least of")}, l.winner(set)
	for _, e := range l.Endings(set) {
		sign, ink := "  ", canvas.Plain
		if e == winner {
			sign, ink = "▶ ", canvas.Accent|canvas.Bold
		}
		lines = append(lines, ink.Say(sign+"last "+l.letters[e.Last]+": "+l.term(l.set(set&^(1<<e.Last))+" ", e)))
	}
	return lines
}

// drawLinks joins an entry to those that it reads or, at the end, the prefixes
// of the ordering to each other. It returns the sets to light.
func (l *lattice) drawLinks(a canvas.Area, at int) (lit []uint64) {
	if at == len(l.stops)-1 {
		for size := 1; size < len(l.path); size++ {
			l.link(a, l.path[size-1], l.path[size], canvas.Heavy, canvas.Accent)
		}
		return l.path
	}
	set := l.stops[at]
	for _, e := range l.Endings(set) {
		l.link(a, set&^(1<<e.Last), set, canvas.Light, canvas.Dim)
	}
	if set != 0 {
		lit = append(lit, set&^(1<<l.winner(set).Last))
		l.link(a, lit[0], set, canvas.Heavy, canvas.Accent)
	}
	return lit
}

func (l *lattice) link(a canvas.Area, from, to uint64, stroke canvas.Stroke, ink canvas.Ink) {
	x0, y0 := l.place(from)
	x1, y1 := l.place(to)
	x0 += a.Width(canvas.Plain.Say(l.set(from) + " " + l.cost(l.Entry(from))))
	margin := min(1, l.gutter/5)
	view.Elbow(a, x0+margin, y0, x1-1-l.gutter/2, x1-1-margin, y1, stroke, ink)
}
