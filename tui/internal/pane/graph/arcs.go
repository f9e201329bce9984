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
	heavy     bool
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
		pen := canvas.Pen{Ink: ink, Rank: backdropRank}
		if len(f.partEnds) > 1 {
			pen.Ink = f.partInk(arc)
		}
		f.strokes = append(f.strokes, stroke{arc, pen, false, arrowheads})
	}
	cut := canvas.Pen{Ink: canvas.Cut, Rank: cutRank}
	if f.LitCut {
		cut.Ink = canvas.Accent
	}
	seams = slices.Concat(f.addCostly(f.costly, canvas.Pen{Ink: canvas.Back, Rank: costlyRank}), f.addCostly(f.cut, cut))
	f.addLit()
	f.stress = make(map[int32]bool)
	for _, s := range f.strokes[len(f.p.backdrop):] {
		f.stress[s.from], f.stress[s.to] = true, true
	}
	return seams
}

// addCostly adds arcs, the heaviest first, until more would hide the picture.
// Among regions, arcs that are mostly short form a seam and are all kept.
func (f *frame) addCostly(arcs []link, pen canvas.Pen) (seam []stroke) {
	const always, shortColumns = 8, 5
	isShort := func(arc link) bool { return float64(arc.length)*f.p.scale.x <= shortColumns }
	inView, short := 0, 0
	for _, arc := range arcs {
		if f.p.crosses(arc) {
			if inView++; isShort(arc) {
				short++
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
		switch {
		case !f.p.crosses(arc):
		case seamed && isShort(arc):
			seam = append(seam, stroke{link: arc, pen: pen})
		case spent < limit || len(f.strokes)-first < always:
			spent += f.p.ink(arc)
			f.strokes = append(f.strokes, stroke{link: arc, pen: pen})
		default:
			f.hidden++
		}
	}
	added := f.strokes[first:]
	for i := range added {
		added[i].heavy = spent < budget/2 && limit > 0 && (pen.Rank == cutRank || len(added) <= few/4 && f.Graph.Directed())
		added[i].arrowhead = f.p.detail != regions || len(added) <= few
	}
	return seam
}

// addLit adds the selection's arcs. Of a hub's it takes an even sample.
func (f *frame) addLit() {
	arcs := lit(f.p.layout, f.Stage)
	stride := 1 + len(arcs)/(2*few)
	if f.Selection.Kind != workspace.Vertex {
		stride = 1
	}
	for i := 0; i < len(arcs); i += stride {
		s := stroke{arcs[i], canvas.Pen{Ink: canvas.Accent, Rank: litRank}, false, true}
		role := f.focus.Role(f.Position[s.from], f.Position[s.to])
		switch {
		case isChosen(f.Stage, s.link):
			s.pen.Rank, s.heavy = chosenRank, true
		case f.Selection.Kind != workspace.Vertex:
		case role >= scene.Backward:
			ink, weight := view.ArcLook(role)
			s.pen, s.heavy = canvas.Pen{Ink: ink, Rank: chosenRank}, weight == canvas.Heavy && stride == 1
		default:
			s.pen.Ink = canvas.Plain
		}
		f.strokes = append(f.strokes, s)
	}
	slices.SortStableFunc(f.strokes, func(a, b stroke) int { return int(a.pen.Rank) - int(b.pen.Rank) })
}

// drawLines draws a lattice with the characters for boxes, and anything else in dots.
func (f *frame) drawLines() {
	var ruled []stroke
	for _, s := range f.strokes {
		from, to := f.p.at[s.from], f.p.at[s.to]
		x0, y0 := from.cell()
		x1, y1 := to.cell()
		if f.p.square && f.p.detail != regions && (x0 == x1 || y0 == y1) {
			ruled = append(ruled, s)
			continue
		}
		x0, y0 = dotAt(f.dots, from)
		x1, y1 = dotAt(f.dots, to)
		f.dots.Line(x0, y0, x1, y1, s.pen)
		switch {
		case !s.heavy || f.dots.Across == 1:
		case max(x1-x0, x0-x1) > max(y1-y0, y0-y1):
			f.dots.Line(x0, y0-1, x1, y1-1, s.pen)
		default:
			f.dots.Line(x0-1, y0, x1-1, y1, s.pen)
		}
	}
	f.dots.Draw()
	for _, s := range ruled {
		f.rule(s)
	}
}

func dotAt(d *canvas.Dots, p point) (x, y int) {
	return point{p.x * float64(d.Across), p.y * float64(d.Down)}.cell()
}

func (f *frame) rule(s stroke) {
	weight := canvas.Light
	if s.heavy {
		weight = canvas.Heavy
	}
	x0, y0 := f.p.at[s.from].cell()
	x1, y1 := f.p.at[s.to].cell()
	for x := max(min(x0, x1)+1, 0); x < min(max(x0, x1), f.area.W); x++ {
		f.area.Join(x, y0, 0, weight, 0, weight, s.pen.Ink)
	}
	for y := max(min(y0, y1)+1, 0); y < min(max(y0, y1), f.area.H); y++ {
		f.area.Join(x0, y, weight, 0, weight, 0, s.pen.Ink)
	}
}

// drawSeams draws short arcs in solid blocks, which no region can be taken for.
func (f *frame) drawSeams(seams []stroke) {
	if len(seams) == 0 {
		return
	}
	draw := func(on *canvas.Dots, reach float64) (cells int) {
		for _, s := range seams {
			from, to := f.p.at[s.from], f.p.at[s.to]
			if x, y := from.toward(to, 0.5).cell(); on.Rank(x, y) < 0 && f.used.free(spot{x, y, 1}, 0) {
				cells++
			}
			x0, y0 := dotAt(on, from.toward(to, 0.5-reach))
			x1, y1 := dotAt(on, from.toward(to, 0.5+reach))
			on.Line(x0, y0, x1, y1, s.pen)
		}
		return cells
	}
	const mostShare = 0.085 // of the picture; more is no seam but a blot
	if blocks := f.area.Blocks(); float64(draw(blocks, 0.2)) <= max(mostShare*float64(f.p.cells), few) {
		blocks.Draw()
	} else {
		draw(f.dots, 0.5)
		f.dots.Draw()
	}
}

// drawArrowheads puts each in the last cell before its vertex. Where two meet, the higher rank shows.
func (f *frame) drawArrowheads() {
	if !f.Graph.Directed() {
		return
	}
	for _, s := range slices.Backward(f.strokes) {
		if !s.arrowhead || f.p.side[s.to] != 0 {
			continue
		}
		from, to := f.p.at[s.from], f.p.at[s.to]
		x, y := to.cell()
		head, placed := f.p.spots[s.to]
		if !placed {
			head = spot{x, y, 1}
		}
		length := to.minus(from).columns()
		for back := 0.0; head.holds(x, y) && back < length; back += 0.25 {
			x, y = to.toward(from, back/length).cell()
		}
		if tip := (spot{x, y, 1}); !head.holds(x, y) && f.used.free(tip, 0) && f.dots.Rank(x, y) <= int(s.pen.Rank) {
			f.area.Put(x, y, arrowhead(head, tip, to.minus(from)), s.pen.Ink)
			f.used.take(tip)
		}
	}
}

// arrowhead points at the vertex if that lies right beside it, and else along the arc.
func arrowhead(head, tip spot, heading point) string {
	level := tip.y == head.y || !head.holds(tip.x, head.y) && math.Abs(heading.x) > 2*math.Abs(heading.y)
	switch {
	case level && heading.x > 0:
		return "▶"
	case level:
		return "◀"
	case heading.y > 0:
		return "▼"
	}
	return "▲"
}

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
