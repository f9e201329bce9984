package ordering

import (
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// stage is the picture and how the user is looking at it.
type stage struct {
	view.Stage
	first, count int // the places in sight

	starred func(v int) bool // if set, marks some vertices, in a diagram without a footer
}

// row is where the vertices in sight lie.
type row struct {
	first, count  int
	margin, width int // the cells that they spread over
	// Vertices are boxes that hold their labels if those fit, and else marks with names beneath.
	boxWidth  int
	bracketed bool
	y         int
}

func (r row) last() int { return r.first + r.count - 1 }

func (r row) shows(place int) bool { return place >= r.first && place <= r.last() }

// pitch is the cells from one vertex to the next, rounded down.
func (r row) pitch() int { return r.width / r.count }

// at is where the middle of a place lies, in parts of a cell.
func (r row) at(place, parts int) int {
	return r.margin*parts + (2*(place-r.first)+1)*r.width*parts/(2*r.count)
}

func (r row) x(place int) int { return r.at(place, 1) }

// gapX is the middle of the space after a place.
func (r row) gapX(gap int) int {
	if r.boxWidth > 0 {
		return r.boxLeft(gap) + r.boxWidth + (r.pitch()-r.boxWidth-1)/2
	}
	return (r.x(gap) + r.x(gap+1) + 1) / 2
}

func (r row) boxLeft(place int) int { return r.x(place) - r.boxWidth/2 }

// placeAt is the place in sight that is nearest to a column.
func (r row) placeAt(x int) int {
	return r.first + max(0, min((2*(x-r.margin)+1)*r.count/(2*r.width), r.count-1))
}

// laneY is the line of a lane, counted from the free line that holds the arrowheads.
func (r row) laneY(lane int) int {
	if lane > 0 {
		return r.y - 1 - lane
	}
	return r.y + 1 - lane
}

// layRow spreads the places in sight over a's width.
func layRow(a canvas.Area, s stage) row {
	const narrowestBox, widestSpace = 3, 13
	r := row{first: s.first, count: s.count, width: max(a.W, 1)}
	pitch := r.pitch()
	if s.count*(narrowestBox+1) <= a.W+1 {
		longest := 1
		for place := r.first; place <= r.last(); place++ {
			longest = max(longest, a.Width(canvas.Plain.Say(s.Label(place))))
		}
		for _, width := range []int{longest + 2, max(longest, narrowestBox)} {
			if spread := (a.W - width) / max(s.count-1, 1); spread > width || s.count == 1 && width <= a.W {
				r.boxWidth, r.bracketed, pitch = width, width == longest+2, max(min(spread, width+widestSpace), 1)
				break
			}
		}
	}
	// An even pitch looks calmer, if it wastes little.
	if r.boxWidth > 0 || 5*pitch*s.count >= 4*a.W {
		r.width = pitch * s.count
		r.margin = (a.W - r.width) / 2
	}
	if r.boxWidth > 0 {
		r.margin += (a.W-(s.count-1)*pitch-r.boxWidth)/2 - r.boxLeft(r.first)
	}
	return r
}
