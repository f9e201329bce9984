package table

import (
	"slices"
	"strconv"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// mostColumns is how many columns of a wide table are searched for a role.
const mostColumns = 40

// enoughRows tell the role of a column or the form of a line.
const enoughRows = 200

// layout says where a list keeps what. A column that it lacks is -1.
type layout struct {
	header                 cells.Row // without cells if there is none
	start                  int       // the line where the data begins
	data                   []cells.Row
	from, to, weight, kind int
	named                  bool // the header names the ends of an arc
	guessed                bool // the header has no name that says it is one
}

func (l layout) name(column int) string {
	if name := l.header.Cell(column); name != "" {
		return text.Quote(name)
	}
	return "column " + strconv.Itoa(column+1)
}

// numbers counts the sample's cells in a column that are numbers, and those that are other text.
func (l layout) numbers(column int) (numeric, other int) {
	for _, r := range l.data {
		if cell := r.Cell(column); cells.IsFigure(cell) {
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
	return len(l.data) > 1 && !slices.ContainsFunc(l.data, func(r cells.Row) bool {
		n, _ := text.Natural(r.Cell(column))
		return (n < 6e8 || n > 22e8) && (n < 6e11 || n > 22e11)
	})
}

func (l layout) width() (width int) {
	for _, r := range l.data {
		width = max(width, len(r.Cells))
	}
	return width
}

// shortened has enough of the sample for a costly look at it.
func (l layout) shortened() layout {
	l.data = l.data[:min(len(l.data), enoughRows)]
	return l
}

// values gives a column of the sample.
func (l layout) values(column int) []string {
	values := make([]string, len(l.data))
	for i, r := range l.data {
		values[i] = r.Cell(column)
	}
	return values
}

func (l layout) set(column int) names {
	set := names{}
	for _, r := range l.data {
		set[r.Cell(column)] = true
	}
	delete(set, "")
	return set
}

// shared counts the cells of column b that also stand in column a.
func (l layout) shared(a, b int) int {
	set := l.set(a)
	return count(l.data, func(r cells.Row) bool { return set[r.Cell(b)] })
}

// pairs lists each two of the columns that pass a test, from left to right.
func (l layout) pairs(wanted func(column int) bool) (pairs [][2]int) {
	var columns []int
	for column := range min(l.width(), mostColumns) {
		if wanted(column) {
			for _, earlier := range columns {
				pairs = append(pairs, [2]int{earlier, column})
			}
			columns = append(columns, column)
		}
	}
	return pairs
}
