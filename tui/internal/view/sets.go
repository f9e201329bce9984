package view

import (
	"fmt"
	"strings"

	"cutline/model"
	"cutline/tui/internal/canvas"
)

// SetOf writes a set in at most width cells: the names that fit whole, and a count of the others.
func SetOf(a canvas.Area, g *model.Graph, vertices []int, width int) string {
	var names []string
	used := len("{}") - 1
	for i, v := range vertices {
		more := 0
		if i < len(vertices)-1 {
			more = len(fmt.Sprint(" +", len(vertices)-i-1))
		}
		used += 1 + a.Width(canvas.Plain.Say(g.Label(v)))
		if used+more <= width {
			names = append(names, g.Label(v))
		} else if i > 0 {
			return fmt.Sprintf("{%s +%d}", strings.Join(names, " "), len(vertices)-i)
		} else {
			return Plural(len(vertices), "vertex", "vertices")
		}
	}
	return "{" + strings.Join(names, " ") + "}"
}

// AreLetters reports whether every name is one cell wide, so that a set needs no spaces.
func AreLetters(a canvas.Area, g *model.Graph, vertices []int) bool {
	for _, v := range vertices {
		if a.Width(canvas.Plain.Say(g.Label(v))) != 1 {
			return false
		}
	}
	return true
}
