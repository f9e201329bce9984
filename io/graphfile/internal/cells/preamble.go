package cells

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// Signature opens the edge lists that cutline writes; the direction follows it.
// Such a list has no header, and its quoted labels use backslash escapes.
const Signature = "# cutline edge list:"

// Preamble is what the comments at the top of a list say about it.
type Preamble struct {
	Signed     bool // written by cutline
	KONECT     bool
	Bipartite  bool // each column numbers its vertices from 1
	Undirected bool
	Arcs       int // promised, or 0
	ArcsLine   int
	Names      []string // of the columns
	End        int      // the first line after the comments
}

func readPreamble(src string) (p Preamble) {
	for number, line := range text.Content(src, "") {
		if p.End = number; !IsComment(line) || number > SampleLines {
			break
		}
		line = line[:min(len(line), longestLook)]
		if direction, ok := strings.CutPrefix(line, Signature); ok {
			return Preamble{Signed: true, Undirected: strings.TrimSpace(direction) == "undirected", End: number + 1}
		}
		p.read(number, line)
	}
	return p
}

func (p *Preamble) read(number int, line string) {
	body := strings.TrimLeft(line, "#%/ \t")
	words := strings.FieldsFunc(strings.ToLower(body), func(r rune) bool { return strings.ContainsRune(" \t,;:.", r) })
	if len(words) == 0 {
		return
	}
	counts := text.Naturals(body, 3)
	switch {
	case line[0] == '%' && slices.Contains([]string{"sym", "asym", "bip"}, words[0]):
		p.KONECT, p.Undirected, p.Bipartite = true, words[0] != "asym", words[0] == "bip"
	case p.KONECT && p.ArcsLine == 0 && len(counts) == 3:
		p.Arcs, p.ArcsLine = counts[0], number
	case len(words) == 4 && words[0] == "nodes" && words[2] == "edges": // SNAP
		p.Arcs, _ = text.Natural(words[3])
		p.ArcsLine = number
	case words[0] == "undirected" || slices.Equal(words, []string{"an", "undirected", "graph"}):
		p.Undirected = true
	default:
		names := strings.Fields(body)
		if at := strings.IndexAny(body, Delimiters); at >= 0 {
			names = strings.Split(body, body[at:at+1])
		}
		if from, to := heading.Ends(names); from >= 0 && (from+to == 1 || strings.ContainsAny(body, Delimiters)) {
			p.Names = names
		}
	}
}
