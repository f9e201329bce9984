package export

import (
	"math"
	"slices"

	"cutline/io/export/internal/draw"
)

// arrange puts each name inside its vertex, as large as lets them all stand
// apart. Failing that, the vertices are small marks.
func (p *plane) arrange() {
	const mostNames, smallestName = 150, 9.0
	const widest = 2 // how far a computed drawing is stretched for the sake of its names
	p.at, p.size = make([]draw.Point, p.N()), make([]draw.Point, p.N())
	for size := max(13, min(22, 72/math.Sqrt(float64(len(p.shown))))); size >= smallestName && len(p.shown) <= mostNames; size *= 0.9 {
		var largest draw.Point
		for _, place := range p.shown {
			p.size[place] = draw.Point{X: max(1.9, draw.Measure(p.label(place))+2*labelPadding) * size, Y: 1.9 * size}
			largest = draw.Point{X: max(largest.X, p.size[place].X), Y: p.size[place].Y}
		}
		fits := func(stretch float64, rounds int) bool {
			p.scale(largest, stretch)
			return largest.X < pageWidth/2 && p.separate(size, rounds)
		}
		if fits(1, 1) || !p.drawing.Exact && fits(widest, 150) {
			p.font = draw.Font{Size: size, Color: ink}
			return
		}
	}
	side, stretch := max(3, min(14, 0.26*drawingHeight/math.Sqrt(float64(len(p.shown))))), 1.0
	if len(p.shown) > mostMarked {
		side = 0
	} else if len(p.shown) <= 2*mostNames && !p.drawing.Exact {
		stretch = widest
	}
	for _, place := range p.shown {
		p.size[place] = draw.Point{X: side, Y: side}
	}
	p.scale(draw.Point{X: side, Y: side + 24}, stretch)
}

// scale fits the drawing to the page, less the size of a vertex.
func (p *plane) scale(vertex draw.Point, stretch float64) {
	const tiny, longestStep = 1e-12, 240
	low, high := draw.Point{X: math.Inf(1), Y: math.Inf(1)}, draw.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, place := range p.shown {
		at := p.drawing.Points[p.Step.Order[place]]
		low, high = draw.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}, draw.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	top := vertex.Y*0.6 + 6
	if p.Traits.RemovesArcs && len(p.Graph.Loops()) > 0 {
		top += loopRise * 0.75
	}
	across := (pageWidth - 2*margin - vertex.X) / max(high.X-low.X, tiny)
	down := min(across, min(drawingHeight-2*top, longestStep*math.Sqrt(float64(len(p.shown)-1)))/max(high.Y-low.Y, tiny))
	across = min(across, down*stretch)
	for _, place := range p.shown {
		at := p.drawing.Points[p.Step.Order[place]]
		p.at[place] = draw.Point{X: pageWidth/2 + (at.X-(low.X+high.X)/2)*across, Y: p.y + top + (high.Y-at.Y)*down}
	}
	p.height = (high.Y-low.Y)*down + 2*top
}

// separate pushes vertices a little, until each has a gap round it, and reports whether that came about.
// It goes through them as the graph numbers them, so that they stand alike at every step.
func (p *plane) separate(gap float64, rounds int) bool {
	const mostShare = 0.3     // of the drawing, that vertices may cover
	const mostMeanMove = 13.0 // more would spoil the shape
	var places []int
	covered := 0.0
	for v, place := range p.Position {
		if p.drawing.Shows(v, v) {
			places, covered = append(places, place), covered+p.size[place].X*p.size[place].Y
		}
	}
	if covered > mostShare*pageWidth*max(p.height, drawingHeight/2) {
		return false
	}
	before := slices.Clone(p.at)
	for range rounds {
		apart := true
		for i, a := range places {
			for _, b := range places[:i] {
				push := overlap(p.at[a], draw.Point{X: p.size[a].X + 1.8*gap, Y: p.size[a].Y + 1.5*gap}, p.at[b], p.size[b])
				if push != (draw.Point{}) {
					apart = false
					p.move(a, push, 0.7)
					p.move(b, push, -0.7)
				}
			}
		}
		if apart {
			moved := 0.0
			for _, place := range places {
				moved += distance(before[place], p.at[place])
			}
			return moved <= mostMeanMove*float64(len(places))
		}
	}
	return false
}

func (p *plane) move(place int, by draw.Point, share float64) {
	at, size := p.at[place], p.size[place]
	p.at[place] = draw.Point{
		X: max(margin+size.X/2, min(at.X+share*by.X, pageWidth-margin-size.X/2)),
		Y: max(p.y+size.Y*0.6, min(at.Y+share*by.Y, p.y+p.height-size.Y*0.6)),
	}
}

// overlap is the shortest move of one box that frees it of another, given their centres and sizes.
func overlap(a, aSize, b, bSize draw.Point) draw.Point {
	const slack = 0.5
	x, y := (aSize.X+bSize.X)/2-math.Abs(a.X-b.X), (aSize.Y+bSize.Y)/2-math.Abs(a.Y-b.Y)
	switch {
	case x <= slack || y <= slack:
		return draw.Point{}
	case x < y:
		return draw.Point{X: math.Copysign(x, a.X-b.X)}
	}
	return draw.Point{Y: math.Copysign(y, a.Y-b.Y)}
}
