package workspace

import "cutline/model"

// gridSize is finer than any terminal can show.
const gridSize = 256

// Grid counts the arcs in any block of the adjacency matrix, in constant time.
// Up to gridSize vertices it has a row for each, and past that, equal shares.
type Grid struct {
	Size int
	n    int
	sums []int32 // of everything above and left of each corner
}

func newGrid(g *model.Graph, position []int) Grid {
	grid := Grid{Size: min(g.N(), gridSize), n: g.N()}
	stride := grid.Size + 1
	grid.sums = make([]int32, stride*stride)
	rows := make([]uint16, g.N())
	for v, place := range position {
		rows[v] = uint16(grid.Row(place) + 1)
	}
	for _, arc := range g.Arcs() {
		tail, head := int(rows[arc.From]), int(rows[arc.To])
		grid.sums[tail*stride+head]++
		if !g.Directed() {
			grid.sums[head*stride+tail]++
		}
	}
	for row := 1; row < stride; row++ {
		for at := row*stride + 1; at < (row+1)*stride; at++ {
			grid.sums[at] += grid.sums[at-1] + grid.sums[at-stride] - grid.sums[at-stride-1]
		}
	}
	return grid
}

// Row is the row that holds a place.
func (g Grid) Row(place int) int { return place * g.Size / g.n }

// Place is the first place of a row.
func (g Grid) Place(row int) int { return (row*g.n + g.Size - 1) / g.Size }

// Count is the number of arcs from rows [top, bottom) into columns [left, right).
func (g Grid) Count(top, bottom, left, right int) int {
	stride := g.Size + 1
	return int(g.sums[bottom*stride+right] - g.sums[top*stride+right] - g.sums[bottom*stride+left] + g.sums[top*stride+left])
}
