package build

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cutline/model"
)

// Axis says which way a format's y grows.
type Axis float64

// Drawing programs mostly count from the top, and plotting programs from the bottom.
const (
	Upward   Axis = 1
	Downward Axis = -1
)

// Place records where a file draws v. Anything but two finite numbers is no place.
func (b *Builder) Place(v int, x, y string, axis Axis) {
	if x == "" || y == "" {
		return
	}
	across, errX := strconv.ParseFloat(strings.TrimSpace(x), 64)
	up, errY := strconv.ParseFloat(strings.TrimSpace(y), 64)
	if errX != nil || errY != nil || math.IsNaN(across-across+up-up) {
		return
	}
	if b.places == nil {
		b.places = map[int]model.Point{}
	}
	b.places[v] = model.Point{X: across, Y: up*float64(axis) + 0} // + 0 mends -0
}

// points gives the places in the final order of the vertices, if all have one and not all the same.
func (b *Builder) points() []model.Point {
	if len(b.places) < b.N() {
		return nil
	}
	points := make([]model.Point, b.N())
	for i := range points {
		if points[i] = b.places[i]; b.undefined != nil && len(b.declared) == len(points) {
			points[i] = b.places[int(b.declared[i])]
		}
	}
	if !slices.ContainsFunc(points, func(p model.Point) bool { return p != points[0] }) {
		return nil
	}
	return points
}
