// Package dot reads Graphviz's DOT language.
//
// The parser is our own because gonum's refuses files that Graphviz reads
// (a, b -> c; "a" + "b"), has no limit on nesting, and builds a whole tree
// before the first arc can be counted.
package dot

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// Sniff reports whether src opens as a DOT graph does, even with a fault.
// It tells that from networkx's line for an arc, "graph theory {}".
func Sniff(src string) bool {
	p := parser{lexer: newLexer(src)}
	opening := p.token
	line := text.FirstContent(src, "#/")
	if opening.is("graph") && len(text.Words(line, 3)) == 3 && (strings.HasSuffix(line, " {}") || strings.Contains(line, " {'")) {
		return false
	}
	p.header()
	return p.err == nil || opening.class == keyword && strings.HasSuffix(line, "{") || opening.is("digraph") && strings.Contains(line, "{")
}

// Read reads the first graph of a DOT file.
func Read(src string, b *build.Builder) error {
	p := parser{lexer: newLexer(src), graph: newGraph(b)}
	p.header()
	b.SetDirected(p.directed)
	p.body(&scope{}, 0)
	if p.err != nil {
		return p.err
	}
	if p.accept(";"); p.token.is("graph") || p.token.is("digraph") || p.token.is("strict") {
		b.NoteMoreGraphs(p.token.line)
	} else if p.token.class != end {
		return text.Errorf(p.token.line, "found %v after the graph's closing brace; remove it, or that brace", p.token)
	}
	if p.runOn.Count > 0 {
		b.Note("%s: the number %s runs into a name, and they were read apart as Graphviz does; put such names in quotes",
			p.runOn.Where(), text.Quote(p.runOn.Example))
	}
	p.finish()
	return nil
}

type parser struct {
	*lexer
	graph
}

func (p *parser) accept(text string) bool {
	if !p.token.is(text) {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expected(what string) {
	wayOut := "put names with such characters in quotes"
	if p.token.class == end {
		wayOut = "complete the file"
	} else if p.token.class != symbol || strings.Contains("{}[];,=->--", p.token.text) && p.token.text != "-" {
		wayOut = "correct the statement"
	}
	p.fail(text.Errorf(p.token.line, "expected %s, found %v; %s", what, p.token, wayOut))
}

func (p *parser) expect(symbol string) {
	if !p.accept(symbol) {
		p.expected(`"` + symbol + `"`)
	}
}

func (p *parser) header() {
	p.strict = p.accept("strict")
	if p.directed = p.accept("digraph"); !p.directed && !p.accept("graph") {
		p.expected(`"graph" or "digraph"`)
	}
	if p.token.isID() {
		p.id()
	}
	p.expect("{")
}

// id reads a name, joining strings around +.
func (p *parser) id() token {
	if !p.token.isID() {
		p.expected("a name")
		return token{}
	}
	id := p.advance()
	if id.class == bare || !p.token.is("+") {
		return id
	}
	parts := []string{id.text}
	for p.accept("+") {
		if p.token.class < quoted {
			p.expected("a string in quotes")
		}
		parts = append(parts, p.advance().text)
	}
	id.text = strings.Join(parts, "")
	return id
}

// body reads statements up to and including the closing brace.
func (p *parser) body(s *scope, depth int) {
	if depth > text.MaxDepth {
		p.fail(text.TooDeep(p.token.line))
	}
	for p.err == nil && !p.accept("}") {
		if p.token.class == end {
			p.expected(`"}"`)
		} else if !p.accept(";") {
			p.statement(s, depth)
		}
		if err := p.b.Err(); err != nil {
			p.fail(err)
		}
	}
}

func (p *parser) statement(s *scope, depth int) {
	if p.token.is("edge") || p.token.is("node") || p.token.is("graph") {
		forEdges := p.advance().is("edge")
		if !p.token.is("[") {
			p.expected(`"[" after a keyword (a vertex of that name needs quotes)`)
		}
		if attributes := p.attributes(); forEdges {
			s.own = p.styled(s.own, attributes)
		}
		return
	}
	line := p.token.line
	var first token
	if p.token.isID() {
		if first = p.id(); p.accept("=") {
			p.id()
			return
		}
	}
	chain := append(make([]operand, 0, 2), p.operand(first, s, depth))
	for p.operator() {
		chain = append(chain, p.operand(token{}, s, depth))
	}
	attributes := p.attributes()
	if len(chain) == 1 {
		p.describe(chain[0].vertices, attributes)
	}
	style := p.styled(s.defaults(), attributes)
	for i := 1; i < len(chain); i++ {
		p.connect(chain[i-1], chain[i], style, line)
	}
}

func (p *parser) operator() bool {
	right, wrong, other := "->", "--", "graph"
	if !p.directed {
		right, wrong, other = "--", "->", "digraph"
	}
	if p.token.is(wrong) {
		p.fail(text.Errorf(p.token.line, "expected %q, found %q; use that, or open the file with %q", right, wrong, other))
	}
	return p.accept(right)
}

// operand reads a subgraph or a list of vertices, whose first may have been read.
func (p *parser) operand(first token, s *scope, depth int) operand {
	if !first.isID() {
		if p.token.is("subgraph") || p.token.is("{") {
			return operand{subgraph: p.subgraph(s, depth)}
		}
		first = p.id()
	}
	start := len(p.mentions)
	for id := first; p.err == nil; id = p.id() {
		p.mentions = append(p.mentions, int32(p.b.Vertex(id.text, id.line)))
		for p.accept(":") {
			p.id()
		}
		if !p.accept(",") {
			break
		}
	}
	return operand{vertices: p.mentions[start:]}
}

func (p *parser) subgraph(parent *scope, depth int) *scope {
	s := &scope{parent: parent}
	if p.accept("subgraph") && p.token.isID() {
		if s = parent.child(p.id().text); !p.token.is("{") {
			return s // old files refer to a subgraph by its name alone
		}
	}
	p.expect("{")
	start := len(p.mentions)
	p.body(s, depth+1)
	if start < len(p.mentions) {
		s.unsorted = append(s.unsorted, [2]int{start, len(p.mentions)})
	}
	return s
}

func (p *parser) attributes() (list []attribute) {
	for p.accept("[") {
		for p.err == nil && !p.accept("]") {
			name := p.id().text
			p.expect("=")
			list = append(list, attribute{name, p.value()})
			_ = p.accept(",") || p.accept(";")
		}
	}
	return list
}

// value is id, but keeps 1e-3 whole, which programs write without quotes.
func (p *parser) value() token {
	if p.token.class == bare && text.HasPrefixFold(p.rest, "e") {
		length := span(p.rest, func(c byte) bool { return isDigit(c) || strings.IndexByte("eE+-", c) >= 0 })
		if build.IsNumber(p.token.text + p.rest[:length]) {
			p.token.text += p.take(length)
			p.runOn.Count--
		}
	}
	return p.id()
}
