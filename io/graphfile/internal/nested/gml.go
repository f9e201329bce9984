// Package nested reads the formats that describe vertices and arcs as nested
// records with named attributes: GML, GraphML, GEXF, JSON and YAML.
package nested

import (
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// gmlScanner reads GML's lists of keys and values.
type gmlScanner struct {
	rest string
	line int
	err  error
}

// pair is a key with its value, or with a list that has just been opened.
type pair struct {
	key, value string
	isList     bool
	line       int
}

func (s *gmlScanner) fail(err error) {
	if s.rest = ""; s.err == nil {
		s.err = err
	}
}

func (s *gmlScanner) skipSpace() {
	for inComment := false; s.rest != ""; s.rest = s.rest[1:] {
		switch c := s.rest[0]; {
		case c == '\n':
			if inComment = false; len(s.rest) > 1 {
				s.line++
			}
		case c == '#':
			inComment = true
		case !inComment && c > ' ':
			return
		}
	}
}

func (s *gmlScanner) word() string {
	end := 0
	for end < len(s.rest) && s.rest[end] > ' ' && s.rest[end] != '[' && s.rest[end] != ']' && s.rest[end] != '"' {
		end++
	}
	word := s.rest[:end]
	s.rest = s.rest[end:]
	return word
}

// next reads a pair of the list that opened at a line, which is 0 for the file itself.
func (s *gmlScanner) next(opened int) (p pair, ok bool) {
	switch s.skipSpace(); {
	case s.rest == "" && opened > 0:
		s.fail(text.Errorf(s.line, "the file ends within the list that opens on line %d; complete it, and close it with ]", opened))
		return p, false
	case s.rest == "":
		return p, false
	case s.rest[0] == ']' && opened > 0:
		s.rest = s.rest[1:]
		return p, false
	}
	p.line = s.line
	if c := s.rest[0] | 0x20; (c < 'a' || c > 'z') && s.rest[0] != '_' && s.rest[0] < 0x80 {
		found, _, _ := strings.Cut(s.rest, "\n")
		s.fail(text.Errorf(s.line, "expected a key such as node or edge, found %s; correct it, and put text in quotes", text.Quote(found)))
		return p, false
	}
	p.key = s.word()
	switch s.skipSpace(); {
	case s.rest == "" || s.rest[0] == ']':
		s.fail(text.Errorf(s.line, "expected a value after %s; complete it", text.Quote(p.key)))
	case s.rest[0] == '[':
		p.isList, s.rest = true, s.rest[1:]
	case s.rest[0] == '"':
		p.value = s.quoted()
	default:
		p.value = s.word()
	}
	return p, s.err == nil
}

// quoted reads a string. GML writes a quote as &quot;, but Gephi writes \".
func (s *gmlScanner) quoted() string {
	for at := 1; at < len(s.rest); at++ {
		if s.rest[at] != '"' {
			continue
		}
		if s.rest[at-1] == '\\' {
			if line, _, _ := strings.Cut(s.rest[at+1:min(len(s.rest), at+1000)], "\n"); strings.Contains(line, `"`) && !strings.HasPrefix(line, " ]") {
				continue
			}
		}
		value := s.rest[1:at]
		s.rest, s.line = s.rest[at+1:], s.line+strings.Count(value, "\n")
		return text.WithoutEntities(strings.ReplaceAll(value, `\"`, `"`))
	}
	s.fail(text.Errorf(s.line, `this string never ends; close it with "`))
	return ""
}

// skip passes over the list that a pair has opened, if any.
func (s *gmlScanner) skip(p pair, depth int) {
	if depth > text.MaxDepth {
		s.fail(text.TooDeep(p.line))
	}
	for p.isList {
		inner, ok := s.next(p.line)
		if !ok {
			return
		}
		s.skip(inner, depth+1)
	}
}

// toGraph moves into the next graph. It also finds a "directed 1" outside it.
func (s *gmlScanner) toGraph() (line, strayDirected int) {
	for {
		p, ok := s.next(0)
		if !ok {
			return 0, strayDirected
		}
		if p.isList && strings.EqualFold(p.key, "graph") {
			return p.line, strayDirected
		}
		if p.key == "directed" && p.value == "1" {
			strayDirected = p.line
		}
		s.skip(p, 1)
	}
}

// SniffGML recognises "graph [" among the first pairs.
func SniffGML(src string) bool {
	const window = 1 << 16
	s := gmlScanner{rest: src[:min(len(src), window)], line: 1}
	line, _ := s.toGraph()
	return line > 0
}

type gml struct {
	gmlScanner
	b          *build.Builder
	attributes []build.Attribute
	x, y       string // of the current record
}

// ReadGML reads the first graph of a GML file.
func ReadGML(src string, b *build.Builder) error {
	g := gml{gmlScanner: gmlScanner{rest: src, line: 1}, b: b}
	opened, stray := g.toGraph()
	if opened == 0 {
		g.fail(text.Errorf(1, `expected "graph [" somewhere; choose another --format`))
	}
	b.SetDirected(false)
	for p, ok := g.next(opened); ok && b.Err() == nil; p, ok = g.next(opened) {
		switch key := strings.ToLower(p.key); {
		case p.isList && key == "node":
			g.readNode(p.line)
		case p.isList && key == "edge":
			g.readEdge(p.line)
		case key == "directed":
			b.SetDirected(isTrue(p.value))
			stray = 0
			fallthrough
		default:
			g.skip(p, 1)
		}
	}
	if stray > 0 && !b.Directed {
		b.Note(`"directed 1" on line %d stands outside the graph, and so does not count; --directed follows it`, stray)
	}
	if another, _ := g.toGraph(); another > 0 {
		b.NoteMoreGraphs(another)
	}
	return g.err
}

func isTrue(value string) bool { return value == "1" || strings.EqualFold(value, "true") }

// record reads a node's or edge's plain values, and takes out those with some keys.
func (g *gml) record(opened int, keys ...string) (values [3]string) {
	g.attributes, g.x, g.y = g.attributes[:0], "", ""
	for p, ok := g.next(opened); ok; p, ok = g.next(opened) {
		if p.isList && strings.EqualFold(p.key, "graphics") {
			g.readGraphics(p.line)
			continue
		}
		g.skip(p, 2)
		taken := p.isList
		for i, key := range keys {
			if strings.EqualFold(p.key, key) {
				if taken = true; p.key == key || values[i] == "" {
					values[i] = p.value
				}
			}
		}
		if !taken {
			g.attributes = append(g.attributes, build.Attribute{Name: p.key, Value: p.value})
		}
	}
	return values
}

func (g *gml) readGraphics(opened int) {
	for p, ok := g.next(opened); ok; p, ok = g.next(opened) {
		if g.skip(p, 3); p.key == "x" {
			g.x = p.value
		} else if p.key == "y" {
			g.y = p.value
		}
	}
}

func (g *gml) readNode(line int) {
	values := g.record(line, "id", "label", "name")
	id, label := values[0], values[1]
	if label == "" {
		label = values[2]
	}
	if id == "" && g.err == nil { // an isolated node needs none
		id = "n" + strconv.Itoa(g.b.N())
	}
	if g.err == nil {
		v := g.b.Declare(gmlID(id), line)
		g.b.Caption(v, label)
		g.b.Place(v, g.x, g.y, build.Downward)
	}
}

func (g *gml) readEdge(line int) {
	values := g.record(line, "source", "target", "directed")
	if g.err != nil {
		return
	}
	if values[0] == "" || values[1] == "" {
		g.b.Fail(line, "expected a source and a target in this edge; add the one that is missing")
	}
	l := build.Link{From: g.b.Refer(gmlID(values[0]), line), To: g.b.Refer(gmlID(values[1]), line), Line: line}
	if isTrue(values[2]) {
		l.Kind = build.Arc
	} else if values[2] != "" {
		l.Kind = build.Edge
	}
	l.Weight = g.b.Weigh(g.attributes, line)
	g.b.Add(l)
}

// gmlID makes one id of 7 and 007, as ids are numbers.
func gmlID(id string) string {
	if len(id) > 1 && (id[0] == '0' || id[0] == '+') {
		if n, err := strconv.Atoi(id); err == nil {
			return strconv.Itoa(n)
		}
	}
	return id
}
