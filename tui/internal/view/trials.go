package view

import (
	"fmt"
	"math"

	"cutline/model"
	"cutline/tui/internal/canvas"
)

// Board is the trials of a comparison or a sweep, as far as they have run.
type Board struct {
	Graph    *model.Graph
	Problem  model.Problem
	Trials   []model.Trial
	Optima   []int64 // for each trial, or Unknown
	Running  int     // the trial in progress, or -1
	Selected int
	Dial     model.Dial // of a sweep
}

func hasRun(trial model.Trial) bool { return trial.Err == nil && trial.Result.Status != "" }

func (b Board) cost(cost int64) string { return b.Graph.FormatCost(b.Problem, cost) }

// DialName is a dial as the screen writes it.
func DialName(dial model.Dial) string {
	switch dial {
	case model.DialEpsilon:
		return "ε"
	case model.DialAlpha:
		return "α"
	}
	return string(dial)
}

// Compare draws the methods side by side.
func Compare(a canvas.Area, b Board) {
	if a.H > 20 {
		a = a.Sub(1, 1, a.W-2, a.H-2)
	}
	rowHeight := 1
	if a.H >= 2*len(b.Trials)+4 {
		rowHeight = 2
	}
	y := drawTable(a.Sub(0, 0, a.W, a.H-2), b, "method", rowHeight) + 1
	subsets := fmt.Sprintf("2^%d", b.Graph.N())
	if b.Graph.N() <= 50 {
		subsets = Count(math.Exp2(float64(b.Graph.N())))
	}
	a.Paragraph(min(y, a.H-2), dim.Say("Ratio is value over optimum; promise is the worst that it could be. Work counts subsets, nodes and products: the plain table has 2ⁿ = "+subsets+"."))
}

// drawTable lists the trials and returns the row after them.
func drawTable(a canvas.Area, b Board, heading string, rowHeight int) int {
	const nameWidth = 12
	ends := []int{22, 31, 39, 48, 55, 64}
	cells := func(y int, ink canvas.Ink, texts ...string) {
		for i, text := range texts {
			a.Right(ends[i], y, ink.Say(text))
		}
	}
	a.Text(2, 0, heading, dim)
	cells(0, dim, "value", "bound", "ratio", "promise", "work", "time")
	var peak int64
	for _, trial := range b.Trials {
		peak = max(peak, trial.Result.Value)
	}
	rows := max(0, (a.H-1)/rowHeight)
	first, y := Window(b.Selected, len(b.Trials), rows), 0
	for i := first; i < min(len(b.Trials), first+rows); i++ {
		trial, ink := b.Trials[i], plain
		y += rowHeight
		if i == b.Selected {
			ink = accent | bold
			a.Put(0, y, "▶", ink)
		}
		a.Sub(2, y, nameWidth, 1).Line(0, 0, (ink | bold).Say(trial.Name))
		a.Sub(0, y, a.W, 1).Hot(HitTrial, i)
		if !hasRun(trial) {
			a.Line(nameWidth+3, y, dim.Say(b.state(i)))
			continue
		}
		result := trial.Result
		cells(y, ink, fitNumber(b.cost(result.Value), 8), fitNumber(b.cost(result.LowerBound), 8), b.ratio(i),
			Factor(result.Guarantee), Count(float64(result.Work.Total())), Duration(result.Elapsed))
		b.drawValueBar(a.Sub(ends[len(ends)-1]+2, y, 40, 1), i, peak)
	}
	return y + 1
}

// drawValueBar draws a value, with what it loses to the optimum set apart.
func (b Board) drawValueBar(a canvas.Area, i int, peak int64) {
	result := b.Trials[i].Result
	if result.Status != model.Done {
		a.Line(0, 0, canvas.Bad.Say(string(result.Status)))
		return
	}
	length := scaled(result.Value, peak, a.W)
	a.Repeat(0, 0, length, "■", canvas.Forward)
	if optimum := b.Optima[i]; optimum != Unknown {
		needed := min(scaled(optimum, peak, a.W), length-int(min(1, result.Value-optimum)))
		a.Repeat(0, 0, needed, "■", canvas.Good)
		a.Repeat(needed, 0, length-needed, "+", canvas.Cut|bold)
	}
}

func (b Board) state(i int) string {
	switch {
	case b.Trials[i].Err != nil:
		return b.Trials[i].Err.Error()
	case i == b.Running:
		return "running…"
	}
	return "waiting"
}

func (b Board) ratio(i int) string {
	if b.Optima[i] == Unknown {
		return "?"
	}
	return Ratio(b.Trials[i].Result.Value, b.Optima[i])
}

// Sweep plots value, guarantee and work against a dial, over a table of them.
func Sweep(a canvas.Area, b Board) {
	if len(b.Trials) == 0 {
		return
	}
	tableRows := 2
	if a.H >= 24 {
		tableRows = min(len(b.Trials)+1, a.H/3)
	}
	charts := b.charts()
	width := (a.W - 3*(len(charts)-1)) / len(charts)
	for i, c := range charts {
		name := DialName(b.Dial)
		c.selected, c.hit, c.first, c.last = b.Selected, HitTrial, name+" "+b.Trials[0].Name, b.Trials[len(b.Trials)-1].Name
		c.draw(a.Sub(i*(width+3), 0, width, a.H-tableRows-1-min(1, a.H/24)))
	}
	drawTable(a.Sub(0, a.H-tableRows-1, a.W, tableRows), b, DialName(b.Dial), 1)
	if base := b.Trials[b.Selected].Plan.Base; base > 0 {
		a.Line(2, a.H-1, dim.Say("The paper's running time here is "), bold.Say(Base(base)), dim.Say(", against the table's "), bold.Say("2ⁿ"), dim.Say("."))
	}
}

func (b Board) charts() []chart {
	collect := func(sign, name string, ink canvas.Ink, pick func(i int, trial model.Trial) float64) series {
		line := series{sign, name, ink, make([]float64, len(b.Trials))}
		for i, trial := range b.Trials {
			line.values[i] = math.NaN()
			if hasRun(trial) {
				line.values[i] = pick(i, trial)
			}
		}
		return line
	}
	positive := func(x float64) float64 {
		if x <= 0 || math.IsInf(x, 0) {
			return math.NaN()
		}
		return x
	}
	power := func(base float64) float64 { return positive(math.Pow(base, float64(b.Graph.N()))) }
	return []chart{
		{title: "Value", series: []series{
			collect("▲", "bound", canvas.Left, func(_ int, t model.Trial) float64 { return number(b.cost(t.Result.LowerBound)) }),
			collect("●", "found", accent, func(_ int, t model.Trial) float64 { return number(b.cost(t.Result.Value)) }),
		}},
		{title: "Guarantee", series: []series{
			collect("■", "promise", canvas.Cut, func(_ int, t model.Trial) float64 { return positive(t.Result.Guarantee.Float()) }),
			collect("●", "ratio", accent, func(i int, t model.Trial) float64 {
				if t.Result.Value == b.Optima[i] {
					return 1
				}
				return positive(float64(t.Result.Value) / float64(b.Optima[i]))
			}),
		}},
		{title: "Work (log scale)", logarithmic: true, series: []series{
			collect("─", "2ⁿ", dim, func(int, model.Trial) float64 { return power(2) }),
			collect("◆", "paper", canvas.Good, func(_ int, t model.Trial) float64 { return power(t.Plan.Base) }),
			collect("●", "run", accent, func(_ int, t model.Trial) float64 { return float64(t.Result.Work.Total()) }),
		}},
	}
}
