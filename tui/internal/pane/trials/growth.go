package trials

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// growthLooks is in the order of algo.MeasureGrowth's series.
var growthLooks = []struct {
	sign, name string
	ink        canvas.Ink
}{{"■", "plain table", canvas.Right}, {"◆", "paper's algorithm", canvas.Good}, {"●", "exact search", canvas.Accent}}

// drawGrowth plots work against n on a log scale, where bⁿ is a line as steep as b is large.
func drawGrowth(a canvas.Area, growth *workspace.Growth) {
	series := growth.Series()
	if len(series) == 0 {
		view.Message(a, view.Working)
		return
	}
	if a.H > 20 {
		a = a.Sub(1, 1, a.W-2, a.H-2)
	}
	title := a.Line(0, 0, canvas.Bold.Say("Work against n"), canvas.Dim.Say(" for "+strings.TrimPrefix(growth.Family, "example:")+", on a log scale"))
	if !growth.Finished() {
		a.Line(title+2, 0, canvas.Accent.Say("measuring…"))
	}
	note := canvas.Dim.Say("A fit is no proof: the paper's base is the worst case, and for large n.")
	noteRows := len(a.Wrap(note))
	if a.H < 16 {
		noteRows = 0
	}
	foot := a.Below(a.H - len(series) - 1 - noteRows)
	drawWork(a.Sub(0, 1, a.W, a.H-foot.H-1-a.H/24), series)
	drawBases(foot, series, growth.Params)
	foot.Paragraph(len(series)+1, note)
}

func drawBases(a canvas.Area, series []algo.Growth, params model.Params) {
	ends := []int{36, 50, 58, 66}
	row := func(y int, ink canvas.Ink, cells ...string) {
		for i, cell := range cells {
			if ends[i] <= a.W {
				a.Right(ends[i], y, ink.Say(cell))
			}
		}
	}
	row(0, canvas.Dim, "fitted base", "paper's base", "last n", "work")
	for i, s := range series {
		look, fitted, paper := growthLooks[i], "?", "none"
		// The paper's pathwidth algorithm has no cut.
		if s.Name == "paper" && !params.Problem.Traits().CountsVertices {
			look.name = "paper, by " + string(model.Triangle)
			if params.Engine == model.Strassen {
				look.name = "paper, by " + string(model.Strassen)
			}
		}
		a.Line(0, 1+i, look.ink.Say(look.sign+" "), canvas.Bold.Say(look.name))
		if s.Base() > 0 {
			fitted = fmt.Sprintf("%.2fⁿ", s.Base())
		}
		if s.PaperBase > 0 {
			paper = view.Base(s.PaperBase)
		}
		row(1+i, canvas.Plain, "", paper)
		row(1+i, canvas.Bold, fitted)
		if last := len(s.Sizes) - 1; last >= 0 {
			row(1+i, canvas.Plain, "", "", strconv.Itoa(s.Sizes[last]), view.Count(float64(s.Work[last])))
		}
	}
}

func drawWork(a canvas.Area, series []algo.Growth) {
	const labelWidth = 4
	first, last, least, most := math.MaxInt, 0, int64(math.MaxInt64), int64(10)
	for _, s := range series {
		if len(s.Sizes) > 0 {
			first, last = min(first, s.Sizes[0]), max(last, slices.Max(s.Sizes))
			least, most = min(least, slices.Min(s.Work)), max(most, slices.Max(s.Work))
		}
	}
	plot := a.Sub(labelWidth+1, 0, a.W, a.H-2)
	if plot.H < 2 || plot.W < 4 {
		return
	}
	// The axis runs over whole powers of ten, and fills the plot: a low one has no row to spare.
	bottom := math.Floor(math.Log10(float64(max(1, least))))
	decades := math.Max(1, math.Ceil(math.Log10(float64(most)))-bottom)
	stride := math.Ceil(2 * decades / float64(plot.H-1))
	// Both give a share of the plot, from its top left.
	across := func(n int) float64 { return float64(n-first) / float64(max(1, last-first)) }
	down := func(work float64) float64 { return 1 - (math.Log10(max(1, work))-bottom)/decades }
	column := func(n int) int { return 1 + int(math.Round(across(n)*float64(plot.W-3))) }
	row := func(work float64) int { return int(math.Round(down(work) * float64(plot.H-1))) }

	for y := range plot.H {
		a.Put(labelWidth, y, "│", canvas.Border)
	}
	a.Put(labelWidth, plot.H, "╰", canvas.Border)
	a.Repeat(labelWidth+1, plot.H, a.W, "─", canvas.Border)
	for power := bottom; power <= bottom+decades; power += stride {
		work := math.Pow(10, power)
		a.Right(labelWidth, row(work), canvas.Dim.Say(view.Count(work)))
		a.Put(labelWidth, row(work), "┤", canvas.Border)
	}
	a.Right(labelWidth, plot.H+1, canvas.Dim.Say("n"))
	for n := first; n <= last; n += 2 * max(1, 3*(last-first)/plot.W+1) {
		a.Center(labelWidth+1+column(n), plot.H+1, canvas.Dim.Say(strconv.Itoa(n)))
	}

	dots := plot.Dots()
	for i, s := range series {
		at := func(point int) (x, y int) {
			exact := down(float64(s.Work[point])) * float64(plot.H-1)
			return column(s.Sizes[point]) * dots.Across, int((exact + 0.5) * float64(dots.Down))
		}
		for point := 1; point < len(s.Sizes); point++ {
			x0, y0 := at(point - 1)
			x1, y1 := at(point)
			dots.Line(x0, y0, x1, y1, canvas.Pen{Ink: growthLooks[i].ink, Rank: uint8(i)})
		}
	}
	dots.Draw()
	for i, s := range series {
		for point, n := range s.Sizes {
			plot.Put(column(n), row(float64(s.Work[point])), growthLooks[i].sign, growthLooks[i].ink)
		}
	}
}
