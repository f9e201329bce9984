package numbered

import (
	"math/bits"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// The graph6 family packs six bits into each character from '?' to '~'.
// gonum has no sparse6, and takes quadratic time over the other two.
const (
	packedBits = 6
	packedZero = '?'
	packedFull = '~'
)

// packed is one line of graph6, sparse6 or digraph6.
type packed struct {
	format   string
	vertices int
	data     string
}

func parsePacked(line string) (p packed, ok bool) {
	for _, name := range []string{"graph6", "sparse6", "digraph6"} {
		line = strings.TrimPrefix(line, ">>"+name+"<<")
	}
	switch p.format = "graph6"; {
	case strings.HasPrefix(line, ":"):
		p.format, line = "sparse6", line[1:]
	case strings.HasPrefix(line, "&"):
		p.format, line = "digraph6", line[1:]
	}
	if line == "" || strings.ContainsFunc(line, func(r rune) bool { return r < packedZero || r > packedFull }) {
		return p, false
	}
	start, end := 0, 1
	if strings.HasPrefix(line, "~~") {
		start, end = 2, 8
	} else if line[0] == packedFull {
		start, end = 1, 4
	}
	if len(line) < end {
		return p, false
	}
	p.vertices, p.data = packed{data: line[start:end]}.bits(0, packedBits*(end-start)), line[end:]
	return p, true
}

func (p packed) bits(from, count int) (value int) {
	for at := from; at < from+count; at++ {
		value = value<<1 | int(p.data[at/packedBits]-packedZero)>>(packedBits-1-at%packedBits)&1
	}
	return value
}

// length is how many characters the data must have.
func (p packed) length() int {
	n := min(p.vertices, build.MaxVertices)
	switch p.format {
	case "graph6":
		return (n*(n-1)/2 + packedBits - 1) / packedBits
	case "digraph6":
		return (n*n + packedBits - 1) / packedBits
	}
	return len(p.data)
}

// SniffGraph6 recognises a header, or first lines that all have just the right length.
func SniffGraph6(src string) bool {
	const enough = 20
	seen := 0
	for _, line := range text.Content(src, "") {
		if seen++; seen > enough || strings.HasPrefix(line, ">>") && strings.Contains(line[:min(len(line), len(">>digraph6<<"))], "6<<") {
			return true
		}
		if p, ok := parsePacked(line); !ok || len(p.data) != p.length() {
			return false
		}
	}
	return true
}

// ResemblesGraph6 recognises a first line without a space.
func ResemblesGraph6(src string) bool { return len(text.Words(text.FirstContent(src, ""), 2)) == 1 }

// ReadGraph6 reads the first graph of a file in graph6, sparse6 or digraph6.
func ReadGraph6(src string, b *build.Builder) error {
	for number, line := range text.Content(src, "") {
		if strings.HasPrefix(line, ">>") && strings.HasSuffix(line, "6<<") {
			continue
		}
		if b.N() > 0 {
			b.NoteMoreGraphs(number)
			break
		}
		p, ok := parsePacked(line)
		if !ok {
			return text.Errorf(number, "expected graph6's characters from ? to ~, found %s; choose another --format", text.Quote(line))
		}
		if b.Number(p.vertices, 0, number); len(p.data) != p.length() {
			b.Fail(number, "%d vertices take %d characters of %s, but the line has %d; get the whole file",
				p.vertices, p.length(), p.format, len(p.data))
		}
		if b.Err() != nil || p.vertices == 0 {
			break
		}
		b.Format = p.format
		b.Fact("%s", p.format)
		b.SetDirected(p.format == "digraph6")
		p.decode(b, number)
	}
	return nil
}

func (p packed) decode(b *build.Builder, line int) {
	if p.format == "sparse6" {
		p.decodeSparse(b, line)
		return
	}
	at := 0
	for v := 0; v < p.vertices && b.Err() == nil; v++ {
		others := v // graph6 holds the upper triangle, column by column
		if p.format == "digraph6" {
			others = p.vertices
		}
		for u := range others {
			switch {
			case p.bits(at+u, 1) == 0:
			case p.format == "digraph6":
				b.Add(build.Link{From: v, To: u, Line: line})
			default:
				b.Add(build.Link{From: u, To: v, Kind: build.Mutual, Line: line})
			}
		}
		at += others
	}
}

// decodeSparse reads pairs of one bit, which steps to the next vertex, and a
// number: a larger one jumps to that vertex, and any other is its neighbour.
func (p packed) decodeSparse(b *build.Builder, line int) {
	width, v := bits.Len(uint(p.vertices-1)), 0
	for at := 0; at+1+width <= packedBits*len(p.data) && b.Err() == nil; at += 1 + width {
		v += p.bits(at, 1)
		switch u := p.bits(at+1, width); {
		case max(u, v) >= p.vertices: // padding
			return
		case u > v:
			v = u
		default:
			b.Add(build.Link{From: u, To: v, Kind: build.Mutual, Line: line})
		}
	}
}
