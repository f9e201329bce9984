package graphfile

import (
	"bufio"
	"path/filepath"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/dot"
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
	{name: "edges", extensions: []string{"txt", "edges", "edgelist", "el"}, read: table.ReadEdges, write: write.Edges},
	{name: "csv", extensions: []string{"csv"}, read: table.ReadCSV, write: write.CSV},
	{name: "tsv", extensions: []string{"tsv", "tab"}, read: table.ReadTSV, write: write.TSV},
	{name: "adjlist", extensions: []string{"adjlist"}, read: table.ReadAdjacency, resembles: holds("")},
	{name: "matrix", read: table.ReadMatrix},
	{name: "dot", title: "DOT", extensions: []string{"dot", "gv"}, read: dot.Read, write: write.DOT, sniff: dot.Sniff, resembles: holds("{")},
	{name: "lolib", extensions: []string{"lop"}, read: table.ReadSized, sniff: table.SniffSized},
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

func detect(src, ext string, _ *build.Builder) (format, error) {
	for _, f := range formats {
		if f.sniff != nil && f.sniff(src) {
			return f, nil
		}
	}
	if f, ok := formatNamed(ext); ok && f.resembles != nil && f.resembles(src) {
		return f, nil
	}
	return format{name: "edges", read: table.Read}, nil
}
