package graph

import (
	"math"
	"slices"
)

// drawArrowheads serves the highest ranks first, where two want one cell.
func (f *frame) drawArrowheads() {
	drawn := map[[2]int32]bool{} // an arc may have a stroke in several ranks
	for _, s := range slices.Backward(f.strokes) {
		// With only its opposite's arrowhead, a cycle of two would look like one arc.
		wanted := s.arrowhead || drawn[[2]int32{s.to, s.from}]
		if ends := [2]int32{s.from, s.to}; wanted && f.Graph.Directed() && f.p.side[s.to] == 0 && !drawn[ends] {
			drawn[ends] = true
			f.drawArrowhead(s)
		}
	}
}

// drawArrowhead takes the last cell before the vertex, or one a little further
// back if a costlier arc runs through that.
func (f *frame) drawArrowhead(s stroke) {
	const pace, furthest = 0.25, 6 // in columns
	from, to := f.p.at[s.from], f.p.at[s.to]
	head, placed := f.p.spots[s.to]
	if x, y := to.cell(); !placed {
		head = spot{x, y, 1}
	}
	_, sharesLine := f.Weight(f.Position[s.to], f.Position[s.from])
	length := to.minus(from).columns()
	for back, outside := 0.0, 0.0; back < length && outside < furthest; back += pace {
		x, y := to.toward(from, back/length).cell()
		if head.holds(x, y) {
			continue
		}
		tip := spot{x, y, 1}
		switch covered := f.dots.Rank(x, y) > int(s.pen.Rank); {
		case f.used.free(tip, 0) && (!covered || sharesLine):
			f.area.Put(x, y, arrowhead(head, tip, to.minus(from)), s.pen.Ink)
			f.used.take(tip)
			return
		case !covered:
			return
		}
		outside += pace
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
