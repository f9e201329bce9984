package table

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// list reads one arc from each row.
type list struct {
	*table
	layout
	cells.Figures
	rowsRead                          int
	odd, repeatedHeader, wide, totals text.Tally
}

// offerArcs reads an arc from each row. Any table could be that.
func offerArcs(t *table) offer {
	if t.Separator == cells.Arrows {
		return offer{}
	}
	o := offer{fit: possible, evidence: "a list of arcs", read: readArcs}
	if t.head.named || t.b.From != "" {
		o.fit = likely
	}
	return o
}

func readArcs(t *table) error {
	if format, ok := map[byte]string{'\t': "tsv", ',': "csv", ';': "csv"}[t.Separator]; ok && !t.Boxed {
		t.b.Format = format
	}
	t.b.Fact("%s", t.Kind())
	t.b.SetDirected(!t.Preamble.Undirected)
	t.b.Verbatim = t.Preamble.Signed
	if err := t.refuseOtherShapes(); err != nil {
		return err
	}
	l := list{table: t, layout: t.head}
	if err := l.prepare(); err != nil {
		return err
	}
	if err := t.each(l.start, l.add); err != nil {
		return err
	}
	if l.rowsRead < t.Preamble.Arcs {
		t.b.Expect(t.Preamble.Arcs, l.rowsRead, "edges", t.Preamble.ArcsLine)
	}
	l.noteDoubts()
	return l.checkUnreadCells()
}

func (l *list) prepare() (err error) {
	if l.guessed && l.Separator == cells.Spaces && len(l.header.Cells) > l.width() && l.b.From == "" {
		l.header = cells.Row{}
	}
	l.noteTitle(cmp.Or(l.header.Line, l.start))
	if err := cmp.Or(l.refuseCode(), l.refuseFields(), l.chooseEnds(&l.layout), l.refuseRowNumbers(), l.refuseLoops()); err != nil {
		return err
	}
	if len(l.header.Cells) > 0 || l.b.From != "" {
		l.b.Fact("%s to %s", l.name(l.from), l.name(l.to))
	}
	if err := l.chooseWeight(&l.layout); err != nil {
		return err
	}
	l.kind = l.kindColumn()
	l.b.Ranking = heading.IsWinner(l.header.Cell(l.from))
	if l.weight >= 0 {
		l.Figures, err = l.Sheet.Figures(l.b, l.start, l.weight, l.weight+1)
	}
	return err
}

func (l *list) add(r cells.Row) {
	from, to := r.Cell(l.from), r.Cell(l.to)
	if kind := kindOf(r.Cell(l.kind)); kind == build.Edge && from != "" && to == "" {
		l.b.SetDirected(false)
	}
	switch {
	case len(l.header.Cells) > 0 && slices.Equal(r.Cells, l.header.Cells):
		l.repeatedHeader.Add(r.Line, "")
	case len(r.Cells) == 1 && l.Delimited() && strings.HasPrefix(from, "(") && strings.Contains(from, " row") && cells.IsRowCount(from):
		l.totals.Add(r.Line, "")
	case l.Separator == cells.Spaces && len(r.Cells) > max(l.from, l.to), from != "" && to != "":
		l.addArc(r, from, to)
	case l.Separator == cells.Spaces && len(r.Cells) == 1:
		l.addLone(r.Cells[0], r.Line)
	case from == "" && to != "" && l.rowsRead > 0 && heading.IsDependencies(l.header.Cell(l.to)) && !heading.Has(l.header.Cell(l.to), "child children successor after"):
		l.b.Fail(r.Line, "expected a name in %s beside %s; fill it in, or remove the row", l.name(l.from), text.Quote(to))
	case from+to != "" && r.Cell(l.weight) == "" && (len(l.header.Cells) > 0 || r.Filled() == 1):
		l.addLone(from+to, r.Line)
	case to == "" && isTotal(from):
		l.totals.Add(r.Line, "")
	default:
		missing := l.to
		if from == "" {
			missing = l.from
		}
		l.b.Fail(r.Line, "expected a vertex in %s, found nothing; fill it in, or remove the row", l.name(missing))
	}
}

func (l *list) addLone(label string, line int) {
	if l.Separator == cells.Spaces && strings.ContainsAny(label, cells.Delimiters+">\u00a0") && !l.Escapes ||
		l.Separator != cells.Spaces && strings.ContainsAny(label, cells.Delimiters+" ") && l.kind < 0 {
		l.odd.Add(line, label)
	}
	l.b.Vertex(label, line)
}

func (l *list) addArc(r cells.Row, from, to string) {
	l.rowsRead++
	if l.Preamble.Bipartite {
		from, to = "L"+from, "R"+to
	}
	if len(r.Cells) > l.knownCells() {
		l.wide.Add(r.Line, "")
	}
	arc := build.Link{From: l.b.Vertex(from, r.Line), To: l.b.Vertex(to, r.Line), Kind: kindOf(r.Cell(l.kind)), Line: r.Line}
	switch cell := r.Cell(l.weight); {
	case isAttributes(cell):
		arc.Weight = l.b.Weigh(attributes(cell), r.Line)
	case l.Separator == cells.Spaces && len(l.header.Cells) == 0 && cell != "" && !cells.IsFigure(cell):
		l.b.Keep(build.Advise(text.Errorf(r.Line, "expected a number as the weight, found %s; put labels with spaces in quotes", text.Quote(cell)),
			append(l.likelyEnds(), build.NoWeights)...))
	default:
		arc.Weight = l.b.Weight(l.Standard(cell), r.Line)
	}
	l.b.Add(arc)
}

// knownCells is the number of cells in a row that have a name or a use.
func (l *list) knownCells() int {
	if len(l.header.Cells) > 0 {
		return len(l.header.Cells) + l.header.Blanks
	}
	return max(l.from, l.to, l.weight) + 1
}

func isTotal(label string) bool {
	return slices.Contains([]string{"total", "totals", "grandtotal", "sum", "all"}, heading.Plain(label))
}
