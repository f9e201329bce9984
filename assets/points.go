package assets

import (
	"fmt"
	"math"
	"math/bits"
	"strings"

	"cutline/model"
)

// withPoints gives g's vertices the coordinates in a list such as "0,0 1,0.5".
func withPoints(g *model.Graph, list string) (*model.Graph, error) {
	if list == "" {
		return g, nil
	}
	spec := g.Spec()
	for pair := range strings.FieldsSeq(list) {
		var p model.Point
		if _, err := fmt.Sscanf(pair, "%g,%g", &p.X, &p.Y); err != nil {
			return nil, fmt.Errorf("the point %q: %w", pair, err)
		}
		spec.Points = append(spec.Points, p)
	}
	return model.NewGraph(spec)
}

func inRow(_ []int, v int) model.Point { return model.Point{X: float64(v)} }

func inGrid(size []int, v int) model.Point {
	return model.Point{X: float64(v % size[1]), Y: float64(-(v / size[1]))}
}

func inRing(size []int, v int) model.Point { return onClock(v, size[0], 1) }

// onClock is the place of an hour on a face that has so many hours.
func onClock(hour, hours int, radius float64) model.Point {
	x, y := math.Sincos(2 * math.Pi * float64(hour) / float64(hours))
	return model.Point{X: radius * x, Y: radius * y}
}

func inPetersen(_ []int, v int) model.Point {
	const ring, starRadius = 5, 0.52
	if v < ring {
		return onClock(v, ring, 1)
	}
	return onClock(v, ring, starRadius)
}

// inHypercube gives each bit a direction. The first two make a square, and each
// further one makes a slanted copy of all before it.
func inHypercube(size []int, v int) (p model.Point) {
	steps := []model.Point{{X: 6}, {Y: -4}, {X: 3, Y: 2}, {X: 13, Y: -3}}
	for bit := range size[0] {
		step := onClock(bit, 2*size[0], 1+float64(bit)/3) // unequal, so that no two sums meet
		if size[0] <= len(steps) {
			step = steps[bit]
		}
		if v>>bit&1 == 1 {
			p.X, p.Y = p.X+step.X, p.Y+step.Y
		}
	}
	return p
}

// inTree hangs the levels from the root, in a box twice as wide as it is tall.
func inTree(size []int, v int) model.Point {
	level, levels := bits.Len(uint(v+1))-1, bits.Len(uint(size[0]))
	across := 1 << level
	return model.Point{X: 2 * (float64(v+1-across) + 0.5) / float64(across), Y: -float64(level) / float64(levels)}
}
