package plane

import "math"

// vector is a point of the plane. Complex numbers add and turn as points do.
type vector = complex128

// length is quicker than cmplx.Abs, which guards against overflow.
func length(v vector) float64 { return math.Sqrt(real(v)*real(v) + imag(v)*imag(v)) }

func scaled(v vector, by float64) vector { return complex(real(v)*by, imag(v)*by) }

func polar(radius, angle float64) vector {
	sin, cos := math.Sincos(angle)
	return complex(radius*cos, radius*sin)
}

// sunflower is the i-th of points that fill a disc evenly, each with an area of 1.
func sunflower(i int) vector {
	const goldenAngle = 2 * math.Pi / (math.Phi * math.Phi)
	return polar(math.Sqrt((float64(i)+0.5)/math.Pi), goldenAngle*float64(i))
}

// bounds gives the lower left corner and the size of the box around some points.
func bounds(points []vector) (corner, size vector) {
	left, right, bottom, top := real(points[0]), real(points[0]), imag(points[0]), imag(points[0])
	for _, p := range points {
		left, right, bottom, top = min(left, real(p)), max(right, real(p)), min(bottom, imag(p)), max(top, imag(p))
	}
	return complex(left, bottom), complex(right-left, top-bottom)
}

func area(size vector) float64 { return real(size) * imag(size) }
