package ordering

import (
	"fmt"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawFooter explains the selection, or else the picture's signs.
func drawFooter(a canvas.Area, s stage, d diagram) {
	if d.lanes != nil && d.lanes.hidden > 0 {
		one, many := view.ArcWords(s.Graph)
		a = a.Sub(0, 0, a.Right(a.W, a.H-1, canvas.Dim.Say(view.Plural(d.lanes.hidden, "free "+one, "free "+many)+" hidden"))-2, a.H)
	}
	if s.Selection.Kind != workspace.Nothing {
		a.Paragraph(0, view.Inspect(s.Stage)...)
		return
	}
	x := 0
	for _, item := range legend(s, d.lanes != nil) {
		if x+a.Width(item...) <= a.W {
			x = a.Line(x, 0, item...) + 3
		}
	}
}

func legend(s stage, inLanes bool) [][]canvas.Span {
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
	if s.Traits.CountsVertices && s.MarkedGap() >= 0 {
		items = append(items, item(canvas.Accent, "●", "waits at the lit gap"))
	}
	if len(s.Kept) > 0 {
		items = append(items, item(canvas.Good, view.KeptMark, "kept"))
	}
	if s.Split > 0 {
		items = append(items, item(canvas.Cut, "━━", "in the cut"))
	}
	if s.Step.Join != nil && s.Traits.Widest {
		first, second := s.Traits.ShareWords[0], s.Traits.ShareWords[1]
		items = append(items, []canvas.Span{canvas.Dim.Say("widest: "), canvas.Back.Say("▄ " + first), canvas.Dim.Say(" + "), canvas.Cut.Say("▄ " + second)})
	}
	if s.gapIsCut() {
		items = append(items, item(canvas.Cut, "━━", "across the widest gap"))
	} else if !inLanes && !s.Graph.Directed() && s.MarkedGap() >= 0 {
		items = append(items, item(canvas.Bold, "──", "over the lit gap"))
	}
	if s.Graph.Directed() && !s.Traits.AtK {
		items = append(items, item(canvas.Back, "──", "above: backward"))
	}
	items = append(items, item(canvas.Dim, "▄", s.Traits.GapWord+" at each gap"))
	if s.Graph.Directed() && inLanes {
		items = append(items, item(canvas.Forward, "─▶", "forward: free"))
	} else if s.Graph.Directed() {
		items = append(items, []canvas.Span{canvas.Dim.Say("free arcs are left out")})
	}
	return items
}
