// Package verdict puts an answer into a reader's words, for solve on a terminal
// and for the explorer alike.
package verdict

import (
	"fmt"
	"slices"
	"strings"

	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/view"
)

// IsRanking reports whether the arcs of g say who beats whom: because the file
// held results or ballots, or because it compares most pairs, as no system's
// dependencies do.
func IsRanking(g *model.Graph, info graphfile.Info) bool {
	const fewest = 7 // below this, dependencies can be as dense
	if !g.Directed() || info.Ranking {
		return g.Directed()
	}
	pairs, compared := g.N()*(g.N()-1)/2, 0
	if g.N() < fewest || 4*g.M() < 3*pairs {
		return false
	}
	for _, arc := range g.Arcs() {
		_, mutual := slices.BinarySearchFunc(g.Out(arc.To), arc.From, func(head model.Neighbor, v int) int { return head.Vertex - v })
		if !mutual || arc.From < arc.To {
			compared++
		}
	}
	return 4*compared >= 3*pairs
}

// Line gives a result's value and how far it is proven. cut is the number of its feedback arcs.
func Line(g *model.Graph, result model.Result, cut int, ranking bool) string {
	problem, quality := result.Params.ProblemFor(g), report.Quality(g, result)
	value, best, atLeast := problem.Title()+" "+quality.Value, "optimal", "the optimum is at least %s"
	switch {
	case !problem.Traits().RemovesArcs:
	case cut == 0 && ranking:
		return "This ranking agrees with every result"
	case cut == 0:
		return "No cycles, so nothing to cut"
	case ranking && g.Weighted():
		value = fmt.Sprintf("A ranking that overrules weight %s of %s", quality.Value, g.FormatWeight(g.TotalWeight()+g.LoopWeight()))
		best, atLeast = "best", "any overrules at least %s"
	case ranking:
		value = fmt.Sprintf("A ranking that overrules %s of %s", quality.Value, view.Plural(g.M()+len(g.Loops()), "result", "results"))
		best, atLeast = "best", "any overrules at least %s"
	case g.Weighted():
		value, best, atLeast = view.Plural(cut, "arc", "arcs")+" to cut, of weight "+quality.Value, "lightest", "at least %s must go"
	default:
		value, best, atLeast = view.Plural(cut, "arc", "arcs")+" to cut", "fewest", "at least %s must go"
	}
	kept := ""
	if pairs := len(result.Params.Keep); pairs > 0 {
		kept = " with " + view.Plural(pairs, "pair", "pairs") + " kept"
	}
	switch {
	case quality.Optimal:
		return value + ", proven " + best + kept
	case result.Optimal():
		return value + ", " + best + " for the rounded weights" + kept
	}
	return value + "; " + fmt.Sprintf(atLeast, quality.LowerBound) + kept
}

// Need says whether an arc is in every best answer.
func Need(need model.Need) string {
	return map[model.Need]string{model.Needed: "in every best answer", model.Avoidable: "has an alternative", model.NeedUnknown: "not yet known"}[need]
}

// Range says where the best rankings put a vertex that this one has at place, from 0.
func Range(place int, span model.PlaceRange) string {
	places := fmt.Sprintf("places %d to %d", span.First+1, span.Last+1)
	switch {
	case span.First < span.Last && span.Proven:
		return places
	case span.First < span.Last:
		return places + ", perhaps more"
	case !span.Proven:
		return Need(model.NeedUnknown)
	case span.First == place:
		return "in every best ranking"
	}
	return fmt.Sprintf("place %d in every best ranking", span.First+1)
}

// Winner says who leads the best rankings, as far as ranges, which may be nil, tell.
func Winner(g *model.Graph, ranges []model.PlaceRange) string {
	const mostNamed = 4
	var leaders []string
	alone := false
	for v, span := range ranges {
		if span.First == 0 {
			leaders, alone = append(leaders, model.Printable(g.Label(v))), span.Last == 0 && span.Proven
		}
	}
	switch last := len(leaders) - 1; {
	case alone:
		return leaders[0] + " is first in every best ranking."
	case last >= mostNamed:
		return fmt.Sprintf("First place is tied: %s and others each lead a best ranking.", strings.Join(leaders[:mostNamed-1], ", "))
	case last > 0:
		return fmt.Sprintf("First place is tied: %s and %s each lead a best ranking.", strings.Join(leaders[:last], ", "), leaders[last])
	}
	return "Whether first place is tied is not yet known."
}

// Arc names an arc or edge by its ends.
func Arc(g *model.Graph, from, to int) string {
	link := " – "
	if g.Directed() {
		link = " → "
	}
	return model.Printable(g.Label(from)) + link + model.Printable(g.Label(to))
}

// Cycle walks round a cycle from its second vertex, so that its first arc closes it.
func Cycle(g *model.Graph, cycle []int) string {
	labels := make([]string, len(cycle)+1)
	for i := range labels {
		labels[i] = model.Printable(g.Label(cycle[(i+1)%len(cycle)]))
	}
	return strings.Join(labels, " → ")
}

// Change is the arcs that only an earlier ordering cuts, and those that only a later one does.
type Change struct{ Spared, Cut []model.Arc }

// Compare finds the change from one ordering to another.
func Compare(g *model.Graph, before, after []int) (change Change) {
	was, is := model.Positions(before), model.Positions(after)
	for _, arc := range g.Arcs() {
		switch wasCut, isCut := was[arc.From] > was[arc.To], is[arc.From] > is[arc.To]; {
		case wasCut && !isCut:
			change.Spared = append(change.Spared, arc)
		case isCut && !wasCut:
			change.Cut = append(change.Cut, arc)
		}
	}
	return change
}

// Text says what the later ordering does, naming up to most arcs of each kind.
func (c Change) Text(g *model.Graph, most int) string {
	list := func(arcs []model.Arc) string { return Arcs(g, arcs, most) }
	switch spared, cut := c.Spared, c.Cut; {
	case len(spared)+len(cut) == 0:
		return "cuts the same arcs"
	case len(spared) == 0:
		return "also cuts " + list(cut)
	case len(cut) == 0:
		return "spares " + list(spared)
	default:
		return "cuts " + list(cut) + " instead of " + list(spared)
	}
}

// Moves says how one ranking differs from another, naming up to most of those that rise, from the top.
func Moves(g *model.Graph, before, after []int, most int) string {
	was := model.Positions(before)
	var rises []string
	for place, v := range after {
		if place < was[v] {
			rises = append(rises, fmt.Sprintf("%s from %d to %d", model.Printable(g.Label(v)), was[v]+1, place+1))
		}
	}
	if len(rises) == 0 {
		return "is the same ranking"
	}
	return "lifts " + some(rises, most)
}

// Arcs names up to most arcs, and counts the rest.
func Arcs(g *model.Graph, arcs []model.Arc, most int) string {
	names := make([]string, len(arcs))
	for i, arc := range arcs[:min(most, len(arcs))] {
		names[i] = Arc(g, arc.From, arc.To)
	}
	return some(names, most)
}

func some(names []string, most int) string {
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}
