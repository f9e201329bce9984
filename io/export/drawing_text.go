package export

import (
	"slices"

	"cutline/io/export/internal/draw"
	"cutline/io/scene"
)

// box is a rectangle round a point.
type box struct{ at, size draw.Point }

func (b box) overlaps(other box) bool {
	return overlap(b.at, b.size, other.at, other.size) != draw.Point{}
}

// weights writes each arc's weight on it, where that hides no name and no other weight.
func (p *plane) weights(arcs []scene.Arc) {
	// Off the middle, where the diagonals of a symmetric drawing cross.
	shares := []float64{0.42, 0.58, 0.5, 0.3, 0.7, 0.2, 0.8, 0.1}
	size := min(15, p.font.Size)
	var taken []box
	for _, place := range p.shown {
		taken = append(taken, box{p.at[place], draw.Point{X: draw.Measure(p.label(place)) * p.font.Size, Y: p.font.Size}})
	}
	for _, arc := range slices.Backward(arcs) { // the costly ones choose first
		weight, route := p.weight(arc), p.route(arc)
		for _, share := range shares {
			if next := (box{along(route, share), draw.Point{X: draw.Measure(weight)*size + 4, Y: size * 1.1}}); !slices.ContainsFunc(taken, next.overlaps) {
				p.tag(next.at, weight, size)
				taken = append(taken, next)
				break
			}
		}
	}
	if len(taken) < len(p.shown)+len(arcs) {
		p.note += "Weights that have no room are left out. "
	}
}

// along is the point at a share of a cubic curve.
func along(curve [4]draw.Point, share float64) draw.Point {
	for points := 3; points > 0; points-- {
		for i := range points {
			curve[i] = between(curve[i], curve[i+1], share)
		}
	}
	return curve[0]
}

func (p *plane) names() {
	for _, place := range p.shown {
		if p.font.Size > 0 {
			p.Text(p.at[place].X, p.at[place].Y, p.label(place), p.font)
		}
	}
}

// nameEnds names the ends of a few arcs, wherever a whole name has room.
func (p *plane) nameEnds(arcs []scene.Arc) {
	const size, mostArcs, mostOverRegions = 12.0, 100, 8
	if len(arcs) > mostArcs || len(arcs) > mostOverRegions && len(p.shown) > mostMarked {
		return
	}
	var written []box
	named := map[int]bool{}
	for _, arc := range arcs {
		for _, place := range []int{arc.Tail, arc.Head} {
			name := p.label(place)
			next := box{draw.Point{X: p.at[place].X, Y: p.at[place].Y - p.size[place].Y/2 - size*0.7}, draw.Point{X: draw.Measure(name)*size + 4, Y: size * 1.2}}
			next.at.X = max(margin+next.size.X/2, min(next.at.X, pageWidth-margin-next.size.X/2))
			if !named[place] && next.size.X < pageWidth-2*margin && !slices.ContainsFunc(written, next.overlaps) {
				p.tag(next.at, name, size)
				written, named[place] = append(written, next), true
			}
		}
	}
}
