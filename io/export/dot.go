package export

import (
	"fmt"
	"io"
	"strings"

	"cutline/io/graphfile"
	"cutline/io/internal/escape"
	"cutline/io/report"
	"cutline/io/scene"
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
	step := model.Step{Order: s.Result.Order}
	if gap := scene.New(g, s.Result.Params, step).DecidingGap(); gap >= 0 {
		step.Groups = scene.Sides(gap+1, g.N())
	}
	sh := newSheet(g, s.Result.Params, step)
	kind, joint := "graph", " -- "
	if g.Directed() {
		kind, joint = "digraph", " -> "
	}
	var out strings.Builder
	fmt.Fprintf(&out, `%s {
  graph [label=%s, labelloc=t, rankdir=LR, fontname="Helvetica"]
  node [fontname="Helvetica", style="filled,rounded", shape=box, penwidth=1.6]
  edge [fontname="Helvetica", fontsize=11]
`, kind, dotText(s.markedHeading(sh)...))
	ids, names := make([]string, g.N()), escape.DOTIDs(g)
	for place := range sh.N() {
		role := sh.GroupAt(place).Role
		v := sh.Step.Order[place]
		ids[place] = `"` + dotQuoting.Replace(names[v]) + `"`
		color, form, _ := look(role)
		shaped := [...]string{round: ", shape=ellipse", square: ", style=filled", diamond: ""}[form]
		if names[v] != g.Label(v) {
			shaped += fmt.Sprintf(", %s=%q", escape.Attribute, escape.Label(g.Label(v)))
		}
		fmt.Fprintf(&out, "  %s [label=%s, color=\"#%s\", fillcolor=\"#%s\"%s]\n",
			ids[place], dotText(sh.label(place), fmt.Sprintf("#%d", place+1)), color, color.Tint(0.16), shaped)
	}
	for _, arc := range sh.arcs {
		tail, head := ids[arc.Tail], ids[arc.Head]
		if !g.Directed() {
			tail, head = head, tail // so that the drawing follows the ordering
		}
		fmt.Fprintf(&out, "  %s%s%s [%s]\n", tail, joint, head, sh.dotAttributes(arc))
	}
	return out.String() + "}\n"
}

func (s Subject) markedHeading(sh sheet) []string {
	quality := report.Quality(s.Graph, s.Result)
	key := "Vertices are numbered in order."
	switch {
	case sh.Traits.AtK:
		key += " Heavy lines cross the cut."
	case sh.DecidingGap() >= 0:
		key += " Heavy lines cross the widest gap."
	case sh.Traits.RemovesArcs:
		key += " Dashed arcs are the feedback arcs."
	case s.Graph.Directed():
		key += " Dashed arcs point backward."
	}
	return []string{fmt.Sprintf("%s: value %s, lower bound %s", s.heading(), quality.Value, quality.LowerBound), key}
}

func (sh sheet) dotAttributes(arc scene.Arc) string {
	pen := styleOf(arc.Role).pen()
	attributes := fmt.Sprintf(`color="#%s", penwidth=%.1f`, pen.Stroke, pen.Width*0.75)
	if sh.Graph.Directed() && styleOf(arc.Role) == costly {
		attributes += ", style=dashed"
	}
	if sh.Graph.Directed() && arc.Tail > arc.Head {
		attributes += ", constraint=false"
	}
	if sh.Graph.Weighted() {
		attributes += ", label=" + dotText(sh.Graph.FileWeight(arc.Index))
	}
	return attributes
}

var (
	dotQuoting  = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	dotEntities = strings.NewReplacer("&", "&amp;")
)

// dotText hides backslashes and entities from Graphviz, which would expand them.
func dotText(lines ...string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = dotEntities.Replace(dotQuoting.Replace(line))
	}
	return `"` + strings.Join(escaped, `\n`) + `"`
}
