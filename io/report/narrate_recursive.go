package report

import (
	"fmt"

	"cutline/model"
)

// recursive tells the steps of the recursive method.
func (n narrator) recursive() (title, sentence string) {
	switch step := n.step; {
	case step.Cut != nil:
		return n.recursiveCut()
	case step.Join != nil:
		return n.recursiveJoin()
	case step.Kind == model.StepPart:
		return n.recursivePart()
	case step.Recursion.Part == "":
		return n.start()
	}
	name := n.step.Recursion.Part
	return "Start on " + name, fmt.Sprintf("%s, of %s, is a problem of its own. In this order it costs %s.",
		name, countOf(len(n.step.Subproblem()), "vertex", "vertices"), n.cost(n.step.Cost))
}

func (n narrator) recursiveCut() (title, sentence string) {
	cut, part, weight := n.step.Cut, n.step.Recursion, n.cost(n.step.Cost)
	sizes := fmt.Sprintf("%d + %d", len(n.members(model.RoleLeft)), len(n.members(model.RoleRight)))
	title = "Cut into " + sizes
	if part.Part != "" {
		title = "Cut " + part.Part + " into " + sizes
	}
	left, right := part.Part+"L", part.Part+"R"
	crossing := fmt.Sprintf("the edges between %s and %s weigh %s", left, right, weight)
	if n.problem.Traits().CountsVertices {
		crossing = fmt.Sprintf("in %s, %s for a later %s", left, countOf(n.step.Cost, "vertex waits", "vertices wait"), n.neighbour())
	} else if n.graph.Directed() {
		crossing = fmt.Sprintf("the arcs from %s back into %s weigh %s", right, left, weight)
	}
	switch {
	case cut.Given:
		return "Your cut, " + sizes, fmt.Sprintf("With your cut, %s. It need not be the cheapest, so no factor is promised.", crossing)
	case cut.Factor.IsSet() && part.Part != "":
		return title, fmt.Sprintf("%s exactly: %s. No ordering of %s pays less at that gap.", title, crossing, part.Part)
	case cut.Factor.IsSet():
		return title, fmt.Sprintf("%s exactly: %s. No ordering pays less at that gap.", title, crossing)
	}
	sentence = fmt.Sprintf("%s by multilevel, as an exact cut would take too long: %s. It need not be the cheapest", title, crossing)
	if part.Bound > 0 {
		return title, sentence + fmt.Sprintf(", so it counts only with its proven bound, %s.", n.cost(part.Bound))
	}
	return title, sentence + ", so it proves nothing."
}

func (n narrator) recursivePart() (title, sentence string) {
	part, cost := n.step.Recursion, n.cost(n.step.Cost)
	named := fmt.Sprintf("%s (%s)", part.Part, countOf(len(n.members(n.step.Focus)), "vertex", "vertices"))
	switch levels := countOf(len(part.Cuts), "more level", "more levels"); {
	case len(part.Cuts) > 0:
		return "Recurse on " + part.Part, fmt.Sprintf("Order %s in the same way, by %s of cuts and %s. It costs %s, and no ordering of it beats %s.",
			named, levels, countOf(part.Leaves.Count, "leaf", "leaves"), cost, n.cost(part.Bound))
	case part.Leaves.Exact > 0:
		return "Solve " + part.Part + " exactly",
			fmt.Sprintf("Order %s exactly, as if nothing else existed. It costs %s, and no ordering of the whole graph pays less inside it.", named, cost)
	}
	return "Order " + part.Part + " quickly", fmt.Sprintf("The leaf %s is too large to order exactly, so the heuristic does it. It costs %s, and no ordering of it beats %s.",
		named, cost, n.cost(part.Bound))
}

func (n narrator) recursiveJoin() (title, sentence string) {
	join, name, traits := n.step.Join, n.step.Recursion.Part, n.problem.Traits()
	sentence = fmt.Sprintf("The cost is %s: %s inside the parts and %s from the cut.", n.cost(n.step.Cost), n.cost(join.FromParts), n.cost(join.FromCut))
	if traits.Widest {
		sentence = fmt.Sprintf("The widest gap holds %s: %s from its part and %s from the cut.", n.cost(n.step.Cost), n.cost(join.FromParts), n.cost(join.FromCut))
	}
	return fmt.Sprintf("Join %sL, then %sR", name, name), fmt.Sprintf("Join %sL and %sR. ", name, name) + sentence + n.proof()
}
