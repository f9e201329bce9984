// Package minor shrinks an undirected graph by contracting a vertex of least
// degree into a neighbour, again and again. No minor has a larger pathwidth than
// the graph, and none has a pathwidth below its least degree.
package minor

import (
	"cmp"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

const (
	// choices is how many neighbours are weighed as the one to contract into. More
	// are seldom better, as those of low degree share the fewest.
	choices = 8
	// A neighbour of hubRatio times a vertex's degree is a hub, whose list is too slow to read.
	hubRatio = 16
)

// Graph is a graph under contraction.
type Graph struct {
	meter     *meter.Meter
	neighbors [][]int32 // may name vertices that are gone, but never one twice
	degree    []int32
	ends      int // of edges
	left      *queue.Queue
	mark      []uint32
	stamp     uint32
}

// New takes over the lists of a simple graph, in which each edge appears at both ends.
func New(m *meter.Meter, neighbors [][]int32) *Graph {
	n := len(neighbors)
	g := &Graph{meter: m, neighbors: neighbors, degree: make([]int32, n), left: queue.New(n), mark: make([]uint32, n)}
	for v, list := range neighbors {
		neighbors[v] = slices.Clip(list)
		g.adjust(int32(v), len(list))
		m.Spend(queue.Steps)
	}
	return g
}

// N is the number of vertices left.
func (g *Graph) N() int { return g.left.Len() }

// M is the number of edges left.
func (g *Graph) M() int { return g.ends / 2 }

// Has reports whether v is left.
func (g *Graph) Has(v int32) bool { return g.left.Has(v) }

// Neighbors lists those of a vertex that is left. Callers must not change the list.
func (g *Graph) Neighbors(v int32) []int32 {
	g.meter.Spend(2 * len(g.neighbors[v]))
	g.neighbors[v] = slices.DeleteFunc(g.neighbors[v], func(u int32) bool { return !g.Has(u) })
	return g.neighbors[v]
}

// Contract removes a vertex of least degree, and returns that degree.
func (g *Graph) Contract() int {
	v := g.left.Pop().Vertex
	around := g.Neighbors(v)
	g.neighbors[v] = nil
	g.ends -= len(around)
	g.meter.Spend(queue.Steps * (2 + 2*len(around)))
	into, ok := g.leastShared(around)
	if ok {
		g.markAll(g.Neighbors(into))
	}
	gained := 0
	for _, u := range around {
		if !ok || u == into || g.mark[u] == g.stamp {
			g.adjust(u, -1)
			continue
		}
		g.neighbors[u], g.neighbors[into] = append(g.neighbors[u], into), append(g.neighbors[into], u)
		gained++
	}
	if ok {
		g.adjust(into, gained)
	}
	return len(around)
}

// leastShared picks the member of around with the fewest neighbours in it, so
// that the fewest edges are lost. Beside nothing but hubs it picks none.
func (g *Graph) leastShared(around []int32) (into int32, ok bool) {
	slices.SortFunc(around, func(u, v int32) int { return cmp.Or(cmp.Compare(g.degree[u], g.degree[v]), cmp.Compare(u, v)) })
	g.markAll(around)
	fewest := len(around) - 1 // with so many shared, no edge is gained
	for _, u := range around[:min(len(around), choices)] {
		if fewest == 0 || int(g.degree[u]) > hubRatio*len(around) {
			break
		}
		shared := 0
		for _, other := range g.Neighbors(u) {
			if g.mark[other] == g.stamp {
				shared++
			}
		}
		if shared < fewest {
			into, fewest, ok = u, shared, true
		}
	}
	return into, ok
}

func (g *Graph) markAll(vertices []int32) {
	g.stamp++
	for _, v := range vertices {
		g.mark[v] = g.stamp
	}
}

func (g *Graph) adjust(v int32, change int) {
	g.degree[v] += int32(change)
	g.ends += change
	g.left.Set(v, int64(g.degree[v]), v)
}
