package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// looseKey matches a column to its row despite what R and people do to names:
// other letter case, dots for spaces, an X or V before a number.
func looseKey(label string) string {
	if n, err := strconv.ParseFloat(label, 64); err == nil && n == math.Trunc(n) && strings.ContainsAny(label, ".+") {
		return strconv.FormatFloat(n, 'f', 0, 64)
	}
	key := heading.Plain(label)
	if len(key) > 1 && (key[0] == 'x' || key[0] == 'v') && key[1] >= '0' && key[1] <= '9' {
		return key[1:]
	}
	if key == "" {
		return label
	}
	return key
}

func (t *table) readMatrix(m matrix) error {
	t.b.Fact("matrix")
	t.noteTitle(m.top)
	rowVertices, columnVertices := t.matrixVertices(m)
	if err := t.b.Err(); err != nil {
		return err
	}
	figures, err := t.Figures(t.b, m.start, m.labels, cells.MaxCells)
	if err != nil {
		return err
	}
	index, entry, turned := 0, t.entries(figures), t.isTurned(m)
	if turned {
		t.b.Fact("column to row")
	}
	return t.each(m.start, func(r cells.Row) {
		entries, from := r.Cells[m.labels:], rowVertices[index]
		index++
		if len(entries) > m.side || len(entries) < m.side && t.Separator == cells.Spaces {
			t.b.Fail(r.Line, "expected %d entries in this row of the matrix, found %d; make all rows as long", m.side, len(entries))
			return
		}
		for column, cell := range entries {
			if to := columnVertices[column]; from >= 0 && to >= 0 {
				if turned && from != to {
					t.b.Cell(to, from, entry(cell), r.Line)
				} else if from != to || !cells.IsMark(cell) {
					t.b.Cell(from, to, entry(cell), r.Line)
				}
			}
		}
	})
}

// isTurned recognises a corner such as "to \ from", which puts the tails above the columns.
func (t *table) isTurned(m matrix) bool {
	top := slices.IndexFunc(t.Sample, func(r cells.Row) bool { return r.Line == m.top })
	if top < 0 || m.columns == nil {
		return false
	}
	from, to := heading.Ends(strings.FieldsFunc(t.Sample[top].Cell(0), func(r rune) bool { return r == '\\' }))
	return from == 1 && to == 0
}

// entries gives the way to read a matrix's cell as a number. Beside ticks, a cross says no.
func (t *table) entries(f cells.Figures) func(cell string) string {
	ticked := strings.ContainsFunc(t.Src, func(r rune) bool { return r > unicode.MaxASCII && strings.ContainsRune("✓✔✅√", r) })
	return func(cell string) string {
		switch {
		case cell == "0", cells.IsBlankEntry(cell), strings.EqualFold(cell, "false"):
			return "0"
		case cells.IsMark(cell):
			return strconv.Itoa(btoi(!ticked || !strings.ContainsAny(cell, "×✕✗✘❌")))
		}
		return f.Standard(cell)
	}
}

// matrixVertices makes the vertices, and gives the one of each row and column; totals get -1.
func (t *table) matrixVertices(m matrix) (rows, columns []int) {
	var labels []cells.Row
	if err := t.each(m.start, func(r cells.Row) {
		if len(labels) <= m.side+1 {
			labels = append(labels, cells.Row{Line: r.Line, Cells: []string{r.Cells[0]}})
		}
	}); err != nil {
		t.b.Keep(err)
		return nil, nil
	}
	// Row numbers beside named columns say nothing.
	indexed := m.columns != nil && len(labels) == m.side && layout{data: labels}.isIndexed() &&
		!slices.ContainsFunc(m.columns, func(name string) bool { return cells.IsFigure(looseKey(name)) })
	if m.labels == 1 && m.columns != nil && !indexed {
		return t.matchLabels(m, labels)
	}
	if len(labels) != m.side {
		found := "more"
		if len(labels) < m.side {
			found = strconv.Itoa(len(labels))
		}
		t.b.Fail(text.LastLine(t.Src), "expected %d rows, as the matrix has that many columns, found %s; make it square", m.side, found)
		return nil, nil
	}
	if m.columns == nil && m.labels == 0 {
		t.b.Number(m.side, 1, m.start)
	}
	for v, r := range labels {
		if m.columns != nil {
			t.declare(m.columns[v], m.top)
		} else if m.labels == 1 {
			t.declare(r.Cells[0], r.Line)
		}
		rows = append(rows, v)
	}
	return rows, rows
}

func (t *table) declare(label string, line int) int {
	if label == "" {
		t.b.Fail(line, "a row or column of the matrix has no label; give it one")
	} else if t.b.Has(label) {
		t.b.Fail(line, "the label %s is used twice; give each row and column of the matrix its own", text.Quote(label))
	}
	return t.b.Vertex(label, line)
}

// matchLabels pairs columns with rows by name, in any order.
func (t *table) matchLabels(m matrix, labels []cells.Row) (rows, columns []int) {
	loose := map[string]int{}
	for i, r := range labels {
		if label := r.Cells[0]; i == len(labels)-1 && isTotal(label) && (!slices.Contains(m.columns, label) || t.addsUp(m, r.Line)) {
			t.b.Note("line %d was skipped as a row of totals", r.Line)
			rows = append(rows, -1)
		} else {
			rows = append(rows, t.declare(label, r.Line))
			loose[looseKey(label)] = rows[i]
		}
	}
	var skipped []string
	used := make([]bool, t.b.N()+1)
	for i, name := range m.columns {
		v, known := loose[looseKey(name)]
		switch {
		case t.b.Has(name):
			v = t.b.Vertex(name, m.top)
		case i == m.side-1 && isTotal(name), m.remarks[i]:
			columns, skipped = append(columns, -1), append(skipped, name)
			continue
		case !known:
			t.b.Fail(m.top, "the matrix has a column %s but no such row; label rows and columns alike", text.Quote(name))
		}
		if used[v] {
			t.b.Fail(m.top, "the label %s is used twice; give each column of the matrix its own", text.Quote(name))
		}
		used[v], columns = true, append(columns, v)
	}
	if skipped != nil {
		t.b.Note("columns that match no row were skipped: %s", text.QuoteAll(skipped))
	}
	for i, v := range rows {
		if v >= 0 && !used[v] {
			t.b.Fail(labels[i].Line, "the matrix has a row %s but no such column; label rows and columns alike", text.Quote(labels[i].Cells[0]))
		}
	}
	return rows, columns
}

// addsUp tells totals from a vertex that is called "All": their corner holds the grand total.
func (t *table) addsUp(m matrix, line int) bool {
	for r := range t.Rows(line) {
		corner := r.Cell(m.side)
		return cells.IsFigure(corner) && strings.Trim(corner, "0.,") != ""
	}
	return false
}
