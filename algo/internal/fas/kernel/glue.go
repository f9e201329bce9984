package kernel

import "cutline/algo/internal/fas/digraph"

const none = -1

// blocks are runs of vertices that stay together, as linked lists.
type blocks struct {
	first   []int32 // by block
	next    []int32 // by vertex
	anchors []int32 // the block of each vertex that others were glued to, or none
}

func (b blocks) project(order []int) []int {
	projected := make([]int, 0, len(b.first))
	for _, v := range order {
		if b.anchors[v] != none {
			projected = append(projected, int(b.anchors[v]))
		}
	}
	return projected
}

func (b blocks) lift(order []int) []int {
	lifted := make([]int, 0, len(b.next))
	for _, block := range order {
		for v := b.first[block]; v != none; v = b.next[v] {
			lifted = append(lifted, int(v))
		}
	}
	return lifted
}

// bundle sums up the arcs on one side of a block. Arcs that gluing made parallel
// or loops still count, which can only keep the rule from applying.
type bundle struct {
	count, xor int32 // with one arc, xor is its index
	weight     int64
}

type block struct {
	parent, first, last int32
	sides               [2]bundle
}

// gluer is a union-find forest of blocks.
type gluer struct {
	g      *digraph.Graph
	blocks []block
	next   []int32
	used   []bool // arcs that hold a block together
}

// glue applies the gluing rule to each vertex once. paid is the weight of the
// arcs that point backward within a block.
func glue(g *digraph.Graph) (glued *digraph.Graph, b blocks, paid int64) {
	gl := gluer{g, make([]block, g.N), make([]int32, g.N), make([]bool, len(g.Arcs))}
	for v := range int32(g.N) {
		gl.blocks[v], gl.next[v] = block{parent: v, first: v, last: v}, none
		for side := range digraph.Side(2) {
			for _, link := range g.Links(side, v) {
				gl.blocks[v].sides[side].add(bundle{1, link.Arc, g.Arcs[link.Arc].Weight})
			}
		}
	}
	b = blocks{next: gl.next, anchors: make([]int32, g.N)}
	for v := range int32(g.N) {
		if b.anchors[v] = none; !gl.attach(v, digraph.In) && !gl.attach(v, digraph.Out) {
			b.anchors[v] = int32(len(b.first))
			b.first = append(b.first, v)
		}
	}
	for i, anchor := range b.first {
		b.first[i] = gl.blocks[anchor].first
	}
	var arcs []digraph.Arc
	for i, arc := range g.Arcs {
		arc.From, arc.To = b.anchors[gl.find(arc.From)], b.anchors[gl.find(arc.To)]
		if arc.From != arc.To {
			arcs = append(arcs, arc)
		} else if !gl.used[i] {
			paid += arc.Weight
		}
	}
	return digraph.New(len(b.first), arcs), b, paid
}

func (b *bundle) add(other bundle) {
	*b = bundle{b.count + other.count, b.xor ^ other.xor, b.weight + other.weight}
}

func (gl *gluer) find(v int32) int32 {
	for gl.blocks[v].parent != v {
		gl.blocks[v].parent = gl.blocks[gl.blocks[v].parent].parent
		v = gl.blocks[v].parent
	}
	return v
}

// attach glues the block of v to its only neighbour on one side, if the rule allows.
func (gl *gluer) attach(v int32, side digraph.Side) bool {
	own := &gl.blocks[v]
	only, others := own.sides[side], own.sides[1-side]
	if only.count != 1 || only.weight < others.weight {
		return false
	}
	arc := gl.g.Arcs[only.xor]
	tail, head := gl.find(arc.From), gl.find(arc.To)
	if tail == head {
		return false
	}
	own.parent, gl.used[only.xor] = tail+head-v, true
	host, front, back := &gl.blocks[own.parent], gl.blocks[tail], gl.blocks[head]
	gl.next[front.last], host.first, host.last = back.first, front.first, back.last
	host.sides[1-side].add(others)
	host.sides[1-side].add(bundle{-1, only.xor, -only.weight})
	return true
}
