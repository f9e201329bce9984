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

// outline is a tree with a number and a name on each row.
type outline struct {
	layout
	number int    // the column; the name is in the other of the first two
	levels bool   // the number is a depth, and not a place such as 1.2
	top    string // the parent of a root
}

// offerOutline reads a tree whose depth is in its numbers, as in "1.2 Build", or in a column of levels.
func offerOutline(t *table) offer {
	if t.Separator == cells.Arrows || t.head.named {
		return offer{}
	}
	o := outline{layout: layout{start: 1, data: t.Sample}}
	for at, r := range t.Sample[:min(len(t.Sample)-1, cells.MaxTitleRows)] {
		if _, own, _ := o.parse(r); own != "" || at > 0 && !t.Delimited() {
			break
		}
		o.header, o.start, o.data = r, r.Line+1, t.Sample[at+1:]
		if column := slices.IndexFunc(r.Cells, isLevel); t.Delimited() && (column == 0 || column == 1 && len(r.Cells) == 2) {
			o.number, o.levels = column, true
			_, _, o.top = o.parse(o.data[0])
			break
		}
	}
	if t.Delimited() && !o.levels && o.width() != 2 || !o.nests() || o.levels && o.namesOthers() {
		return offer{}
	}
	return offer{fit: likely, read: o.read}
}

// namesOthers recognises a column of parents or dependencies, which says more than the levels do.
func (o outline) namesOthers() bool {
	return o.shared(1, 2) > 0 || slices.ContainsFunc(o.header.Cells, func(name string) bool { return heading.IsDependencies(name) || heading.Has(name, "parent") })
}

func isLevel(name string) bool {
	return slices.Contains([]string{"level", "lvl", "depth", "bomlevel", "outlinelevel"}, heading.Plain(name))
}

// parse gives a row's name and number, and the number of its parent.
func (o outline) parse(r cells.Row) (name, own, parent string) {
	if own = strings.TrimSuffix(strings.TrimSuffix(r.Cell(o.number), "."), ".0"); strings.Trim(own, "0123456789.") != "" {
		own = ""
	}
	if depth, ok := text.Natural(own); o.levels && ok {
		return r.Cell(1 - o.number), own, strconv.Itoa(depth - 1)
	}
	return strings.Join(r.Cells[1:], " "), own, own[:max(0, strings.LastIndexByte(own, '.'))]
}

// nests reports whether every row stands below its parent, and some row is no root.
func (o outline) nests() bool {
	seen, nested := names{o.top: true}, false
	for _, r := range o.data {
		name, own, parent := o.parse(r)
		if own == "" || name == "" || !seen[parent] || !o.levels && (seen[own] || strings.Trim(r.Cell(1), "0123456789.") == "") {
			return false
		}
		seen[own], nested = true, nested || parent != o.top
	}
	return nested
}

func (o outline) read(t *table) error {
	t.b.Fact("numbered outline")
	t.b.Distinct()
	if t.Delimited() {
		t.noteHeader(o.layout)
		t.noteUnread(o.layout, 0, 1)
	} else {
		t.noteTitle(o.start)
	}
	latest := map[string]int{}
	return t.each(o.start, func(r cells.Row) {
		name, own, parent := o.parse(r)
		above, known := latest[parent]
		if own == "" || parent != o.top && !known || name == "" {
			t.b.Fail(r.Line, "expected a number below an earlier one and a name, found %s; correct the line", text.QuoteAll(r.Cells))
		}
		if latest[own] = t.b.Vertex(name, r.Line); known {
			t.b.Add(build.Link{From: above, To: latest[own], Line: r.Line})
		}
	})
}
