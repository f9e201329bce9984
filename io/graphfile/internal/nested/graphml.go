package nested

import (
	"cmp"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/io/internal/escape"
)

type graphML struct {
	*xmlReader
	names    map[string]string // of the keys, by id
	defaults []build.Attribute // of edges
	graphs   int
	nested   bool
}

// ReadGraphML reads the first graph of a GraphML file, with nested graphs flattened.
func ReadGraphML(src string, b *build.Builder) error {
	g := graphML{xmlReader: newXMLReader(src, b), names: map[string]string{}}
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
	v, caption := g.declare(node), ""
	g.drawing = v
	var x, y string
	g.data(node, kind, func(name, value, label string) {
		switch strings.ToLower(name) {
		case escape.Attribute:
			g.b.Rename(v, escape.Undo(value))
		case "x":
			x = value
		case "y":
			y = value
		case "name":
			caption = cmp.Or(value, caption)
		case "label":
			caption = cmp.Or(caption, value)
		default:
			caption = cmp.Or(caption, label)
		}
	})
	g.b.Caption(v, caption)
	g.b.Place(v, x, y, build.Upward)
}

func (g *graphML) readEdge(edge element, kind build.Kind) {
	l := g.ends(edge)
	l.Kind = kind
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
