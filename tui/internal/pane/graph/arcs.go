package graph

import (
	"math"
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// stroke is an arc as it is drawn.
type stroke struct {
	link
	pen       canvas.Pen
	arrowhead bool
}

// chooseStrokes lists the arcs to draw as lines, and returns those that are too short for that.
func (f *frame) chooseStrokes() (seams []stroke) {
	const cellsPerArrowhead = 12
	ink := canvas.Forward
	if f.p.detail != names || len(f.p.backdrop) > 2*few || f.Selection.Kind == workspace.Vertex && !f.KeepColors || f.Selection.Kind == workspace.Arc {
		ink = canvas.Border
	}
	arrowheads := f.p.detail == names && !f.p.omitted || cellsPerArrowhead*2*len(f.p.backdrop) <= f.p.cells
	for _, arc := range f.p.backdrop {
		pen := canvas.Pen{Ink: ink, Rank: backdropRank, Stroke: canvas.Light}
		if len(f.parts) > 1 {
			pen.Ink = f.partInk(arc)
		}
		f.strokes = append(f.strokes, stroke{arc, pen, arrowheads})
	}
	cut := canvas.Pen{Ink: canvas.Cut, Rank: cutRank}
	if f.LitCut {
		cut.Ink = canvas.Accent
	}
	seams = slices.Concat(f.addCostly(f.costly, canvas.Pen{Ink: canvas.Back, Rank: costlyRank}), f.addCostly(f.cut, cut))
	f.addKept()
	f.addLit()
	f.stress = make(map[int32]bool)
	if stressed := f.strokes[len(f.p.backdrop):]; f.p.detail != regions || len(stressed) <= 4*few {
		for _, s := range stressed {
			f.stress[s.from], f.stress[s.to] = true, true
		}
	}
	return seams
}

// addCostly adds arcs, the heaviest first, until more would hide the picture.
// Among regions, arcs that are mostly short form a seam and are all kept.
func (f *frame) addCostly(arcs []link, pen canvas.Pen) (seam []stroke) {
	const always, shortColumns, sample, longestSeam = 8, 5, 4000, 10_000
	isShort := func(arc link) bool { return float64(arc.length)*f.p.scale.x <= shortColumns }
	inView, short := 0, 0
	for i, stride := 0, 1+len(arcs)/sample; i < len(arcs); i += stride {
		if f.p.crosses(arcs[i]) {
			if inView += stride; isShort(arcs[i]) {
				short += stride
			}
		}
	}
	seamed := f.p.detail == regions && (inView <= 4*few || 3*short >= 2*inView)
	budget, first := 0.55*float64(f.p.cells), len(f.strokes)
	if f.p.detail == regions {
		budget /= 3
	}
	spent, limit := 0.0, budget
	if inView <= 3*few && 2*inView <= len(f.p.visible) { // a short answer is shown whole
		limit = math.Inf(1)
	} else if f.p.dense() && f.ShowsWeights() && inView > 2*always { // as in a table of votes, where nearly every pair costs
		limit = 0
	}
	for _, arc := range arcs {
		if !f.p.crosses(arc) {
			continue
		}
		if seamed && isShort(arc) && len(seam) < longestSeam {
			seam = append(seam, stroke{link: arc, pen: pen})
		} else if spent < limit || len(f.strokes)-first < always {
			spent += f.p.ink(arc)
			f.strokes = append(f.strokes, stroke{link: arc, pen: pen})
		} else {
			f.hidden = true
			if !seamed || len(seam) == longestSeam {
				break
			}
		}
	}
	added := f.strokes[first:]
	for i := range added {
		if spent < budget/2 && limit > 0 && (pen.Rank == cutRank || len(added) <= few/4 && f.Graph.Directed()) {
			added[i].pen.Stroke = canvas.Heavy
		}
		added[i].arrowhead = f.p.detail != regions || len(added) <= few
	}
	return seam
}

func (f *frame) addKept() {
	for tail, head := range f.KeptArcs() {
		if from, to := f.Step.Order[tail], f.Step.Order[head]; f.p.Shows(from, to) {
			arc := link{from: int32(from), to: int32(to), index: -1}
			f.strokes = append(f.strokes, stroke{arc, canvas.Pen{Ink: canvas.Good, Rank: keptRank}, true})
		}
	}
}

// addLit adds the selection's arcs. Of a hub's it takes an even sample.
func (f *frame) addLit() {
	arcs := lit(f.p.layout, f.Stage)
	stride := 1 + len(arcs)/(2*few)
	if f.Selection.Kind != workspace.Vertex {
		stride = 1
	}
	for i := 0; i < len(arcs); i += stride {
		s := stroke{arcs[i], canvas.Pen{Ink: canvas.Accent, Rank: litRank}, true}
		role := f.focus.Role(f.Position[s.from], f.Position[s.to])
		switch {
		case isChosen(f.Stage, s.link):
			s.pen.Rank, s.pen.Stroke = chosenRank, canvas.Heavy
		case f.Selection.Kind != workspace.Vertex:
		case role >= scene.Backward:
			s.pen.Rank = chosenRank
			s.pen.Ink, s.pen.Stroke = view.ArcLook(role)
		default:
			s.pen.Ink, s.pen.Stroke = canvas.Plain, canvas.Light
		}
		f.strokes = append(f.strokes, s)
	}
	slices.SortStableFunc(f.strokes, func(a, b stroke) int { return int(a.pen.Rank) - int(b.pen.Rank) })
}

// partInk draws a part as one piece in its group's colour, and lets the arcs between parts fade.
func (f *frame) partInk(arc link) canvas.Ink {
	if f.parts.Separate(f.Position[arc.from], f.Position[arc.to]) {
		return canvas.Border
	}
	ink, _, _ := view.RoleLook(f.focus.GroupAt(f.Position[arc.from]).Role)
	return ink
}
