package write

import (
	"bufio"
	"fmt"
	"html"
	"strings"

	"cutline/io/internal/escape"
	"cutline/io/internal/jsontext"
	"cutline/model"
)

// DOT writes the graph for Graphviz.
func DOT(w *bufio.Writer, g *model.Graph) error {
	opening, operator := "digraph", "->"
	if !g.Directed() {
		opening, operator = "graph", "--"
	}
	fmt.Fprintf(w, "%s {\n", opening)
	ids := escape.DOTIDs(g)
	for v, id := range ids {
		ids[v] = dotString(id)
		switch drawn := dotString(asDrawn.Replace(model.Printable(g.Label(v)))); {
		case id != g.Label(v):
			fmt.Fprintf(w, "  %s [label=%s, %s=%q];\n", ids[v], drawn, escape.Attribute, escape.Label(g.Label(v)))
		case drawn != ids[v]:
			fmt.Fprintf(w, "  %s [label=%s];\n", ids[v], drawn)
		default:
			fmt.Fprintf(w, "  %s;\n", ids[v])
		}
	}
	for a := range arcs(g) {
		if a.weight != "" {
			a.weight = " [weight=" + a.weight + "]"
		}
		fmt.Fprintf(w, "  %s %s %s%s;\n", ids[a.from], operator, ids[a.to], a.weight)
	}
	fmt.Fprintln(w, "}")
	return nil
}

// asDrawn keeps Graphviz from expanding escapes and entities when it draws a label.
var asDrawn = strings.NewReplacer(`\`, `\\`, "&", "&amp;")

func dotString(s string) string { return `"` + strings.ReplaceAll(s, `"`, `\"`) + `"` }

// GraphML writes the graph as GraphML.
func GraphML(w *bufio.Writer, g *model.Graph) error {
	const key = "  <key id=%[1]q for=%[2]q attr.name=%[1]q attr.type=%[3]q/>\n"
	fmt.Fprintln(w, `<?xml version="1.0" encoding="UTF-8"?>`)
	fmt.Fprintln(w, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`)
	if g.Weighted() {
		fmt.Fprintf(w, key, "weight", "edge", "double")
	}
	ids := escape.IDs(g, func(label string) bool { return !strings.ContainsAny(label, "\uFFFE\uFFFF") })
	for v, id := range ids {
		if id != g.Label(v) {
			fmt.Fprintf(w, key, escape.Attribute, "node", "string")
			break
		}
	}
	fmt.Fprintf(w, "  <graph edgedefault=%q>\n", direction(g))
	for v, id := range ids {
		if ids[v] = html.EscapeString(id); id == g.Label(v) {
			fmt.Fprintf(w, "    <node id=\"%s\"/>\n", ids[v])
		} else {
			fmt.Fprintf(w, "    <node id=%q><data key=%q>%s</data></node>\n", id, escape.Attribute, escape.Label(g.Label(v)))
		}
	}
	for a := range arcs(g) {
		ending := "/>"
		if a.weight != "" {
			ending = `><data key="weight">` + a.weight + "</data></edge>"
		}
		fmt.Fprintf(w, "    <edge source=\"%s\" target=\"%s\"%s\n", ids[a.from], ids[a.to], ending)
	}
	fmt.Fprintln(w, "  </graph>\n</graphml>")
	return nil
}

// JSON writes the node-link form that networkx and D3 read.
func JSON(w *bufio.Writer, g *model.Graph) error {
	ids := spelled(g, func(label string) string {
		var encoded strings.Builder
		_ = jsontext.Write(&encoded, label) // a string always encodes
		return strings.TrimSuffix(encoded.String(), "\n")
	})
	fmt.Fprintf(w, "{\n  \"directed\": %t,\n  \"multigraph\": false,\n  \"graph\": {},\n  \"nodes\": [", g.Directed())
	comma := ""
	for _, id := range ids {
		fmt.Fprintf(w, "%s\n    {\"id\": %s}", comma, id)
		comma = ","
	}
	// D3 and networkx 2 look for "links", and networkx 3.6 for "edges".
	for _, key := range []string{"links", "edges"} {
		fmt.Fprintf(w, "\n  ],\n  %q: [", key)
		comma = ""
		for a := range arcs(g) {
			if a.weight != "" {
				a.weight = `, "weight": ` + a.weight
			}
			fmt.Fprintf(w, "%s\n    {\"source\": %s, \"target\": %s%s}", comma, ids[a.from], ids[a.to], a.weight)
			comma = ","
		}
	}
	fmt.Fprintln(w, "\n  ]\n}")
	return nil
}
