package table

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// list reads one arc from each row.
type list struct {
	*table
	layout
	figures
	rowsRead                          int
	odd, repeatedHeader, wide, totals text.Tally
}

func (t *table) readList() error {
	t.b.Format = map[byte]string{spaces: "edges", arrows: "edges", '|': "edges", '\t': "tsv", ',': "csv", ';': "csv"}[t.separator]
	t.b.Fact("%v", t.dialect)
	t.b.SetDirected(!t.preamble.undirected)
	if t.separator == arrows {
		return t.readArrows()
	}
	l := list{table: t, layout: t.findHeader()}
	if err := l.prepare(); err != nil {
		return err
	}
	if err := t.each(l.start, l.add); err != nil {
		return err
	}
	if l.rowsRead < t.preamble.arcs {
		t.b.Expect(t.preamble.arcs, l.rowsRead, "edges", t.preamble.arcsLine)
	}
	l.noteDoubts()
	return nil
}

func (l *list) prepare() (err error) {
	if l.guessed && l.separator == spaces && len(l.header.cells) > l.width() && l.b.From == "" {
		l.header = row{}
	}
	l.noteTitle(cmp.Or(l.header.line, l.start))
	if err := cmp.Or(l.refuseCode(), l.chooseEnds(&l.layout)); err != nil {
		return err
	}
	if len(l.header.cells) > 0 || l.b.From != "" {
		l.b.Fact("%s to %s", l.name(l.from), l.name(l.to))
	}
	if err := l.chooseWeight(&l.layout); err != nil {
		return err
	}
	l.kind = l.kindColumn()
	if l.weight >= 0 {
		l.figures, err = l.findFigures(l.start, l.weight, l.weight+1)
	}
	return err
}

func (l *list) add(r row) {
	from, to := r.cell(l.from), r.cell(l.to)
	if kind := kindOf(r.cell(l.kind)); kind == build.Edge && from != "" && to == "" {
		l.b.SetDirected(false)
	}
	switch {
	case len(l.header.cells) > 0 && slices.Equal(r.cells, l.header.cells):
		l.repeatedHeader.Add(r.line, "")
	case l.separator == spaces && len(r.cells) > max(l.from, l.to), from != "" && to != "":
		l.addArc(r, from, to)
	case l.separator == spaces && len(r.cells) == 1:
		l.addLone(r.cells[0], r.line)
	case from+to != "" && r.cell(l.weight) == "" && (len(l.header.cells) > 0 || r.filled() == 1):
		l.addLone(from+to, r.line)
	case to == "" && isTotal(from):
		l.totals.Add(r.line, "")
	default:
		missing := l.to
		if from == "" {
			missing = l.from
		}
		l.b.Fail(r.line, "expected a vertex in %s, found nothing; fill it in, or remove the row", l.name(missing))
	}
}

func (l *list) addLone(label string, line int) {
	if l.separator == spaces && strings.ContainsAny(label, delimiters+">\u00a0") && !l.escapes ||
		l.separator != spaces && strings.ContainsAny(label, delimiters+" ") && l.kind < 0 {
		l.odd.Add(line, label)
	}
	l.b.Vertex(label, line)
}

func (l *list) addArc(r row, from, to string) {
	l.rowsRead++
	if l.preamble.bipartite {
		from, to = "L"+from, "R"+to
	}
	if len(r.cells) > l.knownCells() {
		l.wide.Add(r.line, "")
	}
	arc := build.Link{From: l.b.Vertex(from, r.line), To: l.b.Vertex(to, r.line), Kind: kindOf(r.cell(l.kind)), Line: r.line}
	switch cell := r.cell(l.weight); {
	case isAttributes(cell):
		arc.Weight = l.b.Weigh(attributes(cell), r.line)
	case l.separator == spaces && len(l.header.cells) == 0 && cell != "" && !isFigure(cell):
		l.b.Fail(r.line, "expected a number as the weight, found %s; put labels with spaces in quotes, or use "+
			"--format adjlist if each line lists successors, --columns to choose the ends, or --weight none", text.Quote(cell))
	default:
		arc.Weight = l.b.Weight(l.standard(cell), r.line)
	}
	l.b.Add(arc)
}

// knownCells is the number of cells in a row that have a name or a use.
func (l *list) knownCells() int {
	if len(l.header.cells) > 0 {
		return len(l.header.cells) + l.header.blanks
	}
	return max(l.from, l.to, l.weight) + 1
}

func isTotal(label string) bool {
	return slices.Contains([]string{"total", "totals", "grandtotal", "sum", "all"}, plain(label))
}

func isAttributes(cell string) bool {
	return strings.HasPrefix(cell, "{") && strings.HasSuffix(cell, "}")
}

// attributes reads the top level of a Python dictionary.
func attributes(dictionary string) (list []build.Attribute) {
	var quote byte
	depth, start, name := 0, 1, ""
	for at := 0; at < len(dictionary); at++ {
		switch c := dictionary[at]; {
		case quote != 0 && c == '\\':
			at++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '{' || c == '[' || c == '(':
			depth++
		case depth == 1 && c == ':':
			name, start = pythonValue(dictionary[start:at]), at+1
		case depth == 1 && (c == ',' || c == '}'):
			list = append(list, build.Attribute{Name: name, Value: pythonValue(dictionary[start:at])})
			name, start = "", at+1
		case c == '}' || c == ']' || c == ')':
			depth--
		}
	}
	return list
}

// pythonValue unwraps 'text' and np.float64(1.5).
func pythonValue(repr string) string {
	if _, inner, ok := strings.Cut(repr, "("); ok && (strings.Contains(repr, "np.") || strings.Contains(repr, "Decimal(")) {
		repr = strings.TrimSuffix(strings.TrimSpace(inner), ")")
	}
	return strings.Trim(repr, ` '"`)
}
