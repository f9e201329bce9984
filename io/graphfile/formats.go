package graphfile

import (
	"bufio"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/dot"
	"cutline/io/graphfile/internal/mermaid"
	"cutline/io/graphfile/internal/nested"
	"cutline/io/graphfile/internal/numbered"
	"cutline/io/graphfile/internal/table"
	"cutline/io/graphfile/internal/write"
	"cutline/model"
)

type format struct {
	name       string
	title      string // opens the summary, unless the reader does so itself
	extensions []string
	read       func(src string, b *build.Builder) error
	write      func(w *bufio.Writer, g *model.Graph) error
	// sniff recognises the content. Formats are tried in the order of the table.
	sniff func(src string) bool
	// resembles is the weaker test that suffices beside one of the extensions,
	// so that a damaged file gets its own format's error and no other reading.
	resembles func(src string) bool
}

var formats = []format{
	{name: "edges", extensions: []string{"txt", "edges", "edgelist", "el"}, read: table.As("edges"), write: write.Edges},
	{name: "csv", extensions: []string{"csv"}, read: table.ReadCSV, write: write.CSV},
	{name: "tsv", extensions: []string{"tsv", "tab"}, read: table.ReadTSV, write: write.TSV},
	{name: "adjlist", extensions: []string{"adjlist"}, read: table.As("adjlist"), resembles: holds("")},
	{name: "xlsx", read: notAWorkbook},
	{name: "tree", read: table.As("tree")},
	{name: "results", read: shaped("results")},
	{name: "ballots", read: shaped("ballots")},
	{name: "cycles", read: shaped("cycles")},
	{name: "matrix", read: readMatrix},
	{name: "sif", extensions: []string{"sif"}, read: table.As("sif"), resembles: holds("")},
	{
		name: "dot", title: "DOT", extensions: []string{"dot", "gv"},
		read: dot.Read, write: write.DOT, sniff: dot.Sniff, resembles: holds("{"),
	},
	{name: "mermaid", title: "Mermaid flowchart", extensions: []string{"mmd", "mermaid"}, read: mermaid.Read, sniff: mermaid.Sniff},
	{name: "gexf", title: "GEXF", extensions: []string{"gexf"}, read: nested.ReadGEXF, sniff: nested.SniffGEXF},
	{
		name: "graphml", title: "GraphML", extensions: []string{"graphml", "xml"},
		read: nested.ReadGraphML, write: write.GraphML, sniff: nested.SniffXML, resembles: holds("<"),
	},
	{
		name: "gml", title: "GML", extensions: []string{"gml"},
		read: nested.ReadGML, sniff: nested.SniffGML, resembles: holds("["),
	},
	{
		name: "pajek", title: "Pajek", extensions: []string{"net", "paj"},
		read: numbered.ReadPajek, sniff: numbered.SniffPajek, resembles: numbered.ResemblesPajek,
	},
	{
		name: "mtx", title: "Matrix Market", extensions: []string{"mtx", "mm"},
		read: numbered.ReadMarket, sniff: numbered.SniffMarket, resembles: numbered.ResemblesMarket,
	},
	{
		name: "hb", title: "Harwell–Boeing", extensions: []string{"hb", "rb", "rua", "rsa", "pua", "psa", "rza", "cua", "csa"},
		read: numbered.ReadHarwell, sniff: numbered.SniffHarwell, resembles: holds("("),
	},
	{
		name: "dimacs", title: "DIMACS or PACE", extensions: []string{"gr", "col", "clq", "dimacs", "pace"},
		read: numbered.ReadDIMACS, sniff: numbered.SniffDIMACS, resembles: numbered.ResemblesDIMACS,
	},
	{
		name: "preflib", title: "PrefLib", extensions: []string{"soc", "soi", "toc", "toi", "cat", "wmd"},
		read: numbered.ReadPrefLib, sniff: numbered.SniffPrefLib, resembles: numbered.ResemblesPrefLib,
	},
	{name: "graph6", extensions: []string{"g6"}, read: numbered.ReadGraph6, sniff: numbered.SniffGraph6, resembles: numbered.ResemblesGraph6},
	{name: "sparse6", extensions: []string{"s6"}, read: numbered.ReadGraph6, resembles: numbered.ResemblesGraph6},
	{name: "digraph6", extensions: []string{"d6"}, read: numbered.ReadGraph6, resembles: numbered.ResemblesGraph6},
	{
		name: "json", title: "JSON", extensions: []string{"json", "cyjs", "jsonl", "ndjson"},
		read: nested.ReadJSON, write: write.JSON, sniff: nested.SniffJSON, resembles: nested.ResemblesJSON,
	},
	{name: "yaml", title: "YAML", extensions: []string{"yaml", "yml"}, read: nested.ReadYAML, sniff: nested.SniffYAML, resembles: holds(":")},
	{name: "tgf", title: "TGF", extensions: []string{"tgf"}, read: numbered.ReadTGF, sniff: numbered.SniffTGF, resembles: holds("#")},
	{name: "gra", title: "Petit's format", extensions: []string{"gra"}, read: numbered.ReadPetit, sniff: numbered.SniffPetit, resembles: holds("-1")},
	{name: "lolib", extensions: []string{"lop"}, read: numbered.ReadSized, sniff: numbered.SniffSized},
	{name: "cmplib", title: "CMPLIB", read: readCMPLIB, sniff: numbered.SniffCMPLIB},
	{name: "metis", title: "METIS", extensions: []string{"graph", "metis", "chaco"}, read: numbered.ReadMETIS, resembles: numbered.ResemblesMETIS},
	{name: "counted", title: "edge list below its counts", read: numbered.ReadCounted},
}

// Formats lists the values of Options.Format.
func Formats() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

// formatNamed also takes an extension for its format.
func formatNamed(name string) (format, bool) {
	name = strings.ToLower(name)
	for _, f := range formats {
		if f.name == name || slices.Contains(f.extensions, name) {
			return f, true
		}
	}
	return format{}, false
}

// extension is in lower case, without its dot, and looks through that of an archive.
func extension(path string) string {
	path = strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), ".bz2")
	return strings.TrimPrefix(filepath.Ext(path), ".")
}

func holds(mark string) func(string) bool {
	return func(src string) bool { return strings.Contains(src, mark) }
}

// readCMPLIB reads either of its layouts.
func readCMPLIB(src string, b *build.Builder) error {
	if numbered.SniffCMPLIB(src) {
		return numbered.ReadCounted(src, b)
	}
	return readMatrix(src, b)
}

func readMatrix(src string, b *build.Builder) error {
	if numbered.SniffSized(src) {
		return numbered.ReadSized(src, b)
	}
	return table.As("matrix")(src, b)
}

// shaped reads a table's shape from text, or from rows in JSON.
func shaped(name string) func(string, *build.Builder) error {
	return func(src string, b *build.Builder) error {
		if sheet, ok := nested.Sheet(src); ok {
			return table.ReadSheet(sheet, name, b)
		}
		return table.As(name)(src, b)
	}
}

// notAWorkbook is all that is left to say of text, since a workbook is opened before its format matters.
func notAWorkbook(string, *build.Builder) error { return errors.New("this is text, not a workbook") }
