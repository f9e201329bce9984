package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// preamble is what the comments at the top of a list say about it.
type preamble struct {
	signed     bool // written by cutline
	konect     bool
	bipartite  bool // each column numbers its vertices from 1
	undirected bool
	arcs       int // promised, or 0
	arcsLine   int
	names      []string // of the columns
	end        int      // the first line after the comments
}

func readPreamble(src string) (p preamble) {
	for number, line := range text.Content(src, "") {
		if p.end = number; !isComment(line) || number > sampleLines {
			break
		}
		line = line[:min(len(line), longestLook)]
		if direction, ok := strings.CutPrefix(line, Signature); ok {
			return preamble{signed: true, undirected: strings.TrimSpace(direction) == "undirected", end: number + 1}
		}
		p.read(number, line)
	}
	return p
}

func (p *preamble) read(number int, line string) {
	body := strings.TrimLeft(line, "#%/ \t")
	words := strings.FieldsFunc(strings.ToLower(body), func(r rune) bool { return strings.ContainsRune(" \t,;:.", r) })
	if len(words) == 0 {
		return
	}
	counts := text.Naturals(body, 3)
	switch {
	case line[0] == '%' && slices.Contains([]string{"sym", "asym", "bip"}, words[0]):
		p.konect, p.undirected, p.bipartite = true, words[0] != "asym", words[0] == "bip"
	case p.konect && p.arcsLine == 0 && len(counts) == 3:
		p.arcs, p.arcsLine = counts[0], number
	case len(words) == 4 && words[0] == "nodes" && words[2] == "edges": // SNAP
		p.arcs, _ = text.Natural(words[3])
		p.arcsLine = number
	case words[0] == "undirected" || slices.Equal(words, []string{"an", "undirected", "graph"}):
		p.undirected = true
	default:
		names := strings.Fields(body)
		if at := strings.IndexAny(body, delimiters); at >= 0 {
			names = strings.Split(body, body[at:at+1])
		}
		if from, to := endColumns(names); from >= 0 && (from+to == 1 || strings.ContainsAny(body, delimiters)) {
			p.names = names
		}
	}
}
