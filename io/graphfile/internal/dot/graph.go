package dot

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/io/internal/escape"
)

// graph gives the statements their meaning.
type graph struct {
	b                *build.Builder
	directed, strict bool
	weightName       string
	mentions         []int32         // every vertex named so far; a subgraph is ranges of it
	known            map[edgeKey]int // the edges that a later statement may name again
	stated           int             // edges, with those named again
	captions         map[int]string
	redrawn          text.Tally
}

type edgeKey struct {
	from, to int32
	key      string
}

type attribute struct {
	name  string
	value token
}

// style is what the attributes say about an edge.
type style struct {
	weight, dir, key, label token
	ownWeight               bool
}

// scope is the graph or a subgraph.
type scope struct {
	parent   *scope
	named    map[string]*scope
	own      style
	members  []int32
	unsorted [][2]int // ranges of mentions not yet among the members
}

// operand is one side of an edge operator.
type operand struct {
	vertices []int32
	subgraph *scope
}

func newGraph(b *build.Builder) graph {
	return graph{
		b: b, weightName: cmp.Or(b.WeightName, "weight"),
		known: map[edgeKey]int{}, captions: map[int]string{},
	}
}

func (s *scope) child(name string) *scope {
	if s.named == nil {
		s.named = map[string]*scope{}
	}
	if s.named[name] == nil {
		s.named[name] = &scope{parent: s}
	}
	return s.named[name]
}

func (s *scope) defaults() (d style) {
	for ; s != nil; s = s.parent {
		d.weight, d.dir = cmp.Or(d.weight, s.own.weight), cmp.Or(d.dir, s.own.dir)
	}
	return d
}

func (g *graph) styled(s style, attributes []attribute) style {
	exact := slices.ContainsFunc(attributes, func(a attribute) bool { return a.name == g.weightName })
	for _, a := range attributes {
		switch {
		case a.name == g.weightName, !exact && strings.EqualFold(a.name, g.weightName):
			s.weight, s.ownWeight = a.value, true
		case a.name == "dir":
			s.dir = a.value
		case a.name == "label":
			s.label = a.value
		case a.name == "key":
			s.key = a.value
		}
	}
	return s
}

func (g *graph) describe(vertices []int32, attributes []attribute) {
	var label, escaped, position token
	for _, a := range attributes {
		switch a.name {
		case "label":
			label = a.value
		case "pos":
			position = a.value
		case escape.Attribute:
			escaped = a.value
		}
	}
	if len(vertices) != 1 {
		return // a label that several share names none of them
	}
	x, rest, _ := strings.Cut(strings.TrimSuffix(position.text, "!"), ",")
	y, _, _ := strings.Cut(rest, ",")
	g.b.Place(int(vertices[0]), x, y, build.Upward)
	if escaped.isID() && (escaped.text != "" || label.isID() && label.text == "") { // Graphviz adds empty attributes
		g.b.Rename(int(vertices[0]), escape.Undo(escaped.text))
	} else if label.isID() && label.class != markup && !strings.ContainsAny(label.text, "\\|\n") {
		g.captions[int(vertices[0])] = text.WithoutEntities(label.text)
	}
}

func (o operand) isEmpty() bool {
	return len(o.vertices) == 0 && (o.subgraph == nil || len(o.subgraph.members)+len(o.subgraph.unsorted) == 0)
}

func (g *graph) members(o operand) []int32 {
	s := o.subgraph
	if s == nil {
		return o.vertices
	}
	if len(s.unsorted) > 0 {
		for _, r := range s.unsorted {
			s.members = append(s.members, g.mentions[r[0]:r[1]]...)
		}
		slices.Sort(s.members)
		s.members, s.unsorted = slices.Compact(s.members), nil
	}
	return s.members
}

func (g *graph) connect(left, right operand, s style, line int) {
	if left.isEmpty() || right.isEmpty() {
		return
	}
	tails, heads := g.members(left), g.members(right)
	g.stated += len(tails) * len(heads)
	if g.b.Claim(g.stated, line); g.b.Err() != nil {
		return
	}
	if dir := s.dir.text; dir == "back" || g.directed && (dir == "both" || dir == "none") || !g.directed && dir == "forward" {
		g.redrawn.Add(line, dir)
	}
	weight := g.b.Weight(strings.TrimSpace(s.weight.text), s.weight.line)
	if s.weight.text != "" {
		g.b.WeightsFrom(text.Quote(g.weightName))
	} else if build.IsNumber(strings.TrimSpace(s.label.text)) {
		g.b.CouldWeigh("label")
	}
	for _, from := range tails {
		for _, to := range heads {
			if index, again := g.find(from, to, s); !again {
				g.b.Add(build.Link{From: int(from), To: int(to), Weight: weight, Line: line})
			} else if s.ownWeight {
				g.b.Reweigh(index, weight)
			}
		}
	}
}

// find looks for the edge that a statement names again: the one with the same
// ends in a strict graph, and otherwise with the same ends and key.
func (g *graph) find(from, to int32, s style) (index int, again bool) {
	key := edgeKey{from: from, to: to}
	if !g.directed && from > to {
		key.from, key.to = to, from
	}
	if !g.strict {
		if key.key = s.key.text; key.key == "" {
			return 0, false
		}
	}
	if index, again = g.known[key]; !again {
		g.known[key] = g.b.Links()
	}
	return index, again
}

func (g *graph) finish() {
	if len(g.captions) == g.b.N() {
		for v, caption := range g.captions {
			g.b.Caption(v, caption)
		}
	}
	if repeats := g.stated - g.b.Links(); repeats > 0 {
		g.b.Note("%s named again counted once, as Graphviz does in a strict graph or for equal keys", text.Count(repeats, "edge", "edges"))
	}
	if g.redrawn.Count > 0 {
		g.b.Note("dir=%s (%s) only changes the drawing, and was ignored", g.redrawn.Example, g.redrawn.Where())
	}
}
