package nested

import (
	"cmp"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffGEXF recognises its root among the first elements.
func SniffGEXF(src string) bool {
	return SniffXML(src) && strings.Contains(src[:min(len(src), 4096)], "<gexf")
}

type gexf struct {
	*xmlReader
	titles   map[string]string // of the edges' attributes, by id
	defaults []build.Attribute
	nested   bool
}

// ReadGEXF reads Gephi's format, with nested nodes flattened.
func ReadGEXF(src string, b *build.Builder) error {
	g := gexf{xmlReader: newXMLReader(src, b), titles: map[string]string{}}
	g.children(element{}, nil, func(root element) {
		if !root.is("gexf") {
			b.Fail(root.line, "expected <gexf>, found XML of the kind %s; export the graph as GEXF", text.Quote(root.Name.Local))
		}
		g.children(root, nil, g.read)
	})
	if g.nested {
		b.Note("nested nodes were flattened; each group is a vertex beside its members")
	}
	return nil
}

func (g *gexf) read(e element) {
	switch {
	case e.is("graph"):
		g.b.SetDirected(g.kind(e, "defaultedgetype") == build.Arc)
		if e.get("mode") == "dynamic" {
			g.b.Note("the graph changes over time; all that it ever holds was read")
		}
		g.children(e, nil, g.read)
	case e.is("nodes"), e.is("edges"), e.is("attributes") && e.get("class") == "edge":
		g.children(e, nil, g.read)
	case e.is("attribute"):
		title := cmp.Or(e.get("title"), e.get("id"))
		g.titles[e.get("id")] = title
		g.children(e, nil, func(child element) {
			if value, _ := g.content(child); child.is("default") && strings.EqualFold(title, cmp.Or(g.b.WeightName, "weight")) {
				g.defaults = []build.Attribute{{Name: title, Value: value}}
			}
		})
	case e.is("node"):
		g.readNode(e)
	case e.is("edge"):
		g.readEdge(e)
	default:
		g.skip(e)
	}
}

func (g *gexf) kind(e element, attribute string) build.Kind {
	kinds := map[string]build.Kind{"": build.Plain, "directed": build.Arc, "undirected": build.Edge, "mutual": build.Mutual}
	kind, known := kinds[strings.ToLower(e.get(attribute))]
	if !known {
		g.b.Fail(e.line, `expected "directed", "undirected" or "mutual" as %s, found %s; correct it`, attribute, text.Quote(e.get(attribute)))
	}
	return kind
}

func (g *gexf) readNode(node element) {
	v := g.declare(node)
	g.b.Caption(v, node.get("label"))
	g.children(node, nil, func(e element) {
		if e.is("position") {
			g.b.Place(v, e.get("x"), e.get("y"), build.Upward)
		}
		g.nested = g.nested || e.is("nodes")
		g.read(e)
	})
}

func (g *gexf) readEdge(edge element) {
	l := g.ends(edge)
	l.Kind = g.kind(edge, "type")
	attributes := append([]build.Attribute{{Name: "label", Value: edge.get("label")}}, g.defaults...)
	if weight, stated := edge.attribute("weight"); stated {
		attributes = append(attributes, build.Attribute{Name: "weight", Value: weight})
	}
	g.children(edge, nil, func(list element) {
		g.children(list, nil, func(e element) {
			if id := cmp.Or(e.get("for"), e.get("id")); e.is("attvalue") {
				attributes = append(attributes, build.Attribute{Name: cmp.Or(g.titles[id], id), Value: e.get("value")})
			}
			g.skip(e)
		})
	})
	l.Weight = g.b.Weigh(attributes, edge.line)
	g.b.Add(l)
}
