package table

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
)

// offerLevels reads a hierarchy with a column for each level, so that each row is a path down from a root.
func offerLevels(t *table) offer {
	if !t.Delimited() || t.head.named {
		return offer{}
	}
	for at, r := range t.Sample[:min(len(t.Sample)-1, cells.MaxTitleRows)] {
		if columns := levelsIn(r.Cells); len(columns) > 1 && !t.recurs(r, slices.Clone(r.Cells), 0, columns[0], columns[1]) {
			l := layout{header: r, start: r.Line + 1, data: t.Sample[at+1:]}
			if len(columns) == 2 && slices.ContainsFunc(l.data, func(r cells.Row) bool { return slices.ContainsFunc(r.Cells, cells.IsFigure) }) {
				break // arcs with weights
			}
			return offer{fit: likely, read: func(t *table) error { return t.readLevels(l, columns) }}
		}
	}
	l, columns := t.head, []int{0}
	for column := 1; column < min(l.width(), mostColumns) && l.refines(column); column++ {
		columns = append(columns, column)
	}
	if len(columns) < 3 {
		return offer{}
	}
	const ranks = "continent region country state city category subcategory division department team kingdom phylum class order family genus species"
	if first := l.data[0]; len(l.header.Cells) == 0 && count(first.Cells, func(name string) bool { return heading.Has(name, ranks) && len(heading.Words(name)) == 1 }) > 1 {
		l.header, l.start, l.data = first, first.Line+1, l.data[1:]
	}
	return offer{fit: possible, evidence: "a hierarchy with a column for each level", read: func(t *table) error {
		if len(l.header.Cells) == 0 && l.data[0].Cell(0) != l.data[1].Cell(0) {
			t.b.Doubt(nil, `line %d was read as a path; if it is a header, make it "Level 1", "Level 2", …`, l.data[0].Line)
		}
		return t.readLevels(l, columns)
	}}
}

// levelsIn finds headings such as "Level 1" and "Level 2", from the top down.
func levelsIn(header []string) (columns []int) {
	places := map[int]int{}
	for column, name := range header[:min(len(header), mostColumns)] {
		stem := stemOf(name)
		number, err := strconv.Atoi(heading.Plain(name)[len(stem):])
		if _, taken := places[number]; err == nil && !taken && heading.Has(name, "level lvl l tier ebene niveau nivel") && (stem != "l" || len(header) > 2) {
			places[number] = column
		}
	}
	_, fromZero := places[0]
	for number := btoi(!fromZero); ; number++ {
		column, ok := places[number]
		if !ok {
			return columns
		}
		columns = append(columns, column)
	}
}

// refines reports whether a column has new and more names than the one before, each below only one of those.
func (l layout) refines(column int) bool {
	parents := map[string]string{}
	for _, r := range l.data {
		name := r.Cell(column)
		if parent, seen := parents[name]; name == "" {
			continue
		} else if seen && parent != r.Cell(column-1) || strings.ContainsAny(name[:1], "0123456789-") {
			return false
		}
		parents[name] = r.Cell(column - 1)
	}
	return len(parents) > len(l.set(column-1)) && l.shared(column-1, column) == 0
}

// readLevels lets an empty cell before a name stand for the one above it.
func (t *table) readLevels(l layout, columns []int) error {
	t.b.Fact("%s, a hierarchy from %s to %s", t.Kind(), l.name(columns[0]), l.name(columns[len(columns)-1]))
	t.b.Distinct()
	t.noteHeader(l)
	t.noteUnread(l, columns...)
	path := slices.Repeat([]int{-1}, len(columns))
	return t.each(l.start, func(r cells.Row) {
		parent, opened := -1, false
		for level, column := range columns {
			if name := r.Cell(column); !isNothing(name) && !slices.Equal(r.Cells, l.header.Cells) {
				if path[level], opened = t.b.Vertex(name, r.Line), true; parent >= 0 && parent != path[level] {
					t.b.Add(build.Link{From: parent, To: path[level], Line: r.Line})
				}
			} else if opened {
				path[level] = -1
			}
			if path[level] >= 0 {
				parent = path[level]
			}
		}
	})
}
