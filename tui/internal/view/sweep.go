package view

import (
	"math"
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
)

// Sweep plots value, guarantee and work against a dial, over a table of them.
func Sweep(a canvas.Area, b Board) {
	if len(b.Trials) == 0 {
		return
	}
	if !slices.ContainsFunc(b.Trials, func(trial model.Trial) bool { return trial.Err == nil }) {
		a.Centered(64, 5).Paragraph(0, dim.Say("A sweep runs approx, which is out of reach here: "+
			b.state(len(b.Trials)-1)+". Pick a component with "+b.ComponentKey+", or open a smaller graph."))
		return
	}
	tableRows := max(2, a.H/5+1)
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
	if err := b.Trials[b.Selected].Err; err != nil {
		a.Line(2, a.H-1, plain.Say("Not run: "+obstacle(err)+"."))
	} else if base := b.Trials[b.Selected].Plan.Base; base > 0 {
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
