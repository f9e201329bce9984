package graph

import (
	"math"
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// urgency says what a name beside a mark may cover.
type urgency int

const (
	filler    urgency = iota // only free arcs, in the mark's own row
	costlyEnd                // also one cell of a costly arc, in the rows above and below too
	cutEnd                   // also any arcs but the cut's, and one mark
	selected                 // anything but another name
)

// drawSomeNames writes whole names beside their marks, the most telling first:
// the selection's, those of costly arcs, and then the best connected.
func (f *frame) drawSomeNames() {
	const hubTimesMean, hubs, cellsPerLetter = 20, 5, 6
	named, room := map[int32]bool{}, f.p.cells/cellsPerLetter
	least := filler
	if len(f.p.visible) <= few/2 { // so few all deserve their names
		least, room = costlyEnd, math.MaxInt
	}
	name := func(v int32, need urgency) {
		need = max(need, least)
		if !named[v] && f.p.side[v] == 0 && f.p.Shows(int(v), int(v)) && (room > 0 || need == selected) {
			named[v] = true
			room -= f.nameBeside(v, need)
		}
	}
	if chosen := f.Selection; chosen.Kind == workspace.Vertex || chosen.Kind == workspace.Arc {
		if name(int32(chosen.Index), selected); chosen.Kind == workspace.Arc {
			name(int32(chosen.Head), selected)
		}
		for _, v := range f.Cycle[:min(len(f.Cycle), few)] {
			name(int32(v), costlyEnd)
		}
	}
	if f.p.step > 0 { // on a lattice, any other name would hide an edge
		return
	}
	var count [chosenRank + 1]int
	for _, s := range f.strokes {
		count[s.pen.Rank]++
	}
	for _, s := range slices.Backward(f.strokes) {
		need := filler
		if count[s.pen.Rank] <= few/2 {
			need = costlyEnd
		}
		if s.pen.Rank == cutRank && count[cutRank] <= few/8 {
			need = cutEnd
		}
		if s.pen.Rank > backdropRank && (f.p.detail != regions || need >= costlyEnd) {
			name(s.to, need)
			name(s.from, need)
		}
	}
	for i, v := range f.p.visible {
		isHub := i < hubs && f.p.degree(v)*f.N() >= hubTimesMean*4*f.Graph.M()
		if (f.p.detail == regions || len(f.p.visible) > mostNames || f.p.shapely() && len(f.p.visible) > 2*few) && !isHub {
			break
		}
		name(v, filler)
	}
}

// nameBeside writes a name where it can be taken for no other vertex's, if there
// is such a place. It returns the cells used.
func (f *frame) nameBeside(v int32, need urgency) int {
	x, y := f.p.at[v].cell()
	width, mark := nameWidth(f.area, f.p.layout, v), spot{x, y, 1}
	covered := slices.ContainsFunc(f.written, func(name spot) bool { return name.holds(x, y) })
	if covered || f.p.detail == regions && need != selected && !f.used.free(mark, 0) {
		return 0
	}
	places := []spot{{x + 1, y, width}, {x - width, y, width}}
	if need >= costlyEnd {
		for _, left := range []int{x - width/2, x, x - width + 1} {
			left = max(0, min(left, f.area.W-width))
			places = append(places, spot{left, y - 1, width}, spot{left, y + 1, width})
		}
	}
	best, least := spot{}, [...]int{filler: 1, costlyEnd: 2, cutEnd: 5, selected: 4 * (width + 2)}[need]
	for _, at := range places {
		if hidden, possible := f.hiddenBy(at, mark, need); possible && hidden < least {
			best, least = at, hidden
		}
	}
	if best.width == 0 {
		if need == selected {
			f.drawMark(v)
		}
		return 0
	}
	ink, _ := f.inkOf(v)
	if need == selected {
		ink |= canvas.Bold | canvas.Reverse
	} else if f.stress[v] {
		ink |= canvas.Bold
	}
	for _, end := range []int{best.x - 1, best.x + width} { // dots would cling to the letters
		if f.used.free(spot{end, best.y, 1}, 0) && f.dots.Rank(end, best.y) <= int(backdropRank) {
			f.area.Put(end, best.y, " ", canvas.Plain)
		}
	}
	f.area.Text(best.x, best.y, f.Graph.Label(int(v)), ink)
	f.used.take(best)
	f.written = append(f.written, best)
	f.drawMark(v)
	return width
}

// hiddenBy counts the marks and costly lines that a name would cover or touch.
// It may not leave the picture, touch another name, or cover an end of the selected arc.
func (f *frame) hiddenBy(name, mark spot, need urgency) (hidden int, possible bool) {
	coverable := backdropRank
	if need == cutEnd {
		coverable = costlyRank
	}
	if name.x < 0 || name.x+name.width > f.area.W || name.y < 0 || name.y >= f.area.H || slices.ContainsFunc(f.written, name.touches) {
		return 0, false
	}
	if head := f.Selection.Head; f.Selection.Kind == workspace.Arc && name.holds(f.p.at[head].cell()) {
		return 0, false
	}
	for x := max(name.x-1, 0); x <= min(name.x+name.width, f.area.W-1); x++ {
		switch {
		case mark.holds(x, name.y):
		case !f.used.free(spot{x, name.y, 1}, 0):
			hidden += 3
		case name.holds(x, name.y) && f.dots.Rank(x, name.y) > int(coverable):
			hidden++
		}
		if name.y != mark.y && name.holds(x, name.y) && f.marked[spot{x, mark.y, 1}] && x != mark.x {
			hidden += 2 // it could be that vertex's name
		}
	}
	return hidden, true
}
