package table

import (
	"math/bits"

	"cutline/model"
)

// cursor is one thread's place in a pass: a set of high vertices, and the costs
// of the steps within its block.
type cursor[T cell] struct {
	*pass[T]
	set    uint64
	toward [maxVertices]T // each vertex's pair weight, summed over set
	costs  []T            // one block; for feedback arc set, one for each low vertex
	starts []int
}

func (p *pass[T]) newCursor() *cursor[T] {
	c := &cursor[T]{pass: p, starts: make([]int, 0, p.high)}
	if p.problem == model.FAS {
		c.costs = make([]T, p.low*p.size)
	} else {
		c.costs = make([]T, p.size)
		copy(c.costs, p.lowCuts)
	}
	return c
}

// moveTo is cheap when set differs little from the last.
func (c *cursor[T]) moveTo(set uint64) {
	if c.problem == model.Pathwidth {
		c.countBoundaries(set)
		return
	}
	for high := range members(set ^ c.set) {
		c.toggle(c.low+high, set>>high&1 == 1)
	}
	c.set = set
	if c.problem == model.FAS {
		for v := range c.low {
			c.shift(c.block(c.costs, v), c.block(c.links, v), c.zeros(), 0, c.toward[v])
		}
	}
}

func (c *cursor[T]) toggle(u int, joins bool) {
	sign := ^T(0)
	if joins {
		sign = 1
	}
	for v, weight := range c.pairs[(u-c.low)*len(c.vertices):][:len(c.vertices)] {
		c.toward[v] += sign * weight
	}
	switch growth := c.entering[u] - c.toward[u]; {
	case c.problem == model.FAS:
	case joins:
		c.shift(c.costs, c.costs, c.block(c.links, u), ^T(0), growth+1)
	default:
		c.shift(c.costs, c.costs, c.block(c.links, u), 0, -growth)
	}
}

// countBoundaries counts, for each set of a block, the vertices before the gap
// with an arc from after it.
func (c *cursor[T]) countBoundaries(set uint64) {
	var after, reached uint64
	for high := range members(set) {
		after |= 1 << c.vertices[c.low+high]
	}
	mirror := 0
	if !c.backward {
		after, mirror = firstBits(c.n)&^after&^c.lowSets[c.size-1], c.size-1
	}
	for v := range members(after) {
		reached |= c.heads[v]
	}
	for low := range c.costs {
		c.costs[low] = T(bits.OnesCount64((reached | c.lowHeads[low^mirror]) &^ (after | c.lowSets[low^mirror])))
	}
}

// fill computes the block of the cursor's set from the blocks at c.starts. For
// feedback arc set those must be the set without each member, in turn.
func (c *cursor[T]) fill(block, cells []T) {
	stride := 0
	if c.problem == model.FAS {
		stride = c.size
	}
	switch {
	case len(c.starts) == 0:
		c.clear(block)
		block[0] = 0
	case c.problem == model.FAS:
		c.clear(block)
		starts := c.starts
		for high := range members(c.set) {
			c.relax(block, cells[starts[0]:], c.block(c.links, c.low+high), c.toward[c.low+high])
			starts = starts[1:]
		}
	default:
		c.gather(block, cells, c.starts, c.costs, c.top)
	}
	c.settle(block, c.costs, stride)
}
