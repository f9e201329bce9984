package table

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
)

// offerReferences reads foreign keys whose table has no cell to itself, as in
// "users.id", "users(id)" or "FOREIGN KEY (user) REFERENCES users(id)".
func offerReferences(t *table) offer {
	l := t.head.shortened()
	from := slices.IndexFunc(l.header.Cells, func(name string) bool {
		return heading.Has(name, "table conrelid") && !heading.Has(name, "schema catalog")
	})
	if from < 0 {
		return offer{}
	}
	tables := l.set(from)
	for to, name := range l.header.Cells[:min(len(l.header.Cells), mostColumns)] {
		values := slices.DeleteFunc(l.values(to), isNothing)
		defined := slices.ContainsFunc(values, func(cell string) bool { return strings.Contains(cell, references) })
		qualified := heading.Has(name, "reference referenced ref") && l.shared(from, to) == 0 &&
			slices.ContainsFunc(values, func(cell string) bool { return tables[referencedIn(cell)] })
		if to == from || !defined && !qualified || defined && l.named {
			continue
		}
		return offer{fit: likely, read: func(t *table) error {
			t.b.Fact("%s, %s to the table in %s", t.Kind(), l.name(from), l.name(to))
			t.noteHeader(l)
			t.noteUnread(l, from, to)
			return t.each(l.start, func(r cells.Row) {
				if r.Cell(from) == "" {
					t.b.Fail(r.Line, "expected a table in %s, found nothing; fill it in, or remove the row", l.name(from))
				}
				v := t.b.Vertex(r.Cell(from), r.Line)
				if cell := r.Cell(to); !isNothing(cell) && (!defined || strings.Contains(cell, references)) {
					t.b.Connect(v, referencedIn(cell), r.Line)
				}
			})
		}}
	}
	return offer{}
}

const references = "REFERENCES "

func referencedIn(cell string) string {
	_, defined, _ := strings.Cut(cell, references)
	name, _, bracketed := strings.Cut(cmp.Or(defined, cell), "(")
	if dot := strings.LastIndexByte(name, '.'); dot > 0 && !bracketed && defined == "" {
		name = name[:dot]
	}
	return cmp.Or(strings.TrimSpace(name), cell)
}
