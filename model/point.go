package model

import "math"

// Point is a place in the plane, in any unit. Y grows upward.
type Point struct{ X, Y float64 }

// NoPoint stands in GraphSpec.Points for a vertex that has no coordinates.
func NoPoint() Point { return Point{math.NaN(), math.NaN()} }

func (p Point) finite() bool {
	return math.Abs(p.X) <= math.MaxFloat64 && math.Abs(p.Y) <= math.MaxFloat64
}

// Point gives the coordinates that v came with, if it has any.
func (g *Graph) Point(v int) (Point, bool) {
	if g.points == nil || !g.points[v].finite() {
		return Point{}, false
	}
	return g.points[v], true
}

// onePointEach copies points, cut or padded to n.
func onePointEach(points []Point, n int) []Point {
	if len(points) == 0 {
		return nil
	}
	each := make([]Point, n)
	for v := copy(each, points); v < n; v++ {
		each[v] = NoPoint()
	}
	return each
}
