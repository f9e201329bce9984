package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// doubtList refuses a table without a header that is too wide or too ragged
// to be taken for an edge list unasked.
func (t *table) doubtList() error {
	const widestList = 6
	l := t.findHeader()
	if from, _ := endColumns(l.header.cells); from >= 0 || len(l.data) < 2 || t.b.WeightName != "" {
		return nil
	}
	arcs := slices.DeleteFunc(slices.Clone(l.data), func(r row) bool { return len(r.cells) < 2 })
	width := l.width()
	if width < alwaysMatrix {
		return nil
	}
	first := arcs[0]
	if areEntries(first.cells[1:]) && (width > widestList && (len(l.header.cells) == 0 || l.guessed && t.separator == spaces) || len(arcs) > 2 && len(arcs) <= width+1 && t.hollow(matrix{start: first.line})) {
		trial := *t
		trial.b = build.New(t.b.Choices)
		if err := trial.readMatrix(t.likeliestMatrix()); err != nil {
			return text.Errorf(first.line, "this is no whole matrix (%w); if each row is an arc, use --format edges", err)
		}
		return text.Errorf(first.line, "this may be a matrix or a list of arcs; choose with --format matrix or --format edges")
	}
	for _, r := range arcs {
		if len(r.cells) != len(first.cells) && (len(l.header.cells) == 0 || l.guessed) && t.separator == spaces {
			return text.Errorf(r.line, "expected %d cells as on line %d, found %d; put labels with spaces in quotes, "+
				"or choose with --format edges, adjlist, metis or matrix", len(first.cells), first.line, len(r.cells))
		}
	}
	return nil
}

func (l *list) noteDoubts() {
	couldBeArc := l.separator == spaces && len(l.header.cells) == 2 && l.header.line >= l.preamble.end && !isCommonEnd(l.header.cell(l.from))
	if len(l.header.cells) > 0 && (l.guessed || couldBeArc) && l.b.From == "" {
		l.b.Note("line %d was read as a header; if it is an arc, put a line \"from to\" above it", l.header.line)
	}
	if l.totals.Count > 0 {
		l.b.Note("a row of totals was skipped (%s)", l.totals.Where())
	}
	if l.repeatedHeader.Count > 0 {
		l.b.Note("the header is repeated (%s), and was skipped", l.repeatedHeader.Where())
	}
	if l.odd.Count > 0 {
		l.b.Note("%s was read as one vertex without arcs (%s); separate an arc's ends as the other lines do",
			text.Quote(l.odd.Example), l.odd.Where())
	} else if l.rowsRead == 0 && l.b.N() > 0 && !l.preamble.signed && l.kind < 0 {
		l.b.Note("no line holds two names, so the graph has no arcs; if it is no edge list, choose with --format")
	}
	if l.preamble.bipartite {
		l.b.Note("the graph is bipartite, so the labels of its two sides were given an L and an R")
	}
	if l.wide.Count > 0 && len(l.header.cells) > 0 && l.separator != '\t' {
		l.b.Fail(l.wide.Line, "the row has more cells than the header's %d; put a cell that holds the separator in quotes", len(l.header.cells))
	} else if l.wide.Count > 0 && !l.b.Unweighted && l.b.From == "" && l.b.WeightName == "" {
		l.b.Note("the cells after column %d were ignored (%s); --columns chooses others", l.knownCells(), l.wide.Where())
	}
	l.noteUnusedNumbers()
	if !l.preamble.signed && l.b.From == "" && len(l.data) > 1 {
		l.noteFirstRow()
	}
	if len(l.header.cells) == 0 && l.b.WeightName == "" && l.areTimes(l.weight) {
		l.b.Note("the weights in %s look like times; --weight none ignores them", l.name(l.weight))
	}
}

func (l *list) noteUnusedNumbers() {
	var unused []string
	for column, name := range l.header.cells {
		if column != l.from && column != l.to && !isBookkeeping(name) && l.isNumeric(column) && !l.areTimes(column) {
			unused = append(unused, name)
		}
	}
	if len(unused) > 0 && l.weight < 0 && !l.b.Unweighted {
		l.b.Note("the numbers in %s were not read as weights; --weight NAME does that", text.QuoteAll(unused))
	}
}

// noteFirstRow speaks up where the top of the table may be something else.
func (l *list) noteFirstRow() {
	first := l.data[0]
	_, isCount := text.Natural(first.cells[0])
	switch {
	case len(l.header.cells) > 0:
	case isCount && len(first.cells) == 1 && len(l.data[1].cells) > 1:
		l.b.Note("line %d was read as a vertex; if it is a count, remove it", first.line)
	case l.separator == spaces, len(l.data) < 3, first.filled() < 2, slices.ContainsFunc(first.cells, isFigure):
	case !l.recurs(first, slices.Clone(first.cells[:2]), first.line, 0, 1):
		l.b.Note("line %d was read as an arc; if it is a header, say so with --columns %s",
			first.line, text.Quote(first.cells[0]+","+first.cells[1]))
	}
}

// refuseCode recognises Python's pairs and YAML's lists, whose marks would become labels.
func (l *list) refuseCode() error {
	if len(l.data) == 0 || len(l.header.cells) > 0 && !l.guessed || l.escapes || l.b.From != "" {
		return nil
	}
	first, last := l.data[0], l.data[len(l.data)-1]
	unclosed := strings.IndexAny(first.cells[0], "([{") == 0 && !strings.ContainsAny(first.cells[0], ")]}")
	if unclosed && strings.ContainsAny(strings.Join(first.cells, ""), ")]}") {
		return text.Errorf(first.line, "expected an arc such as \"a b\", found %s with a bracket; remove the brackets", text.Quote(first.cells[0]))
	}
	if l.separator == spaces && last.cells[0] == "-" && strings.HasSuffix(first.cells[0], ":") {
		return text.Errorf(first.line, "this looks like YAML, which is not read; write one arc on each line, or give JSON")
	}
	return nil
}
