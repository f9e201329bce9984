package numbered

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

const dimacsComments = "cC#%"

// problemLine is "p KIND n m".
type problemLine struct {
	kind           string
	vertices, arcs int
}

func parseProblem(line string) (p problemLine, ok bool) {
	words := text.Words(line, 3)
	if len(words) < 3 || !strings.EqualFold(words[0], "p") {
		return p, false
	}
	p.kind = strings.ToLower(words[1])
	n := text.Naturals(words[2], 4)
	if len(n) < 2 {
		return p, false
	}
	if p.vertices, p.arcs = n[0], n[1]; p.kind == "ocr" && len(n) > 2 { // two sides, then the edges
		p.vertices, p.arcs = min(n[0], build.MaxVertices+1)+min(n[1], build.MaxVertices+1), n[2]
	}
	return p, true
}

// SniffDIMACS recognises the problem line.
func SniffDIMACS(src string) bool {
	_, ok := parseProblem(text.FirstContent(src, dimacsComments))
	return ok
}

// ResemblesDIMACS recognises a file whose problem line is damaged or lost.
func ResemblesDIMACS(src string) bool {
	words := text.Words(text.FirstContent(src, dimacsComments), 3)
	return len(words) == 3 && slices.Contains([]string{"p", "e"}, strings.ToLower(words[0]))
}

// ReadDIMACS reads the formats of the DIMACS and PACE challenges.
func ReadDIMACS(src string, b *build.Builder) error {
	d := dimacs{b: b}
	for number, line := range text.Content(src, dimacsComments) {
		if d.header == 0 {
			d.open(number, line)
		} else if !d.add(number, text.Words(line, 7)) {
			break
		}
		if b.Err() != nil {
			return nil
		}
	}
	b.Expect(d.arcs, b.Links(), "edges", d.header)
	if d.extra.Count > 0 {
		b.Note("the numbers after the weight were ignored (%s)", d.extra.Where())
	}
	if d.weighedVertices {
		b.Note(vertexWeightsIgnored)
	}
	return nil
}

const vertexWeightsIgnored = "the values given for vertices were ignored"

type dimacs struct {
	problemLine
	b               *build.Builder
	header          int
	extra           text.Tally
	weighedVertices bool
}

func (d *dimacs) open(number int, line string) {
	p, ok := parseProblem(line)
	d.problemLine, d.header = p, number
	switch {
	case !ok:
		d.b.Fail(number, `expected a problem line such as "p edge 5 7", found %s; add it, or choose another --format`, text.Quote(line))
	case slices.Contains([]string{"cnf", "wcnf", "sat", "hs", "htd"}, p.kind):
		d.b.Fail(number, "a problem of the kind %s is a formula or hypergraph; give a graph", text.Quote(p.kind))
	case p.kind == "min" && !d.b.Unweighted && d.b.WeightName == "":
		d.b.Keep(build.Advise(text.Errorf(number, "each arc has both a capacity and a cost"), build.Way{Weight: "capacity"}, build.Way{Weight: "cost"}, build.NoWeights))
	}
	d.b.Number(p.vertices, 1, number)
	d.b.Claim(p.arcs, number)
	d.b.SetDirected(slices.Contains([]string{"sp", "max", "min", "asn"}, p.kind))
}

// add reports false at the start of another graph.
func (d *dimacs) add(line int, words []string) bool {
	letter := strings.ToLower(words[0])
	_, bare := text.Natural(letter)
	switch {
	case bare && len(words) == 1 && d.kind == "ocr": // an ordering that comes with the instance
	case bare:
		d.addLink(words, build.Plain, line)
	case letter == "e":
		d.addLink(words[1:], build.Edge, line)
	case letter == "a" && d.kind == "min" && len(words) > 5:
		weight := d.b.Weigh([]build.Attribute{{Name: "capacity", Value: words[4]}, {Name: "cost", Value: words[5]}}, line)
		d.b.Add(build.Link{From: d.b.Numbered(words[1], line), To: d.b.Numbered(words[2], line), Kind: build.Arc, Weight: weight, Line: line})
	case letter == "a":
		d.addLink(words[1:], build.Arc, line)
	case letter == "p":
		d.b.NoteMoreGraphs(line)
		return false
	case letter == "n":
		d.weighedVertices = d.weighedVertices || d.kind != "max" && d.kind != "asn"
	case !slices.Contains([]string{"v", "d", "x"}, letter): // geometry and parameters
		d.b.Fail(line, `expected an edge such as "e 1 2", "a 1 2" or "1 2", found %s; correct it, or open a comment with c`, text.Quote(words[0]))
	}
	return true
}

func (d *dimacs) addLink(words []string, kind build.Kind, line int) {
	if len(words) > 3 && !d.b.Unweighted {
		d.extra.Add(line, "")
	}
	addPair(d.b, words, kind, line)
}
