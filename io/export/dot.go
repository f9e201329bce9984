package export

import (
	"fmt"
	"io"
	"strings"

	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
)

// acyclicDOT writes the graph that is left, which reads back exactly.
func acyclicDOT(w io.Writer, s Subject) error {
	spec, position := s.Graph.Spec(), model.Positions(s.Result.Order)
	arcs, remainders := spec.Arcs, spec.Remainders
	spec.Arcs, spec.Remainders = nil, nil
	for i, arc := range arcs {
		if position[arc.From] < position[arc.To] {
			if spec.Arcs = append(spec.Arcs, arc); remainders != nil {
				spec.Remainders = append(spec.Remainders, remainders[i])
			}
		}
	}
	acyclic, err := model.NewGraph(spec)
	if err != nil {
		return err
	}
	return graphfile.Write(w, acyclic, "dot")
}

// markedDOT numbers the vertices in order and marks the arcs that cost. Where
// one gap decides the cost, its two sides are L and R.
func markedDOT(s Subject) string {
	g := s.Graph
	sc := newScene(g, s.Result.Params, model.Step{Order: s.Result.Order})
	if sc.decides >= 0 {
		sc.group(sides(sc.decides+1, g.N()))
	}
	kind, joint := "graph", " -- "
	if g.Directed() {
		kind, joint = "digraph", " -> "
	}
	var out strings.Builder
	fmt.Fprintf(&out, `%s {
  graph [label=%s, labelloc=t, rankdir=LR, fontname="Helvetica"]
  node [fontname="Helvetica", style="filled,rounded", shape=box, penwidth=1.6]
  edge [fontname="Helvetica", fontsize=11]
`, kind, dotText(s.markedHeading(sc)...))
	ids := make([]string, g.N())
	for place, role := range sc.roles {
		ids[place] = dotID(g.Label(sc.step.Order[place]))
		color, form, _ := look(role)
		shaped := [...]string{round: ", shape=ellipse", square: ", style=filled", diamond: ""}[form]
		fmt.Fprintf(&out, "  %s [label=%s, color=\"#%s\", fillcolor=\"#%s\"%s]\n",
			ids[place], dotText(sc.label(place), fmt.Sprintf("#%d", place+1)), color, color.Tint(0.16), shaped)
	}
	for _, arc := range sc.arcs {
		tail, head := ids[arc.from], ids[arc.to]
		if !g.Directed() {
			tail, head = head, tail // so that the drawing follows the ordering
		}
		fmt.Fprintf(&out, "  %s%s%s [%s]\n", tail, joint, head, sc.dotAttributes(arc))
	}
	return out.String() + "}\n"
}

func (s Subject) markedHeading(sc scene) []string {
	quality := report.Quality(s.Graph, s.Result)
	key := "Vertices are numbered in order."
	switch {
	case sc.problem == model.Cut:
		key += " Heavy lines cross the cut."
	case sc.decides >= 0:
		key += " Heavy lines cross the widest gap."
	case sc.problem == model.FAS:
		key += " Dashed arcs are the feedback arcs."
	case s.Graph.Directed():
		key += " Dashed arcs point backward."
	}
	return []string{fmt.Sprintf("%s: value %s, lower bound %s", s.heading(), quality.Value, quality.LowerBound), key}
}

func (sc scene) dotAttributes(arc placedArc) string {
	pen := arc.class.pen()
	attributes := fmt.Sprintf(`color="#%s", penwidth=%.1f`, pen.Stroke, pen.Width*0.75)
	if sc.graph.Directed() && arc.class == costly {
		attributes += ", style=dashed"
	}
	if sc.graph.Directed() && arc.from > arc.to {
		attributes += ", constraint=false"
	}
	if sc.graph.Weighted() {
		attributes += ", label=" + dotText(sc.graph.FileWeight(arc.index))
	}
	return attributes
}

var (
	dotQuoting  = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	dotEntities = strings.NewReplacer("&", "&amp;")
)

// dotID keeps different labels different, and lets no control character through.
func dotID(label string) string {
	return `"` + model.Printable(dotQuoting.Replace(label)) + `"`
}

// dotText hides backslashes and entities from Graphviz, which would expand them.
func dotText(lines ...string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = dotEntities.Replace(dotQuoting.Replace(line))
	}
	return `"` + strings.Join(escaped, `\n`) + `"`
}
