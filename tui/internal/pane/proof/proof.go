package proof

import (
	"fmt"
	"math/big"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// proof says why the run's promise holds, with the numbers known by the cursor.
func proof(w workspace.Walk) (heading string, paragraphs []string) {
	params, step := w.Plan.Params, w.Step()
	guarantee := w.Plan.Guarantee
	if step.Guarantee.IsSet() || w.Nested > 0 {
		guarantee = step.Guarantee
	}
	heading = "Why it is within " + guarantee.String() + "×"
	switch {
	case params.Method == model.Recursive:
		return recursiveProof(w)
	case params.Method == model.Heuristic:
		return "What it proves", []string{"Greedy rules and local moves take near-linear time, but promise no factor. The lower bound is true all the same, so the gap shows how far off they can be."}
	case params.Method != model.Approx:
		return "What it proves", []string{"Every ordering found lies on or above the optimum, and every bound on or below it. When the two meet, the ordering is optimal."}
	case len(params.Left) > 0:
		return "Why nothing is promised", []string{"The proof needs the cheapest cut, which every ordering must pay. Yours may cost more, so only the parts still give a lower bound."}
	case w.InStar():
		return "Why only here", []string{"One exact rest for each level is affordable, since it has fewer vertices than the whole. One for every prefix would cost more than 2ⁿ."}
	case boosts(w) && step.By != "":
		return heading, append(boostProof(w, guarantee), "Its bound comes from "+step.By+".")
	case boosts(w):
		return heading, boostProof(w, guarantee)
	case params.Problem == model.Cut && guarantee.Float() <= 1:
		return "Why it is exact", []string{engineNote(params.Engine)}
	case params.Problem == model.Cut:
		return heading, []string{"At the right scale, rounding takes only a small share from each of the triangle's three edges.", engineNote(params.Engine)}
	}
	paragraphs = joinProof(w)
	if note := report.FactorNote(w.Graph, params); note != "" {
		paragraphs = append(paragraphs, "Mind that "+view.Sentence(note))
	}
	if params.Engine != model.Search && params.Problem != model.Pathwidth {
		paragraphs = append(paragraphs, engineNote(params.Engine))
	}
	return heading, paragraphs
}

func engineNote(engine model.Engine) string {
	return map[model.Engine]string{
		model.Search:   "Branch and bound drops only sets that cannot win. It is the fastest engine in practice, with no proven bound below 2ⁿ.",
		model.Triangle: "Cuts and triangles match one to one. With the plain Boolean product this takes about 2ⁿ steps: the paper's 1.73ⁿ needs a product that no machine runs.",
		model.Strassen: "Cuts and triangles match one to one. Strassen's product makes that 1.913ⁿ: the paper's 1.73ⁿ needs a product that no machine runs.",
	}[engine]
}

func joinProof(w workspace.Walk) []string {
	join := w.Step().Join
	known := func(format string, pick func(model.JoinDetail) []int64) string {
		if join == nil {
			return ""
		}
		numbers := pick(*join)
		text := w.Cost(numbers[0])
		if len(numbers) > 1 {
			text += canvas.Unbroken(format) + w.Cost(numbers[1])
		}
		return " (" + text + ")"
	}
	cut := known("", func(j model.JoinDetail) []int64 { return []int64{j.CutBound} })
	parts := func(j model.JoinDetail) []int64 { return []int64{j.First, j.Second} }
	paid := known(" + ", func(j model.JoinDetail) []int64 { return []int64{j.FromParts, j.FromCut} })
	switch w.Problem() {
	case model.FAS:
		return []string{
			"Every ordering pays at least the cheapest cut" + cut + ", and at least both halves" + known(" + ", parts) + ".",
			"This one pays for just those two things" + paid + ".",
		}
	case model.Cutwidth:
		return []string{
			"Every ordering is at least as wide as the cheapest cut" + cut + ", and as either half" + known(", ", parts) + ".",
			"A gap of this one carries one half's arcs and some of the cut's" + paid + ".",
		}
	case model.OLA:
		stretch := "Here each arc of the cut is at most n − 1 long"
		if !w.Graph.Directed() {
			stretch = "After the reversals, the cut's edges are at most n/2 long on average"
		}
		return []string{
			"Every ordering pays for both parts" + known(" + ", parts) + ", and for a cut at each size in the window" + cut + ".",
			stretch + ", and it is the window's cheapest. So it adds a bounded share" + paid + ".",
		}
	case model.Pathwidth:
		return []string{
			"No ordering starts better than this prefix, or orders the rest better on its own" + known(", ", parts) + ".",
			"A later gap counts some vertices of the rest and some of the prefix" + paid + ".",
		}
	}
	return nil
}

// boostProof gives the two cases of the paper's induction, and which applies.
func boostProof(w workspace.Walk, guarantee model.Fraction) []string {
	share := model.NewFraction(guarantee.Num-guarantee.Den, guarantee.Den)
	cheap := fmt.Sprintf("If the cut of P* is at most %s of the optimum, it is all that P* loses.", share)
	dear := "Otherwise every prefix's cut is dear, so little of the optimum lies in the rest, where the level below errs."
	step := w.Step()
	if step.Boost == nil || !share.IsSet() {
		return []string{cheap, dear}
	}
	low, high := step.LowerBound, int64(workspace.Unknown)
	if step.Candidate != nil {
		high = step.Candidate.Best
	}
	if w.Optimum != workspace.Unknown {
		low, high = w.Optimum, w.Optimum
	}
	exceeds := func(optimum int64) bool {
		limit := new(big.Rat).Mul(big.NewRat(share.Num, share.Den), big.NewRat(optimum, 1))
		return big.NewRat(step.Boost.CheapestCut, 1).Cmp(limit) > 0
	}
	cut := w.Cost(step.Boost.CheapestCut)
	switch {
	case !exceeds(low):
		return []string{fmt.Sprintf("Case 1 applies: the cut of P*, %s, is at most %s of the optimum, and it is all that P* loses.", cut, share)}
	case high != workspace.Unknown && exceeds(high):
		return []string{fmt.Sprintf("Case 2 applies: even the cut of P*, %s, is over %s of the optimum. So after the optimum's own prefix, little is left for the level below to get wrong.", cut, share)}
	}
	return []string{cheap, dear, "Which case applies depends on the optimum."}
}
