package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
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

func isBlankEntry(cell string) bool {
	return cell == "" || len(cell) <= 3 && (cell[0] > '9' || cell[0] < '0') &&
		slices.Contains([]string{"na", "n/a", "-", "--", "–", "—", "."}, strings.ToLower(cell))
}

// isEntry also allows the marks that people put on a diagonal.
func isEntry(cell string) bool {
	return isBlankEntry(cell) || isFigure(cell) || slices.Contains([]string{"x", "*", `\`, "true", "false"}, strings.ToLower(cell))
}

func areEntries(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !isEntry(cell) })
}

// findMatrix recognises a square table, with or without labels.
func (t *table) findMatrix() (matrix, bool) {
	if column := t.labelColumn(); column > 0 && t.indent == 0 {
		moved := *t
		moved.front = column
		moved.takeSample()
		if m, ok := moved.findShape(); ok {
			*t = moved
			return m, true
		}
	}
	return t.findShape()
}

// labelColumn finds row labels that stand further right, below an empty corner.
func (t *table) labelColumn() int {
	if len(t.sample) < 3 || t.separator == spaces {
		return 0
	}
	header := t.sample[0].cells
	column := slices.Index(header, "")
	if column < 0 {
		column = len(header)
	}
	for _, r := range t.sample[1:3] {
		if label := r.cell(column); isEntry(label) || !slices.Contains(header, label) {
			return 0
		}
	}
	return column
}

func (t *table) findShape() (matrix, bool) {
	var firsts []string
	widest := layout{data: t.sample}.width()
	for r := range t.rows(1) {
		if firsts = append(firsts, r.cells[0]); len(firsts) > widest+maxTitleRows+2 {
			break
		}
	}
	for top := range min(len(t.sample), maxTitleRows) {
		if m, ok := t.labelledAt(top, firsts[top+1:]); ok {
			return m, true
		}
		if r := t.sample[top]; len(r.cells) > 1 && areEntries(r.cells[1:]) {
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
	r := t.sample[at]
	if from, _ := endColumns(r.cells); from >= 0 && (t.separator != spaces || len(r.cells) == widest) {
		return false
	}
	if len(r.cells) == 3 && widest == 3 && isFigure(r.cells[2]) {
		return false // a weighted arc
	}
	return t.separator == spaces || r.filled() < 3 || at+1 < len(t.sample) && areEntries(t.sample[at+1].cells)
}

// labelledAt recognises a header whose names are the labels of the rows below,
// or that opens with the empty corner of such a header.
func (t *table) labelledAt(top int, rowLabels []string) (matrix, bool) {
	header := t.sample[top]
	below := layout{header: header, data: t.sample[top+1:]}
	if len(header.cells) < 2 || len(below.data) == 0 {
		return matrix{}, false
	}
	m := matrix{top: header.line, start: header.line + 1, columns: header.cells[1:], labels: 1}
	corner := header.cells[0]
	if corner != "" && below.width() > len(header.cells) {
		m.columns, corner = header.cells, "" // R leaves the corner out
	}
	m.side = len(m.columns)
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
	numbered := !slices.ContainsFunc(m.columns, func(name string) bool { return !isFigure(name) })
	from, _ := endColumns(header.cells)
	switch {
	case m.side < 2 || isFigure(corner) || !below.mostlyEntries(m.remarks):
		return m, false
	case header.cells[0] == "":
		return m, complete || from < 0 && !numbered && (matched > 0 || areEntries(below.data[0].cells[1:])) || numbered && 2*matched > m.side && m.side >= alwaysMatrix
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
			if numeric, other := l.numbers(column + 1); numeric == 0 && other > 0 && !isEntry(l.data[0].cell(column+1)) {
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
		for column, cell := range r.cells[1:] {
			if isEntry(cell) {
				entries++
			} else if !remarks[column] {
				words++
			}
		}
	}
	return words < len(l.data) && words <= entries && (entries > 0 || l.header.cells[0] == "")
}

// unlabelledAt looks at a table whose first row of entries is at top.
func (t *table) unlabelledAt(top, rows int) (matrix, bool) {
	first, width := t.sample[top], layout{data: t.sample[top:]}.width()
	m := matrix{top: first.line, start: first.line, side: rows}
	switch {
	case !isEntry(first.cells[0]):
		if m.labels = 1; width != rows+1 || top > 0 && len(t.sample[top-1].cells) == width {
			return m, false
		}
	case width == rows-1 && len(first.cells) == width && (isSerial(first.cells, 0) || isSerial(first.cells, 1)): // pandas numbers the columns
		m.columns, m.start, m.side = first.cells, first.line+1, width
	case width != rows && (width != rows-1 || t.separator == spaces || first.cells[0] != ""):
		return m, false
	case top > 0 && len(t.sample[top-1].cells) == rows && !areEntries(t.sample[top-1].cells):
		m.columns, m.top = t.sample[top-1].cells, t.sample[top-1].line
	}
	for _, r := range t.sample[top:] {
		if t.separator == spaces && len(r.cells) != width || m.side < alwaysMatrix && !areEntries(r.cells[m.labels:]) {
			return m, false
		}
	}
	return m, m.side >= alwaysMatrix && areEntries(t.sample[top+1].cells[m.labels:]) || m.side == 3 && t.hollow(m)
}

func isSerial(cells []string, first int) bool {
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// hollow reports whether the diagonal holds nothing but zeros, as far as the sample goes.
func (t *table) hollow(m matrix) bool {
	column := m.labels
	for _, r := range t.sample {
		if r.line >= m.start {
			if cell := r.cell(column); !isEntry(cell) || isFigure(cell) && !build.IsZero(strings.Replace(cell, ",", ".", 1)) {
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
	top := max(0, slices.IndexFunc(t.sample, func(r row) bool { return len(r.cells) > 1 }))
	first := t.sample[top]
	m := matrix{top: first.line, start: first.line, side: len(first.cells)}
	if !areEntries(first.cells) && top+1 < len(t.sample) {
		m.columns, m.start = first.cells, first.line+1
		if next := t.sample[top+1]; !isEntry(next.cells[0]) || first.cells[0] == "" {
			m.labels, m.columns = 1, first.cells[min(1, max(0, 1+len(first.cells)-len(next.cells))):]
		}
		m.side = len(m.columns)
	}
	return m
}
