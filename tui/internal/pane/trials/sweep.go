package trials

import (
	"math"
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// drawSweep plots value, guarantee and work against a dial, over a table of them. A low pane has only the table.
func drawSweep(a canvas.Area, b table) {
	if len(b.Trials) == 0 {
		return
	}
	tableRows := max(2, a.H/5+1)
	if a.H >= 24 {
		tableRows = min(len(b.Trials)+1, a.H/3)
	}
	charts := b.charts()
	width := (a.W - 3*(len(charts)-1)) / len(charts)
	const leastForCharts = 11
	if a.H < leastForCharts {
		charts, tableRows = nil, a.H-1
	}
	for i, c := range charts {
		name := view.DialName(b.Dial)
		c.Selected, c.Hit, c.First, c.Last = b.Selected, view.HitTrial, name+" "+b.Trials[0].Name, b.Trials[len(b.Trials)-1].Name
		c.Draw(a.Sub(i*(width+3), 0, width, a.H-tableRows-1-min(1, a.H/24)))
	}
	drawTable(a.Sub(0, a.H-tableRows-1, a.W, tableRows), b, view.DialName(b.Dial), 1)
	if err := b.Trials[b.Selected].Err; err != nil {
		a.Line(2, a.H-1, canvas.Plain.Say("Not run: "+obstacle(err)+"."))
	} else if b.losesToLargerEpsilon() {
		a.Line(2, a.H-1, canvas.Plain.Say("A larger ε did better by luck: ε bounds only the worst case."))
	} else if plan := b.Trials[b.Selected].Plan; plan.Depth > 0 {
		a.Line(2, a.H-1, canvas.Dim.Say("A factor is promised only if every cut and leaf was exact."))
	} else if base := b.Trials[b.Selected].Plan.Base; base > 0 {
		a.Line(2, a.H-1, canvas.Dim.Say("The paper's running time here is "), canvas.Bold.Say(view.Base(base)), canvas.Dim.Say(", against the table's "), canvas.Bold.Say("2ⁿ"), canvas.Dim.Say("."))
	}
}

func (b table) charts() []view.Chart {
	collect := func(sign, name string, ink canvas.Ink, pick func(i int, trial model.Trial) float64) view.Series {
		line := view.Series{Sign: sign, Name: name, Ink: ink, Values: make([]float64, len(b.Trials))}
		for i, trial := range b.Trials {
			line.Values[i] = math.NaN()
			if hasRun(trial) {
				line.Values[i] = pick(i, trial)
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
	power := func(base float64) float64 {
		if b.Trials[0].Plan.Depth > 0 && b.Graph.N() > 50 { // it would flatten the recursive method's work
			return math.NaN()
		}
		return positive(math.Pow(base, float64(b.Graph.N())))
	}
	charts := []view.Chart{
		{Title: "Value", Series: []view.Series{
			collect("▲", "bound", canvas.Left, func(_ int, t model.Trial) float64 { return view.Number(b.cost(t.Result.LowerBound)) }),
			collect("●", "found", canvas.Accent, func(_ int, t model.Trial) float64 { return view.Number(b.cost(t.Result.Value)) }),
		}},
		{Title: "Guarantee", Series: []view.Series{
			collect("■", "promise", canvas.Cut, func(_ int, t model.Trial) float64 { return positive(t.Result.Guarantee.Float()) }),
			collect("●", "ratio", canvas.Accent, func(i int, t model.Trial) float64 {
				if t.Result.Value == b.Optima[i] {
					return 1
				}
				return positive(float64(t.Result.Value) / float64(b.Optima[i]))
			}),
		}},
		{Title: "Work (log scale)", Logarithmic: true, Series: []view.Series{
			collect("─", "2ⁿ", canvas.Dim, func(int, model.Trial) float64 { return power(2) }),
			collect("◆", "paper", canvas.Good, func(_ int, t model.Trial) float64 { return power(t.Plan.Base) }),
			collect("●", "run", canvas.Accent, func(_ int, t model.Trial) float64 { return float64(t.Result.Work.Total()) }),
		}},
	}
	// A legend names only what is drawn.
	for i, c := range charts {
		empty := func(line view.Series) bool {
			return !slices.ContainsFunc(line.Values, func(x float64) bool { return !math.IsNaN(x) })
		}
		if drawn := slices.DeleteFunc(slices.Clone(c.Series), empty); len(drawn) > 0 {
			charts[i].Series = drawn
		}
	}
	return charts
}
