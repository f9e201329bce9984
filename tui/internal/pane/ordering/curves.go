package ordering

import (
	"iter"
	"math"
	"math/cmplx"
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// backArcs yields the edges and backward arcs that touch or pass over the places in sight.
func (s stage) backArcs(r row) iter.Seq2[int, int] {
	return func(yield func(tail, head int) bool) {
		last := int32(r.last())
		for _, arc := range s.Index.Back(r.first, s.N()) {
			if arc.Head <= last && !yield(int(arc.Tail), int(arc.Head)) {
				return
			}
		}
	}
}

// curves sorts arcs by their look and the columns of their ends, so that
// drawing takes time by the picture's size and not the graph's.
type curves struct {
	overhang int
	columns  []int16                      // of every place
	byLook   [2][scene.Crossing + 1]pairs // unlit and lit, by role
}

// newCurves squeezes the places out of sight into an overhang on either side,
// so that an arc still leaves the picture more steeply the nearer its end is.
func newCurves(s stage, r row, dots *canvas.Dots) *curves {
	c := &curves{overhang: dots.W / 3, columns: make([]int16, s.N())}
	step := float64(r.width*dots.Across) / float64(r.count)
	start := float64(c.overhang+r.margin*dots.Across) + step/2
	if r.count <= r.width { // each vertex has a cell of its own
		start = float64(c.overhang + r.x(r.first)*dots.Across)
	}
	left, right := float64(c.overhang), float64(c.overhang+dots.W)
	squeeze := func(past float64) float64 { return left * past / (past + left) }
	fillRising(c.columns, 0, func(place int) int16 {
		switch x := start + step*float64(place-r.first); {
		case x < left:
			return int16(left - squeeze(left-x))
		case x > right:
			return int16(right + squeeze(x-right))
		case r.count <= r.width:
			return int16(c.overhang + r.x(place)*dots.Across)
		default:
			return int16(x)
		}
	})
	for lit := range c.byLook {
		for role := range c.byLook[lit] {
			c.byLook[lit][role].columns = dots.W + 2*c.overhang + 1
		}
	}
	return c
}

// fillRising sets values[i] to f(first+i), and asks f only where it may rise.
func fillRising(values []int16, first int, f func(int) int16) {
	value := f(first)
	if half := len(values) / 2; value != f(first+len(values)-1) {
		fillRising(values[:half], first, f)
		fillRising(values[half:], first+half, f)
		return
	}
	for i := range values {
		values[i] = value
	}
}

// drawCurves draws every arc that costs, and those that are lit or kept, as arches over the vertices.
func drawCurves(a canvas.Area, s stage, r row) {
	if a.H == 0 || a.W == 0 {
		return
	}
	dots := a.Dots()
	c, gap, step, least := newCurves(s, r, dots), s.litGap(), s.Scene, scene.Free
	if s.Graph.Directed() {
		least = scene.Edge
	}
	for tail, head := range s.backArcs(r) {
		if role := step.Role(tail, head); role >= least {
			c.byLook[rowsIf(head <= gap)&rowsIf(gap < tail)][role].add(int(c.columns[head]), int(c.columns[tail]))
		}
	}
	for tail, head := range s.LitArcs() {
		c.byLook[1][s.Role(tail, head)].add(int(c.columns[min(tail, head)]), int(c.columns[max(tail, head)]))
	}
	var lists [2][scene.Crossing + 1][][2]int
	longest := 1
	for lit := range lists {
		for role, set := range c.byLook[lit] {
			lists[lit][role] = set.list(dots.H, timesCovered*dots.W*dots.H)
			for _, pair := range lists[lit][role] {
				longest = max(longest, pair[1]-pair[0])
			}
		}
	}
	for lit := range lists {
		for role, list := range lists[lit] {
			look := arc{role: scene.Role(role), lit: lit == 1}
			ink, _ := s.arcLook(look)
			for _, pair := range list {
				drawArch(dots, pair[0]-c.overhang, pair[1]-c.overhang, longest, canvas.Pen{Ink: ink, Rank: uint8(look.rank())})
			}
		}
	}
	for tail, head := range s.KeptArcs() {
		left, right := int(c.columns[min(tail, head)]), int(c.columns[max(tail, head)])
		drawArch(dots, left-c.overhang, right-c.overhang, max(longest, right-left), canvas.Pen{Ink: canvas.Good, Rank: uint8(arc{kept: true}.rank())})
	}
	dots.Draw()
	drawArrowheads(a, s, r)
	for _, head := range s.KeptArcs() {
		if r.shows(head) {
			a.Put(r.x(head), a.H-1, view.KeptMark, canvas.Good|canvas.Bold)
		}
	}
}

// timesCovered is how often the curves of one look may cover the picture. Past
// that, more would add nothing, and neighbouring ones are drawn as one.
const timesCovered = 2

// drawArch draws half an ellipse. Longer ones rise higher, so that nested ones do not touch.
func drawArch(dots *canvas.Dots, left, right, longest int, pen canvas.Pen) {
	length, tallest := float64(right-left), float64(dots.H-1)
	rise := min(tallest*math.Pow((length+1)/float64(longest+1), 0.7), 0.6*length+float64(2*dots.Down))
	rise = max(rise, min(tallest, 1.5*float64(dots.Down)))
	pieces := min(2+int(length+rise)/4, 20)
	x, y := left, dots.H-1
	at, turn := complex(1, 0), cmplx.Rect(1, math.Pi/float64(pieces))
	for range pieces {
		at *= turn
		nextX, nextY := left+int(length*(1-real(at))/2+0.5), dots.H-1-int(rise*imag(at)+0.5)
		dots.Line(x, y, nextX, nextY, pen)
		x, y = nextX, nextY
	}
}

// drawArrowheads marks where the arcs that cost arrive, while they are few enough to follow.
func drawArrowheads(a canvas.Area, s stage, r row) {
	if !s.Graph.Directed() || r.count > r.width {
		return
	}
	var heads []arc
	for tail, head := range s.backArcs(r) {
		if role := s.Role(tail, head); role >= scene.Backward && r.shows(head) {
			if heads = append(heads, arc{left: head, role: role, lit: s.isLit(tail, head)}); len(heads) > a.W/2 {
				return
			}
		}
	}
	slices.SortStableFunc(heads, func(a, b arc) int { return a.rank() - b.rank() })
	for _, next := range heads {
		ink, _ := s.arcLook(next)
		a.Put(r.x(next.left), a.H-1, "▼", ink)
	}
}
