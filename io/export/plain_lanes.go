package export

import (
	"cmp"
	"slices"
	"strings"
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
func (sc scene) lanes(pitch int, above bool) (lines []string, fits bool) {
	arcs := slices.DeleteFunc(slices.Clone(sc.arcs), func(arc placedArc) bool { return (arc.class != free) != above })
	slices.SortStableFunc(arcs, func(a, b placedArc) int { return cmp.Compare(a.span(), b.span()) })
	width := textGutter + sc.graph.N()*pitch
	var grid [][]byte
	tips := []rune(strings.Repeat(" ", width))
	for _, arc := range arcs {
		middle := func(place int) int { return textGutter + place*pitch + (pitch-1)/2 }
		left, right := middle(min(arc.from, arc.to))+1, middle(max(arc.from, arc.to))-1
		left, right = min(left, right), max(left, right)
		lane := slices.IndexFunc(grid, func(row []byte) bool {
			return !slices.ContainsFunc(row[left:right+1], func(cell byte) bool { return cell&(toLeft|toRight) != 0 })
		})
		if lane < 0 {
			if lane, grid = len(grid), append(grid, make([]byte, width)); lane == mostLanes {
				return nil, false
			}
		}
		stroke(grid[:lane+1], left, right, arc.class == crossing)
		sc.markTips(tips, arc, left, right, above)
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

func (sc scene) markTips(tips []rune, arc placedArc, left, right int, above bool) {
	tail, head, arrow := left, right, '▲'
	if arc.from >= arc.to {
		tail, head = right, left
	}
	if above {
		arrow = '▼'
	}
	if !sc.graph.Directed() {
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
