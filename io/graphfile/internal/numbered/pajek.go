package numbered

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffPajek recognises the opening section, perhaps below a title.
func SniffPajek(src string) bool {
	const longestTitle = 3
	title := 0
	for _, line := range text.Content(src, "%#") {
		if text.HasPrefixFold(line, "*vertices") || text.HasPrefixFold(line, "*network") {
			return true
		}
		if title++; title > longestTitle {
			break
		}
	}
	return false
}

// ResemblesPajek recognises any section.
func ResemblesPajek(src string) bool { return strings.HasPrefix(text.FirstContent(src, "%#"), "*") }

type pajek struct {
	b        *build.Builder
	section  string
	opened   int // the section's line
	numbered bool
	titled   bool // a section follows whatever stands first
	firstSet int  // the size of the first set of a two-mode network, or 0
	entries  int  // of the current matrix
	listed   int  // vertices
}

// ReadPajek reads the first network of a .net or .paj file.
func ReadPajek(src string, b *build.Builder) error {
	p := pajek{b: b, titled: SniffPajek(src)}
	for number, line := range text.Content(src, "%#") {
		if line[0] != '*' {
			p.add(number, line)
		} else if !p.open(number, line) {
			break
		}
		if b.Err() != nil {
			return nil
		}
	}
	if p.close(); p.section == "vertices" && p.listed > 0 {
		b.Expect(b.N(), p.listed, "vertices", p.opened)
	}
	return nil
}

// open starts a section. It reports false at the start of another network.
func (p *pajek) open(number int, line string) bool {
	name, rest := text.Word(strings.ToLower(line[1:]))
	name, relation, _ := strings.Cut(name, ":")
	if p.section == "other" && name == "vertices" {
		return true // part of a partition or vector
	}
	p.close()
	p.section, p.opened, p.entries = name, number, 0
	switch name {
	case "network", "vertices":
		if p.numbered {
			p.b.NoteMoreGraphs(number)
			p.section = ""
			return false
		}
		if name == "vertices" {
			p.number(number, rest)
		}
	case "arcs", "edges", "arcslist", "edgeslist", "matrix":
		if !p.numbered {
			p.b.Fail(number, `expected "*Vertices" and their number before this section; add that line`)
		}
		if p.b.Links() > 0 && (relation != "" || strings.HasPrefix(rest, ":")) {
			p.b.Note("the network has several relations; they were read as one")
		}
		if p.b.Links() == 0 {
			p.b.SetDirected(!strings.HasPrefix(name, "edges"))
		}
	case "partition", "vector", "permutation", "cluster", "hierarchy", "description":
		if p.section = "other"; name == "description" {
			p.section = "network"
		}
	default:
		p.b.Fail(number, "expected *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix, found %s; correct or remove that section", text.Quote(line))
	}
	return true
}

func (p *pajek) number(line int, counts string) {
	counts, _, _ = strings.Cut(counts, "%")
	n := text.Naturals(counts, 2)
	if len(n) == 0 || len(n) == 2 && n[1] > n[0] {
		p.b.Fail(line, `expected the number of vertices, as in "*Vertices 5"; correct the line`)
		return
	}
	if p.numbered = true; len(n) == 2 && n[1] < n[0] {
		p.firstSet = n[1]
	}
	p.b.Number(n[0], 1, line)
}

func (p *pajek) close() {
	if rows, columns := p.shape(); p.section == "matrix" {
		p.b.Expect(rows*columns, p.entries, "entries", p.opened)
	}
}

func (p *pajek) shape() (rows, columns int) {
	if p.firstSet > 0 {
		return p.firstSet, p.b.N() - p.firstSet
	}
	return p.b.N(), p.b.N()
}

func (p *pajek) add(number int, line string) {
	kind := build.Arc
	if strings.HasPrefix(p.section, "edges") {
		kind = build.Edge
	}
	switch p.section {
	case "vertices":
		index, rest := text.Word(line)
		v := p.b.Numbered(index, number)
		label, rest := p.label(rest, number)
		p.b.Caption(v, label)
		if place := text.Words(rest, 3); len(place) > 1 {
			p.b.Place(v, place[0], place[1], build.Downward)
		}
		p.listed++
	case "arcs", "edges":
		if relation, rest := text.Word(line); strings.HasSuffix(relation, ":") {
			line = rest
		}
		words := text.Words(line, 4)
		if len(words) > 2 && isDecoration(words[2]) {
			words = words[:2]
		}
		addPair(p.b, words, kind, number)
	case "arcslist", "edgeslist":
		first, rest := text.Word(line)
		from := p.b.Numbered(strings.TrimPrefix(first, "-"), number)
		for word := range strings.FieldsSeq(rest) {
			p.b.Add(build.Link{From: from, To: p.b.Numbered(strings.TrimPrefix(word, "-"), number), Kind: kind, Line: number})
		}
	case "matrix":
		for word := range strings.FieldsSeq(line) {
			p.addEntry(word, number)
		}
	case "":
		if p.titled {
			p.b.Note("%s was skipped as a title (line %d)", text.Quote(line), number)
			return
		}
		p.b.Fail(number, `expected "*Vertices" and their number, found %s; add that line, or choose another --format`, text.Quote(line))
	}
}

// isDecoration recognises what may follow an arc's ends in place of a weight.
func isDecoration(word string) bool {
	return word[0] == '[' || word[0] == '%' || slices.Contains([]string{
		"w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1", "h2", "a1", "k1", "a2", "k2",
	}, strings.ToLower(word))
}

var pajekEscapes = strings.NewReplacer(`\"`, `"`, "&#34;", `"`)

func (p *pajek) label(rest string, line int) (label, after string) {
	if !strings.HasPrefix(rest, `"`) {
		return text.Word(rest)
	}
	for at := 1; at < len(rest); at++ {
		if rest[at] == '"' && (rest[at-1] != '\\' || !strings.Contains(rest[at+1:], `"`)) {
			return pajekEscapes.Replace(rest[1:at]), rest[at+1:]
		}
	}
	p.b.Fail(line, `a quote opens here and never closes; add the closing "`)
	return "", ""
}

func (p *pajek) addEntry(word string, line int) {
	rows, columns := p.shape()
	if p.entries == rows*columns {
		p.b.Fail(line, "expected only %d × %d entries in the matrix; correct it or the number of vertices", rows, columns)
		return
	}
	row, column := p.entries/columns, p.firstSet+p.entries%columns
	if p.entries++; p.firstSet == 0 {
		p.b.Cell(row, column, word, line)
	} else {
		p.b.Entry(row, column, build.Edge, word, line)
	}
}
