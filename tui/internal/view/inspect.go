package view

import (
	"fmt"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// Inspect describes the selection in a line.
func Inspect(s Stage) []canvas.Span {
	switch chosen := s.Selection; chosen.Kind {
	case workspace.Gap:
		return inspectGap(s, chosen.Index)
	case workspace.Arc:
		return inspectArc(s, s.Position[chosen.Index], s.Position[chosen.Head])
	case workspace.Vertex:
		return inspectVertex(s, s.SelectedPlace())
	}
	return nil
}

func inspectArc(s Stage, tail, head int) []canvas.Span {
	joint := " – "
	if s.Graph.Directed() {
		joint = " → "
	}
	text := fmt.Sprintf(" · places %d and %d", tail+1, head+1)
	if weight, exists := s.Weight(tail, head); exists && s.ShowsWeights() {
		text += " · weight " + s.Graph.FormatWeight(weight)
	}
	text += map[scene.Role]string{scene.Free: " · free", scene.Backward: " · backward", scene.Crossing: " · in the cut"}[s.Role(tail, head)]
	return []canvas.Span{(canvas.Accent | canvas.Bold).Say(s.Label(tail) + joint + s.Label(head)), canvas.Plain.Say(text)}
}

func inspectGap(s Stage, gap int) []canvas.Span {
	what := "cut "
	if s.Traits.CountsVertices {
		what = "waiting: "
	}
	text := []canvas.Span{
		(canvas.Accent | canvas.Bold).Say(fmt.Sprintf("gap %d", gap+1)), canvas.Plain.Say(" · " + what), canvas.Bold.Say(s.Cost(s.Profile[gap])),
		canvas.Dim.Say(" · between " + s.Label(gap) + " and " + s.Label(gap+1)),
	}
	return text
}

func inspectVertex(s Stage, place int) []canvas.Span {
	const named = 6
	v := s.Step.Order[place]
	var costly []canvas.Span
	var weight int64
	count := 0
	note := func(neighbors []model.Neighbor, arrow string, costs func(other int) bool) {
		for _, neighbor := range neighbors {
			if other := s.Position[neighbor.Vertex]; costs(other) {
				if count, weight = count+1, weight+neighbor.Weight; count <= named {
					costly = append(costly, canvas.Dim.Say(" "+arrow+s.Label(other)))
				}
			}
		}
	}
	text := []canvas.Span{(canvas.Accent | canvas.Bold).Say(s.Label(place)), canvas.Plain.Say(fmt.Sprintf(" · place %d · ", place+1))}
	if s.Graph.Directed() {
		note(s.Graph.Out(v), "→", func(other int) bool { return other < place })
		note(s.Graph.In(v), "←", func(other int) bool { return other > place })
		text = append(text, canvas.Plain.Say(fmt.Sprintf("%d out, %d in · ", len(s.Graph.Out(v)), len(s.Graph.In(v)))), canvas.Bold.Say(fmt.Sprint(count)), canvas.Plain.Say(" backward"))
	} else {
		note(s.Graph.Out(v), "", func(int) bool { return true })
		text = append(text, canvas.Bold.Say(Plural(count, "edge", "edges")))
	}
	if s.ShowsWeights() && count > 0 {
		text = append(text, canvas.Plain.Say(", weight "), canvas.Bold.Say(s.Graph.FormatWeight(weight)))
	}
	if count > named {
		costly = append(costly, canvas.Dim.Say(" …"))
	}
	return append(text, costly...)
}
