package layout

import (
	"slices"

	"cutline/model"
)

// line is an ordering with the load of every gap, under insertion moves.
//
// Take a vertex v out, and call margin[i] what v would add to the load of the
// first i of the others. It changes only where i passes a neighbour of v. With
// v put back anywhere, each gap holds an old load plus or minus a margin, so
// every place in a window is priced in time for the window plus v's degree.
type line struct {
	*search
	order, position []int32
	load            []int64 // of the first i vertices: their doubled cut, or their boundary
	margin          []int64

	// For pathwidth: the last of each vertex and its in-neighbours, whose
	// arrival takes it off the boundary, and the same with v taken out.
	closer, otherCloser []int32
}

func (s *search) newLine(order []int32) *line {
	l := &line{search: s, order: slices.Clone(order), position: positions(order), margin: make([]int64, len(order))}
	l.load = s.loads(order, l.position)
	if s.problem == model.Pathwidth {
		l.closer, l.otherCloser = make([]int32, len(order)), make([]int32, len(order))
		for u := range l.closer {
			l.closer[u] = l.closerWithout(u, noVertex)
		}
	}
	return l
}

// loads gives the load of each prefix, from the empty one to the whole.
func (s *search) loads(order, position []int32) []int64 {
	load := make([]int64, len(order)+1)
	for v, place := range position {
		if s.problem == model.Pathwidth {
			last := place
			for _, tail := range s.g.In(v) {
				last = max(last, position[tail.Vertex])
			}
			load[place+1]++
			load[last+1]--
			continue
		}
		rise := s.net.bias[v]
		for _, l := range s.net.of(int32(v)) {
			rise += l.weight * int64((position[l.to]-place)>>31|1)
		}
		load[place+1] = rise
	}
	for i := range order {
		load[i+1] += load[i]
	}
	s.Spend(s.net.bulk())
	return load
}

// closerWithout is the last of u and its in-neighbours, v aside, or noVertex.
func (l *line) closerWithout(u int, v int32) int32 {
	closer, last := int32(noVertex), int32(-1)
	if int32(u) != v {
		closer, last = int32(u), l.position[u]
	}
	for _, tail := range l.g.In(u) {
		if place := l.position[tail.Vertex]; place > last && int32(tail.Vertex) != v {
			closer, last = int32(tail.Vertex), place
		}
	}
	l.Spend(len(l.g.In(u)))
	return closer
}

// measure fills margin[from:to+1] for v, whose place lies in that window.
func (l *line) measure(v, from, to int32) {
	margin, here := l.margin[:to+1], l.position[v]
	clear(margin[from:])
	drop := func(u int32, amount int64) { // once the prefix holds u
		at := l.position[u]
		if at < here {
			at++
		}
		if at <= to {
			margin[max(at, from)] -= amount
		}
	}
	if l.problem == model.Pathwidth {
		if l.otherCloser[v] = l.closerWithout(int(v), v); l.otherCloser[v] != noVertex {
			margin[from]++
			drop(l.otherCloser[v], 1)
		}
		for _, head := range l.g.Out(int(v)) {
			other := l.closer[head.Vertex]
			if other == v {
				other = l.closerWithout(head.Vertex, v)
			}
			l.otherCloser[head.Vertex] = other
			drop(other, 1)
		}
	} else {
		alone := l.net.bias[v]
		for _, link := range l.net.of(v) {
			alone += link.weight
			drop(link.to, 2*link.weight)
		}
		margin[from] += alone
	}
	for i := from; i < to; i++ {
		margin[i+1] += margin[i]
	}
}

// move puts v, just measured, at a place in its window.
func (l *line) move(v, to int32) {
	at := l.position[v]
	for ; at < to; at++ {
		l.load[at+1] = l.load[at+2] - l.margin[at+1]
		l.put(l.order[at+1], at)
	}
	for ; at > to; at-- {
		l.load[at] = l.load[at-1] + l.margin[at-1]
		l.put(l.order[at-1], at)
	}
	l.put(v, to)
	if l.problem == model.Pathwidth {
		l.reclose(v, v)
		for _, head := range l.g.Out(int(v)) {
			l.reclose(int32(head.Vertex), v)
		}
	}
}

func (l *line) put(v, at int32) { l.order[at], l.position[v] = v, at }

func (l *line) reclose(u, v int32) {
	if other := l.otherCloser[u]; other != noVertex && l.position[other] > l.position[v] {
		v = other
	}
	l.closer[u] = v
}
