package graph

import (
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// markOf is a role's shape in one cell: round, square or pointed, as its brackets are.
func markOf(role model.Role) string {
	switch _, open, _ := view.RoleLook(role); {
	case role == "":
		return "•"
	case open == "(":
		return "●"
	case open == "[":
		return "■"
	case open == "<":
		return "◆"
	}
	return "○"
}

// inkOf is the ink of a vertex, and its group.
func (f *frame) inkOf(v int32) (canvas.Ink, model.Group) {
	group := f.focus.GroupAt(f.Position[v])
	ink, _, _ := view.RoleLook(group.Role)
	if f.LightsVertex(int(v)) || f.waiting[v] {
		ink = canvas.Accent
	}
	return ink, group
}

func (f *frame) drawVertices() {
	if f.p.detail == regions {
		return
	}
	for _, v := range slices.Backward(f.p.visible) {
		if f.p.detail == names {
			f.drawName(v)
		} else {
			f.drawMark(v)
		}
	}
	for _, loop := range f.Graph.Loops() {
		if s, placed := f.p.spots[int32(loop.From)]; placed && f.Traits.RemovesArcs && f.used.free(spot{s.x + s.width, s.y, 1}, 0) {
			f.area.Put(s.x+s.width, s.y, "↺", canvas.Back|canvas.Bold)
			f.used.take(spot{s.x + s.width, s.y, 1})
		}
	}
}

// drawName fills a vertex whose place is settled, as the Ordering view does, while that leaves the arcs in sight.
func (f *frame) drawName(v int32) {
	ink, group := f.inkOf(v)
	_, open, shut := view.RoleLook(group.Role)
	if group.Role == "" {
		open, shut = " ", " "
	}
	settled := group.Ordered && group.Role != model.RoleFixed || len(f.Groups) == 0 && f.focus.Gap < 0
	if f.LightsVertex(int(v)) || group.Role != "" && group.Role == f.Lit || settled && len(f.p.visible) <= few {
		ink |= canvas.Reverse
	}
	s := f.p.spots[v]
	f.area.Text(s.x, s.y, open, ink|canvas.Bold)
	f.area.Text(s.x+1, s.y, f.Graph.Label(int(v)), ink|canvas.Bold)
	f.area.Text(s.x+s.width-1, s.y, shut, ink|canvas.Bold)
}

func (f *frame) drawMark(v int32) {
	ink, group := f.inkOf(v)
	if f.LightsVertex(int(v)) {
		ink |= canvas.Reverse
	}
	x, y := f.p.at[v].cell()
	f.area.Put(x, y, markOf(group.Role), ink)
	f.used.take(spot{x, y, 1})
}

// drawSomeNames writes whole names beside their marks, the most telling first:
// the selection's, those of a few costly arcs, and then the best connected.
func (f *frame) drawSomeNames() {
	const hubTimesMean, hubs = 30, 5
	named, room := map[int32]bool{}, f.p.cells/9
	name := func(v int32, ink canvas.Ink, over uint8) {
		if !named[v] && f.p.side[v] == 0 && f.p.Shows(int(v), int(v)) && (room > 0 || over > cutRank) {
			named[v] = true
			room -= f.nameBeside(v, ink, over)
		}
	}
	if chosen := f.Selection; chosen.Kind == workspace.Vertex || chosen.Kind == workspace.Arc {
		ends := []int{chosen.Index}
		if chosen.Kind == workspace.Arc {
			ends = append(ends, chosen.Head)
		}
		for _, v := range append(ends, f.Cycle[:min(len(f.Cycle), few)]...) {
			name(int32(v), canvas.Accent|canvas.Bold, chosenRank+1)
		}
	}
	for _, s := range slices.Backward(f.strokes) {
		sameRank := func(other stroke) bool { return other.pen.Rank == s.pen.Rank }
		first := slices.IndexFunc(f.strokes, sameRank)
		many := first+few < len(f.strokes) && sameRank(f.strokes[first+few])
		if s.pen.Rank == backdropRank || many && f.p.detail == regions {
			break
		}
		for _, v := range []int32{s.to, s.from} {
			ink, _ := f.inkOf(v)
			name(v, ink|canvas.Bold, backdropRank)
		}
	}
	for i, v := range f.p.visible {
		ink, _ := f.inkOf(v)
		if f.p.detail == regions && (i == hubs || f.p.degree(v)*f.N() < hubTimesMean*4*f.Graph.M()) {
			break
		}
		if ink == canvas.Plain && f.p.detail != regions {
			ink = canvas.Dim
		}
		name(v, ink, backdropRank)
	}
}

// nameBeside writes a name next to its vertex, if it covers no dots above a rank,
// and can be taken for no other vertex's. It returns the cells used.
func (f *frame) nameBeside(v int32, ink canvas.Ink, over uint8) int {
	x, y := f.p.at[v].cell()
	width := nameWidth(f.area, f.p.layout, v)
	fits := func(s spot, end int) bool {
		for column := s.x; column < s.x+s.width; column++ {
			if f.dots.Rank(column, s.y) > int(over) {
				return false
			}
		}
		return f.used.free(s, 0) && (end < 0 || end >= f.area.W || f.used.free(spot{end, s.y, 1}, 0))
	}
	right, left := spot{x + 1, y, width + 1}, spot{x - width - 1, y, width + 1}
	var at spot
	switch text := f.Graph.Label(int(v)); {
	case f.p.detail == regions && over <= cutRank && !f.used.free(spot{x, y, 1}, 0):
		return 0
	case fits(right, x+width+2):
		at = right
		f.area.Text(f.area.Text(at.x, y, text, ink), y, " ", canvas.Plain)
	case fits(left, left.x-1):
		at = left
		f.area.Text(f.area.Text(at.x, y, " ", canvas.Plain), y, text, ink)
	case over > cutRank && width < f.area.W: // the selection is named whatever that hides
		at = spot{max(0, min(x-width/2, f.area.W-width)), y - 1, width}
		if y < f.area.H-1 && (y == 0 || f.crowd(spot{at.x, y + 1, width}) < f.crowd(at)) {
			at.y = y + 1
		}
		if at.y < 0 || slices.ContainsFunc(f.written, at.touches) {
			f.drawMark(v)
			return 0
		}
		f.area.Text(at.x, at.y, text, ink)
	default:
		return 0
	}
	f.used.take(at)
	f.written = append(f.written, at, spot{x, y, 1})
	f.drawMark(v)
	return at.width
}

// crowd counts the cells of a spot that are taken, and more if it touches a name.
func (f *frame) crowd(s spot) (count int) {
	for x := s.x; x < s.x+s.width; x++ {
		if !f.used.free(spot{x, s.y, 1}, 0) {
			count++
		}
	}
	if slices.ContainsFunc(f.written, s.touches) {
		count += s.width
	}
	return count
}
