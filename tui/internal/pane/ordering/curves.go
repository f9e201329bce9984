package ordering

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
)

// backArcs yields the edges and backward arcs that touch or pass over the places in sight.
func (s stage) backArcs(r row) iter.Seq2[int, int] {
	return func(yield func(tail, head int) bool) {
		for tail := r.first; tail < s.N(); tail++ {
			limit := int32(min(tail-1, r.last()))
			for _, head := range s.Index.Heads(tail) {
				if head > limit {
					break
				}
				if !yield(tail, int(head)) {
					return
				}
			}
		}
	}
}

// mostCurves of one look fill any picture. Where there are more, neighbouring ones are drawn as one.
const mostCurves = 300

// pairs is a set of pairs of columns.
type pairs struct {
	columns int
	bits    []uint64
}

func (p *pairs) add(left, right int) {
	if p.bits == nil {
		p.bits = make([]uint64, p.columns*p.columns/64+1)
	}
	at := left*p.columns + right
	p.bits[at/64] |= 1 << (at % 64)
}

func (p pairs) all() iter.Seq2[int, int] {
	return func(yield func(left, right int) bool) {
		for i, word := range p.bits {
			for ; word != 0; word &= word - 1 {
				if at := uint32(64*i + bits.TrailingZeros64(word)); !yield(int(at/uint32(p.columns)), int(at%uint32(p.columns))) {
					return
				}
			}
		}
	}
}

// list rounds the columns more and more coarsely until the pairs are few enough.
func (p pairs) list() (list [][2]int) {
	for grain := 2; ; grain *= 2 {
		count := 0
		for _, word := range p.bits {
			count += bits.OnesCount64(word)
		}
		if count <= mostCurves {
			break
		}
		coarser := pairs{columns: p.columns}
		round := func(column int) int { return min(column&-grain+grain/2, p.columns-1) }
		for left, right := range p.all() {
			coarser.add(round(left), round(right))
		}
		p = coarser
	}
	for left, right := range p.all() {
		list = append(list, [2]int{left, right})
	}
	return list
}

// curves sorts arcs by their look and the columns of their ends, so that
// drawing takes time by the picture's size and not the graph's.
type curves struct {
	overhang int
	columns  []int32                      // of every place
	byLook   [2][scene.Crossing + 1]pairs // unlit and lit, by role
}

// newCurves squeezes the places out of sight into an overhang on either side,
// so that an arc still leaves the picture more steeply the nearer its end is.
func newCurves(s stage, r row, dots *canvas.Dots) *curves {
	c := &curves{overhang: dots.W / 3, columns: make([]int32, s.N())}
	step := float64(r.width*dots.Across) / float64(r.count)
	start := float64(c.overhang+r.margin*dots.Across) + step/2
	if r.count <= r.width { // each vertex has a cell of its own
		start = float64(c.overhang + r.x(r.first)*dots.Across)
	}
	squeeze := func(past float64) float64 { return float64(c.overhang) * past / (past + float64(c.overhang)) }
	for place := range c.columns {
		x := start + step*float64(place-r.first)
		if left, right := float64(c.overhang), float64(c.overhang+dots.W); x < left {
			x = left - squeeze(left-x)
		} else if x > right {
			x = right + squeeze(x-right)
		} else if r.count <= r.width {
			x = left + float64(r.x(place)*dots.Across)
		}
		c.columns[place] = int32(x)
	}
	for lit := range c.byLook {
		for role := range c.byLook[lit] {
			c.byLook[lit][role].columns = dots.W + 2*c.overhang + 1
		}
	}
	return c
}

func (c *curves) add(tail, head int, role scene.Role, lit bool) {
	c.byLook[rowsIf(lit)][role].add(int(c.columns[min(tail, head)]), int(c.columns[max(tail, head)]))
}

// drawCurves draws every arc that costs, and those that are lit, as arches over the vertices.
func drawCurves(a canvas.Area, s stage, r row) {
	if a.H == 0 || a.W == 0 {
		return
	}
	dots := a.Dots()
	c, gap, directed := newCurves(s, r, dots), s.MarkedGap(), s.Graph.Directed()
	for tail, head := range s.backArcs(r) {
		if role := s.Role(tail, head); role > scene.Free || role == scene.Free && !directed {
			c.add(tail, head, role, head <= gap && gap < tail)
		}
	}
	for tail, head := range s.LitArcs() {
		c.add(tail, head, s.Role(tail, head), true)
	}
	var lists [2][scene.Crossing + 1][][2]int
	longest := 1
	for lit := range lists {
		for role, set := range c.byLook[lit] {
			lists[lit][role] = set.list()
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
	dots.Draw()
	drawArrowheads(a, s, r)
}

// drawArch draws half an ellipse. Longer ones rise higher, so that nested ones do not touch.
func drawArch(dots *canvas.Dots, left, right, longest int, pen canvas.Pen) {
	length, tallest := float64(right-left), float64(dots.H-1)
	rise := min(tallest*math.Pow((length+1)/float64(longest+1), 0.7), 0.6*length+float64(2*dots.Down))
	rise = max(rise, min(tallest, 1.5*float64(dots.Down)))
	pieces := min(2+int(length+rise)/4, 20)
	x, y := left, dots.H-1
	for i := 1; i <= pieces; i++ {
		sin, cos := math.Sincos(math.Pi * float64(i) / float64(pieces))
		nextX, nextY := left+int(math.Round(length*(1-cos)/2)), dots.H-1-int(math.Round(rise*sin))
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
			if heads = append(heads, arc{left: head, role: role, lit: s.Lights(tail, head)}); len(heads) > a.W/2 {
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
