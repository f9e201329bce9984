package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// crossTable is a matrix among other columns, as in a tournament's table or a
// design structure matrix. The layout's data are all of its rows.
type crossTable struct {
	layout
	label   int
	columns []int       // the column that stands for each row
	below   []cells.Row // totals and remarks
}

// offerCrossTable reads a matrix whose columns are numbered or abbreviated,
// that has columns such as a rank or points beside it, or that holds results.
func offerCrossTable(t *table) offer {
	for top, header := range t.Sample[:min(len(t.Sample), cells.MaxTitleRows)] {
		if len(header.Cells) < 3 || len(t.Sample)-top > len(header.Cells)+cells.MaxTitleRows {
			continue
		}
		if from, _ := heading.Ends(header.Cells); from >= 0 || cells.IsFigure(header.Cells[0]) {
			break
		}
		if len(header.Cells) > mostColumns && t.isLabelledMatrix(top) {
			break
		}
		c := crossTable{layout: layout{header: header, start: header.Line + 1}}
		for r := range t.Rows(c.start) {
			r.Cells = slices.Clone(r.Cells)
			if c.data = append(c.data, r); len(c.data) > len(header.Cells)+cells.MaxTitleRows {
				return offer{}
			}
		}
		if c.findColumns() && c.findLabel() && c.accountsForColumns() && (!c.isPlain() || c.label > 0 && c.label < c.columns[0]) {
			return offer{fit: likely, read: c.read}
		}
		if header.Filled() > 2 {
			break // too full for a title
		}
	}
	return offer{}
}

// isLabelledMatrix spares a large, plain matrix the copy of all its cells.
func (t *table) isLabelledMatrix(top int) bool {
	header, rows := t.Sample[top].Cells, t.Sample[top+1:]
	return len(rows) > 0 && rows[0].Cell(0) == header[1] && stemOf(header[len(header)-1]) == stemOf(header[1]) && cells.AreEntries(rows[0].Cells[1:])
}

// findColumns matches the header with one of the first columns, with the numbers from 1, or by the diagonal.
func (c *crossTable) findColumns() bool {
	const mostKeys = 4
	place := map[string]int{}
	for column, name := range c.header.Cells {
		if name != "" {
			place[looseKey(name)] = column
		}
	}
	rows := c.data
	try := func(key func(i int) string) bool {
		c.columns = nil
		for i := range rows {
			column, ok := place[looseKey(key(i))]
			if !ok || isTotal(key(i)) {
				break
			}
			c.columns = append(c.columns, column)
		}
		c.data, c.below = rows[:len(c.columns)], rows[len(c.columns):]
		return c.holdsMatrix()
	}
	for key := range mostKeys {
		if try(func(i int) string { return rows[i].Cell(key) }) {
			return true
		}
	}
	if try(func(i int) string { return strconv.Itoa(i + 1) }) {
		return true
	}
	for first := 1; first <= mostKeys && first+len(rows) <= len(c.header.Cells); first++ {
		if try(func(i int) string { return c.header.Cells[first+i] }) && c.abbreviates() {
			return true
		}
	}
	return false
}

// abbreviates reports whether most headings open as their rows' labels do, as "ARS" and "Arsenal".
func (c *crossTable) abbreviates() bool {
	alike := 0
	for i, r := range c.data {
		initial := strings.ToLower(c.header.Cell(c.columns[i]))[:1]
		alike += btoi(slices.ContainsFunc(r.Cells[:min(len(r.Cells), c.columns[0])], func(cell string) bool { return text.HasPrefixFold(cell, initial) && !cells.IsEntry(cell) }))
	}
	return len(c.data) > 2 && 4*alike >= 3*len(c.data)
}

func (c *crossTable) holdsMatrix() bool {
	n := len(c.columns)
	if n < 2 || n == 2 && cells.IsFigure(c.header.Cell(c.columns[0])) || len(slices.Compact(slices.Sorted(slices.Values(c.columns)))) < n || !all(c.below, func(r cells.Row) bool {
		return r.Filled() == 1 && (r.Blanks == 0 || strings.Contains(r.Cell(0), " ")) || slices.ContainsFunc(r.Cells, isTotal)
	}) {
		return false
	}
	words, hollow := 0, true
	for i, r := range c.data {
		for j, column := range c.columns {
			if cell := r.Cell(column); i == j {
				words += btoi(j+1 < n && cell == c.header.Cell(c.columns[j+1]) && !cells.IsEntry(cell)) // a list of successors
				hollow = hollow && (!cells.IsFigure(cell) || build.IsZero(cell) || cell == c.header.Cell(column))
			} else if !cells.IsEntry(cell) && !isResult(cell) && !isYes(cell) && !isNo(cell) {
				words++
			}
		}
	}
	return words < n/2 && (hollow || slices.Min(c.columns) > 1 && n > 2 || !cells.IsFigure(c.header.Cell(c.columns[0])))
}

// findLabel takes the column of the longest distinct names left of the matrix.
func (c *crossTable) findLabel() bool {
	c.label = -1
	longest := 0
	for column := range slices.Min(c.columns) {
		values := c.values(column)
		length := len(strings.Join(values, ""))
		if c.isNumeric(column) {
			length = 1
		} else if values[0] == c.header.Cell(c.columns[0]) && len(values[0]) > 2 {
			length = 1 << 30 // the headings' own names
		}
		if length > longest && !hasRepeats(values) && !slices.Contains(values, "") {
			c.label, longest = column, length
		}
	}
	return c.label >= 0
}

// accountsForColumns tells columns of points from those of rows that are missing.
func (c *crossTable) accountsForColumns() bool {
	numbered, first := cells.IsFigure(c.header.Cell(c.columns[0])), slices.Min(c.columns)
	for column := first; column < c.width() || column < len(c.header.Cells); column++ {
		name := c.header.Cell(column)
		switch {
		case slices.Contains(c.columns, column), isTotal(name), numbered && name != "" && !cells.IsFigure(name):
		case heading.Has(name, "point pt score total sum rank place pos rating elo sb tb win won loss lost draw game played pld gd gf ga"):
		case len(name) == 1 && strings.Contains("WDL", name) && len(c.header.Cell(first)) > 1:
		case !slices.ContainsFunc(c.values(column), func(cell string) bool { return !cells.IsEntry(cell) }):
			return false
		}
	}
	return true
}

// isPlain reports whether the table is no more than a labelled matrix.
func (c *crossTable) isPlain() bool {
	for i, r := range c.data {
		if looseKey(r.Cell(c.label)) != looseKey(c.header.Cell(c.columns[i])) ||
			slices.ContainsFunc(c.columns, func(column int) bool { return !cells.IsEntry(r.Cell(column)) }) {
			return false
		}
	}
	for column, name := range c.header.Cells {
		if column != c.label && !slices.Contains(c.columns, column) && !isTotal(name) && c.isNumeric(column) {
			return false
		}
	}
	return all(c.below, func(r cells.Row) bool { return isTotal(r.Cells[0]) })
}

func isNo(cell string) bool { return strings.EqualFold(cell, "n") || strings.EqualFold(cell, "no") }

func isResult(cell string) bool {
	_, isPoints := points(cell)
	_, areGames := sumOfGames(cell)
	return isPoints || areGames || byScore(cell) != unreadable
}

// sumOfGames adds up one sign for each game, as in "1 ½" or "WD".
func sumOfGames(cell string) (sum float64, ok bool) {
	for _, r := range cell {
		switch {
		case strings.ContainsRune("1+Ww", r):
			sum++
		case strings.ContainsRune("½=Dd", r):
			sum += 0.5
		case !strings.ContainsRune("0Ll ", r):
			return 0, false
		}
	}
	return sum, len(cell) < 16
}

func (c *crossTable) read(t *table) error {
	t.b.Fact("cross table")
	t.noteTitle(c.header.Line)
	t.noteUnread(c.layout, append([]int{c.label}, c.columns...)...)
	if len(c.below) > 0 {
		t.b.Note("the rows from line %d on are no part of the matrix, and were skipped", c.below[0].Line)
	}
	first := slices.Min(c.columns)
	figures, err := t.Figures(t.b, c.start, first, first+len(c.columns))
	if err != nil {
		return err
	}
	severalGames, mirrored := false, true
	for i, r := range c.data {
		t.declare(r.Cell(c.label), r.Line)
		for j, column := range c.columns {
			cell := r.Cell(column)
			severalGames = severalGames || slices.Contains([]string{"½½", "0½", "½0", "½1", "01", "00"}, strings.ReplaceAll(cell, " ", ""))
			mirrored = mirrored && byScore(cell) == byScore(c.data[j].Cell(c.columns[i])).turned()
		}
	}
	played, entry := games{b: t.b}, t.entries(figures)
	for i, r := range c.data {
		for j, column := range c.columns {
			cell := r.Cell(column)
			switch o := byScore(cell); {
			case i == j && (!cells.IsFigure(cell) || cell == c.header.Cell(column)), o != unreadable && mirrored && j < i:
			case o != unreadable:
				played.add(r.Cell(c.label), c.data[j].Cell(c.label), o, build.Weight{}, r.Line)
				t.b.Ranking = true
			case !cells.IsEntry(cell) && (isYes(cell) || isNo(cell)):
				t.b.Cell(i, j, strconv.Itoa(btoi(isYes(cell))), r.Line)
			case cells.IsEntry(cell) && !severalGames || !isResult(cell):
				t.b.Cell(i, j, entry(cell), r.Line)
			default:
				sum, isPoints := points(cell)
				if games, ok := sumOfGames(cell); ok && (severalGames || !isPoints) {
					sum = games
				}
				t.b.Cell(i, j, strconv.FormatFloat(sum, 'f', -1, 64), r.Line)
				t.b.Ranking = true
			}
		}
	}
	if t.b.Ranking || slices.ContainsFunc(c.header.Cells, heading.IsScore) {
		played.finish()
	}
	return t.each(c.start, func(cells.Row) {})
}
