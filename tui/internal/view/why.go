package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
)

// Why draws the pseudo-code and the proof, beside the numbers behind this step.
func Why(a canvas.Area, w Walk) {
	if a.H > 20 {
		a = a.Sub(1, 1, min(a.W-2, 130), a.H-2)
	}
	left, right := a.Columns(a.W*12/25, 3)
	below, spacing := drawCode(left, w)+1, min(1, a.H/17)
	heading, paragraphs := proof(w)
	// The window and the triangle need their whole column, and other steps show the whole proof.
	step := w.step()
	if step.Kind == model.StepWindow || step.Split != nil || below+proofHeight(left, paragraphs, spacing) <= a.H {
		drawProof(left.Below(below), heading, paragraphs, spacing)
	} else { // it runs under both columns
		top := max(below-1, a.H-proofHeight(a, paragraphs, 0))
		drawProof(a.Below(top), heading, paragraphs, 0)
		right = right.Sub(0, 0, right.W, top)
	}
	switch {
	case w.Plan.Params.Method != model.Approx:
		drawClosingIn(right, w)
	case w.boosts():
		drawCandidates(right.Below(drawLadder(right.Sub(0, 0, right.W, max(5, right.H/3)), w)+1), w)
	case step.Kind == model.StepWindow:
		drawWindow(right, w, *step.Window)
	case step.Split != nil:
		drawTriangle(right, w)
	default:
		drawAccounts(right, w)
	}
}

func proofHeight(a canvas.Area, paragraphs []string, spacing int) int {
	height := 1 - spacing
	for _, paragraph := range paragraphs {
		height += len(a.Wrap(plain.Say(paragraph))) + spacing
	}
	return height
}

func drawProof(a canvas.Area, heading string, paragraphs []string, spacing int) {
	a.Line(0, 0, bold.Say(heading))
	y := 1
	for _, paragraph := range paragraphs {
		y = a.Paragraph(y, plain.Say(paragraph)) + spacing
	}
}

// entry is one row of a bar chart.
type entry struct {
	name, number string
	value        int64
	ink          canvas.Ink
	current      bool
	step         int // to go to on a click, or -1
}

// drawBars draws a titled bar chart that scrolls to its current row.
func drawBars(a canvas.Area, title string, entries []entry) {
	a.Line(0, 0, bold.Say(title))
	a = a.Below(1)
	nameWidth, numberWidth, peak := 0, 0, int64(0)
	for _, e := range entries {
		nameWidth, numberWidth = max(nameWidth, a.Width(plain.Say(e.name))), max(numberWidth, a.Width(plain.Say(e.number)))
		peak = max(peak, e.value)
	}
	nameWidth = min(nameWidth, max(a.W-numberWidth-9, a.W/2))
	first := Window(slices.IndexFunc(entries, func(e entry) bool { return e.current }), len(entries), a.H)
	for y, e := range entries[first:min(len(entries), first+a.H)] {
		ink := plain
		if e.current {
			ink = accent | bold
			a.Put(0, y, "▶", ink)
		} else if e.ink == canvas.Border {
			ink = dim
		}
		a.Sub(2, y, nameWidth, 1).Line(0, 0, ink.Say(e.name))
		end := nameWidth + numberWidth + 4
		a.Right(end, y, ink.Say(e.number))
		a.Repeat(end+1, y, scaled(e.value, peak, min(a.W-end-1, 36)), "■", e.ink)
		if e.step >= 0 {
			a.Sub(0, y, a.W, 1).Hot(HitStep, e.step)
		}
	}
}

// drawAccounts lists what each step so far has cost.
func drawAccounts(a canvas.Area, w Walk) {
	var entries []entry
	for i, step := range w.past() {
		if step.Depth > 0 && w.step().Depth == 0 && w.problem() != model.Cut {
			continue
		}
		e := entry{report.Title(w.Graph, w.problem(), step), w.figure(step), step.Cost, canvas.Forward, i == w.At, i}
		switch step.Kind {
		case model.StepCut, model.StepSplit, model.StepScale:
			e.ink = canvas.Cut
		case model.StepPart:
			e.ink, _, _ = roleLook(step.Focus)
		case model.StepPrefix:
			e.ink = canvas.Prefix
		case model.StepJoin:
			e.ink = accent
		case model.StepReverse:
			e.number, e.value = w.cost(step.Reversal.Kept)+" or "+w.cost(step.Reversal.Reversed), min(step.Reversal.Kept, step.Reversal.Reversed)
		}
		if e.number == "" {
			e.value, e.ink = 0, canvas.Border
		}
		entries = append(entries, e)
	}
	drawBars(a, "The costs so far", entries)
}

func drawWindow(a canvas.Area, w Walk, window model.WindowDetail) {
	var entries []entry
	for size := 1; size < len(window.Cuts)-1; size++ {
		cut := window.Cuts[size]
		e := entry{fmt.Sprintf("size %d", size), fitNumber(w.cost(cut), 9), cut, canvas.Left, size == window.Winner, -1}
		if size < window.Low || size > window.High {
			e.name, e.ink = e.name+" (outside)", canvas.Border
		}
		if cut < 0 {
			e.number = ""
		}
		entries = append(entries, e)
	}
	drawBars(a, "The cheapest cut of each size", entries)
}

// drawLadder lists the boosting levels from the top, and returns its height.
func drawLadder(a canvas.Area, w Walk) int {
	a.Line(0, 0, bold.Say("level  vertices  promise  in theory"))
	rungs := slices.Clone(w.Plan.Levels)
	slices.Reverse(rungs)
	current := min(len(w.Trail), len(rungs)-1)
	first := Window(current, len(rungs), a.H-1)
	shown := rungs[first:min(len(rungs), first+max(a.H-1, 0))]
	for i, rung := range shown {
		sign, ink := " ", dim
		if first+i == current {
			sign, ink = "▶", accent|bold
		}
		a.Line(0, i+1, ink.Say(fmt.Sprintf("%s%4d%10d%8s×  %s", sign, rung.Level, rung.Vertices, Factor(rung.Guarantee), Base(rung.Base))))
	}
	return len(shown) + 1
}

// Base writes a running time bⁿ. One just below 2 never shows as 2.
func Base(base float64) string {
	switch {
	case base <= 0:
		return "none"
	case base < 2 && base >= 1.99995:
		return "almost 2ⁿ"
	}
	return strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%.4f", base), "0"), ".") + "ⁿ"
}

func drawCandidates(a canvas.Area, w Walk) {
	var tried, skipped []entry
	for i, step := range w.past() {
		if step.Kind != model.StepCandidate {
			continue
		}
		e := entry{report.Title(w.Graph, w.problem(), step), w.figure(step), step.Cost, canvas.Prefix, i == w.At, i}
		if step.Candidate.Skipped {
			e.ink = canvas.Border
			skipped = append(skipped, e)
		} else {
			tried = append(tried, e)
		}
	}
	slices.SortStableFunc(tried, func(a, b entry) int { return cmp.Compare(a.value, b.value) })
	title := "Prefixes, best first"
	if boost := w.step().Boost; boost != nil {
		title = fmt.Sprintf("Of %s: %s tried, %s skipped", Count(float64(boost.Prefixes)), Count(float64(boost.Tried)), Count(float64(boost.Skipped)))
	}
	drawBars(a, title, append(tried, skipped...))
}

// drawClosingIn plots the best ordering and the bound, step by step.
func drawClosingIn(a canvas.Area, w Walk) {
	found, bound := series{"●", "found", accent, nil}, series{"▲", "bound", canvas.Left, nil}
	for _, step := range w.past() {
		if step.Kind != model.StepStart && step.Kind != model.StepComponents {
			found.values = append(found.values, number(w.cost(step.Cost+w.Loops())))
			bound.values = append(bound.values, number(w.cost(step.LowerBound+w.Loops())))
		}
	}
	// The bound 0 that every run starts with would flatten the rest.
	for i, value := range bound.values {
		if value == 0 && bound.values[len(bound.values)-1] > 0 {
			bound.values[i] = math.NaN()
		}
	}
	chart{title: "Closing in (log scale)", series: []series{bound, found}, logarithmic: true, selected: -1, first: "first", last: "latest"}.draw(a.Sub(0, 0, a.W, min(a.H, 22)))
}
