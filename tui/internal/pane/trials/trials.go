package trials

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// table is the trials of a comparison or a sweep, as far as they have run.
type table struct {
	Graph    *model.Graph
	Problem  model.Problem
	Trials   []model.Trial
	Optima   []int64 // for each trial, or Unknown
	Running  int     // the trial in progress, or -1
	Selected int
	Dial     model.Dial // of a sweep
}

func hasRun(trial model.Trial) bool { return trial.Err == nil && trial.Result.Status != "" }

func (b table) cost(cost int64) string { return b.Graph.FormatCost(b.Problem, cost) }

// losesToLargerEpsilon reports whether a run with a weaker promise beat the selected one.
func (b table) losesToLargerEpsilon() bool {
	selected := b.Trials[b.Selected]
	return hasRun(selected) && selected.Plan.Epsilon.IsSet() && slices.ContainsFunc(b.Trials, func(other model.Trial) bool {
		return hasRun(other) && other.Plan.Epsilon.Float() > selected.Plan.Epsilon.Float() && other.Result.Value < selected.Result.Value
	})
}

// drawCompare draws the methods side by side.
func drawCompare(a canvas.Area, b table) {
	if a.H > 20 {
		a = a.Sub(1, 1, a.W-2, a.H-2)
	}
	rowHeight := 1
	if a.H >= 3*len(b.Trials)+8 {
		rowHeight = 2
	}
	y := drawTable(a.Sub(0, 0, a.W, a.H-2), b, "method", rowHeight) + 1
	subsets := fmt.Sprintf("2^%d", b.Graph.N())
	if b.Graph.N() <= 50 {
		subsets = view.Count(math.Exp2(float64(b.Graph.N())))
	}
	note := "Ratio is value over optimum; promise is the worst that it could be. Work counts subsets, nodes and products: the plain table has 2ⁿ = " + subsets + "."
	if err := b.Trials[b.Selected].Err; err != nil {
		note = "This cannot be run: " + obstacle(err) + "."
	} else if b.losesToLargerEpsilon() {
		note = view.WhyWorse
	}
	y = a.Sub(0, 0, 100, a.H).Paragraph(min(y, a.H-2), canvas.Dim.Say(note))
	if charts := a.Below(y + 1); charts.H >= len(b.Trials)+2 {
		b.drawEffort(charts)
	}
}

// drawEffort charts what each trial spent.
func (b table) drawEffort(a canvas.Area) {
	var work, time []view.Bar
	for i, trial := range b.Trials {
		if result := trial.Result; hasRun(trial) {
			work = append(work, view.Bar{Name: trial.Name, Number: view.Count(float64(result.Work.Total())), Value: result.Work.Total(), Ink: canvas.Left, Current: i == b.Selected, Step: -1})
			time = append(time, view.Bar{Name: trial.Name, Number: view.Duration(result.Elapsed), Value: int64(result.Elapsed), Ink: canvas.Right, Current: i == b.Selected, Step: -1})
		}
	}
	if n := b.Graph.N(); n <= 50 {
		work = append(work, view.Bar{Name: "2ⁿ", Number: view.Count(math.Exp2(float64(n))), Value: 1 << n, Ink: canvas.Forward, Step: -1})
	}
	left, right := a.Columns(a.W/2-2, 4)
	view.Bars(left, "Work", work)
	view.Bars(right, "Time", time)
}

// drawTable lists the trials and returns the row after them.
func drawTable(a canvas.Area, b table, heading string, rowHeight int) int {
	const nameWidth = 12
	ends := []int{22, 31, 39, 48, 55, 64}
	cells := func(y int, ink canvas.Ink, texts ...string) {
		for i, text := range texts {
			if ends[i] <= a.W {
				a.Right(ends[i], y, ink.Say(text))
			}
		}
	}
	a.Text(2, 0, heading, canvas.Dim)
	cells(0, canvas.Dim, "value", "bound", "ratio", "promise", "work", "time")
	var peak int64
	for _, trial := range b.Trials {
		peak = max(peak, trial.Result.Value)
	}
	rows := max(0, (a.H-1)/rowHeight)
	first, y := view.Window(b.Selected, len(b.Trials), rows), 0
	for i := first; i < min(len(b.Trials), first+rows); i++ {
		trial, ink := b.Trials[i], canvas.Plain
		y += rowHeight
		if i == b.Selected {
			ink = canvas.Accent | canvas.Bold
			a.Put(0, y, "▶", ink)
		}
		a.Sub(2, y, nameWidth, 1).Line(0, 0, (ink | canvas.Bold).Say(trial.Name))
		a.Sub(0, y, a.W, 1).Hot(view.HitTrial, i)
		if !hasRun(trial) {
			a.Line(nameWidth+3, y, canvas.Dim.Say(b.state(i)))
			continue
		}
		result := trial.Result
		cells(y, ink, view.FitNumber(b.cost(result.Value), 8), view.FitNumber(b.cost(result.LowerBound), 8), b.ratio(i),
			view.Factor(result.Guarantee), view.Count(float64(result.Work.Total())), view.Duration(result.Elapsed))
		b.drawValueBar(a.Sub(ends[len(ends)-1]+2, y, 40, 1), i, peak)
	}
	return y + 1
}

// drawValueBar draws a value, with what it loses to the optimum set apart.
func (b table) drawValueBar(a canvas.Area, i int, peak int64) {
	result := b.Trials[i].Result
	if result.Status != model.Done {
		a.Line(0, 0, canvas.Bad.Say(string(result.Status)))
		return
	}
	length := view.Scaled(result.Value, peak, a.W)
	a.Repeat(0, 0, length, "■", canvas.Forward)
	if optimum := b.Optima[i]; optimum != workspace.Unknown {
		needed := min(view.Scaled(optimum, peak, a.W), length-int(min(1, result.Value-optimum)))
		a.Repeat(0, 0, needed, "■", canvas.Good)
		a.Repeat(needed, 0, length-needed, "+", canvas.Cut|canvas.Bold)
	}
}

// obstacle is why a trial cannot be run.
func obstacle(err error) string {
	if reach, ok := errors.AsType[*algo.ReachError](err); ok {
		return reach.Obstacle
	}
	return err.Error()
}

func (b table) state(i int) string {
	switch {
	case b.Trials[i].Err != nil:
		return obstacle(b.Trials[i].Err)
	case i == b.Running:
		return "running…"
	}
	return "waiting"
}

func (b table) ratio(i int) string {
	if b.Optima[i] == workspace.Unknown {
		return "?"
	}
	return view.Ratio(b.Trials[i].Result.Value, b.Optima[i])
}
