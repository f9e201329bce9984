package layout

import (
	"math"

	"cutline/algo/internal/meter"
)

// residual is a flow network. Each side has one open terminal, which is its
// latest fixed vertex. No flow can leave the left side's other fixed vertices or
// enter the right side's, so searches pass them by.
type residual struct {
	*meter.Meter
	start    []int32
	arcs     []residualArc
	terminal [2]int32
	fixed    []uint8 // a side, or undecided

	level, next []int32 // by vertex: one more than its depth or 0, and the first arc not yet tried
	visited     []int32
}

const undecided = 2

type residualArc struct {
	head, twin int32
	room       int64
}

// room is what arc a can still carry away from the left side, or toward the right.
func (r *residual) room(a int32, side uint8) int64 {
	if side == right {
		a = r.arcs[a].twin
	}
	return r.arcs[a].room
}

// explore visits what a side's terminal reaches, and reports whether that includes the other terminal.
func (r *residual) explore(side uint8) (through bool) {
	for _, v := range r.visited {
		r.level[v] = 0
	}
	root, goal := r.terminal[side], r.terminal[1-side]
	r.visited, r.level[root] = append(r.visited[:0], root), 1
	for i := 0; i < len(r.visited) && r.level[goal] == 0; i++ {
		v := r.visited[i]
		for a := r.start[v]; a < r.start[v+1]; a++ {
			if u := r.arcs[a].head; r.level[u] == 0 && (r.fixed[u] == undecided || u == goal) && r.room(a, side) > 0 {
				r.visited, r.level[u] = append(r.visited, u), r.level[v]+1
			}
		}
		if !r.Spend(6 + 2*int(r.start[v+1]-r.start[v])) {
			return false
		}
	}
	return r.level[goal] > 0
}

// augment adds flow by Dinic's method, until no more fits or more than most is
// added. In the first case what the side's terminal reaches is left visited.
func (r *residual) augment(side uint8, most int64) (added int64) {
	for added <= most && r.explore(side) {
		for _, v := range r.visited {
			r.next[v] = r.start[v]
		}
		added += r.push(r.terminal[1-side], 1-side, math.MaxInt64)
	}
	return added
}

// push walks from the far terminal down the levels, so it meets few dead ends.
func (r *residual) push(v int32, side uint8, most int64) (pushed int64) {
	if r.level[v] == 1 {
		return most
	}
	for ; r.next[v] < r.start[v+1] && r.Spend(3); r.next[v]++ {
		a := r.next[v]
		u := r.arcs[a].head
		if r.level[u] != r.level[v]-1 || r.room(a, side) == 0 {
			continue
		}
		amount := r.push(u, side, min(most-pushed, r.room(a, side)))
		if side == right {
			a = r.arcs[a].twin
		}
		r.arcs[a].room -= amount
		r.arcs[r.arcs[a].twin].room += amount
		if pushed += amount; pushed == most {
			break
		}
	}
	return pushed
}
