package portfolio

import (
	"container/heap"

	"cutline/model"
)

// Components lists the strong components of a directed graph, or the connected
// ones of an undirected graph, so that no arc runs backward between two of
// them. Of those that may come next, the one that the file names first does.
// Each lists its vertices in ascending order.
func Components(g *model.Graph) [][]int {
	component, count := label(g)
	members, waiting := make([][]int, count), make([]int, count)
	sizes := make([]int, count)
	for _, c := range component {
		sizes[c]++
	}
	store := make([]int, g.N())
	for c, size := range sizes {
		members[c], store = store[:0:size], store[size:]
	}
	for v, c := range component {
		members[c] = append(members[c], v)
	}
	if count == 1 {
		return members
	}
	for _, arc := range g.Arcs() {
		if component[arc.From] != component[arc.To] {
			waiting[component[arc.To]]++
		}
	}
	var ready firstVertices
	for c, arcs := range waiting {
		if arcs == 0 {
			ready = append(ready, members[c][0])
		}
	}
	heap.Init(&ready)
	sorted := make([][]int, 0, count)
	for len(ready) > 0 {
		c := component[ready.take()]
		sorted = append(sorted, members[c])
		for _, v := range members[c] {
			for _, head := range g.Out(v) {
				if next := component[head.Vertex]; next != c {
					if waiting[next]--; waiting[next] == 0 {
						heap.Push(&ready, members[next][0])
					}
				}
			}
		}
	}
	return sorted
}

// label numbers the strong components by Tarjan's method, with a stack of its
// own so that a path of a million vertices is no trouble.
func label(g *model.Graph) (component []int32, count int) {
	const open = -1
	type frame struct{ vertex, next, number int32 }
	component = make([]int32, g.N())
	low := make([]int32, g.N()) // 0 until visited
	var path []frame
	var unplaced []int32
	var visited int32
	enter := func(v int32) {
		visited++
		low[v], component[v] = visited, open
		path, unplaced = append(path, frame{v, 0, visited}), append(unplaced, v)
	}
	for root := range int32(g.N()) {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			v := top.vertex
			if heads := g.Out(int(v)); int(top.next) < len(heads) {
				u := int32(heads[top.next].Vertex)
				if low[u] == 0 {
					enter(u) // the arc is looked at again on the way back
					continue
				}
				if top.next++; component[u] == open {
					low[v] = min(low[v], low[u])
				}
				continue
			}
			if low[v] == top.number {
				for component[v] == open {
					component[unplaced[len(unplaced)-1]] = int32(count)
					unplaced = unplaced[:len(unplaced)-1]
				}
				count++
			}
			path = path[:len(path)-1]
		}
	}
	return component, count
}

// firstVertices is a heap of components, each known by its first vertex.
type firstVertices []int

func (h *firstVertices) Len() int           { return len(*h) }
func (h *firstVertices) Less(a, b int) bool { return (*h)[a] < (*h)[b] }
func (h *firstVertices) Swap(a, b int)      { (*h)[a], (*h)[b] = (*h)[b], (*h)[a] }
func (h *firstVertices) Push(v any)         { *h = append(*h, v.(int)) }

// Pop returns nothing: take has read the vertex already.
func (h *firstVertices) Pop() any {
	*h = (*h)[:len(*h)-1]
	return nil
}

func (h *firstVertices) take() int {
	v := (*h)[0]
	heap.Pop(h)
	return v
}
