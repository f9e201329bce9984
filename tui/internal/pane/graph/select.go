package graph

import (
	"slices"

	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// advance selects the next of what is selected. With nothing selected it starts a sweep.
func (p *pane) advance(s view.Stage, by int) intent.Intent {
	switch s.Selection.Kind {
	case workspace.Vertex:
		for place := s.SelectedPlace() + by; place >= 0 && place < s.N(); place += by {
			if v := s.Step.Order[place]; p.projection.Shows(v, v) {
				return intent.Select(workspace.VertexAt(v))
			}
		}
	case workspace.Arc:
		if arcs := p.emphasis.arcs; len(arcs) > 0 {
			at := slices.IndexFunc(arcs, func(arc link) bool { return isChosen(s, arc) })
			return intent.Select(arcOf(arcs[(max(at, -by)+by+len(arcs))%len(arcs)]))
		}
	default:
		return p.sweep(s, by)
	}
	return intent.Nothing
}

// sweep moves the gap, in strides that cross any graph within a few seconds of a held key.
func (p *pane) sweep(s view.Stage, by int) intent.Intent {
	const strides = 100
	stride, gap := max(1, len(p.projection.visible)*s.N()/len(p.projection.vertices)/strides), s.Selection.Index
	switch {
	case s.Selection.Kind == workspace.Gap:
	case by > 0:
		gap = -1
	default:
		gap = s.N() - 1
	}
	return intent.Select(workspace.GapAt(max(0, min(gap+by*stride, s.N()-2))))
}

// selectNextKind goes round: the first costly arc, the vertex in the middle of the view, its gap, nothing.
func (p *pane) selectNextKind(s view.Stage) intent.Intent {
	switch arcs := p.emphasis.arcs; {
	case s.Selection.Kind == workspace.Nothing && len(arcs) > 0:
		return intent.Select(arcOf(arcs[max(0, slices.IndexFunc(arcs, func(arc link) bool { return p.projection.side[arc.from] == 0 }))]))
	case s.Selection.Kind == workspace.Nothing || s.Selection.Kind == workspace.Arc:
		return intent.Select(workspace.VertexAt(int(p.projection.nearest(p.camera.center))))
	case s.Selection.Kind == workspace.Vertex && s.N() > 1:
		return intent.Select(workspace.GapAt(min(s.SelectedPlace(), s.N()-2)))
	}
	return intent.Deselect
}

func arcOf(arc link) workspace.Selection { return workspace.ArcAt(int(arc.from), int(arc.to)) }

func isChosen(s view.Stage, arc link) bool {
	return s.Selection == arcOf(arc) || !s.Graph.Directed() && s.Selection == workspace.ArcAt(int(arc.to), int(arc.from))
}

// click selects the vertex at a cell, or else the nearest thing within reach. By
// hand, a second click on a vertex sends it across the cut.
func (p *pane) click(s view.Stage, at point, byHand bool) intent.Intent {
	const reach = 2.5 // columns
	projected, picked, least := p.projection, workspace.Selection{}, reach
	consider := func(distance float64, selection workspace.Selection) {
		if distance < least {
			picked, least = selection, distance
		}
	}
	x, y := at.cell()
	for _, v := range projected.visible {
		distance := projected.at[v].minus(at).columns()
		if projected.spots[v].holds(x, y) {
			distance = -1
		}
		consider(distance, workspace.VertexAt(int(v)))
	}
	// A costly arc wins over a free one on the same line, and among regions over the vertices below it.
	for i, arcs := range [][]link{projected.backdrop, p.emphasis.arcs} {
		handicap := 0.8 - 0.3*float64(i)
		if projected.detail == regions {
			handicap = -1
		}
		for _, arc := range arcs {
			if !byHand && projected.crosses(arc) {
				consider(max(-0.9, handicap+distanceTo(projected.at[arc.from], projected.at[arc.to], at)), arcOf(arc))
			}
		}
	}
	switch {
	case picked.Kind == workspace.Nothing:
		return nil // it may be the start of a drag
	case byHand && picked == s.Selection:
		return intent.Act(keys.Flip)
	}
	return intent.Toggle(picked)
}

// distanceTo is how many columns a point lies from the line between two others.
func distanceTo(from, to, at point) float64 {
	along, off := to.minus(from), at.minus(from)
	share := (along.x*off.x + 4*along.y*off.y) / max(along.x*along.x+4*along.y*along.y, 1e-9)
	return from.toward(to, max(0, min(share, 1))).minus(at).columns()
}
