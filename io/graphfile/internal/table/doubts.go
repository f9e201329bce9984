package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// refuseOtherShapes refuses a table without a header that is too wide or too ragged
// to be taken for an edge list unasked.
func (t *table) refuseOtherShapes() error {
	const widestList = 6
	l := t.head
	if l.named || len(l.data) < 2 || t.b.WeightName != "" || t.b.From != "" || t.asked || t.Preamble.Signed || t.Preamble.KONECT {
		return nil
	}
	arcs := slices.DeleteFunc(slices.Clone(l.data), func(r cells.Row) bool { return len(r.Cells) < 2 })
	width := l.width()
	if width < alwaysMatrix {
		return nil
	}
	first := arcs[0]
	if cells.AreEntries(first.Cells[1:]) && (width > widestList && (len(l.header.Cells) == 0 || l.guessed && t.Separator == cells.Spaces) || len(arcs) > 2 && len(arcs) <= width+1 && t.hollow(matrix{start: first.Line})) {
		trial := *t
		trial.b = build.New(t.b.Choices)
		if err := trial.readMatrix(t.likeliestMatrix()); err != nil {
			fault := text.Errorf(first.Line, "this is no whole matrix (%s)", err.Error())
			if width > widestList {
				return fault
			}
			return build.Advise(fault, build.Way{Format: "edges"})
		}
		return build.Advise(text.Errorf(first.Line, "this may be a matrix or a list of arcs"), build.Formats("matrix", "edges")...)
	}
	for _, r := range arcs {
		if len(r.Cells) != len(first.Cells) && (len(l.header.Cells) == 0 || l.guessed) && t.Separator == cells.Spaces {
			return build.Advise(text.Errorf(r.Line, "expected %d cells as on line %d, found %d; put labels with spaces in quotes",
				len(first.Cells), first.Line, len(r.Cells)), build.Way{Format: "metis"})
		}
	}
	return nil
}

func (l *list) noteDoubts() {
	couldBeArc := l.Separator == cells.Spaces && len(l.header.Cells) == 2 && l.header.Line >= l.Preamble.End && !heading.IsCommonEnd(l.header.Cell(l.from))
	if len(l.header.Cells) > 0 && (l.guessed || couldBeArc) && l.Header == 0 {
		l.b.Doubt(nil, "line %d was read as a header; if it is an arc, put a line \"from to\" above it", l.header.Line)
	}
	if l.totals.Count > 0 {
		l.b.Note("a row of totals was skipped (%s)", l.totals.Where())
	}
	if l.repeatedHeader.Count > 0 {
		l.b.Note("the header is repeated (%s), and was skipped", l.repeatedHeader.Where())
	}
	if l.odd.Count > 0 {
		l.b.Doubt(nil, "%s was read as one vertex without arcs (%s); separate an arc's ends as the other lines do",
			text.Quote(l.odd.Example), l.odd.Where())
	} else if l.rowsRead == 0 && l.b.N() > 0 && !l.Preamble.Signed && l.kind < 0 {
		l.b.Doubt(nil, "no line holds two names, so the graph has no arcs")
	}
	if l.Preamble.Bipartite {
		l.b.Note("the graph is bipartite, so the labels of its two sides were given an L and an R")
	}
	if l.wide.Count > 0 && len(l.header.Cells) > 0 && l.Separator != '\t' {
		l.b.Fail(l.wide.Line, "the row has more cells than the header's %d; put a cell that holds the separator in quotes", len(l.header.Cells))
	} else if l.wide.Count > 0 && l.b.From == "" && (!l.b.Unweighted || !l.isNumeric(2) || l.width() > 3) {
		l.b.Note("the cells after column %d were ignored (%s); --columns chooses others", l.knownCells(), l.wide.Where())
	}
	l.noteOtherColumns()
	l.b.Unjoined = !l.named && l.b.From == "" && l.shared(l.from, l.to) == 0
	if l.b.Unjoined && l.b.Unweighted && l.wide.Count > 0 && !l.isNumeric(2) {
		l.b.Unsound = true // these are the first two words of a text
	}
	if manyRows := 4; l.b.Unjoined && len(l.header.Cells) > 0 && l.rowsRead >= manyRows && l.rowsRead == len(l.data) {
		l.b.Doubt(l.likelyEnds(), "%s and %s share no label, so no arc follows another; --columns chooses other ends", l.name(l.from), l.name(l.to))
	}
	if !l.Preamble.Signed && len(l.data) > 1 {
		l.noteFirstRow()
	}
	if len(l.header.Cells) == 0 && l.b.WeightName == "" && l.areTimes(l.weight) {
		l.b.Doubt([]build.Way{build.NoWeights}, "the weights in %s look like times; --weight none ignores them", l.name(l.weight))
	}
}

func (l *list) noteOtherColumns() {
	if l.b.From != "" {
		if o := offerResults(l.table); o.fit == likely && l.b.WeightName == "" {
			l.b.Unsound = true
			l.b.Doubt(build.Formats("results"), "the arcs ignore who won; --format results turns each from winner to loser")
		}
		return
	}
	if l.asked && offerListsInCells(l.table).fit == likely {
		l.b.Unsound = true // each list became one vertex
	}
	var numbers []string
	mentioned := []int{l.from, l.to, l.weight, l.kind}
	for column, name := range l.header.Cells {
		if l.weight < 0 && column != l.from && column != l.to && !heading.IsBookkeeping(name) && l.isNumeric(column) && !l.areTimes(column) {
			numbers, mentioned = append(numbers, name), append(mentioned, column)
		}
	}
	if len(numbers) > 0 && !l.b.Unweighted {
		l.b.Note("the numbers in %s were not read as weights; --weight NAME does that", text.QuoteAll(numbers))
	}
	l.noteUnread(l.layout, mentioned...)
}

// checkUnreadCells looks for cells that were passed over, though they name vertices or a winner.
func (l *list) checkUnreadCells() error {
	if l.b.From != "" && len(l.header.Cells) == 0 && l.areRowsOfNames() || l.asked && l.wide.Count > 0 && l.isRagged() {
		l.b.Unsound = true
	}
	if l.named || l.b.From != "" {
		return nil
	}
	fault := l.unreadVertex()
	if len(l.Sample) == 1 && areJoinedPairs(l.Sample[0].Cells) {
		fault = text.Errorf(l.Sample[0].Line, `%s may be a name or a whole arc; put each arc on a line of its own, as in "a b"`, text.Quote(l.Sample[0].Cells[0]))
	}
	if words := strings.Fields(l.odd.Example); len(words) > 2 && (l.b.Has(words[len(words)-1]) || strings.Contains(l.odd.Example, "   ")) {
		fault = text.Errorf(l.odd.Line, `%s is neither an arc nor a name; write a name and its list as "a: b, c"`, text.Quote(l.odd.Example))
	}
	for at, name := range l.header.Cells {
		decides := heading.IsOutcome(name) && !heading.IsWeight(name) || heading.Has(name, "score") && slices.ContainsFunc(l.values(at), isNoAmount) ||
			heading.IsPartial(name) && heading.Side(name) >= 0 && heading.IsContestant(l.header.Cell(1))
		if at > 1 && decides && (heading.IsContestant(l.header.Cell(0)) || heading.IsWinner(name)) {
			where := map[bool]string{true: "there", false: `in a column "winner"`}[heading.IsOutcome(name)]
			fault = text.Errorf(l.header.Line, "cannot tell from %s who won; write the winner's name %s", l.name(at), where)
			break
		}
	}
	return l.heed(fault)
}

// areJoinedPairs recognises cells such as "a-b" and "b-c", of which one starts where another ends.
func areJoinedPairs(row []string) bool {
	var pairs layout
	for _, cell := range row {
		ends := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(" ,-:>", r) })
		if len(ends) < 2 || len(ends) > 3 {
			return false
		}
		pairs.data = append(pairs.data, cells.Row{Cells: ends})
	}
	return len(row) > 2 && pairs.shared(0, 1) > 0
}

// areRowsOfNames reports whether most rows name a vertex beside the chosen ends, as a ballot or a path does.
func (l *list) areRowsOfNames() bool {
	return 2*count(l.data, func(r cells.Row) bool {
		return slices.ContainsFunc(r.Cells, func(cell string) bool {
			if cell == r.Cell(l.from) || cell == r.Cell(l.to) {
				return false
			}
			cell = cell[strings.LastIndexByte(cell, ' ')+1:] // a voter may stand before it
			return l.b.Has(cell) && !cells.IsFigure(cell)
		})
	}) >= len(l.data)
}

// isRagged reports whether rows that blanks divide differ in length by more than a weight.
func (l *list) isRagged() bool {
	width := l.width()
	return l.Separator == cells.Spaces && slices.ContainsFunc(l.data, func(r cells.Row) bool { return len(r.Cells) > 1 && len(r.Cells) < width-1 })
}

// isNoAmount recognises text, and the number of the day that a spreadsheet makes of "2-1".
func isNoAmount(cell string) bool {
	const year2000, year2050 = 36526, 54789
	day, _ := text.Natural(cell)
	return !cells.IsBlankEntry(cell) && !cells.IsFigure(cell) || day >= year2000 && day < year2050
}

func (l *list) unreadVertex() error {
	var named text.Tally
	wide := 0
	for _, r := range l.data {
		rest := r.Cells[min(len(r.Cells), max(l.from, l.to)+1):]
		wide += btoi(len(rest) > 0)
		if at := slices.IndexFunc(rest, func(cell string) bool { return l.b.Has(cell) && !cells.IsFigure(cell) }); at >= 0 {
			named.Add(r.Line, rest[at])
		}
	}
	if named.Count == 0 || len(l.header.Cells) > 0 && !l.guessed || 3*named.Count < wide {
		return nil
	}
	return build.Advise(text.Errorf(named.Line, "the vertex %s stands after the arc's two ends; put one arc on each line", text.Quote(named.Example)), l.likelyEnds()...)
}

// noteFirstRow speaks up where the top of the table may be something else.
func (l *list) noteFirstRow() {
	first := l.data[0]
	ends := []string{first.Cell(l.from), first.Cell(l.to)}
	_, isCount := text.Natural(first.Cells[0])
	switch {
	case len(l.header.Cells) > 0:
	case isCount && len(first.Cells) == 1 && len(l.data[1].Cells) > 1:
		l.b.Doubt(nil, "line %d was read as a vertex; if it is a count, remove it", first.Line)
	case l.Separator == cells.Spaces, len(l.data) < 3, first.Filled() < 2, slices.ContainsFunc(first.Cells, cells.IsFigure):
	case !l.recurs(first, ends, first.Line, l.from, l.to):
		l.doubtHeader(first, l.from, l.to)
	}
}

func (t *table) doubtHeader(first cells.Row, from, to int) {
	ends := []string{first.Cell(from), first.Cell(to)}
	t.b.Doubt([]build.Way{{Columns: ends}}, "line %d was read as an arc; if it is a header, say so with --columns %s",
		first.Line, text.Quote(strings.Join(ends, ",")))
}

// refuseLoops recognises ends that are nearly always equal, such as two columns of schemas, where other columns would do.
func (l *list) refuseLoops() error {
	loops := count(l.data, func(r cells.Row) bool { return r.Cell(l.from) == r.Cell(l.to) })
	if l.b.From != "" || l.asked || len(l.header.Cells) < 4 || len(l.data) < 2 || 4*loops < 3*len(l.data) || l.kindColumn() >= 0 {
		return nil
	}
	if ways := l.likelyEnds(); ways != nil {
		return build.Advise(text.Errorf(l.header.Line, "%s and %s are mostly equal, so they are hardly an arc's ends", l.name(l.from), l.name(l.to)), ways...)
	}
	return nil
}

// refuseFields recognises records with a row for each field: the same headings run down the first column again and again.
func (l *list) refuseFields() error {
	whole := layout{data: l.Sample}
	if whole.width() != 2 || l.Preamble.Signed {
		return nil
	}
	keys := whole.values(0)
	period := 1 + slices.Index(keys[1:], keys[0])
	if from, _ := heading.Ends(keys[:period]); from < 0 || len(keys) < 2*period || !slices.Equal(keys[period:], keys[:len(keys)-period]) {
		return nil
	}
	return l.heed(text.Errorf(l.Sample[0].Line, "%s look like headings, with a row for each field; put each record on one row, below them", text.QuoteAll(keys[:period])))
}

// refuseCode recognises Python's pairs and YAML's lists, whose marks would become labels.
func (l *list) refuseCode() error {
	if len(l.data) == 0 || len(l.header.Cells) > 0 && !l.guessed || l.Escapes || l.b.From != "" {
		return nil
	}
	first, last := l.data[0], l.data[len(l.data)-1]
	if at := slices.IndexFunc(l.data, func(r cells.Row) bool { return len(r.Cells) > 1 }); at > 0 && l.Delimited() {
		first = l.data[at]
	}
	unclosed := strings.ContainsAny(first.Cells[0], "([{") && !strings.ContainsAny(first.Cells[0], ")]}")
	if unclosed && strings.ContainsAny(strings.Join(first.Cells, ""), ")]}") {
		return build.Advise(text.Errorf(first.Line, "expected an arc such as \"a b\", found %s with a bracket; remove the brackets",
			text.Quote(first.Cells[0])), build.Way{Format: "yaml"})
	}
	if isPair := strings.HasPrefix(first.Cells[0], "(") && strings.Contains(first.Cells[0], ", "); isPair && l.width() == 2 && l.isNumeric(1) {
		return text.Errorf(first.Line, "expected an arc such as \"a b 2\", found the pair %s; remove the brackets and commas", text.Quote(first.Cells[0]))
	}
	if l.Separator == cells.Spaces && last.Cells[0] == "-" && strings.HasSuffix(first.Cells[0], ":") {
		return text.Errorf(first.Line, "this looks like YAML, but is not sound as that; correct it, or write one arc on each line")
	}
	return nil
}
