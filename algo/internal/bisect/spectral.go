package bisect

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"cutline/model"
)

// spectralBound uses that k vertices cut at least λ·k(n−k)/n in the symmetrised
// graph, for the second least eigenvalue λ of its Laplacian. The bound is tight
// on hypercubes and many other regular graphs, where the search is at its worst.
func spectralBound(g *model.Graph, k int) int64 {
	n := g.N()
	laplacian, bias := mat.NewSymDense(n, nil), make([]int64, n)
	for u := range n {
		for _, head := range g.Out(u) {
			v, weight := head.Vertex, float64(head.Weight)
			laplacian.SetSym(u, v, laplacian.At(u, v)-weight)
			laplacian.SetSym(u, u, laplacian.At(u, u)+weight)
			laplacian.SetSym(v, v, laplacian.At(v, v)+weight)
			bias[v] += head.Weight
			bias[u] -= head.Weight
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(laplacian, false) {
		return 0
	}
	// Rounding moves an eigenvalue by a small multiple of n·2^-53 times the largest.
	const margin = 1e-9
	values := eigen.Values(nil)
	second := max(0, values[1]-margin*values[n-1])
	leastBias, _ := leastSum(bias, 0, k, 0)
	return (int64(math.Ceil(second*float64(k*(n-k))/float64(n))) + leastBias + 1) >> 1
}
