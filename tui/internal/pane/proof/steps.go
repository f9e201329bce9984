package proof

import (
	"strings"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawSteps draws the tree of steps, and under it the pseudo-code and the proof if there is room.
func drawSteps(a canvas.Area, w workspace.Walk, hideCode bool) {
	const leastRows = 8
	section := func(rows int) (canvas.Area, bool) {
		if hideCode || a.H < rows+leastRows {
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
	for depth, entered := range trail {
		a.Line(depth, depth, canvas.Prefix.Say("▼ "+report.Title(entered.Graph, w.Problem(), entered.Step)))
	}
	a = a.Sub(len(trail), len(trail), a.W, a.H)
	steps := w.Steps
	if w.Secret {
		steps = w.Past()
	}
	first := view.Window(w.At, len(steps), a.H)
	for i := first; i < min(len(steps), first+a.H); i++ {
		drawStep(a.Sub(0, i-first, a.W, 1), w, i)
	}
	if w.Working {
		a.Text(2, len(steps)-first, "working…", canvas.Dim)
	}
}

func drawStep(a canvas.Area, w workspace.Walk, i int) {
	step := w.Steps[i]
	a.Hot(view.HitStep, i)
	sign, ink := canvas.Good.Say("✓ "), canvas.Plain
	switch {
	case i == w.At:
		sign, ink = (canvas.Accent | canvas.Bold).Say("▶ "), canvas.Accent|canvas.Bold
	case i > w.At:
		sign, ink = canvas.Dim.Say("· "), canvas.Dim
	case step.Candidate != nil && step.Candidate.Skipped:
		sign, ink = canvas.Dim.Say("× "), canvas.Dim
	}
	end, title := a.W, report.Title(w.Graph, w.Problem(), step)
	if w.Asking {
		title, _, _ = strings.Cut(title, ": ") // a count follows
	} else if i <= w.At {
		end = a.Right(a.W, 0, ink.Say(figure(w, step))) - 1
	}
	a.Sub(0, 0, end, 1).Line(0, 0, canvas.Plain.Say(strings.Repeat("  ", step.Depth)), sign, ink.Say(title))
}

// figure is the one number that sums up a step, or "".
func figure(w workspace.Walk, step model.Step) string {
	const width = 9
	switch step.Kind {
	case model.StepStart, model.StepOrdering, model.StepEnd, model.StepJoin, model.StepChoice:
		return view.FitNumber(w.Cost(step.Cost+w.LoopsAt(step)), width)
	case model.StepBound:
		return "≥ " + view.FitNumber(w.Cost(step.LowerBound+w.LoopsAt(step)), width)
	case model.StepCut, model.StepPart, model.StepPrefix:
		return view.FitNumber(w.Cost(step.Cost), width)
	}
	switch {
	case step.Candidate != nil && step.Candidate.Skipped:
		return "≥ " + view.FitNumber(w.Cost(step.Cost), width)
	case step.Candidate != nil, step.Split != nil && step.Split.Found, step.Scale != nil && step.Scale.Found:
		return view.FitNumber(w.Cost(step.Cost), width)
	}
	return ""
}
