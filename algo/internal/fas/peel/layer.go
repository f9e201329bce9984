package peel

import (
	"slices"

	"cutline/algo/internal/meter"
)

// Rough sizes in memory, with room for the garbage collector.
const (
	stateBytes = 500
	childBytes = 32
)

// heldBytes is the memory that expanding at took.
func (at *state) heldBytes() int64 {
	if at.children == nil {
		return 0
	}
	return at.from.bytes()*3/2 + childBytes*int64(len(at.children))
}

// wanted reports whether a child of at is to be searched.
func (at *state) wanted(c child, value int64) bool { return c.end == at.end && c.bound < value }

// nextLayer gathers the children of expanded states, each set once and siblings
// together. There are at most room of them.
func nextLayer(m *meter.Meter, parents []state, room int, value int64) []state {
	layer, index := make([]state, 0, room), make(map[set]int, room)
	for i := 0; i < len(parents) && m.Spend(10*len(parents[i].children)); i++ {
		parent := &parents[i]
		for _, c := range parent.children {
			if !parent.wanted(c, value) {
				continue
			}
			rest := parent.without(c.vertex)
			if at, known := index[rest]; known {
				if layer[at].cost <= c.cost {
					continue
				}
				layer[at].bound = dead
			}
			next := state{rest: rest, cost: c.cost, bound: c.bound, ends: parent.ends, from: parent.from}
			next.ends[c.end] = &placed{c.vertex, parent.ends[c.end]}
			index[rest], layer = len(layer), append(layer, next)
		}
	}
	for i := 0; i < len(parents) && m.Spend(20*len(parents[i].children)); i++ {
		for _, c := range parents[i].children {
			if at, known := index[parents[i].without(c.vertex)]; known {
				layer[at].learn(c)
			}
		}
	}
	return slices.DeleteFunc(layer, func(at state) bool { return at.bound >= value })
}

// learn takes in another way to the same set.
func (at *state) learn(c child) {
	switch {
	case c.cost < at.cost || c.cost == at.cost && c.bound == dead:
		at.bound = dead
	case c.bound != dead:
		at.bound = max(at.bound, c.bound-c.cost+at.cost)
	}
}
