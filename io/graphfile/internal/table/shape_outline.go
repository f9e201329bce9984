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

// offerOutline reads a tree whose depth is in its numbers, as in "1.2 Build", or in a first column of levels.
func offerOutline(t *table) offer {
	levels := slices.Contains([]string{"level", "lvl", "depth", "bomlevel", "outlinelevel"}, heading.Plain(t.Sample[0].Cell(0)))
	if t.Separator == cells.Arrows || t.head.named || t.Delimited() && t.head.width() != 2 && !levels || levels && !t.Delimited() {
		return offer{}
	}
	// parse gives a row's name and number, and the number of its parent.
	parse := func(r cells.Row) (name, own, parent string) {
		if own = strings.TrimSuffix(strings.TrimSuffix(r.Cell(0), "."), ".0"); strings.Trim(own, "0123456789.") != "" {
			own = ""
		}
		if depth, ok := text.Natural(own); levels && ok {
			return r.Cell(1), own, strconv.Itoa(depth - 1)
		}
		return strings.Join(r.Cells[1:], " "), own, own[:max(0, strings.LastIndexByte(own, '.'))]
	}
	l := layout{start: 1, data: t.Sample}
	if _, own, _ := parse(l.data[0]); own == "" && len(l.data) > 1 {
		l = layout{header: l.data[0], start: l.data[0].Line + 1, data: l.data[1:]}
	}
	_, _, top := parse(l.data[0])
	seen, nested := names{top: true}, false
	for _, r := range l.data {
		name, own, parent := parse(r)
		if own == "" || seen[own] && !levels || !seen[parent] || name == "" || !levels && (top != "" || cells.IsFigure(r.Cells[1]) || strings.Trim(r.Cells[1], "0123456789.") == "") {
			return offer{}
		}
		seen[own], nested = true, nested || parent != top
	}
	if !nested || levels && slices.ContainsFunc(l.header.Cells, func(name string) bool { return heading.IsDependencies(name) || heading.Has(name, "parent") }) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		t.b.Fact("numbered outline")
		t.b.Distinct()
		if t.Delimited() {
			t.noteUnread(l, 0, 1)
		} else {
			t.noteTitle(l.start)
		}
		latest := map[string]int{}
		return t.each(l.start, func(r cells.Row) {
			name, own, parent := parse(r)
			above, known := latest[parent]
			if own == "" || parent != top && !known || name == "" {
				t.b.Fail(r.Line, "expected a number below an earlier one and a name, found %s; correct the line", text.QuoteAll(r.Cells))
			}
			if latest[own] = t.b.Vertex(name, r.Line); known {
				t.b.Add(build.Link{From: above, To: latest[own], Line: r.Line})
			}
		})
	}}
}
