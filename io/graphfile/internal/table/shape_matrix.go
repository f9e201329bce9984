package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
)

// alwaysMatrix is the side from which a square of numbers is a matrix,
// whatever its diagonal. Three rows of three are as likely a weighted list.
const alwaysMatrix = 4

// matrix says where a table keeps an adjacency matrix.
type matrix struct {
	top     int      // its first line, header included
	start   int      // the line of its first row
	columns []string // their labels, or nil
	labels  int      // 1 if each row opens with its label, else 0
	side    int
	remarks map[int]bool // columns of words, counted from the first entry
}

// offerMatrix reads a square of numbers or marks, with or without labels.
func offerMatrix(t *table) offer {
	if t.Separator == cells.Arrows {
		return offer{}
	}
	sheet, m, found := t.findMatrix()
	if !found {
		return offer{read: func(t *table) error { return t.readMatrix(t.likeliestMatrix()) }}
	}
	return offer{fit: likely, read: func(t *table) error {
		t.Sheet = sheet
		return t.readMatrix(m)
	}}
}

// findMatrix recognises a square table, with or without labels.
func (t *table) findMatrix() (*cells.Sheet, matrix, bool) {
	if column := t.labelColumn(); column > 0 && t.Indent == 0 {
		moved := *t
		moved.Sheet = t.WithFront(column)
		if m, ok := moved.findShape(); ok {
			return moved.Sheet, m, true
		}
	}
	m, ok := t.findShape()
	return t.Sheet, m, ok
}

// labelColumn finds row labels that stand further right, below an empty corner.
func (t *table) labelColumn() int {
	if len(t.Sample) < 3 || t.Separator == cells.Spaces {
		return 0
	}
	header := t.Sample[0].Cells
	column := slices.Index(header, "")
	if column < 0 {
		column = len(header)
	}
	for _, r := range t.Sample[1:3] {
		if label := r.Cell(column); cells.IsEntry(label) || !slices.Contains(header, label) {
			return 0
		}
	}
	return column
}

func (t *table) findShape() (matrix, bool) {
	var firsts []string
	widest := layout{data: t.Sample}.width()
	for r := range t.Rows(1) {
		if firsts = append(firsts, r.Cells[0]); len(firsts) > widest+cells.MaxTitleRows+2 {
			break
		}
	}
	for top := range min(len(t.Sample), cells.MaxTitleRows) {
		if m, ok := t.labelledAt(top, firsts[top+1:]); ok {
			return m, true
		}
		if r := t.Sample[top]; len(r.Cells) > 1 && cells.AreEntries(r.Cells[1:]) {
			return t.unlabelledAt(top, len(firsts)-top)
		}
		if !t.mayTopMatrix(top, widest) {
			break
		}
	}
	return matrix{}, false
}

// mayTopMatrix reports whether a row could be a title or the names of a matrix's columns.
func (t *table) mayTopMatrix(at, widest int) bool {
	r := t.Sample[at]
	if from, _ := heading.Ends(r.Cells); from >= 0 && (t.Separator != cells.Spaces || len(r.Cells) == widest) {
		return false
	}
	if len(r.Cells) == 3 && widest == 3 && cells.IsFigure(r.Cells[2]) {
		return false // a weighted arc
	}
	return t.Separator == cells.Spaces || r.Filled() < 3 || at+1 < len(t.Sample) && cells.AreEntries(t.Sample[at+1].Cells)
}

// labelledAt recognises a header whose names are the labels of the rows below,
// or that opens with the empty corner of such a header.
func (t *table) labelledAt(top int, rowLabels []string) (matrix, bool) {
	header := t.Sample[top]
	below := layout{header: header, data: t.Sample[top+1:]}
	if len(header.Cells) < 2 || len(below.data) == 0 {
		return matrix{}, false
	}
	m := matrix{top: header.Line, start: header.Line + 1, columns: header.Cells[1:], labels: 1}
	corner := header.Cells[0]
	if corner != "" && below.width() > len(header.Cells) {
		m.columns, corner = header.Cells, "" // R leaves the corner out
	}
	m.side = len(m.columns)
	if t.head.header.Line == header.Line && t.head.hasNumberedArcs() {
		return m, false
	}
	unmatched, matched := map[string]int{}, 0
	for _, name := range m.columns {
		unmatched[looseKey(name)]++
	}
	for _, label := range rowLabels {
		if key := looseKey(label); unmatched[key] > 0 {
			matched++
			unmatched[key]--
		}
	}
	if matched > 1 && matched == len(rowLabels) {
		m.remarks = below.wordColumns(m.columns, unmatched)
	}
	complete := matched == m.side-len(m.remarks) && matched == len(rowLabels)
	numbered := !slices.ContainsFunc(m.columns, func(name string) bool { return !cells.IsFigure(name) })
	from, _ := heading.Ends(header.Cells)
	switch {
	case complete && header.Cells[0] == "" && !numbered && m.side > 2: // whatever its cells hold
		return m, true
	case m.side < 2 || cells.IsFigure(corner) || !below.mostlyEntries(m.remarks):
		return m, false
	case header.Cells[0] == "":
		return m, complete || from < 0 && !numbered && (matched > 0 || cells.AreEntries(below.data[0].Cells[1:])) || numbered && 2*matched > m.side && m.side >= alwaysMatrix
	case complete:
		return m, m.side >= alwaysMatrix || !numbered && m.side > 2 || t.hollow(m) || !numbered && corner != ""
	}
	return m, from < 0 && !numbered && matched > 2 && 2*matched > m.side
}

// wordColumns finds the columns that match no row and hold no number.
func (l layout) wordColumns(names []string, unmatched map[string]int) map[int]bool {
	columns := map[int]bool{}
	for column, name := range names {
		if unmatched[looseKey(name)] > 0 {
			if numeric, other := l.numbers(column + 1); numeric == 0 && other > 0 && !cells.IsEntry(l.data[0].Cell(column+1)) {
				columns[column] = true
			}
		}
	}
	return columns
}

// mostlyEntries allows a few words, so that the reading can name them as faults.
func (l layout) mostlyEntries(remarks map[int]bool) bool {
	entries, words := 0, 0
	for _, r := range l.data {
		for column, cell := range r.Cells[1:] {
			if cells.IsEntry(cell) {
				entries++
			} else if !remarks[column] {
				words++
			}
		}
	}
	return words < len(l.data) && words <= entries && (entries > 0 || l.header.Cells[0] == "")
}

// unlabelledAt looks at a table whose first row of entries is at top.
func (t *table) unlabelledAt(top, rows int) (matrix, bool) {
	first, width := t.Sample[top], layout{data: t.Sample[top:]}.width()
	m := matrix{top: first.Line, start: first.Line, side: rows}
	switch {
	case !cells.IsEntry(first.Cells[0]):
		if m.labels = 1; width != rows+1 || isSerial(first.Cells[1:], 1) && width > 3 || top > 0 && len(t.Sample[top-1].Cells) == width {
			return m, false
		}
	case width == rows-1 && len(first.Cells) == width && t.numbersColumns(first):
		m.columns, m.start, m.side = first.Cells, first.Line+1, width
	case width != rows && (width != rows-1 || t.Separator == cells.Spaces || first.Cells[0] != ""):
		return m, false
	case top > 0 && len(t.Sample[top-1].Cells) == rows && !cells.AreEntries(t.Sample[top-1].Cells):
		m.columns, m.top = t.Sample[top-1].Cells, t.Sample[top-1].Line
	}
	for _, r := range t.Sample[top:] {
		if t.Separator == cells.Spaces && len(r.Cells) != width || m.side < alwaysMatrix && !cells.AreEntries(r.Cells[m.labels:]) {
			return m, false
		}
	}
	return m, m.side >= alwaysMatrix && cells.AreEntries(t.Sample[top+1].Cells[m.labels:]) || m.side == 3 && t.hollow(m)
}

// numbersColumns recognises a row of labels that are numbers: in sequence, or above an empty diagonal.
func (t *table) numbersColumns(r cells.Row) bool {
	return isSerial(r.Cells, 0) || isSerial(r.Cells, 1) ||
		len(r.Cells) >= alwaysMatrix && all(r.Cells, cells.IsFigure) && !hasRepeats(r.Cells) && !build.IsZero(r.Cells[0]) && t.hollow(matrix{start: r.Line + 1})
}

func isSerial(values []string, first int) bool {
	for i, cell := range values {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// hollow reports whether the diagonal holds nothing but zeros, as far as the sample goes.
func (t *table) hollow(m matrix) bool {
	column := m.labels
	for _, r := range t.Sample {
		if r.Line >= m.start {
			if cell := r.Cell(column); !cells.IsEntry(cell) || cells.IsFigure(cell) && !build.IsZero(strings.Replace(cell, ",", ".", 1)) {
				return false
			}
			column++
		}
	}
	return true
}

// likeliestMatrix is the reading of a table that the user calls a matrix and
// findMatrix does not. Most such tables then fail with the place of the fault.
func (t *table) likeliestMatrix() matrix {
	top := max(0, slices.IndexFunc(t.Sample, func(r cells.Row) bool { return len(r.Cells) > 1 }))
	first := t.Sample[top]
	m := matrix{top: first.Line, start: first.Line, side: len(first.Cells)}
	if !cells.AreEntries(first.Cells) && top+1 < len(t.Sample) {
		m.columns, m.start = first.Cells, first.Line+1
		if next := t.Sample[top+1]; !cells.IsEntry(next.Cells[0]) || first.Cells[0] == "" {
			m.labels, m.columns = 1, first.Cells[min(1, max(0, 1+len(first.Cells)-len(next.Cells))):]
		}
		m.side = len(m.columns)
	}
	return m
}
