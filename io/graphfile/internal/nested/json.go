package nested

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/table"
	"cutline/io/graphfile/internal/text"
)

var (
	sourceKeys = []string{"source", "from", "src", "source_id", "sourceId", "v"}
	targetKeys = []string{"target", "to", "dst", "target_id", "targetId", "w"}
)

// SniffJSON recognises an opening object or array, but not labels such as [a] or {x}.
func SniffJSON(src string) bool {
	for src = strings.TrimSpace(src); strings.HasPrefix(src, "// "); src = strings.TrimSpace(src) {
		_, src, _ = strings.Cut(src, "\n")
	}
	if src == "" || src[0] != '{' && src[0] != '[' {
		return false
	}
	next := strings.TrimSpace(src[1:])
	return next == "" || strings.IndexByte(`"'{[]}`, next[0]) >= 0 || src[1] == '\n'
}

// ResemblesJSON recognises brackets anywhere near the top.
func ResemblesJSON(src string) bool { return strings.ContainsAny(text.FirstContent(src, "/#"), "{[") }

type jsonGraph struct {
	b                *build.Builder
	sources, targets []string
	ids              []string // of the nodes, in order
	byName           map[string]int
	byIndex          bool
	pairs            bool   // some arc was a list of two
	fields           object // of the current element
	attributes       []build.Attribute
}

// ReadJSON reads node-link JSON as networkx, D3, Cytoscape, graphology and the
// JSON Graph Format write it, a bare list of arcs, successors by vertex, or records.
func ReadJSON(src string, b *build.Builder) error {
	if err := validate(src); err != nil {
		if strings.Contains(src, "'") { // Python prints its dictionaries as YAML allows
			return build.Advise(err, build.Way{Format: "yaml"})
		}
		return err
	}
	g := jsonGraph{b: b, sources: sourceKeys, targets: targetKeys}
	if from, to, chosen := b.Ends(); chosen {
		g.sources, g.targets = []string{from}, []string{to}
	}
	top := value{src, 1}.sequence()
	var root value
	for v := range top {
		if root.raw == "" {
			root = v
			continue
		}
		if root.isArray() || !(object{}).with(root).get("nodes", "links", "edges", "elements", "graph").exists() {
			g.readElements(top) // JSON Lines
			return nil
		}
		b.NoteMoreGraphs(v.line)
		break
	}
	g.readRoot(root)
	return nil
}

func (g *jsonGraph) readRoot(root value) {
	if root.isArray() {
		if !g.readMatrix(root) {
			g.readElements(root.items())
		}
		return
	}
	o := object{}.with(root)
	if directed := o.get("directed"); directed.exists() && !directed.isArray() {
		g.b.SetDirected(isTrue(directed.String()))
	} else if options := (object{}).with(o.get("options")); options.get("type").String() == "undirected" || options.get("directed").raw == "false" {
		g.b.SetDirected(false)
	}
	nodes, links := o.get("nodes", "vertices"), o.get("links", "edges", "arcs")
	switch inner := o.get("elements", "graph", "data"); {
	case links.isArray() || links.isObject() && nodes.exists() || nodes.isObject() || nodes.first().isObject() || nodes.isArray() && len(o) == 1:
		if links.exists() || o.get("adjacency").exists() || !g.readNamesWithLists(root) {
			g.readNodeLink(o, nodes, links)
		}
	case o.get("graphs").isArray():
		for i, graph := range slices.Collect(o.get("graphs").items()) {
			if i > 0 {
				g.b.NoteMoreGraphs(graph.line)
				break
			}
			g.readRoot(graph)
		}
	case inner.isObject() || inner.first().isObject():
		g.readRoot(inner)
	case g.isLink(o) && !o.get(g.sources...).isArray() && !o.get(g.sources...).isObject():
		g.addLink(root)
	case g.readFrame(o), g.readNamesWithLists(root), g.readWrapped(o), g.readKeyedRows(o), g.readKeyedMatrix(o):
	default:
		g.readSuccessors(root)
		g.b.Fact("successors by vertex")
	}
}

func (g *jsonGraph) readNodeLink(o object, nodes, links value) {
	for node := range nodes.items() {
		g.addNode(node)
	}
	for id, node := range nodes.members() {
		g.b.Caption(g.b.Declare(id, node.line), g.open(node).get("name", "label").String())
	}
	if adjacency := o.get("adjacency"); adjacency.isArray() {
		g.readAdjacency(adjacency)
		return
	}
	if !links.isArray() && !links.isObject() {
		const manyNodes, noLinks = 4, `the file has no list called "links" or "edges"`
		if g.b.Doubt(nil, noLinks+", so the graph has no arcs"); g.b.N() >= manyNodes && len(o) > 1 {
			g.b.Fail(nodes.line, noLinks+"; add it, even if it is empty")
		}
	}
	all := links.items()
	if links.isObject() {
		rows := g.rowsOf(object{}.with(links))
		if all = slices.Values(rows); rows == nil {
			for _, link := range links.members() {
				g.addLink(link)
			}
		}
	}
	g.byIndex = g.refersByIndex(all)
	for link := range all {
		g.addLink(link)
	}
}

// readElements reads a list of arcs, or Cytoscape's of both nodes and edges.
func (g *jsonGraph) readElements(elements iter.Seq[value]) {
	if g.readOtherElements(elements) {
		return
	}
	for element := range elements {
		o := g.open(element)
		if o.get("data").isObject() && !o.get(g.sources...).exists() && !o.get(g.targets...).exists() {
			g.addNode(element)
		} else {
			g.addLink(element)
		}
		if g.b.Err() != nil {
			return
		}
	}
}

// readOtherElements reads a list whose first element is no arc, as records or as a table.
func (g *jsonGraph) readOtherElements(elements iter.Seq[value]) bool {
	var first object
	for element := range elements {
		first = slices.Clone(g.open(element))
		break
	}
	isKey := first.get("table").exists() && g.b.From == "" // the "from" and "to" of a foreign key are columns
	isArc := g.isLink(first) && first.get(g.targets...).isArray() == first.get(g.sources...).isArray()
	if len(first) == 0 || first.get("data").isObject() && !first.get("children").exists() || isArc && !isKey {
		return false
	}
	var all []record
	for element := range elements {
		all = append(all, record{value: element})
	}
	if g.readRecords(g.survey(all)) {
		return true
	}
	if len(first) == 1 && !first[0].isString() && !build.IsNumber(first[0].raw) { // one name with its list in each
		for _, r := range all {
			g.readSuccessors(r.value)
		}
		g.b.Fact("successors by vertex")
		return true
	}
	sheet, ok := sheetOf(elements)
	if !ok {
		return false
	}
	trial, format := g.b.Fork(), g.b.Format
	err := table.ReadSheet(sheet, "", trial)
	if err != nil && build.Advice(err) == nil || err == nil && trial.Unjoined {
		return false
	}
	*g.b = *trial
	g.b.Format = format
	g.b.Keep(err)
	return true
}

// open gives an element's members, with those that libraries wrap in another object.
func (g *jsonGraph) open(element value) object {
	g.fields = g.fields[:0].with(element)
	for _, wrapper := range []string{"data", "attributes", "metadata", "properties", "value"} {
		g.fields = g.fields.with(g.fields.get(wrapper))
	}
	return g.fields
}

func (g *jsonGraph) isLink(o object) bool {
	return o.get(g.sources...).exists() && o.get(g.targets...).exists()
}

func (g *jsonGraph) addNode(node value) {
	o := g.open(node)
	id, name := o.get("id", "key", "v"), o.get("name", "label")
	if !node.isObject() {
		id = node
	}
	label := id.String()
	if !id.exists() {
		label = strconv.Itoa(len(g.ids))
	}
	v := g.b.Declare(label, node.line)
	g.ids = append(g.ids, label)
	g.b.Caption(v, name.String())
	if position := (object{}).with(o.get("position")); len(position) > 0 {
		o = position
	}
	g.b.Place(v, o.get("x").String(), o.get("y").String(), build.Downward)
	if !id.exists() && name.isString() {
		if g.byName == nil {
			g.byName = map[string]int{}
		}
		if _, twice := g.byName[name.String()]; twice {
			v = -1
		}
		g.byName[name.String()] = v
	}
}

// refersByIndex recognises D3's older links, which give places in the list of
// nodes: all ends are such numbers, and not all are ids.
func (g *jsonGraph) refersByIndex(links iter.Seq[value]) (stranger bool) {
	if len(g.ids) == 0 {
		return false
	}
	for link := range links {
		for _, end := range g.ends(link) {
			if index, ok := text.Natural(end.raw); !ok || index >= len(g.ids) {
				return false
			}
			stranger = stranger || !g.b.Has(end.raw)
		}
	}
	if _, numeric := text.Natural(g.ids[0]); stranger && numeric {
		g.b.Note("some ends of the arcs are no ids, so all were read as places in the list of nodes, counted from 0")
	}
	return stranger
}

// ends also leaves the link's other values in g.attributes.
func (g *jsonGraph) ends(link value) (ends [2]value) {
	g.attributes, g.fields = g.attributes[:0], g.fields[:0]
	if link.isArray() {
		parts := append(slices.Collect(link.items()), value{}, value{}, value{})
		if g.fields = g.fields.with(parts[2]); !parts[2].isObject() {
			g.fields = append(g.fields, member{"weight", parts[2]})
		}
		ends = [2]value{parts[0], parts[1]}
		g.checkLength(link, parts[:len(parts)-3])
	} else {
		o := g.open(link)
		ends = [2]value{o.get(g.sources...), o.get(g.targets...)}
	}
	for _, m := range g.fields {
		// "w" is an end only in a link that has no better one.
		isEnd := func(key string) bool {
			return strings.EqualFold(key, m.key) && (m.value == ends[0] || m.value == ends[1]) && (len(key) > 1 || !g.fields.get("source", "from", "src").exists())
		}
		if m.exists() && !m.isObject() && !slices.ContainsFunc(g.sources, isEnd) && !slices.ContainsFunc(g.targets, isEnd) {
			g.attributes = append(g.attributes, build.Attribute{Name: m.key, Value: m.String()})
		}
	}
	return ends
}

// checkLength refuses a list of several names, which is a cycle, a path or a ranking.
func (g *jsonGraph) checkLength(link value, parts []value) {
	isName := func(v value) bool { return v.isString() && !build.IsNumber(v.String()) }
	if len(parts) == 2 {
		g.pairs = true
	} else if len(parts) > 2 && isName(parts[2]) && (!g.b.Unweighted || g.pairs || g.b.Has(parts[2].String())) || len(parts) > 3 && isName(parts[3]) {
		g.b.Keep(build.Advise(text.Errorf(link.line, "expected an arc as two names and perhaps a weight, found %d names", len(parts)), build.Formats("cycles", "ballots")...))
	}
}

func (g *jsonGraph) addLink(link value) {
	ends := g.ends(link)
	if !ends[0].exists() || !ends[1].exists() {
		g.b.Fail(link.line, "expected an arc with a %s and a %s; add them, or name its keys with --columns FROM,TO",
			text.Quote(g.sources[0]), text.Quote(g.targets[0]))
		return
	}
	l := build.Link{From: g.vertex(ends[0]), To: g.vertex(ends[1]), Line: link.line}
	if directed := g.fields.get("directed").raw; directed == "true" {
		l.Kind = build.Arc
	} else if directed == "false" || g.fields.get("undirected").raw == "true" {
		l.Kind = build.Edge
	}
	l.Weight = g.b.Weigh(g.attributes, link.line)
	g.b.Add(l)
}

func (g *jsonGraph) vertex(end value) int {
	if end.isObject() { // D3 puts the node itself there
		o := object{}.with(end)
		if end = cmp.Or(o.get("id", "key", "index", "name"), end); end.isObject() {
			g.b.Fail(end.line, `expected a node's id as the end of this arc, found an object without "id"; add it`)
		}
	} else if index, ok := text.Natural(end.raw); ok && g.byIndex {
		return index
	}
	if v, ok := g.byName[end.String()]; ok && end.isString() {
		if v < 0 {
			g.b.Fail(end.line, "two nodes are called %s; give each an id", text.Quote(end.String()))
		}
		return v
	}
	return g.b.Refer(end.String(), end.line)
}
