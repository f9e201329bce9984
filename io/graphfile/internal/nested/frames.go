package nested

import (
	"encoding/json"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// mostColumns keeps the look for a data frame short in an object of many vertices.
const mostColumns = 200

// readFrame reads a data frame that is the whole file, or stands below a key such as "edges".
func (g *jsonGraph) readFrame(o object) bool {
	rows := g.rowsOf(o)
	for _, m := range o[:min(len(o), mostColumns)] {
		if rows == nil && heading.Has(m.key, "edge link arc graph data game result") {
			if rows = g.rowsOf(object{}.with(m.value)); rows != nil && len(o) > 1 {
				g.b.Note("only what stands below %s was read", text.Quote(m.key))
			}
		}
	}
	if rows != nil {
		g.readElements(slices.Values(rows))
	}
	return rows != nil
}

// readKeyedRows reads rows that each stand under a key, which is no vertex.
func (g *jsonGraph) readKeyedRows(o object) bool {
	if len(o) == 0 {
		return false
	}
	first := object{}.with(o[0].value)
	if !g.headsTable(first) || slices.ContainsFunc(first, func(m member) bool { return m.isArray() || m.isObject() || o.get(m.key).exists() }) {
		return false
	}
	rows := make([]value, len(o))
	for i, m := range o {
		rows[i] = m.value
	}
	g.readElements(slices.Values(rows))
	return true
}

// rowsOf gives an object for each row of a frame that has "columns" and "data", or a key for each column.
func (g *jsonGraph) rowsOf(o object) []value {
	if names, data := o.get("columns"), o.get("data", "rows"); names.isArray() && data.first().isArray() {
		return splitRows(names, o.get("index"), data)
	}
	return g.rowsOfColumns(o)
}

func splitRows(names, index, data value) (rows []value) {
	keys, labels := membersOf(names), membersOf(index)
	for row := range data.items() {
		var fields object
		if len(rows) < len(labels) {
			fields = object{{"", labels[len(rows)].value}}
		}
		cells := membersOf(row)
		if len(cells) != len(keys) {
			return nil
		}
		for i, cell := range cells {
			fields = append(fields, member{keys[i].String(), cell.value})
		}
		rows = append(rows, fields.joined(row.line))
	}
	return rows
}

// rowsOfColumns tells columns from lists of successors, which may be equally long too. No heading
// is also a cell. Unless the headings are known, the columns share names, and one repeats a name.
func (g *jsonGraph) rowsOfColumns(o object) (rows []value) {
	if len(o) < 2 || len(o) > mostColumns {
		return nil
	}
	columns, headings, lastColumn := make([][]record, len(o)), map[string]bool{}, map[string]int{}
	for _, m := range o {
		headings[m.key] = true
	}
	shared, repeated := false, false
	for i, m := range o {
		columns[i] = membersOf(m.value)
		if len(columns[i]) == 0 || !slices.EqualFunc(columns[i], columns[0], func(a, b record) bool { return a.key == b.key }) {
			return nil
		}
		for _, cell := range columns[i] {
			if cell.isObject() || cell.key != "" && headings[cell.key] || headings[cell.String()] {
				return nil
			}
			if last, seen := lastColumn[cell.raw]; seen && (cell.isString() || m.isArray() && !cell.isArray()) {
				shared, repeated = shared || last != i, repeated || last == i
			}
			lastColumn[cell.raw] = i
		}
	}
	if (!shared || !repeated) && !g.headsTable(o) {
		return nil
	}
	fields := slices.Clone(o)
	for at, first := range columns[0] {
		for i := range fields {
			fields[i].value = columns[i][at].value
		}
		rows = append(rows, fields.joined(first.line))
	}
	return rows
}

// headsTable recognises keys that name an arc's ends, or the sides of a game and its outcome.
func (g *jsonGraph) headsTable(o object) bool {
	if g.b.From != "" {
		return o.get(g.b.From).exists() && o.get(g.b.To).exists()
	}
	var names []string
	sides := 0
	for _, m := range o[:min(len(o), mostColumns)] {
		if names = append(names, m.key); heading.IsContestant(m.key) && heading.Side(m.key) >= 0 {
			sides++
		}
	}
	from, _ := heading.Ends(names)
	return from >= 0 || sides > 1 && slices.ContainsFunc(names, func(name string) bool { return heading.IsScore(name) || heading.IsOutcome(name) })
}

// joined writes the members as one value.
func (o object) joined(line int) value {
	parts := make([]string, len(o))
	for i, m := range o {
		key, _ := json.Marshal(m.key) // a string always encodes
		parts[i] = string(key) + ":" + m.raw
	}
	return value{"{" + strings.Join(parts, ",") + "}", line}
}
