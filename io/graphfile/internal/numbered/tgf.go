package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffTGF recognises vertices above a line "#" and arcs between them below,
// unless the part above could be arcs as well.
func SniffTGF(src string) bool {
	above, below, found := strings.Cut(src, "\n#\n")
	if !found {
		return false
	}
	ids, labels := map[string]bool{}, []string{}
	for _, line := range text.Content(above, "") {
		id, label := text.Word(line)
		if ids[id] || strings.ContainsAny(id[:1], "#%") {
			return false
		}
		ids[id], labels = true, append(labels, label)
	}
	for _, label := range labels {
		if first, _ := text.Word(label); ids[first] && !ids[label] || len(labels) > 1 && ids[label] && !isSerial(labels) {
			return false
		}
	}
	for _, line := range text.Content(below, "#") {
		if ends := text.Words(line, 3); len(ends) < 2 || !ids[ends[0]] || !ids[ends[1]] {
			return false
		}
	}
	return text.FirstContent(below, "#") != ""
}

// isSerial recognises labels that only repeat ids from 1.
func isSerial(labels []string) bool {
	for i, label := range labels {
		if n, _ := text.Natural(label); n != i+1 {
			return false
		}
	}
	return true
}

// ReadTGF reads the Trivial Graph Format: "id label" lines, "#", and "from to label" lines.
func ReadTGF(src string, b *build.Builder) error {
	arcs := false
	for number, line := range text.Content(src, "") {
		first, rest := text.Word(line)
		switch second, label := text.Word(rest); {
		case b.Err() != nil:
			return nil
		case line[0] == '#':
			arcs = true
		case !arcs:
			b.Caption(b.Declare(first, number), rest)
		case second == "":
			b.Fail(number, "expected the ids of two vertices, found %s; complete the line", text.Quote(line))
		default:
			weight := b.Weigh([]build.Attribute{{Name: "label", Value: label}}, number)
			b.Add(build.Link{From: b.Refer(first, number), To: b.Refer(second, number), Weight: weight, Line: number})
		}
	}
	if !arcs {
		return build.Advise(text.Errorf(text.LastLine(src), `expected a line "#" between the vertices and the arcs; add it`), build.Way{Format: "edges"})
	}
	return nil
}
