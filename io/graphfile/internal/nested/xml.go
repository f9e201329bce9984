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

// xmlReader walks the elements of GraphML or GEXF.
type xmlReader struct {
	*xml.Decoder
	b       *build.Builder
	drawing int // the vertex that a yEd geometry would place
}

func newXMLReader(src string, b *build.Builder) *xmlReader {
	// The text is decoded already, and the library would refuse XML 1.1.
	if body := strings.TrimSpace(src); strings.HasPrefix(body, "<?xml ") {
		if declaration, rest, ok := strings.Cut(src, "?>"); ok {
			src = strings.Repeat("\n", strings.Count(declaration, "\n")) + rest
		}
	}
	g := &xmlReader{Decoder: xml.NewDecoder(strings.NewReader(src)), b: b}
	g.Entity = xml.HTMLEntity
	g.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return g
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

// children reads to the end of an element. It adds the element's own text to
// content, unless that is nil. Each call of read must consume its child.
func (g *xmlReader) children(parent element, content *[]byte, read func(element)) {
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

func (g *xmlReader) skip(e element) { g.children(e, nil, g.skip) }

// content gives an element's text, and that of the first yEd label within it.
func (g *xmlReader) content(e element) (own, label string) {
	var content []byte
	g.children(e, &content, func(child element) {
		if child.is("Geometry") {
			g.b.Place(g.drawing, child.get("x"), child.get("y"), build.Downward)
		}
		inner, innerLabel := g.content(child)
		if child.is("NodeLabel") || child.is("Label.Text") || child.is("Label") {
			innerLabel = cmp.Or(inner, child.get("Text"), innerLabel)
		}
		label = cmp.Or(label, innerLabel)
	})
	return strings.TrimSpace(string(content)), label
}

func (g *xmlReader) declare(node element) int {
	id, ok := node.attribute("id")
	if !ok {
		g.b.Fail(node.line, "expected an id in this node; add one")
	}
	return g.b.Declare(id, node.line)
}

func (g *xmlReader) ends(edge element) build.Link {
	source, hasSource := edge.attribute("source")
	target, hasTarget := edge.attribute("target")
	if !hasSource || !hasTarget {
		g.b.Fail(edge.line, "expected a source and a target in this edge; add the one that is missing")
	}
	return build.Link{From: g.b.Refer(source, edge.line), To: g.b.Refer(target, edge.line), Line: edge.line}
}
