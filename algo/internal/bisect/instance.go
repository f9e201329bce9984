package bisect

import (
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/model"
)

// Up to lexicalVertices, the sequence is the file's and L is always tried first.
const lexicalVertices = 12

// sides has a bit for each place in the sequence: set for L.
type sides [MaxVertices / 64]uint64

// instance is a graph as the search sees it, by places in the sequence. The cost of
// L is the bias of its members plus the charges from R to L, and equals its cut
// shifted left by doubled.
type instance struct {
	n         int
	vertices  []int // the sequence
	charges   []int64
	bias      []int64
	doubled   int
	symmetric bool // whether the charges are
	total     int64

	// steps[side][place*n+later] is how a vertex on that side changes what a later
	// one gains by being in L; incoming is the charges into it from later ones.
	steps    [2][]int64
	incoming []int64
	// Places from reach[depth] on have no bias, and no neighbour before depth.
	reach []int
	// lastLink is the place of each vertex's last neighbour, or its own.
	lastLink []int
}

// newInstance can use that twice a directed cut is the cut of the symmetrised graph
// plus the in-weight less the out-weight of L.
func newInstance(g *model.Graph, symmetrise bool) *instance {
	n := g.N()
	f := &instance{n: n, vertices: sequence(g), symmetric: symmetrise || !g.Directed(), total: g.TotalWeight()}
	numbers := make([]int64, 2*n*n+2*n)
	f.charges, f.steps = numbers[:n*n], [2][]int64{numbers[:n*n], numbers[n*n : 2*n*n]}
	f.bias, f.incoming = numbers[2*n*n:][:n], numbers[2*n*n+n:][:n]
	place := model.Positions(f.vertices)
	for u, tail := range f.vertices {
		for _, head := range g.Out(tail) {
			v := place[head.Vertex]
			f.charges[u*n+v] += head.Weight
			if symmetrise {
				f.charges[v*n+u] += head.Weight
				f.bias[v] += head.Weight
				f.bias[u] -= head.Weight
			}
		}
	}
	f.reach, f.lastLink = make([]int, n+1), make([]int, n)
	if symmetrise {
		f.doubled, f.reach[0] = 1, n
	}
	for u := range n {
		f.lastLink[u] = u
		for v := u + 1; v < n; v++ {
			f.steps[1][u*n+v] = -f.charge(v, u)
			f.incoming[u] += f.charge(v, u)
			if f.charge(u, v)|f.charge(v, u) != 0 {
				f.lastLink[u] = v
			}
		}
		f.reach[u+1] = max(f.reach[u], f.lastLink[u]+1)
	}
	return f
}

func (f *instance) charge(right, left int) int64 { return f.charges[right*f.n+left] }

// evenlyLinked reports whether pairs of vertices differ much more in the direction
// of their arcs than in their total weight, as in a tournament. Symmetrising then
// moves most of the problem into the bias, which the search bounds exactly.
func evenlyLinked(g *model.Graph) bool {
	pairs := g.N() * (g.N() - 1) / 2
	if !g.Directed() || 2*g.M() < pairs || g.N() <= lexicalVertices {
		return false
	}
	var squares, opposed float64
	for u := range g.N() {
		tails := g.In(u)
		for _, head := range g.Out(u) {
			for len(tails) > 0 && tails[0].Vertex < head.Vertex {
				tails = tails[1:]
			}
			weight := float64(head.Weight)
			squares += float64(weight * weight) // the conversion rules out a fused sum, which varies by machine
			if len(tails) > 0 && tails[0].Vertex == head.Vertex {
				opposed += float64(weight * float64(tails[0].Weight))
			}
		}
	}
	total := float64(g.TotalWeight())
	return squares-opposed > 1.5*(squares+opposed-total*total/float64(pairs))
}

// ordering lists L and then R, each ascending.
func (f *instance) ordering(left sides) []int {
	order := make([]int, 0, f.n)
	for _, side := range []uint64{1, 0} {
		start := len(order)
		for place, v := range f.vertices {
			if bitset.Bit(&left, place) == side {
				order = append(order, v)
			}
		}
		slices.Sort(order[start:])
	}
	return order
}
