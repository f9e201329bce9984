package view

import (
	"strings"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
)

// Walk is a cursor over a run's steps.
type Walk struct {
	Graph   *model.Graph
	Plan    model.Plan
	Steps   []model.Step
	At      int
	Trail   []model.Step // the candidates stepped into, outermost first
	Working bool         // more steps are coming
	Secret  bool         // hide the steps after At
	Optimum int64        // of the subproblem, as steps count it, or Unknown

	HideCode bool // another pane shows the pseudo-code
}

func (w Walk) problem() model.Problem { return w.Plan.Params.Problem }

func (w Walk) cost(cost int64) string { return w.Graph.FormatCost(w.problem(), cost) }

func (w Walk) step() model.Step {
	if w.At >= len(w.Steps) {
		return model.Step{}
	}
	return w.Steps[w.At]
}

// past is the steps up to the cursor.
func (w Walk) past() []model.Step { return w.Steps[:min(w.At+1, len(w.Steps))] }

// Steps draws the tree of steps, and under it the pseudo-code and the proof if there is room.
func Steps(a canvas.Area, w Walk) {
	a.Hot(HitStepPane, 0)
	const leastRows = 8
	section := func(rows int) (canvas.Area, bool) {
		if w.HideCode || a.H < rows+leastRows {
			return a, false
		}
		a.Repeat(0, a.H-rows-1, a.W, "┄", canvas.Border)
		foot := a.Below(a.H - rows)
		a = a.Sub(0, 0, a.W, a.H-rows-1)
		return foot, true
	}
	const proofRows = 10
	if a.H >= leastRows+proofRows+len(codeOf(w))+2 && !w.Secret {
		if foot, fits := section(proofRows); fits {
			heading, paragraphs := proof(w)
			drawProof(foot, heading, paragraphs, 0)
		}
	}
	if foot, fits := section(len(codeOf(w))); fits {
		drawCode(foot, w)
	}
	trail := w.Trail[max(0, len(w.Trail)-3):]
	for depth, candidate := range trail {
		a.Line(depth, depth, canvas.Prefix.Say("▼ "+report.Title(w.Graph, w.problem(), candidate)))
	}
	a = a.Sub(len(trail), len(trail), a.W, a.H)
	steps := w.Steps
	if w.Secret {
		steps = w.past()
	}
	first := Window(w.At, len(steps), a.H)
	for i := first; i < min(len(steps), first+a.H); i++ {
		drawStep(a.Sub(0, i-first, a.W, 1), w, i)
	}
	if w.Working {
		a.Text(2, len(steps)-first, "working…", dim)
	}
}

func drawStep(a canvas.Area, w Walk, i int) {
	step := w.Steps[i]
	a.Hot(HitStep, i)
	sign, ink := canvas.Good.Say("✓ "), plain
	switch {
	case i == w.At:
		sign, ink = (accent | bold).Say("▶ "), accent|bold
	case i > w.At:
		sign, ink = dim.Say("· "), dim
	case step.Candidate != nil && step.Candidate.Skipped:
		sign, ink = dim.Say("× "), dim
	}
	end := a.W
	if i <= w.At {
		end = a.Right(a.W, 0, ink.Say(w.figure(step))) - 1
	}
	a.Sub(0, 0, end, 1).Line(0, 0, plain.Say(strings.Repeat("  ", step.Depth)), sign, ink.Say(report.Title(w.Graph, w.problem(), step)))
}

// figure is the one number that sums up a step, or "".
func (w Walk) figure(step model.Step) string {
	const width = 9
	switch step.Kind {
	case model.StepStart, model.StepOrdering, model.StepEnd, model.StepJoin, model.StepChoice:
		return fitNumber(w.cost(step.Cost+w.Loops()), width)
	case model.StepBound:
		return "≥ " + fitNumber(w.cost(step.LowerBound+w.Loops()), width)
	case model.StepCut, model.StepPart, model.StepPrefix:
		return fitNumber(w.cost(step.Cost), width)
	}
	switch {
	case step.Candidate != nil && step.Candidate.Skipped:
		return "≥ " + fitNumber(w.cost(step.Cost), width)
	case step.Candidate != nil, step.Split != nil && step.Split.Found, step.Scale != nil && step.Scale.Found:
		return fitNumber(w.cost(step.Cost), width)
	}
	return ""
}

// Loops is what self-loops add to the steps' numbers to give the result's.
func (w Walk) Loops() int64 {
	if w.problem() != model.FAS || len(w.Trail) > 0 {
		return 0
	}
	return w.Graph.LoopWeight()
}

// Chain is what the steps up to the cursor have shown.
func (w Walk) Chain() Chain {
	step := w.step()
	chain := Chain{Bound: step.LowerBound + w.Loops(), Optimum: w.Optimum, Found: Unknown, Format: w.cost}
	if w.Optimum != Unknown {
		chain.Optimum += w.Loops()
	}
	last := !w.Working && w.At == len(w.Steps)-1
	switch {
	case step.Kind == model.StepJoin, step.Kind == model.StepChoice, step.Kind == model.StepCut && w.problem() == model.Cut:
		chain.Found, chain.Guarantee = step.Cost+w.Loops(), step.Guarantee
	case step.Kind == model.StepOrdering, step.Kind == model.StepBound, step.Kind == model.StepEnd,
		step.Kind == model.StepPart && last && len(w.Trail) > 0:
		chain.Found = step.Cost + w.Loops()
	case step.Candidate != nil:
		chain.Found = step.Candidate.Best + w.Loops()
	}
	if chain.Found == chain.Bound {
		chain.Optimum = chain.Found
	}
	return chain
}
