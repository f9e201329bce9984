package proof

import (
	"fmt"
	"math/big"

	"cutline/io/report"
	"cutline/model"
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
	case w.Problem().Traits().AtK && guarantee.Float() <= 1:
		return "Why it is exact", []string{engineNote(params.Engine)}
	}
	paragraphs = reasonings[w.Problem()].proof(w, numbersOf(w))
	if note := report.FactorNote(w.Graph, params); note != "" {
		paragraphs = append(paragraphs, "Mind that "+view.Sentence(note))
	}
	if _, idle := w.Plan.Idle[model.DialEngine]; params.Engine != model.Search && !idle {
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
