package plane

import (
	"math"
	"slices"

	"cutline/model"
)

// ownPoints gives g's own coordinates, or nil unless most vertices have a place
// that tells them apart. A vertex that has none goes beside its neighbours.
func ownPoints(g *model.Graph) []model.Point {
	var known []vector
	largest := math.SmallestNonzeroFloat64
	for v := range g.N() {
		if p, found := g.Point(v); found {
			known, largest = append(known, complex(p.X, p.Y)), max(largest, math.Abs(p.X), math.Abs(p.Y))
		}
	}
	if 2*len(known) <= g.N() || heaped(known) {
		return nil
	}
	// Any finite coordinates are allowed, so their differences could overflow.
	shrunk := func(p vector) vector { return complex(real(p)/largest, imag(p)/largest) }
	for i := range known {
		known[i] = shrunk(known[i])
	}
	corner, size := bounds(known)
	spacing := max(real(size), imag(size)) / math.Sqrt(float64(len(known)))
	points, strays := make([]model.Point, g.N()), 0
	for v := range points {
		own, found := g.Point(v)
		at := shrunk(complex(own.X, own.Y))
		if !found {
			if at, found = amongNeighbors(g, v, shrunk); found {
				at += polar(spacing/2, float64(v))
			} else {
				rows := int(imag(size)/spacing) + 1
				at = corner + size + scaled(complex(float64(1+strays/rows), -float64(strays%rows)), spacing)
				strays++
			}
		}
		points[v] = model.Point{X: real(at), Y: imag(at)}
	}
	return points
}

// heaped reports whether most of the first points repeat another, as when a file gives all the same.
func heaped(points []vector) bool {
	sample, distinct := points[:min(len(points), 1000)], map[vector]bool{}
	for _, p := range sample {
		distinct[p] = true
	}
	return len(distinct) < 2 || 2*len(distinct) <= len(sample)
}

func amongNeighbors(g *model.Graph, v int, shrunk func(vector) vector) (mean vector, found bool) {
	count := 0.0
	for _, other := range slices.Concat(g.Out(v), g.In(v)) {
		if p, found := g.Point(other.Vertex); found {
			mean, count = mean+shrunk(complex(p.X, p.Y)), count+1
		}
	}
	return scaled(mean, 1/max(count, 1)), count > 0
}
