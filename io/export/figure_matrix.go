package export

import (
	"fmt"
	"math"
	"strconv"

	"github.com/dustin/go-humanize"

	"cutline/io/export/internal/draw"
	"cutline/model"
)

const (
	matrixHeight = 290.0
	matrixBlocks = 36 // a side, when vertices are too many to name
)

// matrix draws the adjacency matrix in the step's order, so that the arcs that
// cost lie below the diagonal.
func (f *figure) matrix() {
	n := f.graph.N()
	f.note = "A cell is an arc from its row to its column. Backward arcs lie below the diagonal."
	if !f.graph.Directed() {
		f.note = "A cell is an edge between its row and its column, shown once, below the diagonal."
	}
	if n > mostNamed {
		f.blockMatrix()
		return
	}
	rowHeight := min(28, max(matrixHeight/float64(n), smallestType))
	font := draw.Font{Size: min(17, rowHeight*0.9), Color: ink, Anchor: draw.End}
	numbered := f.longestLabel(false) > 2.4
	room := min(f.longestLabel(false), 1.4*longestName/font.Size)
	f.spread(max(gutter, (room+2.2)*font.Size), 64)
	row, height := f.fitRow(numbered), rowHeight*float64(n)
	f.groupBands(height + row.height + 8)
	f.matrixFrame(height)
	for place := range n {
		name := draw.Shorten(f.label(place), room)
		if numbered {
			name += " " + strconv.Itoa(place+1)
		}
		f.Text(f.left-8, f.y+(float64(place)+0.5)*rowHeight, name, font)
	}
	f.cells(rowHeight)
	f.vertices(row, f.y+height+8+row.height/2, numbered)
	f.y += height + 8 + row.height
}

// matrixFrame outlines the matrix, its diagonal and each group's own block.
func (f *figure) matrixFrame(height float64) {
	n := f.graph.N()
	f.Box(f.left, f.y, f.edge(n)-f.left, height, 0, draw.Pen{Stroke: grey, Width: 1})
	f.Line(f.left, f.y, f.edge(n), f.y+height, draw.Pen{Stroke: grey, Width: 1})
	for _, group := range f.groups {
		color, _, _ := look(group.Role)
		size, rowHeight := float64(group.End-group.Start), height/float64(n)
		f.Box(f.edge(group.Start), f.y+float64(group.Start)*rowHeight, size*f.pitch, size*rowHeight, 0, draw.Pen{Stroke: color, Width: 2})
	}
}

// cells tells the classes apart by shape too: cut arcs fill their cell, other
// costly arcs are rounded, and free ones are pale.
func (f *figure) cells(rowHeight float64) {
	size, longest := min(15, rowHeight*0.8), 0.0
	weighed := f.graph.Weighted() && f.problem != model.Pathwidth
	for _, arc := range f.arcs {
		longest = max(longest, draw.Measure(f.weight(arc)))
	}
	if weighed && (size < smallestType || longest*size > f.pitch-6) {
		weighed, f.note = false, f.note+" Weights are left out."
	}
	for _, arc := range f.arcs {
		fill, radius, text := arc.class.color(), 0.0, ink
		switch arc.class {
		case free:
			fill = fill.Tint(0.4)
		case costly:
			radius = min(rowHeight, f.pitch)/2 - 2
		default:
			text = draw.White
		}
		top := f.y + float64(arc.from)*rowHeight
		f.Box(f.edge(arc.to)+2, top+1.5, f.pitch-4, rowHeight-3, radius, draw.Pen{Fill: fill})
		if weighed {
			f.Text(f.centre(arc.to), top+rowHeight/2, f.weight(arc), draw.Font{Size: size, Color: text})
		}
	}
}

// blockMatrix sums a large graph up: each cell stands for a block of vertices.
func (f *figure) blockMatrix() {
	n := f.graph.N()
	f.spread(gutter, widestGap)
	f.groupBands(matrixHeight)
	var counts [matrixBlocks][matrixBlocks][arcClasses]int
	var most [arcClasses]int
	for _, arc := range f.arcs {
		count := &counts[arc.from*matrixBlocks/n][arc.to*matrixBlocks/n][arc.class]
		*count++
		most[arc.class] = max(most[arc.class], *count)
	}
	width, height := (f.edge(n)-f.left)/matrixBlocks, matrixHeight/matrixBlocks
	for row := range matrixBlocks {
		for column, cell := range counts[row] {
			class := crossing
			for class > free && cell[class] == 0 {
				class--
			}
			if cell[class] > 0 {
				share := 0.3 + 0.7*math.Log1p(float64(cell[class]))/math.Log1p(float64(most[class]))
				f.Box(f.left+float64(column)*width, f.y+float64(row)*height, width, height, 0, draw.Pen{Fill: class.color().Tint(share)})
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
