package proof

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawWhy draws the pseudo-code and the proof, beside the numbers behind this step.
func drawWhy(a canvas.Area, w workspace.Walk) {
	left, right := a.Columns(a.W*12/25, 3)
	below, spacing := drawCode(left, w)+1, min(1, a.H/17)
	heading, paragraphs := proof(w)
	// The window needs its whole column, and other steps show the whole proof.
	step := w.Step()
	if step.Kind == model.StepWindow || below+proofHeight(left, paragraphs, spacing) <= a.H {
		drawProof(left.Below(below), heading, paragraphs, spacing)
	} else { // it runs under both columns
		top := max(below-1, a.H-proofHeight(a, paragraphs, 0))
		drawProof(a.Below(top), heading, paragraphs, 0)
		right = right.Sub(0, 0, right.W, top)
	}
	switch {
	case w.Plan.Params.Method == model.Recursive:
		drawLevels(right, w)
	case w.Plan.Params.Method != model.Approx:
		drawClosingIn(right, w)
	case boosts(w):
		drawCandidates(right.Below(drawLadder(right.Sub(0, 0, right.W, max(5, right.H/3)), w)+1), w)
	case step.Kind == model.StepWindow:
		drawWindow(right, w, *step.Window)
	default:
		drawAccounts(right, w)
	}
}

func proofHeight(a canvas.Area, paragraphs []string, spacing int) int {
	height := 1 - spacing
	for _, paragraph := range paragraphs {
		height += len(a.Wrap(canvas.Plain.Say(paragraph))) + spacing
	}
	return height
}

func drawProof(a canvas.Area, heading string, paragraphs []string, spacing int) {
	a.Line(0, 0, canvas.Bold.Say(heading))
	y := 1
	for _, paragraph := range paragraphs {
		y = a.Paragraph(y, canvas.Plain.Say(paragraph)) + spacing
	}
}

// drawAccounts lists what each step so far has cost.
func drawAccounts(a canvas.Area, w workspace.Walk) {
	var entries []view.Bar
	for i, step := range w.Past() {
		if step.Depth > 0 && w.Step().Depth == 0 && !w.Problem().Traits().AtK {
			continue
		}
		e := view.Bar{Name: report.Title(w.Graph, w.Problem(), step), Number: figure(w, step), Value: step.Cost, Ink: canvas.Forward, Current: i == w.At, Step: i}
		switch step.Kind {
		case model.StepCut, model.StepSplit, model.StepScale:
			e.Ink = canvas.Cut
		case model.StepPart:
			e.Ink, _, _ = view.RoleLook(step.Focus)
		case model.StepPrefix:
			e.Ink = canvas.Prefix
		case model.StepJoin:
			e.Ink = canvas.Accent
		case model.StepReverse:
			e.Number, e.Value = w.Cost(step.Reversal.Kept)+" or "+w.Cost(step.Reversal.Reversed), min(step.Reversal.Kept, step.Reversal.Reversed)
		}
		if e.Number == "" {
			e.Value, e.Ink = 0, canvas.Border
		}
		entries = append(entries, e)
	}
	view.Bars(a, "The costs so far", entries)
}

func drawWindow(a canvas.Area, w workspace.Walk, window model.WindowDetail) {
	var entries []view.Bar
	for size := 1; size < len(window.Cuts)-1; size++ {
		cut := window.Cuts[size]
		e := view.Bar{Name: fmt.Sprintf("size %d", size), Number: view.FitNumber(w.Cost(cut), 9), Value: cut, Ink: canvas.Left, Current: size == window.Winner, Step: -1}
		if size < window.Low || size > window.High {
			e.Name, e.Ink = e.Name+" (outside)", canvas.Border
		}
		if cut < 0 {
			e.Number = ""
		}
		entries = append(entries, e)
	}
	view.Bars(a, "The cheapest cut of each size", entries)
}

// drawLadder lists the boosting levels from the top, and returns its height.
func drawLadder(a canvas.Area, w workspace.Walk) int {
	a.Line(0, 0, canvas.Bold.Say("level  vertices  promise  in theory"))
	rungs := slices.Clone(w.Plan.Levels)
	slices.Reverse(rungs)
	current := min(w.Nested, len(rungs)-1)
	first := view.Window(current, len(rungs), a.H-1)
	shown := rungs[first:min(len(rungs), first+max(a.H-1, 0))]
	for i, rung := range shown {
		sign, ink := " ", canvas.Dim
		if first+i == current {
			sign, ink = "▶", canvas.Accent|canvas.Bold
		}
		a.Line(0, i+1, ink.Say(fmt.Sprintf("%s%4d%10d%8s×  %s", sign, rung.Level, rung.Vertices, view.Factor(rung.Guarantee), view.Base(rung.Base))))
	}
	return len(shown) + 1
}

func drawCandidates(a canvas.Area, w workspace.Walk) {
	var tried, skipped []view.Bar
	for i, step := range w.Past() {
		if step.Kind != model.StepCandidate {
			continue
		}
		e := view.Bar{Name: report.Title(w.Graph, w.Problem(), step), Number: figure(w, step), Value: step.Cost, Ink: canvas.Prefix, Current: i == w.At, Step: i}
		if step.Candidate.Skipped {
			e.Ink = canvas.Border
			skipped = append(skipped, e)
		} else {
			tried = append(tried, e)
		}
	}
	slices.SortStableFunc(tried, func(a, b view.Bar) int { return cmp.Compare(a.Value, b.Value) })
	title := "Prefixes, best first"
	if boost := w.Step().Boost; boost != nil {
		title = fmt.Sprintf("Of %s: %s tried, %s skipped", view.Count(float64(boost.Prefixes)), view.Count(float64(boost.Tried)), view.Count(float64(boost.Skipped)))
	}
	view.Bars(a, title, append(tried, skipped...))
}

// drawClosingIn plots the best ordering and the bound, step by step.
func drawClosingIn(a canvas.Area, w workspace.Walk) {
	found, bound := view.Series{Sign: "●", Name: "found", Ink: canvas.Accent}, view.Series{Sign: "▲", Name: "bound", Ink: canvas.Left}
	for _, step := range w.Past() {
		if step.Kind != model.StepStart && step.Kind != model.StepComponents {
			found.Values = append(found.Values, view.Number(w.Cost(step.Cost+w.Loops())))
			bound.Values = append(bound.Values, view.Number(w.Cost(step.LowerBound+w.Loops())))
		}
	}
	// The bound 0 that every run starts with would flatten the rest.
	for i, value := range bound.Values {
		if value == 0 && bound.Values[len(bound.Values)-1] > 0 {
			bound.Values[i] = math.NaN()
		}
	}
	view.Chart{Title: "Closing in (log scale)", Series: []view.Series{bound, found}, Logarithmic: true, Selected: -1, First: "first", Last: "latest"}.Draw(a.Sub(0, 0, a.W, min(a.H, 22)))
}
