package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// Data frames are written with a number before each row. That column holds no
// vertices, and its heading is empty or left out.

// isIndexed reports whether the first column counts the rows.
func (l layout) isIndexed() bool {
	firsts := l.values(0)
	return len(firsts) > 0 && (isSerial(firsts, 0) || isSerial(firsts, 1))
}

// hasRowNumbers also allows the numbers that sorting or filtering leaves, if they stand before names that recur.
func (l layout) hasRowNumbers() bool {
	firsts := l.values(0)
	isNatural := func(cell string) bool {
		_, ok := text.Natural(cell)
		return ok
	}
	return l.isIndexed() || all(firsts, isNatural) && !hasRepeats(firsts) && l.shared(1, 2) > 0
}

// opensWithIndex recognises a header with an empty cell above row numbers.
func (t *table) opensWithIndex() bool {
	if len(t.Sample) < 2 || t.Sample[0].Cells[0] != "" || len(t.Sample[0].Cells) < 3 {
		return false
	}
	below := layout{data: t.Sample[1:]}
	return below.isIndexed() || areDefaultNames(t.Sample[0].Cells[1:]) && below.hasRowNumbers()
}

// areDefaultNames recognises V1, V2, …, which R calls columns that have no name.
func areDefaultNames(names []string) bool {
	return len(names) > 1 && slices.ContainsFunc([]string{"V", "X", "Var"}, func(stem string) bool {
		return names[0] == stem+"1" && names[1] == stem+"2"
	})
}

// opensWithDefaultNames wants no vertex to be named as the columns are.
func (t *table) opensWithDefaultNames() bool {
	isNumbered := func(cell string) bool {
		stem := stemOf(cell)
		return len(stem) < len(cell) && (len(stem) == 1 || stem == stemOf(t.Sample[0].Cells[0]))
	}
	return len(t.Sample) > 2 && areDefaultNames(t.Sample[0].Cells) && !slices.ContainsFunc(t.Sample[0].Cells, cells.IsFigure) &&
		!slices.ContainsFunc(t.Sample[1:], func(r cells.Row) bool { return slices.ContainsFunc(r.Cells, isNumbered) })
}

// lacksHeading reports whether the header is one cell short of rows that may be numbered.
func (l layout) lacksHeading() bool {
	return l.header.Cell(0) != "" && l.header.Blanks == 0 && l.width() == len(l.header.Cells)+1 && l.hasRowNumbers()
}

// lacksFirstHeading tells row numbers from vertices, as in "from to" above "1 2 5".
func (t *table) lacksFirstHeading(l layout) bool {
	if first, byNumber := text.Natural(t.b.From); byNumber && first > 1 {
		l.header.Blanks = 0 // a spreadsheet pads a short header
		return l.lacksHeading()
	}
	return l.lacksHeading() && (!l.isNumeric(1) || t.quotesOnlyFirstCell(l) || l.shared(0, 1) == 0 && l.shared(1, 2) > 0)
}

// quotesOnlyFirstCell recognises a row number that was written as text, before numbers.
func (t *table) quotesOnlyFirstCell(l layout) bool {
	line := t.line(l.data[0].Line)
	return strings.HasPrefix(line, `"`) && strings.Count(line, `"`) == 2 && l.isNumeric(1)
}

func (t *table) line(wanted int) string {
	for number, line := range text.Lines(t.Src) {
		if number == wanted {
			return line
		}
	}
	return ""
}

// refuseRowNumbers asks where the first column may hold tails or number the rows.
func (l *list) refuseRowNumbers() error {
	if l.b.From != "" || l.asked || l.from > 0 || len(l.data) < 3 || l.Preamble.Signed || l.Preamble.KONECT {
		return nil
	}
	if len(l.header.Cells) >= l.width() || !l.hasRowNumbers() {
		return nil
	}
	recurring := l.shared(1, 2)
	standsApart := l.quotesOnlyFirstCell(l.layout) || l.isIndexed() && l.shared(0, 1) == 0 && 2*recurring > len(l.data)
	if recurring == 0 || !standsApart && !l.lacksHeading() {
		return nil
	}
	ways := []build.Way{l.arcsFrom(1)}
	if l.isNumeric(1) {
		ways = append(ways, l.arcsFrom(0))
	}
	return build.Advise(text.Errorf(l.data[0].Line, "column 1 may hold vertices or number the rows; give every column a heading"), ways...)
}

// arcsFrom proposes a column and the next as the ends, and numbers after them as the weights.
func (l *list) arcsFrom(first int) (way build.Way) {
	for column := first; column < first+2+btoi(l.isNumeric(first+2)); column++ {
		way.Columns = append(way.Columns, strconv.Itoa(l.Indent+column+1))
	}
	return way
}

// hasNumberedArcs tells arcs after row numbers from ballots after their places, and from a matrix.
func (l layout) hasNumberedArcs() bool {
	if l.header.Cell(0) != "" || len(l.header.Cells) > 4 || len(l.data) < len(l.header.Cells) || !l.hasRowNumbers() || l.shared(1, 2) == 0 {
		return false
	}
	repeats := func(column int) bool { return hasRepeats(slices.DeleteFunc(l.values(column), cells.IsBlankEntry)) }
	if len(l.header.Cells) == 4 {
		return l.isNumeric(3) && (!l.isNumeric(1) || repeats(1) || repeats(2))
	}
	return repeats(1) || repeats(2) || areDefaultNames(l.header.Cells[1:])
}
