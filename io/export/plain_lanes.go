package export

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/scene"
)

// The strokes that meet in a cell, with the vertices below it.
const (
	toLeft = 1 << iota
	toRight
	inward
	outward
	heavy
)

// lanes draws the costly arcs for above the vertices, or the others for below.
// An arc starts just right of a vertex's middle and ends just left of one.
func (sh sheet) lanes(pitch int, above bool) (lines []string, fits bool) {
	arcs := slices.DeleteFunc(slices.Clone(sh.arcs), func(arc scene.Arc) bool { return (styleOf(arc.Role) != free) != above })
	slices.SortStableFunc(arcs, func(a, b scene.Arc) int { return cmp.Compare(span(a), span(b)) })
	width := textGutter + sh.N()*pitch
	var lanes scene.Lanes
	var grid [][]byte
	tips := []rune(strings.Repeat(" ", width))
	for _, arc := range arcs {
		middle := func(place int) int { return textGutter + place*pitch + (pitch-1)/2 }
		left, right := middle(min(arc.Tail, arc.Head))+1, middle(max(arc.Tail, arc.Head))-1
		left, right = min(left, right), max(left, right)
		lane := lanes.Add(scene.Stretch{Left: left, Right: right})
		if lane == mostLanes {
			return nil, false
		}
		if lane == len(grid) {
			grid = append(grid, make([]byte, width))
		}
		stroke(grid[:lane+1], left, right, styleOf(arc.Role) == crossing)
		sh.markTips(tips, arc, left, right, above)
	}
	if len(grid) == 0 {
		return nil, true
	}
	lines = []string{string(tips)}
	for _, row := range grid {
		lines = append(lines, laneText(row, above))
	}
	if above {
		slices.Reverse(lines)
	}
	return lines, true
}

// stroke runs an arc along the last row of grid, and down from both its ends.
func stroke(grid [][]byte, left, right int, isHeavy bool) {
	var weight byte
	if isHeavy {
		weight = heavy
	}
	lane := grid[len(grid)-1]
	for column := left; column < right; column++ {
		lane[column] |= toRight | weight
		lane[column+1] |= toLeft | weight
	}
	for _, column := range []int{left, right} {
		lane[column] |= inward
		for _, row := range grid[:len(grid)-1] {
			row[column] |= inward | outward
		}
	}
}

func (sh sheet) markTips(tips []rune, arc scene.Arc, left, right int, above bool) {
	tail, head, arrow := left, right, '▲'
	if arc.Tail >= arc.Head {
		tail, head = right, left
	}
	if above {
		arrow = '▼'
	}
	if !sh.Graph.Directed() {
		arrow = '│'
	}
	if tips[head] = arrow; tips[tail] == ' ' {
		tips[tail] = '│'
	}
}

func laneText(row []byte, above bool) string {
	// Each glyph stands at the sum of its strokes. A crossing shows only the
	// upright stroke, so that it is not taken for a junction.
	glyphs := []rune("   ─ ╮╭┬    │┤├│" + "   ━ ┑┍┯    │┥┝│")
	if !above {
		glyphs = []rune("   ─ ╯╰┴    │┤├│" + "   ━ ┙┕┷    │┥┝│")
	}
	text := make([]rune, len(row))
	for i, cell := range row {
		text[i] = glyphs[cell]
	}
	return string(text)
}
