package layout

import (
	"math"
	"slices"
)

// flowCut looks for a cheaper cut in a band around a given one. It finds the
// band's minimum cut by a flow. While one side of that is too large, it fixes
// one of that side's vertices to the other, and adds to the flow. So the cuts
// grow dearer and more even, until one has exactly the right size. This is the
// FlowCutter of Hamann and Strasser, used as by Gottesbüren, Hamann and Wagner.
type flowCut struct {
	residual
	rng      *random
	vertices []int32 // of the band; the two after them stand for the rest of each side
	depth    []int32 // from the given cut: negative on its left, positive on its right
	missing  [2]int  // the vertices that each side needs beyond its fixed ones
	saving   int64   // the given cut's cost in the band, less the flow so far
}

// reflow gives a split that costs no more than p, from a band of up to the given part of each side.
func (s *search) reflow(p *split, part float64) *split {
	f := s.newFlowCut(p, part)
	if s.Err() != nil || !f.balance() {
		return p
	}
	side, k := slices.Clone(p.side), 0
	for i, v := range f.vertices {
		side[v] = f.fixed[i]
	}
	for _, own := range side {
		k += int(1 - own)
	}
	return s.newSplit(p.level, k, side)
}

// band lists the vertices nearest the cut. A whole side includes those that the cut cannot reach.
func (s *search) band(p *split, part float64) (vertices, depth, number []int32) {
	number = slices.Repeat([]int32{noVertex}, p.n())
	var room [2]float64
	for _, own := range p.side {
		room[own] += part
	}
	add := func(v, distance int32) {
		if own := p.side[v]; number[v] == noVertex && room[own] >= 1 {
			room[own]--
			number[v], vertices = int32(len(vertices)), append(vertices, v)
			depth = append(depth, distance*(2*int32(own)-1))
		}
	}
	for _, v := range s.nearbyShuffle(p.n()) {
		if slices.ContainsFunc(p.of(v), func(l link) bool { return p.side[l.to] != p.side[v] }) {
			add(v, 1)
		}
		s.Spend(4 + len(p.of(v)))
	}
	for i := 0; i < len(vertices) && s.Spend(4+2*len(p.of(vertices[i]))); i++ {
		for _, l := range p.of(vertices[i]) {
			add(l.to, max(depth[i], -depth[i])+1)
		}
	}
	if part == 1 {
		for v := range int32(p.n()) {
			add(v, int32(p.n()))
		}
	}
	return vertices, depth, number
}

func (s *search) newFlowCut(p *split, part float64) *flowCut {
	vertices, depth, number := s.band(p, part)
	n := int32(len(vertices))
	f := &flowCut{rng: &s.random, vertices: vertices, depth: depth, residual: residual{
		Meter: s.Meter, start: make([]int32, n+3), terminal: [2]int32{n, n + 1},
		fixed: append(slices.Repeat([]uint8{undecided}, int(n)), left, right), level: make([]int32, n+2), next: make([]int32, n+2),
	}}
	// pull is how much more a vertex costs on the right, by its bias and its links out of the band.
	pull := make([]int64, n)
	for i := int32(0); i < n && s.Spend(4+2*len(p.of(vertices[i]))); i++ {
		v := vertices[i]
		f.missing[p.side[v]]++
		pull[i] = -p.bias[v]
		for _, l := range p.of(v) {
			if number[l.to] == noVertex {
				pull[i] += l.weight * (1 - 2*int64(p.side[l.to]))
			} else {
				f.start[i+1]++
			}
		}
		if pull[i] != 0 {
			f.start[i+1]++
			f.start[f.terminal[pulledTo(pull[i])]+1]++
		}
	}
	for v := range n + 2 {
		f.start[v+1] += f.start[v]
	}
	f.arcs = make([]residualArc, f.start[n+2])
	copy(f.next, f.start)
	join := func(u, v int32, weight int64, cut bool) {
		f.arcs[f.next[u]], f.arcs[f.next[v]] = residualArc{v, f.next[v], weight}, residualArc{u, f.next[u], weight}
		f.next[u]++
		f.next[v]++
		if cut {
			f.saving += weight
		}
	}
	for i := int32(0); i < n && s.Spend(4+4*len(p.of(vertices[i]))); i++ {
		own := p.side[vertices[i]]
		for _, l := range p.of(vertices[i]) {
			if number[l.to] > i {
				join(i, number[l.to], l.weight, p.side[l.to] != own)
			}
		}
		if to := pulledTo(pull[i]); pull[i] != 0 {
			join(i, f.terminal[to], max(pull[i], -pull[i]), to != own)
		}
	}
	return f
}

func pulledTo(pull int64) uint8 {
	if pull > 0 {
		return left
	}
	return right
}

// balance fixes every vertex, and reports whether the cut is then no dearer than the given one.
func (f *flowCut) balance() bool {
	// Each round searches the band, and with large weights there could be one for each vertex.
	const mostSearches, small = 256, 1 << 20
	limit := f.Spent() + small + mostSearches*int64(len(f.arcs))
	for side := uint8(left); f.Before(limit); {
		f.saving -= f.augment(side, f.saving)
		if f.saving < 0 || f.Err() != nil {
			return false
		}
		if len(f.visited)-1 <= f.missing[side] {
			f.fixVisited(side)
			side = 1 - side
			f.explore(side)
			if len(f.visited)-1 <= f.missing[side] {
				f.fixVisited(side)
				if f.fill(side) {
					return f.Err() == nil
				}
				f.explore(side)
			}
		}
		// What side reaches is too much, so the other side takes all the rest, and one vertex more.
		for v, own := range f.fixed {
			if own == undecided && f.level[v] == 0 {
				f.fix(int32(v), 1-side)
			}
		}
		if !f.Spend(len(f.fixed)) {
			return false
		}
		side = 1 - side
		f.open(f.nearest(side), side)
	}
	return false
}

func (f *flowCut) fix(v int32, side uint8) {
	f.fixed[v] = side
	f.missing[side]--
}

func (f *flowCut) fixVisited(side uint8) {
	for _, v := range f.visited[1:] {
		f.fix(v, side)
	}
}

// open makes v the terminal of a side whose old terminal reaches nothing more.
func (f *flowCut) open(v int32, side uint8) {
	f.fix(v, side)
	f.terminal[side] = v
}

// nearest picks the visited vertex to move to side: one beside it if possible,
// and the furthest toward it in the given cut.
func (f *flowCut) nearest(side uint8) (pick int32) {
	best, beside := math.MinInt, 16*len(f.fixed) // which outweighs any depth
	for _, v := range f.visited[1:] {
		key := int(f.depth[v])*(2*int(side)-1)*4 + f.rng.below(6) // chance may outweigh one level
		if key+beside <= best {
			continue
		}
		arcs := f.arcs[f.start[v]:f.start[v+1]]
		if slices.ContainsFunc(arcs, func(a residualArc) bool { return f.fixed[a.head] == side }) {
			key += beside
		}
		f.Spend(4 + len(arcs))
		if key > best {
			pick, best = v, key
		}
	}
	return pick
}

// fill shares out the vertices that neither terminal reaches, at no cost: side
// takes one with all that it reaches, wherever that fits. If the sizes do not
// come out, side is left with a terminal that reaches too much.
func (f *flowCut) fill(side uint8) (exact bool) {
	tooLarge, last := make([]bool, len(f.fixed)), int32(noVertex)
	for _, v := range f.rng.permutation(len(f.vertices)) {
		if f.fixed[v] != undecided || f.missing[side] == 0 {
			continue
		}
		if !f.closureFits(v, side, tooLarge) {
			tooLarge[v], last = true, v
			continue
		}
		f.fix(v, side)
		f.fixVisited(side)
	}
	if f.missing[side] > 0 && f.Err() == nil {
		f.open(last, side)
		return false
	}
	for v, own := range f.fixed {
		if own == undecided {
			f.fix(int32(v), 1-side)
		}
	}
	return true
}

// closureFits visits what v reaches, unless that is more than side is missing.
func (f *flowCut) closureFits(v int32, side uint8, tooLarge []bool) bool {
	for _, u := range f.visited {
		f.level[u] = 0
	}
	f.visited, f.level[v] = append(f.visited[:0], v), 1
	for i := 0; i < len(f.visited); i++ {
		v := f.visited[i]
		if tooLarge[v] || len(f.visited) > f.missing[side] || !f.Spend(8+2*int(f.start[v+1]-f.start[v])) {
			return false
		}
		for a := f.start[v]; a < f.start[v+1]; a++ {
			if u := f.arcs[a].head; f.level[u] == 0 && f.fixed[u] == undecided && f.room(a, side) > 0 {
				f.visited, f.level[u] = append(f.visited, u), 1
			}
		}
	}
	return true
}
