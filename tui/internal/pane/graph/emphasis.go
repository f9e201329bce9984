package graph

import (
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// emphasis is what a step, or a chosen gap, makes stand out. It takes one pass over the arcs.
type emphasis struct {
	focus   scene.Focus
	cut     []link // the heaviest first
	costly  []link // backward arcs, or the longest edges
	arcs    []link // the cut, then those
	waits   []bool // by vertex: whether pathwidth counts it at the gap
	waiting int    // how many do
}

func chosenGap(s view.Stage) int {
	if s.Selection.Kind == workspace.Gap {
		return s.Selection.Index
	}
	return -1
}

// update reuses the memory of the arcs, since fresh pages would cost more than the pass.
func (e *emphasis) update(l *layout, s *scene.Scene, gap int) {
	*e = emphasis{focus: s.FocusOn(gap), arcs: e.arcs, waits: slices.Grow(e.waits[:0], s.N())[:s.N()], costly: slices.Grow(e.costly[:0], len(l.heaviest))}
	e.arcs = mayCost(e.arcs, l, s, e.focus.Gap)
	e.cut = e.arcs
	if e.focus.Gap < 0 {
		e.cut = e.arcs[:0]
		for _, arc := range e.arcs {
			switch e.focus.Role(s.Position[arc.from], s.Position[arc.to]) {
			case scene.Crossing:
				e.cut = append(e.cut, arc)
			case scene.Backward:
				e.costly = append(e.costly, arc)
			}
		}
		e.arcs = append(e.cut, e.costly...)
	}
	clear(e.waits)
	if s.Traits.CountsVertices {
		for _, arc := range e.cut {
			earlier := [...]int32{arc.from, arc.to}[bit(s.Position[arc.to] < s.Position[arc.from])]
			e.waits[earlier], e.waiting = true, e.waiting+int(bit(!e.waits[earlier]))
		}
	}
}

// mayCost lists in a buffer the edges and backward arcs: all, or those over a gap.
// It has no branch on an arc, which chance would mispredict for every other one.
func mayCost(buffer []link, l *layout, s *scene.Scene, gap int) []link {
	buffer = slices.Grow(buffer[:0], len(l.heaviest))[:len(l.heaviest)]
	count, position, undirected, anywhere := 0, s.Position, bit(!s.Graph.Directed()), bit(gap < 0)
	for _, arc := range l.heaviest {
		tail, head := position[arc.from], position[arc.to]
		buffer[count] = arc
		count += int((undirected | bit(tail > head)) & (anywhere | (bit(tail > gap) ^ bit(head > gap))))
	}
	return buffer[:count]
}

// lit lists the arcs of the selection: a vertex's own, or an arc's cycle and then the arc.
func lit(l *layout, s view.Stage) (arcs []link) {
	add := func(from, to int) {
		if l.Shows(from, from) && l.Shows(to, to) && from != to {
			arcs = append(arcs, link{from: int32(from), to: int32(to), index: -1})
		}
	}
	for i, v := range s.Cycle {
		add(v, s.Cycle[(i+1)%len(s.Cycle)])
	}
	switch v := s.Selection.Index; s.Selection.Kind {
	case workspace.Arc:
		add(v, s.Selection.Head)
	case workspace.Vertex:
		for _, head := range s.Graph.Out(v) {
			add(v, head.Vertex)
		}
		for _, tail := range s.Graph.In(v) {
			if s.Graph.Directed() {
				add(tail.Vertex, v)
			}
		}
	}
	return arcs
}
