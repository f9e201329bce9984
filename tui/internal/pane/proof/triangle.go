package proof

import (
	"fmt"
	"slices"
	"strings"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawTriangle draws one split's auxiliary graph: how many subsets each group
// offers and, if a triangle was found, the three that form it.
func drawTriangle(a canvas.Area, w workspace.Walk) {
	const height = 3 // of the slanted sides
	step := w.Step()
	at := slices.IndexFunc(w.Steps, func(s model.Step) bool { return s.Kind == model.StepGroups })
	if at < 0 {
		return
	}
	a.Line(0, 0, canvas.Bold.Say("A cut as a triangle of subsets"))
	a = a.Sub(0, 2, min(a.W, 44), a.H)
	middle, ink := a.W/2, canvas.Border
	if step.Split.Found {
		ink = canvas.Cut
		a.Center(middle, height+1, (ink | canvas.Bold).Say(view.FitNumber(w.Cost(step.Cost), 7)))
	}
	for y := range height {
		a.Put(middle-4-y, 2+y, "╱", ink)
		a.Put(middle+4+y, 2+y, "╲", ink)
	}
	a.Repeat(middle-3, height+2, 7, "─", ink)
	corners := []canvas.Area{a.Sub(middle-9, 0, 19, 2), a.Sub(middle-18, height+2, 14, 2), a.Sub(middle+5, height+2, 14, 2)}
	for i, group := range w.Steps[at].Groups[:3] {
		subset := fmt.Sprintf("any %d", step.Split.Sizes[i])
		if step.Split.Found {
			subset = chosenOf(w, w.Steps[at].Order[group.Start:group.End])
		}
		corner, nameRow := corners[i], min(i, 1)
		corner.Center(corner.W/2, 1-nameRow, (canvas.Left | canvas.Bold).Say(corner.Shorten(subset, corner.W)))
		corner.Center(corner.W/2, nameRow, canvas.Dim.Say(string(group.Role)+": "+view.Plural(int(step.Split.Nodes[i]), "node", "nodes")))
	}
}

// chosenOf writes the members of a group that the step puts in L.
func chosenOf(w workspace.Walk, group []int) string {
	step := w.Step()
	var labels []string
	for _, v := range step.Order[:step.Groups[0].End] {
		if slices.Contains(group, v) {
			labels = append(labels, w.Graph.Label(v))
		}
	}
	return "{" + strings.Join(labels, " ") + "}"
}
