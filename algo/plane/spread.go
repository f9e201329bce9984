package plane

import (
	"context"
	"math"
	"slices"
)

// spread thins out the places where points crowd. Distances alone put all the
// leaves of a hub on one spot, and most of a small world in its middle. A mesh,
// with about one point to a unit of area, is left as it is.
func spread(ctx context.Context, points []vector, rounds int) {
	const meshDensity, timesMeanDensity = 2.5, 2.5
	_, size := bounds(points)
	side := max(real(size), imag(size), 1)
	density := max(meshDensity, timesMeanDensity*float64(len(points))/(side*side))
	fanOut(points, density)
	for range min(rounds, 24) {
		if ctx.Err() != nil || !flow(points, density) {
			break
		}
	}
}

// fanOut turns each heap of points into a disc of the given density.
func fanOut(points []vector, density float64) {
	const indexBits, axisBits = 28, 18
	corner, size := bounds(points)
	spacing := 1 / math.Sqrt(density)
	cell := max(spacing/2, max(real(size), imag(size))/(1<<axisBits-1))
	keys := make([]uint64, len(points))
	for v, p := range points {
		keys[v] = (uint64(real(p-corner)/cell)<<axisBits|uint64(imag(p-corner)/cell))<<indexBits | uint64(v)
	}
	slices.Sort(keys)
	for first, end := 0, 0; first < len(keys); first = end {
		for end < len(keys) && keys[end]>>indexBits == keys[first]>>indexBits {
			end++
		}
		for i := 0; i < end-first && end-first > 1; i++ {
			points[keys[first+i]&(1<<indexBits-1)] += scaled(sunflower(i), spacing)
		}
	}
}

// flow lets what exceeds a density run off like a liquid, by about one cell of a
// coarse grid. It reports whether there was any to speak of.
func flow(points []vector, density float64) bool {
	corner, size := bounds(points)
	cells := min(max(int(math.Sqrt(float64(len(points)))/2), 4), 40)
	cell := max(real(size), imag(size), 1) / float64(cells)
	width := cells + 2
	// around gives the four grid points around p, and its share in each.
	around := func(p vector) ([4]int, [4]float64) {
		x, y := real(p-corner)/cell, imag(p-corner)/cell
		at, right, up := int(y)*width+int(x), x-math.Floor(x), y-math.Floor(y)
		return [4]int{at, at + 1, at + width, at + width + 1},
			[4]float64{(1 - right) * (1 - up), right * (1 - up), (1 - right) * up, right * up}
	}
	load, capacity := make([]float64, width*width), density*cell*cell
	for _, p := range points {
		at, share := around(p)
		for i := range at {
			load[at[i]] += share[i]
		}
	}
	push, total := make([]vector, len(load)), 0.0
	for source, held := range load {
		if held <= capacity {
			continue
		}
		total += held - capacity
		strength := (held/capacity - 1) / (2 * math.Pi)
		for y := range width {
			for x := range width {
				dx, dy := float64(x-source%width), float64(y-source/width)
				push[y*width+x] += scaled(complex(dx, dy), strength/(dx*dx+dy*dy+0.25))
			}
		}
	}
	if total < float64(len(points))/50 {
		return false
	}
	strongest := 1.0
	for _, p := range push {
		strongest = max(strongest, length(p))
	}
	for v, p := range points {
		at, share := around(p)
		for i := range at {
			points[v] += scaled(push[at[i]], share[i]*cell/strongest)
		}
	}
	return true
}
