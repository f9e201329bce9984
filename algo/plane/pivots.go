package plane

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// pivots holds the distances of all vertices to a few that lie far apart.
type pivots struct {
	vertices []int
	distance [][]int32 // by pivot, then by vertex
	nearest  []int32   // the pivot of each vertex
}

// byPivots lays out a large part by pivot MDS (Brandes and Pich), and refines
// that by sparse stress (Ortmann, Klimenta and Brandes). Both take time linear
// in the edges, and in the vertices times the pivots.
func byPivots(ctx context.Context, p *part, count, sweeps int) []vector {
	points := make([]vector, p.n())
	if ps := choosePivots(ctx, p, min(count, p.n())); ctx.Err() == nil {
		ps.project(ctx, points)
		ps.refine(ctx, p, points, sweeps)
	}
	return points
}

// choosePivots takes the vertex furthest from those before, and every other time
// one by number: the furthest alone would all be the tips of long tails.
func choosePivots(ctx context.Context, p *part, count int) pivots {
	ps := pivots{nearest: make([]int32, p.n())}
	least, queue := slices.Repeat([]int32{math.MaxInt32}, p.n()), make([]int32, p.n())
	for next := p.n() - 1; len(ps.vertices) < count && ctx.Err() == nil; {
		distance, index := make([]int32, p.n()), len(ps.vertices)
		p.distances(next, distance, queue)
		ps.vertices, ps.distance = append(ps.vertices, next), append(ps.distance, distance)
		for v, d := range distance {
			if d < least[v] {
				least[v], ps.nearest[v] = d, int32(index)
			}
		}
		if next = index * p.n() / count; index < 4 || index%2 == 0 || least[next] == 0 {
			next = slices.Index(least, slices.Max(least))
		}
	}
	return ps
}

// project puts each vertex on the two main axes of the double-centred squared distances.
func (ps pivots) project(ctx context.Context, points []vector) {
	const sample = 4000 // vertices enough to find the axes
	k, n := len(ps.vertices), len(points)
	means, row := make([]float64, k), make([]float64, k)
	for i, distance := range ps.distance {
		for _, d := range distance {
			means[i] += float64(d) * float64(d) / float64(n)
		}
	}
	centre := func(v int) {
		mean := 0.0
		for i := range row {
			d := float64(ps.distance[i][v])
			row[i] = d*d - means[i]
			mean += row[i]
		}
		for i := range row {
			row[i] -= mean / float64(k)
		}
	}
	products := mat.NewSymDense(k, nil)
	for v := 0; v < n; v += 1 + n/sample {
		centre(v)
		products.SymRankOne(products, 1, mat.NewVecDense(k, row))
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(products, true) || ctx.Err() != nil {
		return // the sweeps then start from a heap
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	values, axes := eigen.Values(nil), make([]vector, k)
	for i := range axes {
		// An eigenvalue grows as the fourth power of its axis's length.
		along := func(axis int) float64 { return vectors.At(i, axis) / math.Pow(max(values[axis], 1), 0.25) }
		axes[i] = complex(along(k-1), along(k-2))
	}
	for v := range points {
		centre(v)
		for i, axis := range axes {
			points[v] += scaled(axis, row[i])
		}
	}
	ps.scale(points)
}

// scale makes an edge about 1 long.
func (ps pivots) scale(points []vector) {
	var drawn, wanted float64
	for i, u := range ps.vertices {
		for _, v := range ps.vertices {
			drawn, wanted = drawn+length(points[u]-points[v]), wanted+float64(ps.distance[i][v])
		}
	}
	for v := range points {
		points[v] = scaled(points[v], wanted/max(drawn, 1e-9))
	}
}

// weights gives, by pivot and distance, the pull of a pivot: it stands for those
// of its own vertices that are at most half as far from it.
func (ps pivots) weights() [][]float64 {
	weights := make([][]float64, len(ps.vertices))
	for i, distance := range ps.distance {
		weights[i] = make([]float64, slices.Max(distance)+1)
	}
	for v, i := range ps.nearest {
		if twice := 2 * int(ps.distance[i][v]); twice < len(weights[i]) {
			weights[i][twice]++
		}
	}
	for _, byDistance := range weights {
		within := byDistance[0]
		byDistance[0] = 0
		for d := 1; d < len(byDistance); d++ {
			within += byDistance[d]
			byDistance[d] = within / (float64(d) * float64(d))
		}
	}
	return weights
}

// refine moves each vertex to the weighted mean of where its neighbours and the pivots want it.
func (ps pivots) refine(ctx context.Context, p *part, points []vector, sweeps int) {
	const block = 512 // vertices whose sums stay in the cache while the pivots pass
	if sweeps == 0 {
		return
	}
	for v := range points { // vertices that look alike to all pivots must not start as one
		points[v] += scaled(sunflower(v%61), 0.002)
	}
	weights := ps.weights()
	var sums [block]vector
	var totals [block]float64
	for range sweeps {
		for first := 0; first < len(points) && ctx.Err() == nil; first += block {
			some := points[first:min(first+block, len(points))]
			clear(sums[:])
			clear(totals[:])
			for i, pivot := range ps.vertices {
				from, distance, weight := points[pivot], ps.distance[i][first:], weights[i]
				for v, point := range some {
					d := distance[v]
					sums[v] += scaled(toward(from, point, float64(d)), weight[d])
					totals[v] += weight[d]
				}
			}
			for v, point := range some {
				neighbors := p.neighbors(first + v)
				for _, u := range neighbors {
					sums[v] += toward(points[u], point, 1)
				}
				some[v] = scaled(sums[v], 1/(totals[v]+float64(len(neighbors))))
			}
		}
	}
}

// toward is the point at a distance from one point in the direction of another.
func toward(from, to vector, distance float64) vector {
	return from + scaled(to-from, distance/(length(to-from)+1e-9))
}
