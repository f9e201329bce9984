package cells_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/internal/property"
)

func TestSplit(t *testing.T) {
	for file, want := range map[string]string{
		"a b\n# c\nd \"e f\"\n":                 `1["a" "b"] 3["d" "e f"]`,
		"from,to\n#a,\"b\nc\"\nd,\"e\\\"\n":     `1["from" "to"] 2["#a" "b\nc"] 4["d" "e\\"]`,
		"a;1,5\nb;2,5\n":                        `1["a" "1,5"] 2["b" "2,5"]`,
		" a | b\n---+---\n c | NULL\n(1 row)\n": `1["a" "b"] 3["c"]`,
		"a    b\n---- ---\nc d  e\n":            `1["a" "b"] 3["c d" "e"]`,
		"a    b\nc d  e\n":                      `1["a" "b"] 2["c d" "e"]`,
		"\nk: a\nv: b\n\nk: c\nv: d,\n e\n":     `1["k" "v"] 2["a" "b"] 5["c" "d, e"]`,
	} {
		var rows []string
		for r := range cells.Split(file, 0).Rows(1) {
			rows = append(rows, fmt.Sprintf("%d%q", r.Line, r.Cells))
		}
		if got := strings.Join(rows, " "); got != want {
			t.Errorf("%q: got %s, want %s", file, got, want)
		}
	}
}

func TestAGridKeepsItsCells(t *testing.T) {
	cell := rapid.StringMatching(`[a",;#\\%]{1,4}`)
	property.Check(t, func(t *rapid.T) {
		rows := rapid.SliceOfN(rapid.SliceOfN(cell, 1, 4), 1, 4).Draw(t, "rows")
		var grid cells.Grid
		for i, row := range rows {
			grid.Add(2*i+1, row)
		}
		sample := grid.Sheet("grid").Sample
		for i, row := range rows {
			if i >= len(sample) || sample[i].Line != 2*i+1 || !slices.Equal(sample[i].Cells, row) {
				t.Fatalf("got %v", sample)
			}
		}
	})
}
