package tangle

import (
	"slices"

	"cutline/algo/internal/meter"
	"cutline/model"
)

const (
	out = iota
	in
)

// finder searches a tangle for shortest cycles.
type finder struct {
	meter   *meter.Meter
	tangle  *Tangle
	links   []model.Arc
	at      [2][][]int32 // the links out of each vertex, and into it
	marks   []mark
	stamp   int
	reached [2][]int
}

// mark tells which search reached a vertex, and by which link.
type mark struct {
	stamp int
	link  int32
}

func newFinder(m *meter.Meter, t *Tangle) *finder {
	n := len(t.Vertices)
	f := &finder{meter: m, tangle: t, links: t.links(), at: [2][][]int32{make([][]int32, n), make([][]int32, n)}, marks: make([]mark, n)}
	for i, link := range f.links {
		f.at[out][link.From] = append(f.at[out][link.From], int32(i))
		f.at[in][link.To] = append(f.at[in][link.To], int32(i))
	}
	return f
}

// cut lists the links that point backward.
func (f *finder) cut() (cut []int32) {
	for i, link := range f.links {
		if link.From > link.To {
			cut = append(cut, int32(i))
		}
	}
	return cut
}

// uncutWithin admits the forward links that a cycle through first can use.
func (f *finder) uncutWithin(first int32) func(int32) bool {
	low, high := f.links[first].To, f.links[first].From
	return func(i int32) bool {
		link := f.links[i]
		return low <= link.From && link.From < link.To && link.To <= high
	}
}

// shortest gives the links of a shortest cycle that opens with first and goes
// on by usable ones, or nil if it would have more than longest. It searches
// breadth first from both ends of first, a whole level at a time.
func (f *finder) shortest(first int32, longest int, usable func(int32) bool) []int32 {
	f.stamp += 2
	for side, v := range [2]int{out: f.links[first].To, in: f.links[first].From} {
		f.reached[side] = append(f.reached[side][:0], v)
		f.marks[v] = mark{f.stamp + side, -1}
	}
	var done [2]int
	for length := 2; length <= longest; length++ {
		side := out
		if len(f.reached[in])-done[in] < len(f.reached[out])-done[out] {
			side = in
		}
		level := f.reached[side][done[side]:]
		done[side] += len(level)
		for _, v := range level {
			if !f.meter.Spend(4 + 2*len(f.at[side][v])) {
				return nil
			}
			if bridge, met := f.visit(side, v, usable); met {
				return f.through(first, bridge)
			}
		}
		if len(level) == 0 {
			break
		}
	}
	return nil
}

// visit extends one search past v, until a link joins it to the other.
func (f *finder) visit(side, v int, usable func(int32) bool) (bridge int32, met bool) {
	for _, i := range f.at[side][v] {
		far := f.links[i].From + f.links[i].To - v
		switch {
		case f.marks[far].stamp == f.stamp+side || !usable(i):
		case f.marks[far].stamp == f.stamp+1-side:
			return i, true
		default:
			f.marks[far] = mark{f.stamp + side, i}
			f.reached[side] = append(f.reached[side], far)
		}
	}
	return 0, false
}

func (f *finder) through(first, bridge int32) []int32 {
	var cycle []int32
	for i := bridge; i >= 0; i = f.marks[f.links[i].From].link {
		cycle = append(cycle, i)
	}
	cycle = append(cycle, first)
	slices.Reverse(cycle)
	for i := f.marks[f.links[bridge].To].link; i >= 0; i = f.marks[f.links[i].To].link {
		cycle = append(cycle, i)
	}
	return cycle
}

// vertices lists the tails of a cycle's links as the graph numbers them.
func (f *finder) vertices(cycle []int32) []int {
	vertices := make([]int, len(cycle))
	for i, link := range cycle {
		vertices[i] = f.tangle.Vertices[f.links[link].From]
	}
	return vertices
}

// Explain gives a shortest cycle for each cut arc that closes one with uncut arcs
// and kept pairs, opening with that arc, and a packing. If m stops it, it gives
// what it has.
func Explain(m *meter.Meter, tangles []*Tangle) (cycles [][]int, packing []model.PackedCycle) {
	packed := make(map[*Tangle][]model.PackedCycle, len(tangles))
	for _, t := range smallestFirst(tangles) {
		if m.Err() != nil {
			break
		}
		f, began := newFinder(m, t), m.Spent()
		var shortest [][]int32
		for _, first := range f.cut() {
			if m.Err() != nil {
				break
			}
			if cycle := f.shortest(first, len(t.Vertices), f.uncutWithin(first)); cycle != nil {
				shortest, cycles = append(shortest, cycle), append(cycles, f.vertices(cycle))
			}
		}
		packed[t] = f.pack(shortest, m.Spent()-began)
	}
	for _, t := range tangles {
		packing = append(packing, packed[t]...)
	}
	return cycles, packing
}

// Cycle is one of the cycles of Explain, for a backward arc between two different vertices. It
// searches g as it is, since preparing a large tangle takes far longer than one search.
func Cycle(m *meter.Meter, g *model.Graph, keep []model.Pair, position []int, from, to int) []int {
	after, cameFrom := keptAfter(keep), map[int]int{to: from}
	queue := []int{to}
	reach := func(v, head int) {
		if _, seen := cameFrom[head]; !seen && position[v] < position[head] && position[head] <= position[from] {
			cameFrom[head], queue = v, append(queue, head)
		}
	}
	for len(queue) > 0 && m.Spend(16*len(g.Out(queue[0]))+16) {
		v := queue[0]
		queue = queue[1:]
		if v == from {
			var cycle []int
			for v = cameFrom[from]; v != from; v = cameFrom[v] {
				cycle = append(cycle, v)
			}
			cycle = append(cycle, from)
			slices.Reverse(cycle)
			return cycle
		}
		for _, head := range g.Out(v) {
			reach(v, head.Vertex)
		}
		for _, head := range after[v] {
			reach(v, head)
		}
	}
	return nil
}
