package layout

import (
	"cmp"
	"slices"
)

const noVertex = -1

// forest is a breadth-first walk of every component.
type forest struct{ order, parent []int32 }

// walk roots each component at the first of its vertices in roots.
func (s *search) walk(t *net, roots []int32) forest {
	f := forest{make([]int32, 0, t.n()), make([]int32, t.n())}
	seen := make([]bool, t.n())
	for _, root := range roots {
		if seen[root] {
			continue
		}
		seen[root], f.parent[root], f.order = true, noVertex, append(f.order, root)
		for i := len(f.order) - 1; i < len(f.order); i++ {
			for _, l := range t.of(f.order[i]) {
				if !seen[l.to] {
					seen[l.to], f.parent[l.to], f.order = true, f.order[i], append(f.order, l.to)
				}
			}
		}
	}
	s.Spend(2 * t.bulk())
	return f
}

// walkFromRim starts each component at a vertex that is far from another.
func (s *search) walkFromRim(t *net, roots []int32) forest {
	return s.walk(t, reversed(s.walk(t, reversed(s.walk(t, roots).order)).order))
}

func (f forest) subtreeSizes() []int32 {
	sizes := make([]int32, len(f.order))
	for _, v := range slices.Backward(f.order) {
		if sizes[v]++; f.parent[v] != noVertex {
			sizes[f.parent[v]] += sizes[v]
		}
	}
	return sizes
}

// centroids lists each tree's centroid before its other vertices: the deepest
// vertex whose subtree holds more than half.
func (f forest) centroids() []int32 {
	sizes := f.subtreeSizes()
	var whole int32
	var heavy []int32
	for _, v := range f.order {
		if f.parent[v] == noVertex {
			whole = sizes[v]
		}
		if 2*sizes[v] > whole {
			heavy = append(heavy, v)
		}
	}
	return reversed(heavy)
}

// nested gives every subtree a stretch of its own. Children take turns on both
// sides of their parent, the largest outermost and away from the grandparent,
// so that links pass over small subtrees only. That keeps a tree of bounded
// degree within a width of O(log n).
func (f forest) nested() []int32 {
	type stretch struct {
		from, to  int32
		nextRight bool
	}
	sizes := f.subtreeSizes()
	free := make([]stretch, len(f.order))
	// A parent is larger than its children, so it comes before them.
	bySize := slices.Clone(f.order)
	slices.SortFunc(bySize, func(u, v int32) int { return cmp.Or(cmp.Compare(sizes[v], sizes[u]), cmp.Compare(u, v)) })
	var used int32
	for _, v := range bySize {
		if f.parent[v] == noVertex {
			free[v], used = stretch{used, used + sizes[v], false}, used+sizes[v]
			continue
		}
		around := &free[f.parent[v]]
		if around.nextRight {
			free[v], around.to = stretch{around.to - sizes[v], around.to, true}, around.to-sizes[v]
		} else {
			free[v], around.from = stretch{around.from, around.from + sizes[v], false}, around.from+sizes[v]
		}
		around.nextRight = !around.nextRight
	}
	order := make([]int32, len(f.order))
	for v, left := range free {
		order[left.from] = int32(v)
	}
	return order
}

// branchingBound bounds the forest's pathwidth from below: a vertex with three
// branches of width w ≥ 1 makes it w+1. A subtree is forked if some vertex in it
// has two such branches below, so that one more beside the subtree is the third.
func (f forest) branchingBound() int64 {
	type branches struct {
		width, count int32 // of the widest
		forked       bool
	}
	below := make([]branches, len(f.order))
	var bound int32
	for _, v := range slices.Backward(f.order) {
		own := below[v]
		if own.count > 0 && own.width == 0 || own.count > 2 || own.count == 2 && own.forked {
			own = branches{width: own.width + 1}
		}
		if bound = max(bound, own.width); f.parent[v] == noVertex {
			continue
		}
		above := &below[f.parent[v]]
		if own.width > above.width {
			*above = branches{width: own.width}
		}
		if own.width == above.width {
			above.count++
			above.forked = above.forked || own.forked || own.count == 2
		}
	}
	return int64(bound)
}

func reversed(order []int32) []int32 {
	order = slices.Clone(order)
	slices.Reverse(order)
	return order
}
