package export

import (
	"slices"
	"strconv"

	"cutline/io/export/internal/draw"
	"cutline/model"
)

const (
	widestVertex  = 44.0
	longestName   = 150.0
	mostEms       = 70.0 // about 120 letters, past which no page has room for a name
	smallestLying = 13.0
	labelPadding  = 0.6 // in the font's size
)

// vertexRow is the size and the type that all vertices of a row share.
type vertexRow struct {
	width, height float64
	font          draw.Font
	names         [][]string // by place: one or two lines
}

func (f *figure) labels() []string {
	labels := make([]string, f.N())
	for place := range labels {
		labels[place] = draw.Shorten(f.label(place), mostEms)
	}
	return labels
}

// nameSize sets a name of some length within a room. Rather than be too small
// to read it takes more, up to half the page's width.
func nameSize(length, room float64) float64 {
	const smallest = 10
	return max(room/length, min(smallest, pageWidth/2/length))
}

func placeNumbers(n int) []string {
	numbers := make([]string, n)
	for place := range numbers {
		numbers[place] = strconv.Itoa(place + 1)
	}
	return numbers
}

func longest(texts []string) (length float64) {
	for _, text := range texts {
		length = max(length, draw.Measure(text))
	}
	return length
}

// fitRow makes the vertices as large as the pitch allows. Names too long to
// lie side by side take two lines, or failing that stand upright.
func (f *figure) fitRow(names []string) vertexRow {
	const twoDigits = 1.3
	row := f.lyingRow(names, func(name string) []string { return []string{name} })
	if row.font.Size >= smallestLying || longest(names) < twoDigits {
		return row
	}
	if row = f.lyingRow(names, draw.Halve); row.font.Size >= smallestLying && row.height >= 2.6*row.font.Size {
		return row
	}
	side := min(32, f.pitch*0.8)
	room := longest(names)
	size := min(17, side*0.75, nameSize(room, longestName))
	for place, name := range names {
		row.names[place] = []string{name}
	}
	return vertexRow{side, (room+labelPadding)*size + side/3, draw.Font{Size: size, Color: ink, Upright: true}, row.names}
}

func (f *figure) lyingRow(names []string, split func(string) []string) vertexRow {
	row := vertexRow{height: min(widestVertex, f.pitch*0.8), font: draw.Font{Color: ink}}
	for _, name := range names {
		row.names = append(row.names, split(name))
	}
	lines := slices.Concat(row.names...)
	length, widest, largest := longest(lines), f.pitch*0.84, 20.0
	if len(lines) > len(names) {
		largest = 16
	}
	inSquare := min(row.height*0.55, row.height/(length+labelPadding/2))
	row.font.Size = max(inSquare, min(largest, row.height*0.6, widest/(length+labelPadding)))
	row.width = max(row.height, min(widest, (length+labelPadding)*row.font.Size))
	return row
}

func (f *figure) vertices(row vertexRow, y float64) {
	for place, lines := range row.names {
		f.vertex(f.GroupAt(place).Role, f.centre(place), y, row.width, row.height)
		for i, line := range lines {
			f.Text(f.centre(place), y+(float64(i)-float64(len(lines)-1)/2)*row.font.Size*1.1, line, row.font)
		}
	}
}

// vertex draws the shape of a role around a point.
func (f *figure) vertex(role model.Role, x, y, width, height float64) {
	color, form, _ := look(role)
	pen := draw.Pen{Stroke: color, Fill: color.Tint(0.16), Width: min(2.5, width/9)}
	left, top, short := x-width/2, y-height/2, min(width, height)
	if form != diamond {
		f.Box(left, top, width, height, short*[...]float64{soft: 0.22, round: 0.49, square: 0}[form], pen)
		return
	}
	// A diamond is stretched along its longer side, and overhangs to hold as much as a square.
	dx, dy, tip := (width-short)/2, (height-short)/2, short*0.6
	f.Polygon(pen,
		draw.Point{X: x - dx - tip, Y: y + dy}, draw.Point{X: x - dx - tip, Y: y - dy}, draw.Point{X: x - dx, Y: y - dy - tip}, draw.Point{X: x + dx, Y: y - dy - tip},
		draw.Point{X: x + dx + tip, Y: y - dy}, draw.Point{X: x + dx + tip, Y: y + dy}, draw.Point{X: x + dx, Y: y + dy + tip}, draw.Point{X: x - dx, Y: y + dy + tip})
}
