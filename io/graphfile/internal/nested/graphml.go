package nested

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// SniffXML recognises any XML, so that other kinds get a fitting error.
// Labels such as <a> or <http://…> open edge lists too.
func SniffXML(src string) bool {
	src = strings.TrimSpace(src)
	for _, opening := range []string{"<?xml", "<!--", "<!doctype", "<graph ", "<graph>", "<graphml", "<gexf", "<html", "<svg"} {
		if text.HasPrefixFold(src, opening) {
			return true
		}
	}
	name, _ := text.Word(text.FirstContent(src, ""))
	return strings.HasPrefix(name, "<") && strings.HasSuffix(strings.TrimSuffix(name, ">"), ":graphml")
}

type graphML struct {
	*xml.Decoder
	b        *build.Builder
	names    map[string]string // of the keys, by id
	defaults []build.Attribute // of edges
	graphs   int
	nested   bool
}

// element is a start tag.
type element struct {
	xml.StartElement
	line, depth int
}

func (e element) is(name string) bool { return strings.EqualFold(e.Name.Local, name) }

func (e element) attribute(name string) (value string, found bool) {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value, true
		}
	}
	return "", false
}

func (e element) get(name string) string {
	value, _ := e.attribute(name)
	return value
}

// ReadGraphML reads the first graph of a GraphML file, with nested graphs flattened.
func ReadGraphML(src string, b *build.Builder) error {
	// The text is decoded already, and the library would refuse XML 1.1.
	if body := strings.TrimSpace(src); strings.HasPrefix(body, "<?xml ") {
		if declaration, rest, ok := strings.Cut(src, "?>"); ok {
			src = strings.Repeat("\n", strings.Count(declaration, "\n")) + rest
		}
	}
	g := graphML{Decoder: xml.NewDecoder(strings.NewReader(src)), b: b, names: map[string]string{}}
	g.Entity = xml.HTMLEntity
	g.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	g.children(element{}, nil, func(root element) {
		if !root.is("graphml") {
			b.Fail(root.line, "expected <graphml>, found XML of the kind %s; export the graph as GraphML", text.Quote(root.Name.Local))
		}
		g.children(root, nil, g.readTop)
	})
	if g.nested {
		b.Note("nested graphs were flattened; each group is a vertex beside its members")
	}
	return nil
}

// children reads to the end of an element. It adds the element's own text to
// content, unless that is nil. Each call of read must consume its child.
func (g *graphML) children(parent element, content *[]byte, read func(element)) {
	if parent.depth > text.MaxDepth {
		g.b.Keep(text.TooDeep(parent.line))
	}
	for g.b.Err() == nil {
		line, _ := g.InputPos()
		token, err := g.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			g.b.Fail(syntax.Line, "expected well-formed XML, but met: %s; correct it, or get the whole file", model.Printable(syntax.Msg[:min(len(syntax.Msg), 100)]))
		} else if err != nil && !errors.Is(err, io.EOF) {
			g.b.Fail(line, "expected well-formed XML, but met: %s; correct it", text.Quote(err.Error()))
		}
		switch token := token.(type) {
		case xml.StartElement:
			read(element{token, line, parent.depth + 1})
		case xml.CharData:
			if content != nil {
				*content = append(*content, token...)
			}
		case xml.EndElement, nil:
			return
		}
	}
}

func (g *graphML) skip(e element) { g.children(e, nil, g.skip) }

// content gives an element's text, and that of the first yEd label within it.
func (g *graphML) content(e element) (own, label string) {
	var content []byte
	g.children(e, &content, func(child element) {
		inner, innerLabel := g.content(child)
		if child.is("NodeLabel") || child.is("Label.Text") || child.is("Label") {
			innerLabel = cmp.Or(inner, child.get("Text"), innerLabel)
		}
		label = cmp.Or(label, innerLabel)
	})
	return strings.TrimSpace(string(content)), label
}

func (g *graphML) readTop(e element) {
	switch {
	case e.is("key"):
		g.readKey(e)
	case e.is("graph") && g.graphs == 0:
		g.graphs++
		g.b.SetDirected(!strings.EqualFold(e.get("edgedefault"), "undirected"))
		g.readGraph(e, build.Plain)
	case e.is("graph"):
		if g.graphs++; g.graphs == 2 {
			g.b.NoteMoreGraphs(e.line)
		}
		fallthrough
	default:
		g.skip(e)
	}
}

func (g *graphML) readKey(key element) {
	name := cmp.Or(key.get("attr.name"), key.get("id"))
	g.names[key.get("id")] = name
	g.children(key, nil, func(e element) {
		value, _ := g.content(e)
		weighs := strings.EqualFold(name, cmp.Or(g.b.WeightName, "weight")) || strings.EqualFold(name, "value")
		if domain := cmp.Or(key.get("for"), "all"); e.is("default") && weighs && (domain == "edge" || domain == "all") && len(g.defaults) < 8 {
			g.defaults = append(g.defaults, build.Attribute{Name: name, Value: value})
		}
	})
}

func (g *graphML) readGraph(graph element, kind build.Kind) {
	switch direction := strings.ToLower(graph.get("edgedefault")); direction {
	case "directed":
		kind = build.Arc
	case "undirected":
		kind = build.Edge
	case "":
	default:
		g.b.Fail(graph.line, `expected "directed" or "undirected" as edgedefault, found %s; correct it`, text.Quote(direction))
	}
	g.children(graph, nil, func(e element) {
		switch {
		case e.is("node"):
			g.readNode(e, kind)
		case e.is("edge"):
			g.readEdge(e, kind)
		case e.is("hyperedge"):
			g.b.Fail(e.line, "a hyperedge joins any number of vertices; replace it by edges")
		default:
			g.skip(e)
		}
	})
}

// data reads the children of a node or edge.
func (g *graphML) data(parent element, kind build.Kind, read func(name, value, label string)) {
	g.children(parent, nil, func(e element) {
		switch {
		case e.is("data"):
			value, label := g.content(e)
			read(cmp.Or(g.names[e.get("key")], e.get("key")), value, label)
		case e.is("graph"):
			g.nested = true
			g.readGraph(e, kind)
		default:
			g.skip(e)
		}
	})
}

func (g *graphML) readNode(node element, kind build.Kind) {
	id, ok := node.attribute("id")
	if !ok {
		g.b.Fail(node.line, "expected an id in this node; add one")
	}
	v, caption := g.b.Declare(id, node.line), ""
	g.data(node, kind, func(name, value, label string) {
		switch strings.ToLower(name) {
		case text.EscapedLabel:
			g.b.Rename(v, text.Unescape(value))
		case "name":
			caption = cmp.Or(value, caption)
		case "label":
			caption = cmp.Or(caption, value)
		default:
			caption = cmp.Or(caption, label)
		}
	})
	g.b.Caption(v, caption)
}

func (g *graphML) readEdge(edge element, kind build.Kind) {
	source, hasSource := edge.attribute("source")
	target, hasTarget := edge.attribute("target")
	if !hasSource || !hasTarget {
		g.b.Fail(edge.line, "expected a source and a target in this edge; add the one that is missing")
	}
	l := build.Link{From: g.b.Refer(source, edge.line), To: g.b.Refer(target, edge.line), Kind: kind, Line: edge.line}
	if directed, stated := edge.attribute("directed"); isTrue(directed) {
		l.Kind = build.Arc
	} else if stated {
		l.Kind = build.Edge
	}
	attributes := append([]build.Attribute(nil), g.defaults...)
	if weight, stated := edge.attribute("weight"); stated {
		attributes = append(attributes, build.Attribute{Name: "weight", Value: weight})
	}
	g.data(edge, kind, func(name, value, _ string) {
		attributes = append(attributes, build.Attribute{Name: name, Value: value})
	})
	l.Weight = g.b.Weigh(attributes, edge.line)
	g.b.Add(l)
}
