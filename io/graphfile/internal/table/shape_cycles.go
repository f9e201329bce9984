package table

import (
	"strings"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// offerCycles reads a report of cycles such as "1) a > b > c", in which the last points to the first.
func offerCycles(t *table) offer {
	lines := t.lines
	cycles := count(lines, func(line string) bool { return len(parseCycle(line)) > 1 })
	numbered := count(lines, func(line string) bool { _, ok := cutNumber(line); return ok && strings.Contains(line, " > ") })
	closed := count(lines, func(line string) bool {
		names := strings.Split(line, " > ")
		return len(names) > 1 && strings.HasSuffix(" "+names[0], " "+names[len(names)-1])
	})
	o := offer{evidence: "a list of cycles", read: readCycles}
	switch {
	case cycles == 0:
		return offer{read: readCyclesInRows}
	case closed == cycles:
		o.fit = likely
	case numbered == cycles:
		o.fit = possible
	}
	return o
}

func parseCycle(line string) []string {
	line, _ = cutNumber(line)
	if !strings.Contains(line, ">") && !strings.Contains(line, "→") {
		return nil
	}
	return cells.ParseStatement(strings.ReplaceAll(line, " > ", " -> ")).Names
}

func readCycles(t *table) error {
	t.b.Fact("cycles")
	t.b.Distinct()
	var skipped text.Tally
	t.eachLine(func(number int, line string) {
		cycle := parseCycle(line)
		if rest, numbered := cutNumber(line); cycle == nil && numbered {
			cycle = []string{rest}
		} else if cycle == nil {
			skipped.Add(number, line)
		}
		t.addCycle(cycle, number)
	})
	if skipped.Count > 0 {
		t.b.Note("%s is no cycle, and was skipped (%s)", text.Quote(skipped.Example), skipped.Where())
	}
	return nil
}

func readCyclesInRows(t *table) error {
	t.b.Fact("cycles")
	t.b.Distinct()
	return t.each(1, func(r cells.Row) { t.addCycle(r.Cells, r.Line) })
}

// addCycle allows the first name to be repeated at the end.
func (t *table) addCycle(cycle []string, line int) {
	if last := len(cycle) - 1; last > 0 && cycle[0] == cycle[last] {
		cycle = cycle[:last]
	}
	for i, name := range cycle {
		t.b.Connect(t.b.Vertex(unquote(name), line), unquote(cycle[(i+1)%len(cycle)]), line)
	}
}
