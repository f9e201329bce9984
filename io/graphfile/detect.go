package graphfile

import (
	"errors"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/numbered"
	"cutline/io/graphfile/internal/table"
	"cutline/io/graphfile/internal/text"
)

// strangers are formats that are not read, but could pass for an edge list.
var strangers = []struct{ opening, name string }{
	{"nodedef>", "GDF"},
	{"dl ", "UCINET's DL"},
	{"dl\n", "UCINET's DL"},
	{"(tlp ", "Tulip"},
	{"leda.graph", "LEDA"},
	{"@startuml", "PlantUML"},
	{"sequencediagram", "a Mermaid diagram other than a flowchart"},
	{"classdiagram", "a Mermaid diagram other than a flowchart"},
	{"statediagram", "a Mermaid diagram other than a flowchart"},
	{"erdiagram", "a Mermaid diagram other than a flowchart"},
	{"<tr>", "HTML"},
	{"<table", "HTML"},
	{"<html", "HTML"},
	{"<!doctype html", "HTML"},
	{"33d32945", "SteinLib"},
	{"section graph\n", "SteinLib"},
	{"version https://git-lfs", "a Git LFS pointer"},
}

// detect goes by a signature in the content, then by the extension, and
// takes what is left for a table.
func detect(src, ext string, b *build.Builder) (format, error) {
	anyTable := format{name: "edges", read: table.Read}
	if strings.HasPrefix(src, cells.Signature) {
		return anyTable, nil
	}
	hinted, _ := formatNamed(ext)
	if hinted.sniff != nil && hinted.sniff(src) {
		return hinted, nil
	}
	for _, f := range formats {
		if f.sniff != nil && f.sniff(src) {
			return f, nil
		}
	}
	if hinted.resembles != nil && hinted.resembles(src) {
		return hinted, nil
	}
	for _, stranger := range strangers {
		if text.HasPrefixFold(strings.TrimSpace(src), stranger.opening) && !slices.Contains([]string{"csv", "tsv"}, hinted.name) {
			return format{}, text.Errorf(1, "this looks like %s, which is not read; give the graph as CSV, DOT or GraphML", stranger.name)
		}
	}
	head := "\n" + strings.ToLower(src[:min(len(src), 1<<12)])
	if ext == "ninja" || isNinja(head) {
		return format{}, errors.New(`this looks like a Ninja file, which is not read; give what "ninja -t graph" prints`)
	}
	if strings.Contains(head, "\ncreate table ") && strings.Contains(head, ");") {
		return format{}, errors.New("this looks like SQL, which is not read; query the database for its foreign keys, as table and referenced_table")
	}
	if isLGL(src) {
		return format{}, errors.New("this looks like LGL, which is not read; give the graph as NCOL, CSV or GraphML")
	}
	if b.From != "" {
		return anyTable, nil
	}
	name, err := detectCounts(src, hinted.name, b)
	if f, ok := formatNamed(name); ok || err != nil {
		return f, err
	}
	return anyTable, nil
}

// isNinja recognises a rule with its command, the setting that generators write, or a build of a file.
func isNinja(head string) bool {
	_, edge, _ := strings.Cut(head, "\nbuild ")
	edge, _, _ = strings.Cut(edge, "\n")
	outputs, inputs, _ := strings.Cut(edge, ": ")
	rule, files := text.Word(inputs)
	return strings.Contains(head, "\nrule ") && strings.Contains(head, " command = ") || strings.Contains(head, "\nninja_required_version") ||
		strings.Contains(outputs, ".") && strings.Contains(files, ".") && !strings.ContainsAny(rule, "./,") && rule != "build" && !strings.Contains(head, "\n\t")
}

// isLGL recognises tails that look like comments, each above its heads and their weights.
func isLGL(src string) bool {
	tail, tails, heads := "", map[string]bool{}, []string{}
	for number, line := range text.Content(src, "") {
		if number > cells.SampleLines {
			break
		}
		switch words := text.Words(line, 3); {
		case len(words) == 2 && words[0] == "#":
			tail, tails[words[1]] = words[1], true
		case tail == "", len(words) > 2, len(words) == 2 && (!cells.IsFigure(words[1]) || words[0] == tail):
			return false
		default:
			heads = append(heads, words[0])
		}
	}
	return len(tails) > 1 && slices.ContainsFunc(heads, func(head string) bool { return tails[head] })
}

// detectCounts names the format if the first line is counts that fit the rest.
// Those formats have no other signature.
func detectCounts(src, hint string, b *build.Builder) (string, error) {
	switch metis, alsoList := numbered.IsMETIS(src); {
	case metis && !alsoList:
		return "metis", nil
	case metis && hint == "":
		return "", build.Advise(errors.New("this is sound both as METIS and as an edge list"), build.Formats("metis", "edges")...)
	case metis:
		b.Doubt(build.Formats("metis"), "the file was read as an edge list, but is sound as METIS too; --format metis reads it so")
		return "", nil
	}
	line, fits, sure := numbered.Counted(src)
	if sure {
		return "counted", nil
	}
	if fits {
		b.Doubt(build.Formats("counted"), "line %d was read as an arc; if it gives the numbers of vertices and arcs, use --format counted", line)
	}
	return "", nil
}
