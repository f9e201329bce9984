package cells

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

func splitAtGaps(line string) (row []string) {
	for cell := range strings.SplitSeq(line, "  ") {
		if cell = strings.TrimSpace(cell); cell != "" {
			row = append(row, cell)
		}
	}
	return row
}

// realigned splits at runs of spaces instead, if only that makes the rows
// equally long: the columns are lined up, and some names hold a space.
func (t *Sheet) realigned() (*Sheet, bool) {
	if !slices.ContainsFunc(t.Sample, func(r Row) bool { return len(r.Cells) != len(t.Sample[0].Cells) }) || strings.ContainsAny(t.Src, "\"#:") {
		return nil, false
	}
	var grid Grid
	width := 0
	for number, line := range text.Content(t.Src, "") {
		row := splitAtGaps(line)
		if width == 0 {
			width = len(row)
		}
		if len(row) != width || width < 2 || slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(cell, " ") && AreEntries(strings.Fields(cell)) }) {
			return nil, false
		}
		grid.Add(number, row)
	}
	return alignedSheet(&grid), true
}

func alignedSheet(grid *Grid) *Sheet {
	aligned := grid.Sheet("aligned columns")
	aligned.Boxed = true
	return aligned
}
