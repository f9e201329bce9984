package export

import (
	"slices"

	"cutline/io/export/internal/draw"
	"cutline/io/scene"
)

const (
	tileSide    = 4.0
	tileColumns = int(pageWidth / tileSide)
)

// tiles gives, for a grid of small squares, the place of a vertex in each or of one whose short arc passes through, or -1.
func (p *plane) tiles(arcs []scene.Arc) []int {
	const longestArc = 40.0
	tiles := slices.Repeat([]int{-1}, tileColumns*(int(p.height/tileSide)+2))
	paint := func(at draw.Point, place int) { tiles[int((at.Y-p.y)/tileSide)*tileColumns+int(at.X/tileSide)] = place }
	for _, arc := range arcs {
		length := distance(p.at[arc.Tail], p.at[arc.Head])
		for along := tileSide / 2; along < length && length <= longestArc; along += tileSide / 2 {
			paint(between(p.at[arc.Tail], p.at[arc.Head], along/length), arc.Head)
		}
	}
	for v, place := range p.Position { // not by place, which would put the last group on top
		if p.drawing.Shows(v, v) {
			paint(p.at[place], place)
		}
	}
	return tiles
}

// regions fills the tiles by group, with a gap between the parts of the recursive method.
func (p *plane) regions(arcs []scene.Arc) {
	tiles, parts := p.tiles(arcs), p.focus.Parts(len(p.shown))
	colors := make([]draw.Color, len(tiles))
	for i, place := range tiles {
		borders := func(other int) bool { return tiles[other] >= 0 && parts.Separate(place, tiles[other]) }
		if place >= 0 && !borders(i+1) && !borders(i+tileColumns) {
			color, form, _ := look(p.focus.GroupAt(place).Role)
			// Sides differ in lightness too, for print.
			colors[i] = color.Tint([...]float64{soft: 0.25, round: 0.6, square: 0.35, diamond: 0.6}[form])
		}
	}
	for first, end := 0, 1; first < len(colors); first, end = end, end+1 {
		for end%tileColumns != 0 && colors[end] == colors[first] {
			end++
		}
		if colors[first] != "" { // a little too tall, so that no hairline shows between rows
			x, y := float64(first%tileColumns)*tileSide, p.y+float64(first/tileColumns)*tileSide
			p.Box(x, y, float64(end-first)*tileSide, tileSide+0.6, 0, draw.Pen{Fill: colors[first]})
		}
	}
}

// seam draws arcs that are too short to be seen as lines.
func (p *plane) seam(arcs []scene.Arc, style arcStyle) {
	const side = 6
	for _, arc := range arcs {
		at := between(p.at[arc.Tail], p.at[arc.Head], 0.5)
		p.Box(at.X-side/2, at.Y-side/2, side, side, 0, draw.Pen{Fill: style.color()})
	}
}
