package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/io/export/internal/draw"
	"cutline/model"
)

const (
	textColumns   = 80  // for prose
	widestDiagram = 120 // columns
	mostLanes     = 10  // on each side of the vertices
	textGutter    = 9
)

// stepText is an arc diagram in characters where one fits, and else a table.
func stepText(s Subject) string {
	sc := s.scene(s.At)
	lines := []string{sc.title, sc.context, ""}
	if diagram, fits := sc.textDiagram(); fits {
		lines = append(lines, diagram...)
	} else {
		lines = append(lines, sc.textTable()...)
	}
	lines = append(append(lines, sc.textArcs()...), "")
	lines = append(lines, draw.Wrap(sc.caption, textColumns, func(text string) float64 { return float64(draw.Cells(text)) })...)
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return strings.Join(lines, "\n") + "\n"
}

func (sc scene) bracketed(place int) string {
	_, form, _ := look(sc.roles[place])
	brackets := [...]string{soft: "  ", round: "()", square: "[]", diamond: "<>"}[form]
	return brackets[:1] + sc.label(place) + brackets[1:]
}

// fullCost is not rounded, since text has the room.
func (sc scene) fullCost(cost int64) string {
	if cost < 0 {
		return ""
	}
	return sc.graph.FormatCost(sc.problem, cost)
}

// gapRow is a named number for each gap.
type gapRow struct {
	name   string
	values []int64
}

func (sc scene) gapRows() []gapRow {
	rows := []gapRow{{sc.profileName(), sc.profile}}
	if window := sc.step.Window; window != nil && len(window.Cuts) > sc.graph.N() {
		rows = append(rows, gapRow{"cheapest", window.Cuts[1:sc.graph.N()]})
	}
	return rows
}

func centred(text string, width int) string {
	spare := max(0, width-draw.Cells(text))
	return strings.Repeat(" ", spare/2) + text + strings.Repeat(" ", spare-spare/2)
}

func (sc scene) textDiagram() ([]string, bool) {
	n, pitch := sc.graph.N(), 6
	for place := range n {
		pitch = max(pitch, draw.Cells(sc.label(place))+3)
	}
	for _, row := range sc.gapRows() {
		pitch = max(pitch, len(sc.fullCost(slices.Max(append(row.values[:len(row.values):len(row.values)], 0))))+2)
	}
	if textGutter+n*pitch > widestDiagram {
		return nil, false
	}
	above, fitsAbove := sc.lanes(pitch, true)
	below, fitsBelow := sc.lanes(pitch, false)
	indent := strings.Repeat(" ", textGutter)
	names, vertices := indent, indent
	for _, group := range sc.groups {
		_, _, name := look(group.Role)
		names += centred(name, (group.End-group.Start)*pitch-1) + "┊"
	}
	for place := range n {
		vertices += centred(sc.bracketed(place), pitch)
	}
	lines := slices.Concat([]string{strings.TrimSuffix(names, "┊")}, above, []string{vertices}, below)
	for _, row := range sc.gapRows() {
		line := fmt.Sprintf("%-*s", textGutter+pitch/2, row.name)
		for _, value := range row.values {
			line += centred(sc.fullCost(value), pitch)
		}
		lines = append(lines, line)
	}
	return lines, fitsAbove && fitsBelow
}

func (sc scene) textTable() []string {
	rows := [][]string{{"place", "group"}}
	for _, row := range sc.gapRows() {
		rows[0] = append(rows[0], row.name+" after")
	}
	for place, role := range sc.roles {
		cells := []string{strconv.Itoa(place + 1), string(role)}
		for _, row := range sc.gapRows() {
			if cells = append(cells, ""); place < len(row.values) {
				cells[len(cells)-1] = sc.fullCost(row.values[place])
			}
		}
		rows = append(rows, cells)
	}
	lines := make([]string, len(rows))
	for column := range rows[0] {
		width := 0
		for _, row := range rows {
			width = max(width, len(row[column]))
		}
		for i, row := range rows {
			lines[i] += fmt.Sprintf("%*s  ", width, row[column])
		}
	}
	lines[0] += "vertex"
	for place := range sc.roles {
		lines[place+1] += sc.label(place)
	}
	return lines
}

// textArcs lists the arcs that cost, since a drawing in characters cannot show
// weights, nor always which end belongs to which.
func (sc scene) textArcs() (lines []string) {
	joint, names := " -> ", sc.legend()
	if !sc.graph.Directed() {
		joint = " -- "
	}
	for class := crossing; class > free; class-- {
		if names[class] == "" || class == costly && !sc.graph.Directed() {
			continue
		}
		lines = append(lines, "", "Each "+names[class]+":")
		for _, arc := range sc.arcs {
			if arc.class != class {
				continue
			}
			line := "  " + sc.label(arc.from) + joint + sc.label(arc.to)
			if sc.graph.Weighted() && sc.problem != model.Pathwidth {
				line += "  (" + sc.graph.FileWeight(arc.index) + ")"
			}
			lines = append(lines, line)
		}
	}
	return lines
}
