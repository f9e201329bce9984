package ordering

import (
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// name is a label under its mark. Below the first row, a line leads down to it.
type name struct {
	vertex   int
	text     canvas.Span
	mark     int // the column of its vertex
	x, y     int
	width    int
	leftward bool
}

// placeNames names every vertex in sight if most of them fit, and else those
// that matter. A name is whole or absent. It returns the rows used.
func placeNames(a canvas.Area, s stage, r row, rows int) (names []name, used int) {
	wanted := append(s.litPlaces(), costlyEnds(s, r, a.W)...)
	if r.count <= r.width {
		if names, used = fitNames(a, s, r, rows, append(slices.Clip(wanted), everyPlace(r)...)); 4*len(names) >= 3*r.count {
			// From left to right they take the fewest rows.
			if inOrder, rowsInOrder := fitNames(a, s, r, rows, everyPlace(r)); len(inOrder) == r.count {
				return inOrder, rowsInOrder
			}
			return names, used
		}
	}
	return fitNames(a, s, r, rows, append(wanted, r.first, r.last()))
}

func everyPlace(r row) []int {
	places := make([]int, r.count)
	for i := range places {
		places[i] = r.first + i
	}
	return places
}

// costlyEnds is the ends of the arcs that stand out, the cut's first. It leaves out a kind that has far more than could be named.
func costlyEnds(s stage, r row, most int) []int {
	var ends [2][]int
	gap := s.MarkedGap()
	for tail, head := range s.backArcs(r) {
		role := s.Role(tail, head)
		if role == scene.Crossing || role >= scene.Edge && head <= gap && gap < tail {
			ends[0] = append(ends[0], head, tail)
		} else if role == scene.Backward && len(ends[1]) <= most {
			ends[1] = append(ends[1], head, tail)
		}
		if len(ends[0]) > most {
			return nil
		}
	}
	if len(ends[0])+len(ends[1]) > most {
		return ends[0]
	}
	return slices.Concat(ends[:]...)
}

// fitNames gives each place in turn the highest free stretch at its mark.
func fitNames(a canvas.Area, s stage, r row, rows int, places []int) (names []name, used int) {
	lanes := make(scene.Lanes, rows)
	named := map[int]bool{} // by column, since one name to a mark is all that can be told apart
	for _, place := range places {
		if !r.shows(place) || named[r.x(place)] {
			continue
		}
		v := s.Step.Order[place]
		ink, _, _ := view.RoleLook(s.GroupAt(place).Role)
		if s.LightsVertex(v) {
			ink = canvas.Accent | canvas.Bold
		}
		next := name{vertex: v, text: ink.Say(s.Label(place)), mark: r.x(place)}
		if next.width = a.Width(next.text); next.fit(lanes, a.W) {
			names, used, named[next.mark] = append(names, next), max(used, next.y+1), true
		}
	}
	return names, used
}

func (n *name) fit(lanes scene.Lanes, width int) bool {
	for n.y = range lanes {
		hook := min(n.y, 1)
		for _, n.leftward = range []bool{false, true} {
			if n.x = n.mark + hook; n.leftward {
				n.x = n.mark + 1 - hook - n.width
			}
			taken := scene.Stretch{Left: min(n.x, n.mark), Right: max(n.x+n.width, n.mark+1)} // with a space after it
			// A name runs to the left only where the edge is in its way.
			fits := taken.Left >= 0 && taken.Right <= width && n.leftward == (n.mark+hook+n.width > width)
			if lane := lanes[n.y : n.y+1]; fits && lane.Free(taken) == 0 {
				lane.Add(taken)
				return true
			}
		}
	}
	return false
}

func drawNames(a canvas.Area, names []name) {
	for _, n := range names {
		for y := range n.y {
			a.Put(n.mark, y, "│", canvas.Border)
		}
	}
	for _, n := range names {
		// A line beside a name would read as one of its letters.
		a.Repeat(n.x-1, n.y, n.width+2, " ", canvas.Plain)
	}
	for _, n := range names {
		if n.y > 0 {
			a.Put(n.mark, n.y, map[bool]string{false: "╰", true: "╯"}[n.leftward], canvas.Border)
		}
		a.Line(n.x, n.y, n.text)
		a.Sub(n.x, n.y, n.width, 1).Hot(view.HitVertex, n.vertex)
	}
}
