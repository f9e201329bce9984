package nested

import (
	"slices"

	"cutline/io/graphfile/internal/build"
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

// readSuccessors reads {"a": ["b"]}, {"a": {"b": 2}} and {"a": {"b": {"weight": 2}}}.
func (g *jsonGraph) readSuccessors(root value) {
	const expected = `expected "nodes" and "links", a list of arcs, or a list of successors for each vertex; export the graph as node-link JSON`
	if !root.isObject() {
		g.b.Fail(root.line, expected)
	}
	for name, successors := range root.members() {
		g.b.Vertex(name, successors.line)
	}
	for name, successors := range root.members() {
		from, line := g.b.Vertex(name, successors.line), successors.line
		if successors.exists() && !successors.isArray() && !successors.isObject() {
			g.b.Fail(line, expected)
		}
		for to := range successors.items() {
			if to.isObject() || to.isArray() || !to.exists() {
				g.b.Fail(line, expected)
			}
			g.b.Add(build.Link{From: from, To: g.b.Vertex(to.String(), to.line), Line: to.line})
		}
		for to, details := range successors.members() {
			if !details.isObject() && (details.isString() || !build.IsNumber(details.raw)) {
				g.b.Fail(details.line, expected)
			}
			g.ends(value{raw: "[0,0," + details.raw + "]"})
			g.b.Add(build.Link{From: from, To: g.b.Vertex(to, details.line), Weight: g.b.Weigh(g.attributes, details.line), Line: details.line})
		}
	}
	g.b.Fact("successors by vertex")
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
