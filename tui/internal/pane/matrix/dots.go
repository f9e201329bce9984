package matrix

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// dots is the matrix as a bitmap in a frame: a patch for each entry while that
// fits, and past that a dot for each block that holds one.
type dots struct {
	frame, plot   canvas.Area
	width, height int // in dots
}

// What is drawn over the diagonal and the lines between groups, from the bottom.
const (
	crossRank = 1 + iota
	entryRank
	litRank
)

// layDots makes the picture at most twice as wide as high.
func layDots(a canvas.Area, s stage) dots {
	across, down := a.DotsPerCell()
	// A whole number of dots to an entry keeps them all alike, if that wastes little.
	fit := func(room int) int {
		if even := room / s.count * s.count; 6*even >= 5*room {
			return max(even, 0)
		}
		return max(room, 0)
	}
	d := dots{height: fit((a.H - 2) * down)}
	d.width = fit(min((a.W-2)*across, 2*d.height))
	d.frame = a.Centered((d.width+across-1)/across+2, (d.height+down-1)/down+2)
	d.plot = d.frame.Sub(1, 1, d.frame.W-2, d.frame.H-2)
	return d
}

func (d dots) blockAt(s stage, x, y int) block {
	across, down := d.plot.DotsPerCell()
	from := func(dot, of int) int { return min(dot*s.count/of, s.count-1) }
	to := func(dot, of int) int { return min((dot*s.count+of-1)/of, s.count) }
	return block{s.top + from(y*down, d.height), s.top + to((y+1)*down, d.height), s.left + from(x*across, d.width), s.left + to((x+1)*across, d.width)}
}

// bin sums up the entries of one block.
type bin struct {
	weight float32
	role   scene.Role // the most important of them
	filled bool
}

// tally sorts the entries in sight into rows by columns of blocks.
func tally(s stage, rows, columns int) []bin {
	bins, unseen := make([]bin, rows*columns), bin{}
	scale := (int64(columns)<<32 + int64(s.count) - 1) / int64(s.count) // a product is quicker than a quotient
	for i := range rows {
		first, end := s.top+(i*s.count+rows-1)/rows, s.top+((i+1)*s.count+rows-1)/rows
		row := bins[i*columns:][:columns]
		binAt := func(column int32) *bin {
			if offset := int(column) - s.left; uint(offset) < uint(s.count) {
				return &row[min(int(int64(offset)*scale>>32), columns-1)]
			}
			return &unseen
		}
		heads, weights := s.Index.Rows(first, end)
		for at, head := range heads {
			b, weight := binAt(head), float32(1)
			if weights != nil {
				weight = weights[at]
			}
			b.weight, b.filled = b.weight+weight, true
			if end > s.Fixed && first < s.End && int(head) >= s.Fixed && int(head) < s.End {
				b.role = scene.Free
			}
		}
		for _, arc := range s.Index.Back(first, end) {
			b := binAt(arc.Head)
			b.role = max(b.role, s.entryRole(int(arc.Tail), int(arc.Head)))
		}
	}
	return bins
}

// shading gives the weight that a block needs for each dot of a 4 by 4 pattern,
// so that a matrix too full to show anything else shows where the weight lies.
func shading(bins []bin) (thresholds [16]float32, needed bool) {
	const samples = 2000
	var weights []float32
	seen := 0
	for i := 0; i < len(bins); i += 1 + len(bins)/samples*2 {
		if seen++; bins[i].filled {
			weights = append(weights, bins[i].weight)
		}
	}
	if slices.Sort(weights); 5*len(weights) < 3*seen || weights[0] == weights[len(weights)-1] {
		return thresholds, false
	}
	full := weights[len(weights)*9/10]
	for i, order := range [16]float32{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5} {
		thresholds[i] = full * order / 16
	}
	return thresholds, true
}

// draw returns a sentence on what a dot stands for.
func (d dots) draw(s stage) string {
	width, height := d.width, d.height
	if width == 0 || height == 0 {
		return ""
	}
	d.frame.Box(canvas.Border)
	rows, columns := min(height, s.count), min(width, s.count)
	bins, bitmap := tally(s, rows, columns), d.plot.Dots()
	thresholds, shaded := shading(bins)
	x := func(column int) int { return (column - s.left) * width / s.count }
	y := func(row int) int { return (row - s.top) * height / s.count }
	// Large patches keep a dot of space between them.
	spaceX, spaceY := min(1, width/columns/3), min(1, height/rows/3)
	tops, lefts := edges(rows, height), edges(columns, width)
	// A cell shows all its entries, in the ink of the one that matters most.
	cells := make([]struct {
		dots uint8
		role scene.Role
	}, d.plot.W*d.plot.H)
	patch := func(row, column int, b bin) {
		for dotY := tops[row]; dotY < tops[row+1]-spaceY; dotY++ {
			for dotX := lefts[column]; dotX < lefts[column+1]-spaceX; dotX++ {
				if b.weight >= thresholds[dotY&3<<2|dotX&3] {
					cell, dot := bitmap.Locate(dotX, dotY)
					cells[cell].dots |= 1 << dot
					cells[cell].role = max(cells[cell].role, b.role)
				}
			}
		}
	}
	d.drawGuides(bitmap, s, x, y)
	for row := range rows {
		for column, b := range bins[row*columns:][:columns] {
			if b.filled {
				patch(row, column, b)
			}
		}
	}
	for cell, entries := range cells {
		ink, _ := view.ArcLook(entries.role)
		bitmap.Pattern(cell, entries.dots, canvas.Pen{Ink: ink, Rank: entryRank})
	}
	for row, column := range s.LitArcs() {
		if row >= s.top && column >= s.left && max(row-s.top, column-s.left) < s.count {
			row, column = (row-s.top)*rows/s.count, (column-s.left)*columns/s.count
			width, height := lefts[column+1]-spaceX-lefts[column], tops[row+1]-spaceY-tops[row]
			bitmap.Fill(lefts[column], tops[row], width, height, canvas.Pen{Ink: canvas.Accent | canvas.Bold, Rank: litRank})
		}
	}
	bitmap.Draw()
	if width/columns*(height/rows) < bitmap.Across*bitmap.Down {
		d.markFew(bitmap, bins, columns)
	}
	for row, column := range s.KeptArcs() {
		if row >= s.top && column >= s.left && max(row-s.top, column-s.left) < s.count {
			d.plot.Put(x(column)/bitmap.Across, y(row)/bitmap.Down, view.KeptMark, canvas.Good|canvas.Bold)
		}
	}
	d.drawMargins(s, func(column int) int { return 1 + x(column)/bitmap.Across }, func(row int) int { return 1 + y(row)/bitmap.Down })
	return scaleNote(s, rows, columns, shaded)
}

// edges divides some dots into count stretches, and lists where each starts and the last ends.
func edges(count, dots int) []int {
	starts := make([]int, count+1)
	for i := range starts {
		starts[i] = i * dots / count
	}
	return starts
}

// markFew gives a whole cell to each entry that costs, if they are so few that a dot would be missed.
func (d dots) markFew(bitmap *canvas.Dots, bins []bin, columns int) {
	var costly []int
	for i, b := range bins {
		if b.role >= scene.Backward {
			if costly = append(costly, i); len(costly) > d.plot.W {
				return
			}
		}
	}
	slices.SortStableFunc(costly, func(i, j int) int { return cmp.Compare(bins[i].role, bins[j].role) })
	for _, i := range costly {
		x, y := i%columns*d.width/columns/bitmap.Across, i/columns*d.height/(len(bins)/columns)/bitmap.Down
		ink, _ := view.ArcLook(bins[i].role)
		if bitmap.Rank(x, y) == litRank {
			ink = canvas.Accent
		}
		d.plot.Put(x, y, signs[bins[i].role], ink)
	}
}

func scaleNote(s stage, rows, columns int, shaded bool) string {
	note := ""
	if rows < s.count || columns < s.count {
		note = fmt.Sprintf("A dot spans up to %d × %d entries. ", (s.count+rows-1)/rows, (s.count+columns-1)/columns)
	}
	if shaded {
		note += map[bool]string{false: "Denser where there are more.", true: "Denser where they weigh more."}[s.ShowsWeights()]
	}
	return strings.TrimSpace(note)
}

// drawGuides dots the diagonal, the lines between groups, and the selection's row and column.
func (d dots) drawGuides(bitmap *canvas.Dots, s stage, x, y func(int) int) {
	width, height := d.width, d.height
	rule := func(row, column int, pen canvas.Pen) {
		for dot := 0; row >= s.top && row < s.top+s.count && dot < width; dot += 2 {
			bitmap.Point(dot, y(row), pen)
		}
		for dot := 0; column >= s.left && column < s.left+s.count && dot < height; dot += 2 {
			bitmap.Point(x(column), dot, pen)
		}
	}
	faint := canvas.Pen{Ink: canvas.Border}
	if first, last := max(s.top, s.left), min(s.top, s.left)+s.count-1; first <= last {
		bitmap.Line(x(first), y(first), x(last), y(last), faint)
	}
	for _, group := range s.Groups {
		if group.Start > 0 {
			rule(group.Start, group.Start, faint)
		}
	}
	if row, column := cross(s.Stage); s.Selection.Kind == workspace.Gap {
		rule(row+1, column+1, canvas.Pen{Ink: canvas.Accent, Rank: crossRank})
	} else if s.Selection.Kind != workspace.Nothing {
		rule(row, column, canvas.Pen{Ink: canvas.Accent, Rank: crossRank})
	}
}

// drawMargins colours the frame by the groups, and names the selection's row and column on it.
func (d dots) drawMargins(s stage, x, y func(int) int) {
	a := d.frame
	for _, group := range s.Groups {
		ink, _, _ := view.RoleLook(group.Role)
		if first, last := max(group.Start, s.top), min(group.End, s.top+s.count)-1; first <= last {
			for row := y(first); row <= y(last); row++ {
				a.Put(0, row, "┃", ink)
			}
		}
		if first, last := max(group.Start, s.left), min(group.End, s.left+s.count)-1; first <= last {
			a.Repeat(x(first), 0, x(last)-x(first)+1, "━", ink)
			if name := " " + string(group.Role) + " "; len(name) < x(last)-x(first) {
				a.Center((x(first)+x(last)+1)/2, 0, (ink | canvas.Bold).Say(name))
			}
		}
	}
	if kind := s.Selection.Kind; kind != workspace.Vertex && kind != workspace.Arc {
		return
	}
	row, column := cross(s.Stage)
	name := func(place int) canvas.Span {
		return (canvas.Accent | canvas.Reverse | canvas.Bold).Say(" " + s.Label(place) + " ")
	}
	if column >= s.left && column < s.left+s.count && a.Width(name(column)) <= a.W {
		a.Center(x(column), 0, name(column))
	}
	if width := a.Width(name(row)); row >= s.top && row < s.top+s.count && width <= a.W {
		// It stands on the side away from the entry, so as not to hide it.
		if x(column) > width+1 {
			a.Line(0, y(row), name(row))
		} else {
			a.Right(a.W, y(row), name(row))
		}
	}
}
