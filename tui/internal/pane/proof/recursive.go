package proof

import (
	"fmt"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func recursiveCode(w workspace.Walk) []codeLine {
	choose := "L ← cheapest half"
	switch traits := w.Problem().Traits(); {
	case traits.AtK:
		return []codeLine{line("L ← cheapest k vertices", model.StepCut), line("  or multilevel, if too slow")}
	case traits.CountsVertices:
		choose = "L ← smallest separator"
	case w.Plan.Alpha.IsSet():
		choose = "L ← cheapest cut within α"
	}
	return []codeLine{
		line("if deep enough: order exactly", model.StepPart),
		line(choose, model.StepCut),
		line("order L, then R, the same way"),
		line("return L, then R", model.StepJoin),
	}
}

// levels is the cuts of each level and the leaves, as far as the cursor has come.
type levels struct {
	first  int // the level of the first cut
	cuts   []model.Tally
	leaves model.Tally
}

func levelsOf(w workspace.Walk) (all levels) {
	add := func(sum *model.Tally, more model.Tally) {
		sum.Count, sum.Exact = sum.Count+more.Count, sum.Exact+more.Exact
		if w.Problem().Traits().Widest {
			sum.Cost, sum.Bound = max(sum.Cost, more.Cost), max(sum.Bound, more.Bound)
		} else {
			sum.Cost, sum.Bound = sum.Cost+more.Cost, sum.Bound+more.Bound
		}
	}
	for _, step := range w.Past() {
		var cuts []model.Tally
		switch {
		case step.Recursion == nil:
		case step.Kind == model.StepStart:
			all.first = len(step.Recursion.Part)
		case step.Kind == model.StepPart:
			cuts = step.Recursion.Cuts
			add(&all.leaves, step.Recursion.Leaves)
		case step.Cut != nil:
			cuts = []model.Tally{{Count: 1, Cost: step.Cost, Bound: step.Recursion.Bound}}
			if step.Cut.Factor.IsSet() {
				cuts[0].Exact = 1
			}
		}
		for below, tally := range cuts {
			for len(all.cuts) <= step.Depth+below {
				all.cuts = append(all.cuts, model.Tally{})
			}
			add(&all.cuts[step.Depth+below], tally)
		}
	}
	return all
}

// inexact counts the cuts and leaves that are not proven cheapest.
func (l levels) inexact() int {
	count := l.leaves.Count - l.leaves.Exact
	for _, level := range l.cuts {
		count += level.Count - level.Exact
	}
	return count
}

func recursiveProof(w workspace.Walk) (heading string, paragraphs []string) {
	traits, all := w.Problem().Traits(), levelsOf(w)
	bounds := "The parts of a level are disjoint, so every ordering pays for their cheapest cuts, and for the leaves."
	switch {
	case len(w.Plan.Params.Left) > 0 && all.first == 0:
		return "Why nothing is promised", []string{bounds, "Your cut need not be the cheapest."}
	case traits.AtK && all.inexact() > 0:
		return "Why nothing is promised", []string{"The exact search ran out of its budget. Multilevel merges vertices, cuts the small graph and refines that cut, which need not be the cheapest."}
	case traits.AtK:
		return "What it proves", []string{"Within a budget of work, branch and bound finds the cheapest cut and proves it."}
	case !reasonings[w.Problem()].recursiveFactor:
		return "What it proves", []string{bounds, "No factor is promised for this problem."}
	case all.inexact() > 0:
		return "Why nothing is promised", []string{bounds, "But " + view.Plural(all.inexact(), "cut or leaf is", "cuts or leaves are") + " not proven cheapest."}
	}
	heading = "Why it is within depth + 1"
	if step := w.Step(); step.Guarantee.IsSet() && step.Depth == 0 {
		heading = "Why it is within " + step.Guarantee.String() + "×"
	}
	return heading, []string{bounds, "This one pays at most their sum: one bound for each level, and one for the leaves."}
}

// drawLevels sets what each level costs beside what it proves.
func drawLevels(a canvas.Area, w workspace.Walk) {
	all, step := levelsOf(w), w.Step()
	ends := []int{19, 27, 35}
	row := func(y int, ink canvas.Ink, name string, cells ...string) {
		a.Line(0, y, ink.Say(name))
		for i, cell := range cells {
			a.Right(min(ends[i], a.W), y, ink.Say(cell))
		}
	}
	row(0, canvas.Bold, "  level", "exact", "cost", "proves")
	rows := all.cuts
	if all.leaves.Count > 0 {
		rows = append(rows, all.leaves)
	}
	current, peak := min(step.Depth, len(all.cuts)-1), int64(0)
	if step.Kind == model.StepPart && len(step.Recursion.Cuts) == 0 {
		current = len(all.cuts)
	}
	for _, tally := range rows {
		peak = max(peak, tally.Cost)
	}
	first := view.Window(current, len(rows), a.H-1)
	for i := first; i < min(len(rows), first+a.H-1); i++ {
		tally, y := rows[i], 1+i-first
		name, sign, ink, barInk := strconv.Itoa(all.first+i+1), "  ", canvas.Plain, canvas.Cut
		if i == len(all.cuts) {
			name, barInk = "leaves", canvas.Left
		}
		if i == current {
			sign, ink = "▶ ", canvas.Accent|canvas.Bold
		}
		if y == a.H-1 && i < len(rows)-1 {
			a.Line(2, y, canvas.Dim.Say(fmt.Sprintf("… and %d more rows", len(rows)-i)))
			break
		}
		row(y, ink, sign+name, view.Count(float64(tally.Exact))+"/"+view.Count(float64(tally.Count)),
			view.FitNumber(w.Cost(tally.Cost), 7), view.FitNumber(w.Cost(tally.Bound), 7))
		bar := a.Sub(ends[len(ends)-1]+2, y, 30, 1)
		bar.Repeat(0, 0, view.Scaled(tally.Cost, peak, bar.W), "·", barInk)
		bar.Repeat(0, 0, view.Scaled(tally.Bound, peak, bar.W), "■", barInk)
	}
}
