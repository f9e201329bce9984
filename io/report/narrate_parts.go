package report

import (
	"fmt"

	"cutline/model"
)

func (n narrator) prefix() (title, sentence string) {
	size := len(n.members(model.RolePrefix))
	if n.step.Cut != nil && n.step.Cut.Given {
		return fmt.Sprintf("Your prefix of %d", size), fmt.Sprintf("Your prefix, in its best order, leaves at most %s waiting at any of its gaps. It need not be the best, so no factor is promised.",
			countOf(n.step.Cost, "vertex", "vertices"))
	}
	return fmt.Sprintf("Best prefix of %d", size),
		fmt.Sprintf("Of all ways to fill the first %s, this one leaves the fewest vertices waiting for a later %s: %s. No ordering starts better.",
			countOf(size, "place", "places"), n.neighbour(), n.cost(n.step.Cost))
}

func (n narrator) focus() string {
	if n.step.Focus == model.RoleRest {
		return "the rest"
	}
	return string(n.step.Focus)
}

func (n narrator) part() (title, sentence string) {
	return "Solve " + n.focus() + " exactly",
		fmt.Sprintf("Order %s (%s) exactly, as if nothing else existed. It costs %s, and no ordering of the whole graph pays less inside it.",
			n.focus(), countOf(len(n.members(n.step.Focus)), "vertex", "vertices"), n.cost(n.step.Cost))
}

func (n narrator) reversal() (title, sentence string) {
	verb, verdict := "Keep ", "keep it"
	if n.step.Reversal.Flipped {
		verb, verdict = "Reverse ", "reverse it"
	}
	return verb + n.focus(), fmt.Sprintf("%s costs the same both ways round. Inside it, the cut's edges run a length of %s as it was and %s reversed, so %s.",
		n.focus(), n.cost(n.step.Reversal.Kept), n.cost(n.step.Reversal.Reversed), verdict)
}

func (n narrator) join() (title, sentence string) {
	words := proseOf[n.problem]
	return words.joinTitle, words.join(n, *n.step.Join) + n.proof()
}

func (n narrator) level() (title, sentence string) {
	boost := n.step.Boost
	return fmt.Sprintf("Level %d: %s", boost.Level, countOf(boost.Prefixes, "prefix", "prefixes")),
		fmt.Sprintf("Level %d tries every prefix of %s, %d in all, and orders the rest at level %d. After P*, which has the cheapest cut, the rest is solved exactly.",
			boost.Level, countOf(boost.PrefixSize, "vertex", "vertices"), boost.Prefixes, boost.Level-1)
}

func (n narrator) candidate() (title, sentence string) {
	candidate, prefix := n.step.Candidate, n.names(n.members(model.RolePrefix))
	if candidate.Skipped {
		return "Skip " + prefix, fmt.Sprintf("Skip %s: it costs %s inside, %s for its cut and at least %s for the rest, so it cannot beat the best so far, %s.",
			prefix, n.cost(candidate.Prefix), n.cost(candidate.Cut), n.cost(candidate.Rest), n.cost(candidate.Best))
	}
	how := "one level down"
	if candidate.Star {
		prefix, how = "P* = "+prefix, "solved exactly"
	}
	return "Try " + prefix, fmt.Sprintf("Put %s first: %s inside + %s for its cut + %s for the rest, %s, makes %s. The best so far is %s.",
		prefix, n.cost(candidate.Prefix), n.cost(candidate.Cut), n.cost(candidate.Rest), how, n.cost(n.step.Cost), n.cost(candidate.Best))
}

func (n narrator) wholeTable() (title, sentence string) {
	return "Fill the whole table", fmt.Sprintf("The levels' tables have by now cost as much as one for all %d vertices, so that one is filled: "+
		"2ⁿ entries, the exact algorithm's. It gives the bounds from here on. The ordering is still the scheme's.", n.graph.N())
}

func (n narrator) choice() (title, sentence string) {
	prefix := n.names(n.members(model.RolePrefix))
	sentence = fmt.Sprintf("Keep %s, at %s, after trying %d and skipping %d.",
		prefix, n.cost(n.step.Cost), n.step.Boost.Tried, n.step.Boost.Skipped) + n.proof()
	if n.step.By != "" {
		sentence += " The bound comes from " + n.step.By + "."
	}
	return "Keep " + prefix, sentence
}

// proof takes a step's cost to the result's, and sets it beside the lower bound.
func (n narrator) proof() string {
	text, step, ordering := "", n.step, "ordering"
	if step.Recursion != nil && step.Recursion.Part != "" {
		ordering += " of " + step.Recursion.Part
	}
	if n.loops() > 0 {
		text = fmt.Sprintf(" With the self-loops, that is %s.", n.total(step.Cost))
	}
	switch bound := n.total(step.LowerBound); {
	case step.Cost == step.LowerBound:
		return text + " That meets the lower bound."
	case step.Guarantee.IsSet():
		return text + fmt.Sprintf(" No %s beats %s, and this is within %s times that.", ordering, bound, step.Guarantee)
	case step.LowerBound > 0:
		return text + fmt.Sprintf(" No %s beats %s.", ordering, bound)
	}
	return text
}
