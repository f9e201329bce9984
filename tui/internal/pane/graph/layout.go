package graph

import (
	"cmp"
	"math"
	"slices"

	"cutline/model"
)

// point is a place in a layout or, in cells, on the screen. Its y grows downward.
type point struct{ x, y float64 }

func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }

// toward is the point at a share of the way to q.
func (p point) toward(q point, share float64) point {
	return point{p.x + share*(q.x-p.x), p.y + share*(q.y-p.y)}
}

func (p point) cell() (x, y int) { return int(math.Floor(p.x)), int(math.Floor(p.y)) }

// columns is the length of a step on the screen, where a cell is twice as tall as wide.
func (p point) columns() float64 { return math.Sqrt(p.x*p.x + 4*p.y*p.y) }

// link is an arc that the drawing shows.
type link struct {
	from, to int32
	index    int32   // in the graph's Arcs
	length   float32 // in the layout
}

// layout is a drawing with all that takes sorting, so that a frame need not. It is immutable.
type layout struct {
	model.Drawing
	graph    *model.Graph
	points   []point // around the origin
	size     point
	vertices []int32 // those shown, by falling degree
	shortest []link  // by rising length
	heaviest []link  // the same, by falling weight
	square   bool    // every arc is level or upright
	step     float64 // the length of every arc, if square and they have one length
}

func newLayout(g *model.Graph, drawing model.Drawing) *layout {
	l := &layout{Drawing: drawing, graph: g, points: make([]point, g.N())}
	low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for v, p := range drawing.Points {
		if drawing.Shows(v, v) {
			l.vertices = append(l.vertices, int32(v))
			low, high = point{min(low.x, p.X), min(low.y, p.Y)}, point{max(high.x, p.X), max(high.y, p.Y)}
		}
	}
	if len(l.vertices) == 0 {
		return l
	}
	l.size = high.minus(low)
	for v, p := range drawing.Points {
		l.points[v] = point{p.X - (low.x+high.x)/2, (low.y+high.y)/2 - p.Y}
	}
	slices.SortFunc(l.vertices, func(u, v int32) int { return cmp.Or(l.degree(v)-l.degree(u), int(u-v)) })
	l.sortLinks()
	return l
}

func (l *layout) degree(v int32) int { return len(l.graph.Out(int(v))) + len(l.graph.In(int(v))) }

func (l *layout) sortLinks() {
	const tolerance = 1e-6
	arcs := l.graph.Arcs()
	l.square = true
	for i, arc := range arcs {
		if l.Shows(arc.From, arc.To) {
			apart := l.points[arc.From].minus(l.points[arc.To])
			length := math.Sqrt(apart.x*apart.x + apart.y*apart.y)
			l.square = l.square && min(math.Abs(apart.x), math.Abs(apart.y)) <= tolerance*length
			l.shortest = append(l.shortest, link{int32(arc.From), int32(arc.To), int32(i), float32(length)})
		}
	}
	slices.SortFunc(l.shortest, func(a, b link) int { return cmp.Or(cmp.Compare(a.length, b.length), int(a.index-b.index)) })
	if l.heaviest = l.shortest; l.graph.Weighted() {
		l.heaviest = slices.Clone(l.shortest)
		slices.SortFunc(l.heaviest, func(a, b link) int {
			return cmp.Or(cmp.Compare(arcs[b.index].Weight, arcs[a.index].Weight), cmp.Compare(a.length, b.length), int(a.index-b.index))
		})
	}
	if last := len(l.shortest) - 1; l.Exact && l.square && last >= 0 && l.shortest[last].length <= l.shortest[0].length*(1+tolerance) {
		apart := l.points[l.shortest[0].from].minus(l.points[l.shortest[0].to])
		l.step = math.Hypot(apart.x, apart.y)
	}
}

// nearest is the vertex shown that lies closest to p.
func (l *layout) nearest(p point) (best int32) {
	least := math.Inf(1)
	for v, q := range l.points {
		if apart := q.minus(p); apart.x*apart.x+apart.y*apart.y < least && l.Shows(v, v) {
			best, least = int32(v), apart.x*apart.x+apart.y*apart.y
		}
	}
	return best
}
