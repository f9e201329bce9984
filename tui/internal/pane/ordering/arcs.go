package ordering

import (
	"cmp"
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// litGap is the gap whose arcs are lit, or -1. A selected vertex or arc has the light to itself.
func (s stage) litGap() int {
	if kind := s.Selection.Kind; kind == workspace.Vertex || kind == workspace.Arc {
		return -1
	}
	return s.MarkedGap()
}

// gapIsCut reports whether the lit gap's arcs look like a cut, as in the Graph view, since the step has none of its own.
func (s stage) gapIsCut() bool { return s.Split == 0 && s.litGap() >= 0 }

// isLit reports whether an arc belongs to the selection, or costs at a gap that looks like a cut.
func (s stage) isLit(tail, head int) bool {
	gap := s.litGap()
	return s.Lights(tail, head) || s.gapIsCut() && s.Role(tail, head) > scene.Free && min(tail, head) <= gap && gap < max(tail, head)
}

func (s stage) arcLook(a arc) (canvas.Ink, canvas.Stroke) {
	ink, stroke := view.ArcLook(a.role)
	switch {
	case a.lit && a.role >= scene.Edge && s.gapIsCut():
		return view.ArcLook(scene.Crossing)
	case a.kept && a.role == scene.Free:
		return canvas.Good | canvas.Bold, stroke
	case a.lit && a.role <= scene.Edge:
		return canvas.Plain | canvas.Bold, stroke
	case a.lit:
		return ink | canvas.Bold, stroke
	case s.Selection.Kind != workspace.Nothing && !s.KeepColors:
		return canvas.Border, stroke
	}
	return ink, stroke
}

func drawLanes(a canvas.Area, s stage, r row, plan lanePlan) {
	arcs := slices.DeleteFunc(plan.arcs, func(next arc) bool { return s.moving(next.left) || s.moving(next.right) })
	// Where arcs share a cell, the one drawn last gives it its colour.
	slices.SortStableFunc(arcs, func(a, b arc) int { return cmp.Compare(a.rank(), b.rank()) })
	for _, next := range arcs {
		if next.lane == 0 {
			drawInline(a, s, r, next)
		} else {
			drawLegs(a, s, r, next)
		}
	}
	for _, next := range arcs {
		ink, stroke := s.arcLook(next)
		for x := next.x0 + 1; next.lane != 0 && x < next.x1; x++ {
			a.Pass(x, r.laneY(next.lane), stroke, ink)
		}
	}
	for _, next := range arcs {
		if next.lane != 0 {
			labelBow(a, s, r, next, r.laneY(next.lane))
		}
	}
}

func drawInline(a canvas.Area, s stage, r row, next arc) {
	ink, stroke := s.arcLook(next)
	start, length, y := r.boxLeft(next.left)+r.boxWidth, r.pitch()-r.boxWidth, r.y
	for x := start; x < start+length; x++ {
		a.Pass(x, y, stroke, ink)
	}
	if s.Graph.Directed() {
		length--
		a.Put(start+length, y, "▶", ink)
	}
	label := s.arcLabel(next, length)
	a.Text(start+(length-len(label)+1)/2, y, label, ink)
}

// arcLabel is the mark of a kept arc and the weight, as far as they fit.
func (s stage) arcLabel(a arc, room int) (label string) {
	if a.kept && room > 0 {
		label = view.KeptMark
	}
	if s.ShowsWeights() {
		label += view.FitNumber(s.Graph.FormatWeight(a.weight), room-len(label))
	}
	return label
}

// drawLegs takes an arc from its vertices to its lane. Each vertex
// has a port on either side, so an arrowhead never sits on a line that leaves.
func drawLegs(a canvas.Area, s stage, r row, next arc) {
	ink, stroke := s.arcLook(next)
	y, away := r.laneY(next.lane), -cmp.Compare(next.lane, 0)
	up, down, arrow, arrowY := stroke, canvas.Stroke(0), "▲", r.y+1
	if next.lane > 0 {
		up, down, arrow, arrowY = 0, stroke, "▼", r.y-1
	}
	end := func(place, x int, right, left canvas.Stroke, isHead bool) {
		if !r.shows(place) {
			a.Put(x, y, "…", ink)
			return
		}
		for leg := arrowY; leg != y; leg += away {
			a.Join(x, leg, stroke, 0, stroke, 0, ink)
		}
		a.Join(x, y, up, right, down, left, ink)
		if isHead && s.Graph.Directed() {
			a.Put(x, arrowY, arrow, ink)
		}
	}
	end(next.left, next.x0, stroke, 0, next.backward)
	end(next.right, next.x1, 0, stroke, !next.backward)
}

// labelBow writes an arc's label on a free stretch of it, and names the far
// end of an arc that leads out of sight.
func labelBow(a canvas.Area, s stage, r row, next arc, y int) {
	ink, _ := s.arcLook(next)
	if name := ink.Say("…" + s.Label(next.left) + " "); !r.shows(next.left) && a.Uncrossed(1, y, a.Width(name)) {
		a.Line(0, y, name)
	}
	if name := ink.Say(" " + s.Label(next.right) + "…"); !r.shows(next.right) && a.Uncrossed(a.W-1-a.Width(name), y, a.Width(name)) {
		a.Right(a.W, y, name)
	}
	label := s.arcLabel(next, min(next.x1-next.x0-1, 10))
	if label == "" {
		return
	}
	middle := (next.x0 + next.x1 - len(label) + 1) / 2
	for shift := range next.x1 - next.x0 {
		x := middle + (shift+1)/2*(1-shift%2*2)
		if x > next.x0 && x+len(label) <= next.x1 && a.Uncrossed(x, y, len(label)) {
			a.Text(x, y, label, ink)
			return
		}
	}
}
