package view

import (
	"fmt"

	"cutline/model"
	"cutline/tui/internal/canvas"
)

// drawFooter explains the selection, or else the picture's signs.
func drawFooter(a canvas.Area, s Stage, hidden int) {
	if hidden > 0 {
		one, many := ArcWords(s.Graph)
		a = a.Sub(0, 0, a.Right(a.W, a.H-1, accent.Say(Plural(hidden, one, many)+" hidden"))-2, a.H)
	}
	if s.Selection.Kind != "" {
		a.Paragraph(0, inspect(s)...)
		return
	}
	x := 0
	for _, item := range legend(s) {
		if x+a.Width(item...) <= a.W {
			x = a.Line(x, 0, item...) + 3
		}
	}
}

func legend(s Stage) []spans {
	item := func(ink canvas.Ink, sign, meaning string) spans { return spans{ink.Say(sign), dim.Say(" " + meaning)} }
	if window := s.window(); window != nil {
		return []spans{
			item(dim, "▄", "cheapest cut of each size"),
			item(canvas.Left, "▄", fmt.Sprintf("window %d–%d", window.Low, window.High)),
			item(canvas.Cut, "▄", fmt.Sprintf("winner: size %d", window.Winner)),
		}
	}
	var items []spans
	bars := "cut at each gap"
	if s.Problem == model.Pathwidth {
		bars = "waiting at each gap"
		if s.markedGap() >= 0 {
			items = append(items, item(accent, "●", "waits at the lit gap"))
		}
	}
	if s.Split > 0 {
		items = append(items, item(canvas.Cut, "━━", "in the cut"))
	}
	if s.Step.Join != nil && s.IsWidth() {
		first, second := "part", "cut"
		if s.Problem == model.Pathwidth {
			first, second = "rest", "prefix"
		}
		items = append(items, spans{dim.Say("widest: "), canvas.Back.Say("▄ " + first), dim.Say(" + "), canvas.Cut.Say("▄ " + second)})
	}
	if s.Graph.Directed() && s.Problem != model.Cut {
		items = append(items, item(canvas.Back, "──", "above: backward"))
	}
	items = append(items, item(dim, "▄", bars))
	if s.Graph.Directed() {
		items = append(items, item(canvas.Forward, "─▶", "forward: free"))
	}
	return items
}

func inspect(s Stage) spans {
	if s.Selection.Kind == HitGap {
		return inspectGap(s, s.Selection.Index)
	}
	return inspectVertex(s, s.selectedPlace())
}

func inspectGap(s Stage, gap int) spans {
	what := "cut "
	if s.Problem == model.Pathwidth {
		what = "waiting: "
	}
	text := spans{
		(accent | bold).Say(fmt.Sprintf("gap %d", gap+1)), plain.Say(" · " + what), bold.Say(s.Cost(s.Profile[gap])),
		dim.Say(" · between " + s.Label(gap) + " and " + s.Label(gap+1)),
	}
	return text
}

func inspectVertex(s Stage, place int) spans {
	const named = 6
	v := s.Step.Order[place]
	var costly spans
	var weight int64
	count := 0
	note := func(neighbors []model.Neighbor, arrow string, costs func(other int) bool) {
		for _, neighbor := range neighbors {
			if other := s.Position[neighbor.Vertex]; costs(other) {
				if count, weight = count+1, weight+neighbor.Weight; count <= named {
					costly = append(costly, dim.Say(" "+arrow+s.Label(other)))
				}
			}
		}
	}
	text := spans{(accent | bold).Say(s.Label(place)), plain.Say(fmt.Sprintf(" · place %d · ", place+1))}
	if s.Graph.Directed() {
		note(s.Graph.Out(v), "→", func(other int) bool { return other < place })
		note(s.Graph.In(v), "←", func(other int) bool { return other > place })
		text = append(text, plain.Say(fmt.Sprintf("%d out, %d in · ", len(s.Graph.Out(v)), len(s.Graph.In(v)))), bold.Say(fmt.Sprint(count)), plain.Say(" backward"))
	} else {
		note(s.Graph.Out(v), "", func(int) bool { return true })
		text = append(text, bold.Say(Plural(count, "edge", "edges")))
	}
	if s.ShowsWeights() && count > 0 {
		text = append(text, plain.Say(", weight "), bold.Say(s.Graph.FormatWeight(weight)))
	}
	if count > named {
		costly = append(costly, dim.Say(" …"))
	}
	return append(text, costly...)
}
