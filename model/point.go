package model

import "math"

// Point is a place in the plane, in any unit. Y grows upward.
type Point struct{ X, Y float64 }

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
		each[v] = Point{math.NaN(), math.NaN()}
	}
	return each
}

// Drawing places a graph's vertices in the plane. It may leave out a part.
type Drawing struct {
	Points []Point // of each vertex
	// Component numbers the pieces that are drawn. A vertex that is left out has -1,
	// and an arc between two pieces is left out too.
	Component []int32
	// CyclesOnly is set if the pieces are the strong components that hold a cycle.
	CyclesOnly bool
	// Exact is set if the shape means something, as the graph's own coordinates
	// do, so that it should not be stretched.
	Exact bool
}

// Shows reports whether the arc between u and v is drawn or, if they are the same, the vertex.
func (d Drawing) Shows(u, v int) bool { return d.Component[u] >= 0 && d.Component[u] == d.Component[v] }
