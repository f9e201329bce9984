// Package digraph is the compact graph that the feedback arc set solvers share.
// Unlike model.Graph it has no labels, and its adjacency lists name their arcs.
package digraph

import "cutline/model"

// Arc is a weighted arc between two different vertices.
type Arc struct {
	From, To int32
	Weight   int64
}

// Link is an arc seen from one end: the far end, and the arc's index.
type Link struct{ Vertex, Arc int32 }

// Side picks the arcs that leave a vertex or those that enter it.
type Side int

// The two sides of a vertex; 1−side is the other one.
const (
	Out Side = iota
	In
)

// Graph is an immutable directed graph.
type Graph struct {
	N    int
	Arcs []Arc

	start [2][]int32
	links [2][]Link
}

// New builds a graph that keeps arcs.
func New(n int, arcs []Arc) *Graph {
	g := &Graph{N: n, Arcs: arcs}
	out, in := make([]int32, n+2), make([]int32, n+2)
	for _, arc := range arcs {
		out[arc.From+2]++
		in[arc.To+2]++
	}
	for v := range n {
		out[v+2] += out[v+1]
		in[v+2] += in[v+1]
	}
	heads, tails := make([]Link, len(arcs)), make([]Link, len(arcs))
	for i, arc := range arcs {
		heads[out[arc.From+1]] = Link{arc.To, int32(i)}
		tails[in[arc.To+1]] = Link{arc.From, int32(i)}
		out[arc.From+1]++
		in[arc.To+1]++
	}
	g.start, g.links = [2][]int32{out, in}, [2][]Link{heads, tails}
	return g
}

// FromModel copies g without its self-loops.
func FromModel(g *model.Graph) *Graph {
	arcs := make([]Arc, 0, g.M())
	for v := range g.N() {
		for _, head := range g.Out(v) {
			arcs = append(arcs, Arc{int32(v), int32(head.Vertex), head.Weight})
		}
	}
	return New(g.N(), arcs)
}

// Links lists the arcs on one side of v.
func (g *Graph) Links(side Side, v int32) []Link {
	start := g.start[side]
	return g.links[side][start[v]:start[v+1]]
}

// Size is the number of vertices and arcs together.
func (g *Graph) Size() int { return g.N + len(g.Arcs) }

// Total is the weight of all arcs.
func (g *Graph) Total() (total int64) {
	for _, arc := range g.Arcs {
		total += arc.Weight
	}
	return total
}

// Cost is the weight of the arcs that point backward in order.
func (g *Graph) Cost(order []int) (cost int64) {
	position := model.Positions(order)
	for _, arc := range g.Arcs {
		if position[arc.From] > position[arc.To] {
			cost += arc.Weight
		}
	}
	return cost
}

// Net joins parallel arcs, cancels opposite ones and drops those that weigh
// nothing. Every ordering costs exactly paid more in g than in net.
func (g *Graph) Net() (net *Graph, paid int64) {
	arcs := make([]Arc, 0, len(g.Arcs))
	balance := make([]int64, g.N)
	for v := range int32(g.N) {
		for _, head := range g.Links(Out, v) {
			balance[head.Vertex] += g.Arcs[head.Arc].Weight
		}
		for _, tail := range g.Links(In, v) {
			balance[tail.Vertex] -= g.Arcs[tail.Arc].Weight
		}
		for _, head := range g.Links(Out, v) {
			if weight := balance[head.Vertex]; weight > 0 {
				arcs = append(arcs, Arc{v, head.Vertex, weight})
			}
			balance[head.Vertex] = 0
		}
		for _, tail := range g.Links(In, v) {
			balance[tail.Vertex] = 0
		}
	}
	net = New(g.N, arcs)
	return net, (g.Total() - net.Total()) / 2
}
