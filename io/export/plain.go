package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/io/export/internal/draw"
)

const (
	textColumns   = 80  // for prose
	widestDiagram = 120 // columns
	mostLanes     = 10  // on each side of the vertices
	textGutter    = 9
)

// stepText is an arc diagram in characters where one fits, and else a table.
func stepText(s Subject) string {
	sh := s.sheet(s.At)
	var lines []string
	if diagram, fits := sh.textDiagram(); fits {
		lines = append(lines, diagram...)
	} else {
		lines = append(lines, sh.textTable()...)
	}
	if lines = append(lines, sh.textArcs()...); !sh.bare {
		caption := draw.Wrap(sh.caption, textColumns, func(text string) float64 { return float64(draw.Cells(text)) })
		lines = slices.Concat([]string{sh.title, sh.context, ""}, lines, []string{""}, caption)
	}
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return strings.Join(lines, "\n") + "\n"
}

func (sh sheet) bracketed(place int) string {
	_, form, _ := look(sh.GroupAt(place).Role)
	brackets := [...]string{soft: "  ", round: "()", square: "[]", diamond: "<>"}[form]
	return brackets[:1] + sh.label(place) + brackets[1:]
}

// fullCost is not rounded, since text has the room.
func (sh sheet) fullCost(cost int64) string {
	if cost < 0 {
		return ""
	}
	return sh.Cost(cost)
}

// gapRow is a named number for each gap.
type gapRow struct {
	name   string
	values []int64
}

func (sh sheet) gapRows() []gapRow {
	rows := []gapRow{{sh.Traits.GapWord, sh.Profile}}
	if window := sh.Step.Window; window != nil && len(window.Cuts) > sh.N() {
		rows = append(rows, gapRow{"cheapest", window.Cuts[1:sh.N()]})
	}
	return rows
}

func centred(text string, width int) string {
	spare := max(0, width-draw.Cells(text))
	return strings.Repeat(" ", spare/2) + text + strings.Repeat(" ", spare-spare/2)
}

func (sh sheet) textDiagram() ([]string, bool) {
	n, pitch := sh.N(), 6
	for place := range n {
		pitch = max(pitch, draw.Cells(sh.label(place))+3)
	}
	for _, row := range sh.gapRows() {
		pitch = max(pitch, len(sh.fullCost(slices.Max(append(row.values[:len(row.values):len(row.values)], 0))))+2)
	}
	if textGutter+n*pitch > widestDiagram {
		return nil, false
	}
	above, fitsAbove := sh.lanes(pitch, true)
	below, fitsBelow := sh.lanes(pitch, false)
	indent := strings.Repeat(" ", textGutter)
	names, vertices := indent, indent
	for _, group := range sh.groups() {
		_, _, name := look(group.Role)
		names += centred(name, (group.End-group.Start)*pitch-1) + "┊"
	}
	for place := range n {
		vertices += centred(sh.bracketed(place), pitch)
	}
	lines := slices.Concat([]string{strings.TrimSuffix(names, "┊")}, above, []string{vertices}, below)
	for _, row := range sh.gapRows() {
		line := fmt.Sprintf("%-*s", textGutter+pitch/2, row.name)
		for _, value := range row.values {
			line += centred(sh.fullCost(value), pitch)
		}
		lines = append(lines, line)
	}
	return lines, fitsAbove && fitsBelow
}

func (sh sheet) textTable() []string {
	rows := [][]string{{"place", "group"}}
	for _, row := range sh.gapRows() {
		rows[0] = append(rows[0], row.name+" after")
	}
	for place := range sh.N() {
		role := sh.GroupAt(place).Role
		cells := []string{strconv.Itoa(place + 1), string(role)}
		for _, row := range sh.gapRows() {
			if cells = append(cells, ""); place < len(row.values) {
				cells[len(cells)-1] = sh.fullCost(row.values[place])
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
	for place := range sh.N() {
		lines[place+1] += sh.label(place)
	}
	return lines
}

// textArcs lists the arcs that cost, since a drawing in characters cannot show
// weights, nor always which end belongs to which.
func (sh sheet) textArcs() (lines []string) {
	joint, names := " -> ", sh.legend()
	if !sh.Graph.Directed() {
		joint = " -- "
	}
	for style := crossing; style > free; style-- {
		if names[style] == "" || style == costly && !sh.Graph.Directed() {
			continue
		}
		lines = append(lines, "", "Each "+names[style]+":")
		for _, arc := range sh.arcs {
			if styleOf(arc.Role) != style {
				continue
			}
			line := "  " + sh.label(arc.Tail) + joint + sh.label(arc.Head)
			if sh.ShowsWeights() {
				line += "  (" + sh.Graph.FileWeight(arc.Index) + ")"
			}
			lines = append(lines, line)
		}
	}
	return lines
}
