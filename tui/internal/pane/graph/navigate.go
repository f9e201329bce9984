package graph

import (
	"cmp"
	"math"
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// pan moves the view by some cells.
func (p *pane) pan(x, y float64) {
	p.camera.center.x += x / p.projection.scale.x
	p.camera.center.y += y / p.projection.scale.y
}

// zoomAround keeps what lies under a cell there.
func (p *pane) zoomAround(at point, steps int) {
	l, fixed, off := p.projection.layout, p.projection.inLayout(at), at.minus(p.projection.middle())
	p.camera.zoom += steps
	scale := p.camera.within(l).scale(l, p.fitted)
	p.camera.center = fixed.minus(point{off.x / scale.x, off.y / scale.y})
}

// selected is where the selection lies in the layout, if it is drawn.
func (p *pane) selected(s view.Stage) (at point, drawn bool) {
	l, v := p.projection.layout, s.Selection.Index
	switch s.Selection.Kind {
	case workspace.Nothing:
		return point{}, false
	case workspace.Gap:
		v = s.Step.Order[v]
	case workspace.Arc:
		return l.focusOf(v, s.Selection.Head), l.Shows(v, s.Selection.Head)
	}
	return l.points[v], l.Shows(v, v)
}

// focusOf is the middle of an arc, or the tail of one so long that its middle could be empty space.
func (l *layout) focusOf(tail, head int) point {
	from, to := l.points[tail], l.points[head]
	if spacing := math.Sqrt(l.size.x * l.size.y / float64(len(l.vertices))); math.Hypot(from.x-to.x, from.y-to.y) > 3*spacing {
		return from
	}
	return from.toward(to, 0.5)
}

// zoomToward closes in on the selection or else, from the whole, on the cost that lies nearest the middle.
func (p *pane) zoomToward(s view.Stage, steps int) {
	l := p.projection.layout
	at, drawn := p.selected(s)
	switch costly := p.emphasis.arcs; {
	case drawn && (p.camera.zoom == 0 || p.projection.sideOf(p.projection.onScreen(at)) == 0):
		p.camera.center = at
	case p.camera.zoom == 0 && len(costly) > 0:
		const candidates = 5000 // among more, one of these is near enough
		far := func(arc link) float64 {
			return p.projection.at[arc.from].minus(p.projection.middle()).columns()
		}
		nearest := slices.MinFunc(costly[:min(len(costly), candidates)], func(a, b link) int { return cmp.Compare(far(a), far(b)) })
		p.camera.center = l.focusOf(int(nearest.from), int(nearest.to))
	case len(p.projection.visible) < few || p.camera.zoom == 0: // never into empty space
		p.camera.center = l.points[l.nearest(p.camera.center)]
	}
	p.camera.zoom += steps
}

// toggleNames goes back to the whole, or in until every vertex in view has its name.
func (p *pane) toggleNames(s view.Stage, room canvas.Area) {
	if p.camera.zoom > 0 || p.projection.detail == names {
		p.camera = camera{}
		return
	}
	room, _ = split(room)
	l := p.projection.layout
	// The vertices in view fall with the square of the zoom, so this skips only hopeless steps.
	p.zoomToward(s, max(1, int(math.Log(float64(len(l.vertices))/mostNames)/math.Log(zoomStep*zoomStep))))
	for ; p.camera.within(l).zoom == p.camera.zoom; p.camera.zoom++ {
		if p.projection = project(l, room, p.camera.within(l), p.fitted, p.projection); p.projection.spacing >= apart {
			break
		}
	}
	p.projection.addArcs(room)
}

// reveal brings a new selection into view.
func (p *pane) reveal(s view.Stage) {
	if at, drawn := p.selected(s); drawn && p.projection.sideOf(p.projection.onScreen(at)) != 0 {
		p.camera.center = at
	}
}
