package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// layout says where a list keeps what. A column that it lacks is -1.
type layout struct {
	header                 row // without cells if there is none
	start                  int // the line where the data begins
	data                   []row
	from, to, weight, kind int
	guessed                bool // the header has no name that says it is one
}

func (l layout) name(column int) string {
	if name := l.header.cell(column); name != "" {
		return text.Quote(name)
	}
	return "column " + strconv.Itoa(column+1)
}

// numbers counts the sample's cells in a column that are numbers, and those that are other text.
func (l layout) numbers(column int) (numeric, other int) {
	for _, r := range l.data {
		if cell := r.cell(column); isFigure(cell) {
			numeric++
		} else if cell != "" {
			other++
		}
	}
	return numeric, other
}

func (l layout) isNumeric(column int) bool {
	numeric, other := l.numbers(column)
	return numeric > other
}

// areTimes reports whether a column could be Unix times, in seconds or milliseconds.
func (l layout) areTimes(column int) bool {
	return len(l.data) > 1 && !slices.ContainsFunc(l.data, func(r row) bool {
		n, _ := text.Natural(r.cell(column))
		return (n < 6e8 || n > 22e8) && (n < 6e11 || n > 22e11)
	})
}

func (l layout) width() (width int) {
	for _, r := range l.data {
		width = max(width, len(r.cells))
	}
	return width
}

// findHeader leaves the columns to be chosen.
func (t *table) findHeader() layout {
	l := layout{start: 1, data: t.sample, from: 0, to: 1, weight: -1, kind: -1}
	if t.preamble.signed {
		return l
	}
	at := t.namedHeader()
	if at < 0 && t.opensWithIndex() {
		at = 0
	}
	if at < 0 {
		at = t.contrastingHeader()
		l.guessed = at >= 0
	}
	if at >= 0 {
		l.header, l.start, l.data = t.sample[at], t.sample[at].line+1, t.sample[at+1:]
	} else if t.opensWithTitle() {
		l.start, l.data = t.sample[1].line, t.sample[1:]
	} else if len(t.preamble.names) == l.width() {
		l.header = row{line: t.preamble.end - 1, cells: t.preamble.names}
	}
	if at >= 0 && l.width() == len(l.header.cells)+1 && l.header.blanks == 0 && l.header.cells[0] != "" && l.isIndexed() && !l.isNumeric(1) {
		l.header.cells = slices.Concat([]string{""}, l.header.cells) // R gives its row numbers no name
	}
	return l
}

// opensWithTitle recognises a spreadsheet's first row of a few words, above an empty one.
func (t *table) opensWithTitle() bool {
	return len(t.sample) > 1 && len(t.sample[0].cells) == 1 && t.sample[0].blanks > 0 &&
		strings.Contains(t.sample[0].cells[0], " ") && t.sample[1].line > t.sample[0].line+1
}

// isIndexed reports whether the first column numbers the rows.
func (l layout) isIndexed() bool {
	firsts := make([]string, len(l.data))
	for i, r := range l.data {
		firsts[i] = r.cells[0]
	}
	return len(firsts) > 0 && (isSerial(firsts, 0) || isSerial(firsts, 1))
}

// opensWithIndex recognises the header that pandas and R write above row numbers.
func (t *table) opensWithIndex() bool {
	return len(t.sample) > 1 && t.sample[0].cells[0] == "" && len(t.sample[0].cells) > 2 && layout{data: t.sample[1:]}.isIndexed()
}

// namedHeader finds the row with the names that the user gave, or well-known ones.
func (t *table) namedHeader() int {
	_, isPosition := text.Natural(t.b.From)
	for at, r := range t.sample[:min(len(t.sample), maxTitleRows)] {
		if t.b.From != "" && !isPosition {
			if findName(r.cells, t.b.From) >= 0 && findName(r.cells, t.b.To) >= 0 {
				return at
			}
			continue
		}
		from, to := endColumns(r.cells)
		isSentence := t.separator == spaces && len(r.cells) > 1+layout{data: t.sample[at+1:]}.width()
		if from < 0 || isSentence && (at+1 < len(t.sample) || !isCommonEnd(r.cells[from])) || len(r.cells) == 3 && isFigure(r.cells[2]) {
			continue
		}
		// Vertices may be called source and sink, but then they occur again.
		onlyWords := len(r.cells) > 2 && !slices.ContainsFunc(r.cells, isFigure) && !isAttributes(r.cells[2])
		if (onlyWords || !t.recurs(r, []string{r.cells[from], r.cells[to]}, 0, from, to)) && t.areTitles(at, from, to) {
			return at
		}
	}
	return -1
}

// areTitles reports whether the sample's rows above one are no part of the graph.
func (t *table) areTitles(at, from, to int) bool {
	var cells []string
	for _, r := range t.sample[:at] {
		if r.filled() > 1 && (t.separator != spaces || len(r.cells) == len(t.sample[at].cells)) {
			cells = append(cells, r.cell(from), r.cell(to))
		}
	}
	return len(cells) == 0 || at+1 < len(t.sample) && !t.recurs(t.sample[at], cells, t.sample[at].line, from, to)
}

// recurs reports whether any of some names is an end of an arc after a line,
// in a row other than a copy of header.
func (t *table) recurs(header row, names []string, after, from, to int) bool {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	for r := range t.rows(after + 1) {
		if (slices.Contains(names, r.cell(from)) || slices.Contains(names, r.cell(to))) &&
			!slices.Equal(r.cells, header.cells) && (r.line > header.line || len(r.cells) == len(header.cells)) {
			return true
		}
	}
	return false
}

// contrastingHeader finds the last row of words above a column of numbers.
func (t *table) contrastingHeader() int {
	at := slices.IndexFunc(t.sample, func(r row) bool { return r.filled() > 1 && !t.isProse(r) && slices.ContainsFunc(r.cells, isFigure) }) - 1
	if at < 0 || at >= maxTitleRows || t.sample[at].filled() < 2 {
		return -1
	}
	header, below := t.sample[at], layout{data: t.sample[at+1:]}
	for column, name := range header.cells[:min(len(header.cells), len(t.sample[at+1].cells))] {
		numeric, other := below.numbers(column)
		if name == "" || numeric == 0 || other > 0 && (column < 2 || numeric < 3*other) {
			continue
		}
		// "a b" above "1 2" is an arc between two more vertices, if it could be one.
		if column < 2 && (!below.isNumeric(1-column) && len(header.cells) == 2 || at > 0 && t.sample[at-1].filled() == 2) {
			continue
		}
		if t.recurs(header, slices.Clone(header.cells[:2]), header.line, 0, 1) || !t.areTitles(at, 0, 1) {
			return -1
		}
		return at
	}
	return -1
}

// isProse reports whether a row is a sentence above a list of numbers.
func (t *table) isProse(r row) bool {
	last := t.sample[len(t.sample)-1]
	return t.separator == spaces && len(r.cells) > 2 && !isFigure(r.cells[0]) && !isFigure(r.cells[1]) && !isFigure(r.cells[2]) &&
		!strings.HasPrefix(r.cells[2], "{") && isFigure(last.cells[0])
}
