package plane

import (
	"math"

	"cutline/model"
)

// level turns a shape to where it is lowest. That lays its long axis level, and stands a square upright.
func level(points []vector) {
	const sampleSize = 2000
	var sample []vector
	for v := 0; v < len(points); v += 1 + len(points)/sampleSize {
		sample = append(sample, points[v])
	}
	best, least := 0.0, math.Inf(1)
	for step := math.Pi / 12; step > 1e-3; step /= 6 {
		for centre, i := best, -6; i < 6; i++ {
			angle := centre + float64(i)*step
			turn, bottom, top := polar(1, angle), math.Inf(1), math.Inf(-1)
			for _, p := range sample {
				bottom, top = min(bottom, imag(p*turn)), max(top, imag(p*turn))
			}
			if top-bottom < least {
				best, least = angle, top-bottom
			}
		}
	}
	turn := polar(1, best)
	for v := range points {
		points[v] *= turn
	}
}

// face mirrors a shape so that it reads like a page: arcs tend to the right, and
// the file's first vertices to the top left.
func face(g *model.Graph, p *part, points []vector) {
	var mean, later, downstream vector
	for _, point := range points {
		mean += scaled(point, 1/float64(len(points)))
	}
	for i, v := range p.vertices {
		later += scaled(points[i]-mean, float64(v))
		downstream += scaled(points[i]-mean, float64(len(g.In(int(v)))-len(g.Out(int(v)))))
	}
	if real(downstream) == 0 {
		downstream = later
	}
	for v, point := range points {
		points[v] = complex(real(point)*math.Copysign(1, real(downstream)), -imag(point)*math.Copysign(1, imag(later)))
	}
}

// pack stacks shapes in columns, from the left, to fill a box as wide as a screen.
// Each is first given a unit of area for each vertex, so that a crowd is not
// dwarfed by the stragglers beside it.
func pack(shapes [][]vector) {
	const aspect, margin = 2.2, 1 + 1i
	sizes := make([]vector, len(shapes))
	var total, height float64
	for i, points := range shapes {
		corner, size := bounds(points)
		scale := max(1, math.Sqrt(float64(len(points))/area(size+margin)))
		for v := range points {
			points[v] = scaled(points[v]-corner, scale)
		}
		sizes[i] = scaled(size, scale) + margin
		total, height = total+area(sizes[i]), max(height, imag(sizes[i]))
	}
	height = max(height, math.Sqrt(total/aspect))
	corners, width := stack(sizes, height)
	for len(shapes) > 2 && width > 1.1*aspect*height && width > 2*real(sizes[0]) { // columns leave gaps
		height *= 1.05
		corners, width = stack(sizes, height)
	}
	for i, points := range shapes {
		for v := range points {
			points[v] += corners[i]
		}
	}
}

// stack fills columns of at most a height, and gives each box's lower left corner and the width of all.
func stack(sizes []vector, height float64) (corners []vector, left float64) {
	for first := 0; first < len(sizes); {
		end, used, width := first, 0.0, 0.0
		for ; end < len(sizes) && used+imag(sizes[end]) <= height; end++ {
			used, width = used+imag(sizes[end]), max(width, real(sizes[end]))
		}
		for top := used / 2; first < end; first++ {
			top -= imag(sizes[first])
			corners = append(corners, complex(left+(width-real(sizes[first]))/2, top))
		}
		left += width
	}
	return corners, left
}
