package graph

import (
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// findParts lists the places at which the recursive method's parts end, down to
// those that would be too small to see.
func (f *frame) findParts() {
	const mostParts = 24
	if f.focus.Gap >= 0 {
		return
	}
	for _, part := range f.Step.Parts {
		if (part.End-part.Start)*mostParts >= len(f.p.visible) {
			f.partEnds = append(f.partEnds, part.Start, part.End)
		}
	}
	slices.Sort(f.partEnds)
	f.partEnds = slices.DeleteFunc(slices.Compact(f.partEnds), func(end int) bool { return end == 0 })
}

// partAt numbers the part that holds a place.
func (f *frame) partAt(place int) int {
	part, _ := slices.BinarySearch(f.partEnds, place+1)
	return part
}

// partInk draws a part as one piece in its group's colour, and lets the arcs between parts fade.
func (f *frame) partInk(arc link) canvas.Ink {
	if f.partAt(f.Position[arc.from]) != f.partAt(f.Position[arc.to]) {
		return canvas.Border
	}
	ink, _, _ := view.RoleLook(f.focus.GroupAt(f.Position[arc.from]).Role)
	return ink
}
