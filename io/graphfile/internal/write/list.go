package write

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// Edges writes an edge list, separated by spaces.
func Edges(w *bufio.Writer, g *model.Graph) error {
	names := spelled(g, func(label string) string {
		odd := func(r rune) bool {
			return !unicode.IsGraphic(r) || unicode.IsSpace(r) || strings.ContainsRune(`";{`, r)
		}
		if label == "" || strings.ContainsFunc(label, odd) || strings.ContainsAny(label[:1], "#%/`(") {
			return strconv.Quote(label)
		}
		return label
	})
	fmt.Fprintf(w, "%s %s\n", cells.Signature, direction(g))
	inOrder(g, func(v int) { fmt.Fprintln(w, names[v]) }, func(a arc) {
		fmt.Fprintln(w, strings.TrimSuffix(names[a.from]+" "+names[a.to]+" "+a.weight, " "))
	})
	return nil
}

// CSV writes the table that spreadsheets and Gephi read.
func CSV(w *bufio.Writer, g *model.Graph) error { return delimited(w, g, ",") }

// TSV is CSV with tabs.
func TSV(w *bufio.Writer, g *model.Graph) error { return delimited(w, g, "\t") }

func delimited(w *bufio.Writer, g *model.Graph, separator string) error {
	for v := range g.N() {
		label := g.Label(v)
		if label == "" || model.Printable(strings.TrimSpace(label)) != label || couldBeFormula(label) {
			return fmt.Errorf("a spreadsheet would not keep the label %s as text; save as .txt, .dot, .graphml or .json", text.Quote(label))
		}
	}
	names := spelled(g, func(label string) string { return `"` + strings.ReplaceAll(label, `"`, `""`) + `"` })
	row := func(from, to, kind, weight string) {
		values := []string{from, to, kind}
		if g.Weighted() {
			values = append(values, weight)
		}
		fmt.Fprintln(w, strings.Join(values, separator))
	}
	row("source", "target", "type", "weight")
	inOrder(g, func(v int) { row(names[v], "", direction(g), "") }, func(a arc) {
		row(names[a.from], names[a.to], direction(g), a.weight)
	})
	return nil
}

// couldBeFormula also looks after each separator, since a spreadsheet that
// expects another one than the file's does not see the quotes.
func couldBeFormula(label string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(label, func(r rune) bool { return r == ';' || r == ',' }), func(cell string) bool {
		cell = strings.TrimLeft(cell, ` "`)
		return strings.IndexAny(cell, "=+-@") == 0 && !build.IsNumber(strings.TrimRight(cell, ")]"))
	})
}

// inOrder visits the arcs, and enough lone vertices that the vertices first
// appear in their own order.
func inOrder(g *model.Graph, lone func(v int), each func(arc)) {
	implied, ordered := 0, true
	for a := range arcs(g) {
		ordered = ordered && a.from <= implied && a.to <= max(implied, a.from+1)
		implied = max(implied, a.from+1, a.to+1)
	}
	if !ordered {
		for implied = 0; implied < g.N(); implied++ {
			lone(implied)
		}
	}
	for a := range arcs(g) {
		each(a)
	}
	for v := implied; v < g.N(); v++ {
		lone(v)
	}
}
