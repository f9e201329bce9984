package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// opensWithColons recognises lines such as "a: b c" and "a: b, c".
func opensWithColons(src string) bool {
	lines := outlines(src)
	return len(lines) > 0 && !strings.HasPrefix(src, Signature) && !slices.ContainsFunc(lines, func(line string) bool {
		first, _ := text.Word(line)
		return !strings.HasSuffix(first, ":") || strings.ContainsAny(first, delimiters)
	})
}

// isNetworkX recognises the time stamp above networkx's adjacency lists.
func isNetworkX(src string) bool {
	_, second, _ := strings.Cut(src, "\n")
	return strings.HasPrefix(src, "#") && strings.HasPrefix(second, "# GMT ")
}

// ReadAdjacency reads rows that each hold a vertex and then its successors.
func ReadAdjacency(src string, b *build.Builder) error {
	separator := findSeparator(src)
	colons := opensWithColons(src)
	if colons || separator == arrows {
		separator = spaces
	}
	t := open(src, b, separator)
	b.Format = "adjlist"
	b.Fact("adjacency lists")
	b.SetDirected(!t.preamble.undirected)
	return t.each(1, func(r row) {
		from, successors := r.cells[0], r.cells[1:]
		if strings.HasPrefix(r.cell(1), "{") && isNetworkX(src) {
			b.Fail(r.line, "networkx's adjacency lists of several lines are not read; save the graph with write_edgelist")
		}
		if colons {
			from, successors = strings.TrimSuffix(from, ":"), splitCommas(successors)
		}
		v := b.Vertex(from, r.line)
		for _, to := range successors {
			if to != "" {
				b.Add(build.Link{From: v, To: b.Vertex(to, r.line), Line: r.line})
			}
		}
	})
}

// splitCommas reads "b c", "b,c" and "[b, c]" alike.
func splitCommas(cells []string) []string {
	list := strings.Join(cells, ",")
	if strings.HasPrefix(list, "[") && strings.HasSuffix(list, "]") {
		list = list[1 : len(list)-1]
	}
	return strings.Split(list, ",")
}
