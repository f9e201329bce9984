package table

import (
	"math/bits"

	"cutline/model"
)

// pass is what stays fixed while one table is filled. Its sets are drawn from
// vertices, and are prefixes of the whole graph, or suffixes if backward. Within
// a pass, vertex i means vertices[i].
type pass[T cell] struct {
	*instance
	*kernels[T]
	rule[T]
	width     *width[T]
	problem   model.Problem
	vertices  []int
	backward  bool
	low, high int
	size      int // cells in a block
	top       T   // the ceiling

	// pairs has a row for each high vertex: its pair weight to every vertex.
	pairs []T
	// links has a block for each vertex: its pair weight summed over each low set.
	links []T
	// lowCuts is the cut of each low set, and entering that of each single vertex.
	lowCuts  []T
	entering [maxVertices]T
	// For pathwidth: each low set in the graph's numbering, and the heads of its arcs.
	lowSets, lowHeads []uint64
}

func (w *width[T]) newPass(in *instance, problem model.Problem, vertices []int, backward bool) *pass[T] {
	p := &pass[T]{instance: in, kernels: &w.fast, width: w, problem: problem, vertices: vertices, backward: backward}
	p.low, p.high = in.split(len(vertices))
	p.size, p.top = 1<<p.low, T(in.ceiling)
	if p.size*in.cellBytes < blockBytes {
		p.kernels = &w.plain
	}
	p.rule = p.sum
	if p.bottleneck() {
		p.rule = p.max
	}
	if problem == model.Pathwidth {
		p.listLowSets()
		return p
	}
	p.sumLinks()
	if problem != model.FAS {
		p.sumLowCuts()
	}
	return p
}

func (p *pass[T]) bottleneck() bool {
	return p.problem == model.Cutwidth || p.problem == model.Pathwidth
}

// pair is what u in the set means to v as it joins: for feedback arc set the arc
// that turns backward, and otherwise the arcs that the cut does not gain or loses.
func (p *pass[T]) pair(v, u int) T {
	if u >= len(p.vertices) {
		return 0
	}
	v, u = p.vertices[v], p.vertices[u]
	if p.problem == model.FAS {
		return T(p.weight(v, u))
	}
	return T(p.weight(v, u) + p.weight(u, v))
}

func (p *pass[T]) block(cells []T, index int) []T { return cells[index*p.size:][:p.size] }

func (p *pass[T]) zeros() []T { return p.width.zeros[:p.size] }

// double extends a table over the first v vertices by the sets that hold v.
func (p *pass[T]) double(table []T, v int, terms []T, flip, plus T) {
	const vectorBytes = 32
	half := 1 << v
	if half*p.cellBytes < vectorBytes {
		shift(table[half:2*half], table, terms, flip, plus)
	} else {
		p.shift(table[half:2*half], table, terms, flip, plus)
	}
}

func (p *pass[T]) sumLinks() {
	p.links = make([]T, (p.low+p.high)*p.size)
	for v := range p.vertices {
		for u := range p.low {
			p.double(p.block(p.links, v), u, p.zeros(), 0, p.pair(v, u))
		}
	}
	p.pairs = make([]T, p.high*len(p.vertices))
	for high := range p.high {
		for v := range p.vertices {
			p.pairs[high*len(p.vertices)+v] = p.pair(v, p.low+high)
		}
	}
}

// sumLowCuts subtracts by adding the complement and one. Terms may wrap round,
// but every cut fits a cell.
func (p *pass[T]) sumLowCuts() {
	for i, v := range p.vertices {
		for u := range p.n {
			if p.backward {
				p.entering[i] += T(p.weight(v, u))
			} else {
				p.entering[i] += T(p.weight(u, v))
			}
		}
	}
	p.lowCuts = make([]T, p.size)
	for v := range p.low {
		p.double(p.lowCuts, v, p.block(p.links, v), ^T(0), p.entering[v]+1)
	}
}

func (p *pass[T]) listLowSets() {
	p.lowSets, p.lowHeads = make([]uint64, p.size), make([]uint64, p.size)
	for set := 1; set < p.size; set++ {
		p.lowSets[set], p.lowHeads[set] = p.lowSets[set&(set-1)], p.lowHeads[set&(set-1)]
		if v := bits.TrailingZeros(uint(set)); v < len(p.vertices) {
			p.lowSets[set] |= 1 << p.vertices[v]
			p.lowHeads[set] |= p.heads[p.vertices[v]]
		}
	}
}

// clear sets a block to the ceiling.
func (p *pass[T]) clear(block []T) { p.shift(block, p.zeros(), p.zeros(), 0, p.top) }
