package ordering

import (
	"fmt"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawFooter explains the selection, or else the picture's signs.
func drawFooter(a canvas.Area, s stage, hidden int) {
	if hidden > 0 {
		one, many := view.ArcWords(s.Graph)
		a = a.Sub(0, 0, a.Right(a.W, a.H-1, canvas.Accent.Say(view.Plural(hidden, one, many)+" hidden"))-2, a.H)
	}
	if s.Selection.Kind != workspace.Nothing {
		a.Paragraph(0, view.Inspect(s.Stage)...)
		return
	}
	x := 0
	for _, item := range legend(s) {
		if x+a.Width(item...) <= a.W {
			x = a.Line(x, 0, item...) + 3
		}
	}
}

func legend(s stage) [][]canvas.Span {
	item := func(ink canvas.Ink, sign, meaning string) []canvas.Span {
		return []canvas.Span{ink.Say(sign), canvas.Dim.Say(" " + meaning)}
	}
	if window := s.window(); window != nil {
		return [][]canvas.Span{
			item(canvas.Dim, "▄", "cheapest cut of each size"),
			item(canvas.Left, "▄", fmt.Sprintf("window %d–%d", window.Low, window.High)),
			item(canvas.Cut, "▄", fmt.Sprintf("winner: size %d", window.Winner)),
		}
	}
	var items [][]canvas.Span
	bars := "cut at each gap"
	if s.Traits.CountsVertices {
		bars = "waiting at each gap"
		if s.MarkedGap() >= 0 {
			items = append(items, item(canvas.Accent, "●", "waits at the lit gap"))
		}
	}
	if s.Split > 0 {
		items = append(items, item(canvas.Cut, "━━", "in the cut"))
	}
	if s.Step.Join != nil && s.Traits.Widest {
		first, second := s.Traits.ShareWords[0], s.Traits.ShareWords[1]
		items = append(items, []canvas.Span{canvas.Dim.Say("widest: "), canvas.Back.Say("▄ " + first), canvas.Dim.Say(" + "), canvas.Cut.Say("▄ " + second)})
	}
	if s.Graph.Directed() && !s.Traits.AtK {
		items = append(items, item(canvas.Back, "──", "above: backward"))
	}
	items = append(items, item(canvas.Dim, "▄", bars))
	if s.Graph.Directed() {
		items = append(items, item(canvas.Forward, "─▶", "forward: free"))
	}
	return items
}
