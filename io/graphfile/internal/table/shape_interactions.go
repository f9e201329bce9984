package table

import (
	"maps"
	"slices"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// offerInteractions reads SIF: a vertex, a kind of relation, and its targets.
func offerInteractions(t *table) offer {
	o := offer{read: readInteractions}
	kinds := names{}
	for _, r := range t.Sample {
		if len(r.Cells) == 2 {
			return o
		}
		if len(r.Cells) > 2 {
			if !slices.Contains([]string{"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}, r.Cells[1]) {
				return o
			}
			kinds[r.Cells[1]] = true
		}
	}
	if len(kinds) > 0 && all(t.Sample, func(r cells.Row) bool { return !kinds[r.Cells[0]] }) &&
		t.head.shared(0, 2) > 0 {
		o.fit = likely
	}
	return o
}

func readInteractions(t *table) error {
	t.b.Fact("SIF")
	kinds := names{}
	err := t.each(1, func(r cells.Row) {
		v := t.b.Vertex(r.Cells[0], r.Line)
		if len(r.Cells) == 2 {
			t.b.Fail(r.Line, "expected a vertex, a relation and its targets, found only %s; complete the line", text.QuoteAll(r.Cells))
		}
		for _, to := range r.Cells[min(2, len(r.Cells)):] {
			if kinds[r.Cells[1]] = true; to != "" {
				t.b.Connect(v, to, r.Line)
			}
		}
	})
	if len(kinds) > 1 {
		t.b.Note("the relations %s were read as one", text.QuoteAll(slices.Sorted(maps.Keys(kinds))))
	}
	return err
}
