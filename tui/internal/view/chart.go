package view

import (
	"math"
	"strconv"

	"cutline/tui/internal/canvas"
)

// Series is one line of a chart. NaN stands for a missing value.
type Series struct {
	Sign, Name string
	Ink        canvas.Ink
	Values     []float64
}

// Chart plots series of equal length against evenly spaced points.
type Chart struct {
	Title       string
	Series      []Series // later ones are drawn on top
	Logarithmic bool
	Selected    int    // a point to mark, or -1
	First, Last string // the names of the outermost points
	Hit         string // what a click on a point means, if anything
}

// Number reads a decimal that model wrote.
func Number(decimal string) float64 {
	x, _ := strconv.ParseFloat(decimal, 64)
	return x
}

func axisLabel(x float64) string {
	if x >= 1e4 {
		return magnitude(x, 'g', 3)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// Draw fills a.
func (c Chart) Draw(a canvas.Area) {
	a.Line(0, 0, canvas.Bold.Say(c.Title))
	x := 0
	low, high := math.Inf(1), math.Inf(-1)
	for _, line := range c.Series {
		x = a.Line(x, 1, line.Ink.Say(line.Sign), canvas.Dim.Say(" "+line.Name)) + 2
		for _, value := range line.Values {
			if !math.IsNaN(value) {
				low, high = min(low, value), max(high, value)
			}
		}
	}
	labelWidth := 1
	if low <= high {
		labelWidth = max(len(axisLabel(low)), len(axisLabel(high)))
	}
	plot := a.Sub(labelWidth+1, 2, a.W, a.H-4)
	for y := range plot.H {
		a.Put(labelWidth, 2+y, "│", canvas.Border)
	}
	a.Put(labelWidth, a.H-2, "╰", canvas.Border)
	a.Repeat(labelWidth+1, a.H-2, a.W, "─", canvas.Border)
	a.Text(labelWidth+1, a.H-1, c.First, canvas.Dim)
	a.Right(a.W, a.H-1, canvas.Dim.Say(c.Last))
	if low > high || plot.H < 1 {
		return
	}
	rowOf := c.scale(low, high, plot.H)
	a.Right(labelWidth, 2+rowOf(low), canvas.Dim.Say(axisLabel(low)))
	a.Right(labelWidth, 2+rowOf(high), canvas.Dim.Say(axisLabel(high)))
	c.drawPoints(plot, rowOf)
}

func (c Chart) scale(low, high float64, rows int) func(float64) int {
	warp := func(x float64) float64 {
		if c.Logarithmic && low > 0 {
			return math.Log(x)
		}
		if c.Logarithmic {
			return math.Log1p(x)
		}
		return x
	}
	return func(value float64) int {
		if warp(low) == warp(high) {
			return rows / 2
		}
		return int(math.Round((warp(high) - warp(value)) / (warp(high) - warp(low)) * float64(rows-1)))
	}
}

func (c Chart) drawPoints(plot canvas.Area, rowOf func(float64) int) {
	count := len(c.Series[0].Values)
	columnOf := func(i int) int { return (2*i + 1) * plot.W / (2 * count) }
	if pitch := (plot.W - 1) / max(count-1, 1); count > 1 && 5*pitch*(count-1) >= 4*plot.W {
		columnOf = func(i int) int { return (plot.W-pitch*(count-1))/2 + i*pitch } // even steps look calmer
	}
	for i := range count {
		if c.Hit != "" {
			plot.Sub(columnOf(i)-plot.W/count/2, 0, plot.W/count+1, plot.H).Hot(c.Hit, i)
		}
		for y := 0; i == c.Selected && y < plot.H; y++ {
			plot.Put(columnOf(i), y, "┊", canvas.Accent)
		}
	}
	for _, line := range c.Series {
		for i := 1; i < count; i++ {
			from, to := line.Values[i-1], line.Values[i]
			for x := columnOf(i-1) + 1; x < columnOf(i) && !math.IsNaN(from+to); x++ {
				share := float64(x-columnOf(i-1)) / float64(columnOf(i)-columnOf(i-1))
				plot.Put(x, rowOf(from)+int(math.Round(share*float64(rowOf(to)-rowOf(from)))), "·", line.Ink)
			}
		}
	}
	for _, line := range c.Series {
		for i, value := range line.Values {
			if !math.IsNaN(value) {
				plot.Put(columnOf(i), rowOf(value), line.Sign, line.Ink)
			}
		}
	}
}
