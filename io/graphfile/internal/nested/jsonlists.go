package nested

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// readAdjacency reads networkx's adjacency_data: for each node, its neighbours.
func (g *jsonGraph) readAdjacency(lists value) {
	g.sources, g.targets = nil, []string{"id"}
	from := 0
	for list := range lists.items() {
		if from == len(g.ids) {
			g.b.Fail(list.line, "expected one list of neighbours for each of the %d nodes, found more; correct the file", from)
			return
		}
		for neighbor := range list.items() {
			g.addSuccessor(from, neighbor)
		}
		from++
	}
	g.b.Expect(len(g.ids), from, "lists of neighbours", lists.line)
}

func (g *jsonGraph) addSuccessor(from int, successor value) {
	to := g.ends(successor)[1]
	if !to.exists() {
		g.b.Fail(successor.line, `expected a neighbour with an "id"; add it`)
	}
	g.b.Add(build.Link{From: from, To: g.vertex(to), Weight: g.b.Weigh(g.attributes, successor.line), Line: successor.line})
}

// readNamesWithLists reads records, or successors that stand below a key. It reports false if there are neither.
func (g *jsonGraph) readNamesWithLists(root value) bool {
	if g.readRecords(g.findRecords(root, 0)) {
		return true
	}
	members := membersOf(root)
	for _, member := range members {
		if !member.isObject() || !strings.Contains(member.raw, "[") {
			continue
		}
		if lists := membersOf(member.value); len(lists) > 1 && !slices.ContainsFunc(lists, func(list record) bool { return !list.isArray() && list.exists() }) &&
			slices.ContainsFunc(lists, func(list record) bool { return list.isArray() }) &&
			(heading.IsDependencies(member.key) || heading.Has(member.key, "graph tree adjacency edge module package parent task")) {
			g.readSuccessors(member.value)
			g.b.Fact("successors by vertex")
			if len(members) > 1 {
				g.b.Note("only what stands below %s was read", text.Quote(member.key))
			}
			return true
		}
	}
	return false
}

// readWrapped reads the only list of objects in a file whose other keys hold no names, as in {"season": 3, "games": [...]}.
func (g *jsonGraph) readWrapped(root object) bool {
	lists := slices.DeleteFunc(slices.Clone(root), func(m member) bool { return !m.isArray() && !m.isObject() })
	if len(lists) != 1 {
		return false
	}
	first := object{}.with(lists[0].first())
	if len(first) < 2 || len(root) == 1 && first.get("target", "to", "id", "name").exists() && !g.isLink(first) {
		return false // the successors of one vertex
	}
	g.readElements(lists[0].items())
	if len(root) > 1 {
		g.b.Note("only what stands below %s was read", text.Quote(lists[0].key))
	}
	return true
}

const expectedGraph = `expected "nodes" and "links", a list of arcs, or names with their lists; export the graph as node-link JSON`

// readSuccessors reads {"a": ["b"]}, {"a": {"b": 2}} and {"a": {"b": {"weight": 2}}},
// and trees in which a successor has successors of its own.
func (g *jsonGraph) readSuccessors(root value) {
	if !root.isObject() {
		g.b.Fail(root.line, expectedGraph)
	}
	members := membersOf(root)
	for _, m := range members {
		g.b.Vertex(m.key, m.line)
	}
	single := slices.ContainsFunc(members, func(m record) bool { return m.isString() && g.b.Has(m.String()) })
	for _, m := range members {
		switch from := g.b.Vertex(m.key, m.line); {
		case m.isString() && single && !strings.Contains(m.raw, ","):
			g.b.Connect(from, m.String(), m.line)
		case m.exists() && !m.isArray() && !m.isObject():
			g.b.Fail(m.line, expectedGraph)
		default:
			g.addSuccessors(from, m.value)
		}
	}
}

func (g *jsonGraph) addSuccessors(from int, successors value) {
	for to := range successors.items() {
		pair := slices.Collect(to.items()) // a name and its weight
		switch name := (object{}).with(to).get("target", "to", "id", "name"); {
		case name.exists() && !name.isArray() && !name.isObject():
			g.connect(from, name.String(), to)
		case to.isObject():
			g.addSuccessors(from, to)
		case len(pair) == 2 && pair[0].isString() && build.IsNumber(pair[1].raw):
			g.connect(from, pair[0].String(), pair[1])
		case to.isArray() || !to.exists():
			g.b.Fail(to.line, expectedGraph)
		default:
			g.b.Connect(from, to.String(), to.line)
		}
	}
	for to, details := range successors.members() {
		var below []record
		if strings.ContainsAny(details.raw[1:], "{[") || strings.Contains(details.raw, "null") {
			below = membersOf(details)
		}
		switch {
		case details.isArray() || len(below) > 0 && !slices.ContainsFunc(below, func(r record) bool {
			return r.exists() && !r.isObject() && !r.isArray() || cells.IsFigure(r.key) && len(r.raw) > 2
		}):
			g.b.Distinct()
			g.b.Connect(from, to, details.line)
			g.addSuccessors(g.b.Vertex(to, details.line), details)
		case details.isObject() || !details.exists() || !details.isString() && build.IsNumber(details.raw):
			g.connect(from, to, details)
		default:
			g.b.Fail(details.line, expectedGraph)
		}
	}
}

// connect adds an arc whose details are its weight or its attributes.
func (g *jsonGraph) connect(from int, to string, details value) {
	g.ends(value{raw: "[0,0," + details.raw + "]"})
	g.b.Add(build.Link{From: from, To: g.b.Vertex(to, details.line), Weight: g.b.Weigh(g.attributes, details.line), Line: details.line})
}

// readMatrix reads rows of numbers as a matrix, by the rule for tables: a
// square of four or more, or of three with nothing on its diagonal.
func (g *jsonGraph) readMatrix(root value) bool {
	first := slices.Collect(root.first().items())
	if len(first) < 3 || slices.ContainsFunc(first, func(v value) bool { return !build.IsNumber(v.raw) }) {
		return false
	}
	rows, side := slices.Collect(root.items()), len(first)
	for i, row := range rows {
		entries := slices.Collect(row.items())
		square := len(rows) == side && len(entries) == side
		if side == 3 && (!square || !build.IsZero(entries[i].raw)) {
			return false
		}
		if !square {
			g.b.Fail(row.line, "expected a square matrix, or arcs of at most three numbers, found %s of %d; correct the rows",
				text.Count(len(rows), "row", "rows"), len(entries))
			return true
		}
	}
	g.b.Fact("matrix")
	g.b.Number(side, 0, root.line)
	for from, row := range rows {
		for to, entry := range slices.Collect(row.items()) {
			g.b.Cell(from, to, entry.String(), entry.line)
		}
	}
	return true
}

// readKeyedMatrix reads {"a": {"a": 0, "b": 2}, "b": {"a": 0, "b": 0}}, in which a zero is no arc.
func (g *jsonGraph) readKeyedMatrix(o object) bool {
	if len(o) < 2 {
		return false
	}
	for i, row := range o {
		entries := object{}.with(row.value)
		if !slices.EqualFunc(entries, o, func(entry, column member) bool {
			return entry.key == column.key && (!entry.exists() || build.IsNumber(entry.raw))
		}) || entries[i].exists() && !build.IsZero(entries[i].raw) {
			return false
		}
	}
	for _, row := range o {
		g.b.Declare(row.key, row.line)
	}
	for _, row := range o {
		for column, entry := range row.members() {
			g.b.Cell(g.b.Vertex(row.key, row.line), g.b.Vertex(column, entry.line), entry.String(), entry.line)
		}
	}
	g.b.Fact("matrix")
	g.b.Note("the arcs run from the outer keys to the inner ones; if the outer keys are columns, as pandas has them, save the matrix by rows")
	return true
}
