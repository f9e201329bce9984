package answer

import (
	"slices"
	"sort"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

const (
	mostLanes  = 14
	arrowWidth = 3
)

// margin is the costly arcs beside the ordering, as in a graph of commits.
type margin struct {
	arcs  []marginArc // the most important first
	lanes scene.Lanes
	rows  []row
	heads bool // the arcs have arrowheads
}

// marginArc joins two rows. One of -1 or len(rows) is out of view.
type marginArc struct {
	tail, head, lane int
	ink              canvas.Ink
	stroke           canvas.Stroke
}

// margin gives lanes to the arcs that end in view: the selected one first, then the shortest.
func (f frame) margin(rows []row, most int) margin {
	m := margin{rows: rows, heads: f.Graph.Directed()}
	lit := func(i int32) bool { return int(i) == f.chosen || f.touches(f.entries[i]) }
	var wanted []int32
	for _, r := range rows {
		if r.isVertex() {
			wanted = append(wanted, f.inMargin(r.first)...)
		}
	}
	if f.chosen >= 0 {
		wanted = append(wanted, int32(f.chosen))
	}
	// Most pairs of a large ranking have an arc, which would make a thicket.
	if f.ranking && len(f.entries) > mostLanes {
		wanted = slices.DeleteFunc(wanted, func(i int32) bool { return !lit(i) })
		m.lanes = make(scene.Lanes, min(most, 4))
		most = len(m.lanes)
	}
	ranked := make([]int64, len(wanted)) // each entry under its rank, which sorts quickly
	for at, i := range wanted {
		rank := f.entries[i].length()
		if !lit(i) {
			rank += f.N()
		}
		ranked[at] = int64(rank)<<32 | int64(i)
	}
	slices.Sort(ranked)
	for _, key := range slices.Compact(ranked) {
		i := int32(key)
		e := f.entries[i]
		arc := marginArc{tail: m.rowOf(e.tail), head: m.rowOf(e.head)}
		stretch := scene.Stretch{Left: min(arc.tail, arc.head), Right: max(arc.tail, arc.head)}
		if m.lanes.Free(stretch) >= most || e.kept && !lit(i) {
			continue
		}
		arc.ink, arc.stroke = view.ArcLook(e.role)
		if lit(i) {
			arc.ink = canvas.Accent
		}
		if int(i) == f.chosen {
			arc.stroke = canvas.Heavy
		}
		arc.lane = m.lanes.Add(stretch)
		m.arcs = append(m.arcs, arc)
	}
	return m
}

func (m margin) rowOf(place int) int {
	if place < m.rows[0].first {
		return -1
	}
	return sort.Search(len(m.rows), func(y int) bool { return m.rows[y].end > place })
}

func (m margin) width() int { return len(m.lanes) + arrowWidth }

// draw lays all the lanes first, so that the ends pass under them.
func (m margin) draw(a canvas.Area) {
	a = a.Sub(0, 0, a.W, len(m.rows))
	column := func(arc marginArc) int { return len(m.lanes) - 1 - arc.lane }
	for _, arc := range slices.Backward(m.arcs) {
		top, bottom, x := min(arc.tail, arc.head), max(arc.tail, arc.head), column(arc)
		for y := top + 1; y < bottom; y++ {
			a.Join(x, y, arc.stroke, 0, arc.stroke, 0, arc.ink)
		}
		if top < bottom {
			a.Join(x, top, 0, arc.stroke, arc.stroke, 0, arc.ink)
			a.Join(x, bottom, arc.stroke, arc.stroke, 0, 0, arc.ink)
		}
	}
	tip := len(m.lanes) + 1
	for _, arc := range slices.Backward(m.arcs) {
		if arc.tail != arc.head { // a corner takes the ink of the most important arc through it
			a.Join(column(arc), arc.tail, 0, arc.stroke, 0, 0, arc.ink)
			a.Join(column(arc), arc.head, 0, arc.stroke, 0, 0, arc.ink)
		}
		for x := column(arc) + 1; x <= tip; x++ {
			a.Pass(x, arc.tail, arc.stroke, arc.ink)
			a.Pass(x, arc.head, arc.stroke, arc.ink)
		}
	}
	for _, arc := range slices.Backward(m.arcs) {
		if arc.tail == arc.head {
			a.Put(column(arc), arc.head, "○", arc.ink)
		}
		if m.heads {
			a.Put(tip, arc.head, "▶", arc.ink)
		}
	}
}
