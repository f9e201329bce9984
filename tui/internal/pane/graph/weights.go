package graph

import (
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// drawWeights writes them on all arcs if those are few, and else on the few that stand out.
func (f *frame) drawWeights() {
	if !f.ShowsWeights() {
		return
	}
	const widest = 7
	for i, s := range slices.Backward(f.strokes) {
		if s.pen.Rank == backdropRank && len(f.p.backdrop) > few/2 || s.pen.Rank < litRank && len(f.strokes)-len(f.p.backdrop) > few/2 || len(f.strokes)-i > few {
			return
		}
		if slices.ContainsFunc(f.strokes[i+1:], func(over stroke) bool { return f.same(over.link, s.link) }) {
			continue
		}
		weight, _ := f.Weight(f.Position[s.from], f.Position[s.to])
		text := view.FitNumber(f.Graph.FormatWeight(weight), widest)
		for _, share := range []float64{0.6, 0.7, 0.5, 0.8} { // nearer the head, where two opposite arcs differ
			if !f.Graph.Directed() {
				share -= 0.1
			}
			x, y := f.p.at[s.from].toward(f.p.at[s.to], share).cell()
			if at := (spot{x - len(text)/2, y, len(text)}); f.used.free(at, 1) {
				f.area.Text(at.x, at.y, text, legible(s.pen.Ink))
				f.used.take(at)
				break
			}
		}
	}
}

func (f *frame) same(a, b link) bool {
	return a.from == b.from && a.to == b.to || !f.Graph.Directed() && a.from == b.to && a.to == b.from
}

// legible is the ink for text that belongs to a line.
func legible(ink canvas.Ink) canvas.Ink {
	if ink == canvas.Border || ink == canvas.Forward {
		return canvas.Dim
	}
	return ink | canvas.Bold
}
