// Package numbered reads the line-based formats whose header numbers the
// vertices: DIMACS and PACE, METIS, Matrix Market, Harwell–Boeing, Pajek,
// LOLIB, CMPLIB, graph6, PrefLib, TGF and Petit's.
package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// counts is the top of a list that opens with "n m", or with CMPLIB's "n n m".
type counts struct {
	vertices, arcs, line int
	cmplib, titled       bool
	apart                bool // each on a line of its own
}

func findCounts(src string) (c counts, ok bool) {
	for number, line := range text.Content(src, "#%") {
		n := text.Naturals(line, 4)
		c.line, c.cmplib = number, len(n) == 3 && n[0] == n[1]
		if (len(n) == 2 || c.cmplib) && !c.apart {
			c.vertices, c.arcs = n[0], n[len(n)-1]
			return c, true
		}
		if len(n) == 1 && c.apart {
			c.arcs = n[0]
			return c, true
		}
		if len(n) == 1 && !c.titled {
			c.vertices, c.apart = n[0], true
			continue
		}
		if c.titled || c.apart || n != nil {
			break
		}
		c.titled = true
	}
	return c, false
}

// body is what the rows below the counts are like.
type body struct {
	rows, lowest, highest int
	weighted, unweighted  bool
}

func (c counts) survey(src string) (rows body, ok bool) {
	rows.lowest = 1
	for number, line := range text.Content(src, "#%") {
		if number <= c.line {
			continue
		}
		words := text.Words(line, 4)
		if len(words) < 2 || len(words) > 3 {
			return rows, false
		}
		for _, word := range words[:2] {
			v, ok := text.Natural(word)
			if !ok || v > c.vertices {
				return rows, false
			}
			rows.lowest, rows.highest = min(rows.lowest, v), max(rows.highest, v)
		}
		rows.rows++
		rows.weighted, rows.unweighted = rows.weighted || len(words) == 3, rows.unweighted || len(words) == 2
	}
	return rows, rows.highest < c.vertices+rows.lowest
}

// SniffCMPLIB recognises "n n m" above pairs, which no edge list has.
func SniffCMPLIB(src string) bool {
	c, ok := findCounts(src)
	if !ok || !c.cmplib {
		return false
	}
	if text.HasPrefixFold(text.FirstContent(src, "#%"), "Nombre del problema") {
		return true
	}
	rows, ok := c.survey(src)
	return ok && !rows.weighted && c.vertices > 1 && (rows.rows == c.arcs || rows.rows > 2)
}

// Counted tells whether a first line "n m" fits the rows below as their counts,
// and if so, whether it would be out of place as one more arc.
func Counted(src string) (line int, fits, sure bool) {
	c, ok := findCounts(src)
	if !ok || c.cmplib || c.titled || c.arcs < 2 {
		return 0, false, false
	}
	rows, ok := c.survey(src)
	fits = ok && rows.rows == c.arcs
	return c.line, fits, fits && (c.apart || !rows.unweighted || c.arcs > c.vertices+1 && c.vertices <= rows.highest+1)
}

// ReadCounted reads a list below its counts. CMPLIB's is undirected.
func ReadCounted(src string, b *build.Builder) error {
	c, ok := findCounts(src)
	if !ok {
		return text.Errorf(max(1, c.line), `expected the numbers of vertices and arcs, as "5 7" or "5 5 7"; choose another --format`)
	}
	if !c.cmplib {
		b.Doubt(build.Formats("edges"), "line %d was read as the numbers of vertices and arcs; if it is an arc, use --format edges", c.line)
	}
	rows, _ := c.survey(src)
	b.SetDirected(!c.cmplib)
	b.Number(c.vertices, rows.lowest, c.line)
	b.Claim(c.arcs, c.line)
	for number, line := range text.Content(src, "#%") {
		if b.Err() != nil {
			break
		}
		if number > c.line {
			addPair(b, text.Words(line, 3), build.Plain, number)
		}
	}
	b.Expect(c.arcs, b.Links(), "edges", c.line)
	return nil
}

// addPair adds the link of the words "from to [weight]".
func addPair(b *build.Builder, words []string, kind build.Kind, line int) {
	if len(words) < 2 {
		b.Fail(line, "expected two vertices, found %s; complete the line", text.Quote(strings.Join(words, " ")))
		return
	}
	l := build.Link{From: b.Numbered(words[0], line), To: b.Numbered(words[1], line), Kind: kind, Line: line}
	if len(words) > 2 {
		l.Weight = b.Weight(words[2], line)
	}
	b.Add(l)
}
