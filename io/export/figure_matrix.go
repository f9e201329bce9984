package export

import (
	"fmt"
	"math"

	"github.com/dustin/go-humanize"

	"cutline/io/export/internal/draw"
)

const (
	matrixHeight = 290.0
	matrixBlocks = 36 // a side, when vertices are too many to name
)

// matrix draws the adjacency matrix in the step's order, so that the arcs that
// cost lie below the diagonal.
func (f *figure) matrix() {
	n := f.N()
	f.note = "A cell is an arc from its row to its column. Backward arcs lie below the diagonal."
	if !f.Graph.Directed() {
		f.note = "A cell is an edge between its row and its column, shown once, below the diagonal."
	}
	if n > mostNamed {
		f.blockMatrix()
		return
	}
	rowHeight := min(28, max(matrixHeight/float64(n), smallestType))
	font := draw.Font{Size: min(17, rowHeight*0.9), Color: ink, Anchor: draw.End}
	labels := f.labels()
	room, columns := longest(labels), labels
	font.Size = min(font.Size, nameSize(room, 1.4*longestName))
	numbered := room > 2.4
	if numbered {
		columns = placeNumbers(n)
	}
	f.spread(max(gutter, (room+2.2)*font.Size), 64)
	row, height := f.fitRow(columns), rowHeight*float64(n)
	f.groupBands(height + row.height + 8)
	f.matrixFrame(height)
	for place := range n {
		name := labels[place]
		if numbered {
			name += " " + columns[place]
		}
		f.Text(f.left-8, f.y+(float64(place)+0.5)*rowHeight, name, font)
	}
	f.cells(rowHeight)
	f.vertices(row, f.y+height+8+row.height/2)
	f.y += height + 8 + row.height
}

// matrixFrame outlines the matrix, its diagonal and each group's own block.
func (f *figure) matrixFrame(height float64) {
	n := f.N()
	f.Box(f.left, f.y, f.edge(n)-f.left, height, 0, draw.Pen{Stroke: grey, Width: 1})
	f.Line(f.left, f.y, f.edge(n), f.y+height, draw.Pen{Stroke: grey, Width: 1})
	for _, group := range f.groups() {
		color, _, _ := look(group.Role)
		size, rowHeight := float64(group.End-group.Start), height/float64(n)
		f.Box(f.edge(group.Start), f.y+float64(group.Start)*rowHeight, size*f.pitch, size*rowHeight, 0, draw.Pen{Stroke: color, Width: 2})
	}
}

func (f *figure) cells(rowHeight float64) {
	size, weights := min(15, rowHeight*0.8), make([]string, len(f.arcs))
	for i, arc := range f.arcs {
		weights[i] = f.weight(arc)
	}
	weighed := f.ShowsWeights()
	if weighed && (size < smallestType || longest(weights)*size > f.pitch-6) {
		weighed, f.note = false, f.note+" Weights are left out."
	}
	for i, arc := range f.arcs {
		top := f.y + float64(arc.Tail)*rowHeight
		text := f.cell(styleOf(arc.Role), f.edge(arc.Head)+2, top+1.5, f.pitch-4, rowHeight-3)
		if weighed {
			f.Text(f.centre(arc.Head), top+rowHeight/2, weights[i], draw.Font{Size: size, Color: text})
		}
	}
}

// cell tells the styles apart by more than hue: cut arcs are dark, other
// costly arcs rounded, and free ones pale. It returns the colour for text on it.
func (f *figure) cell(style arcStyle, x, y, width, height float64) draw.Color {
	fill, radius, text := style.color(), 0.0, ink
	switch style {
	case free:
		fill = fill.Tint(0.4)
	case costly:
		radius = min(width, height) * 0.49
	default:
		text = draw.White
	}
	f.Box(x, y, width, height, radius, draw.Pen{Fill: fill})
	return text
}

// blockMatrix sums a large graph up: each cell stands for a block of vertices.
func (f *figure) blockMatrix() {
	n := f.N()
	f.spread(gutter, widestGap)
	f.groupBands(matrixHeight)
	var counts [matrixBlocks][matrixBlocks][arcStyles]int
	var most [arcStyles]int
	for _, arc := range f.arcs {
		count := &counts[arc.Tail*matrixBlocks/n][arc.Head*matrixBlocks/n][styleOf(arc.Role)]
		*count++
		most[styleOf(arc.Role)] = max(most[styleOf(arc.Role)], *count)
	}
	width, height := (f.edge(n)-f.left)/matrixBlocks, matrixHeight/matrixBlocks
	for row := range matrixBlocks {
		for column, cell := range counts[row] {
			style := crossing
			for style > free && cell[style] == 0 {
				style--
			}
			if cell[style] > 0 {
				share := 0.3 + 0.7*math.Log1p(float64(cell[style]))/math.Log1p(float64(most[style]))
				f.Box(f.left+float64(column)*width, f.y+float64(row)*height, width, height, 0, draw.Pen{Fill: style.color().Tint(share)})
			}
		}
	}
	f.matrixFrame(matrixHeight)
	font := draw.Font{Size: 14, Color: slate, Anchor: draw.End}
	f.Text(f.left-8, f.y+8, "first", font)
	f.Text(f.left-8, f.y+matrixHeight-8, "last", font)
	f.y += matrixHeight
	f.note = fmt.Sprintf("%s vertices are too many to name, so this is the adjacency matrix in %d × %[2]d blocks, darker where arcs are more. "+
		"Those that cost lie below the diagonal.", humanize.Comma(int64(n)), matrixBlocks)
}
