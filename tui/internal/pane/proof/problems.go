package proof

import (
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// reasoning is the paper's algorithm for one problem, and why it keeps its promise.
type reasoning struct {
	code            func(workspace.Walk) []codeLine
	proof           func(workspace.Walk, joinNumbers) []string
	recursiveFactor bool // the recursive method can promise a factor too
}

func halvesCode(w workspace.Walk) []codeLine {
	return append(cutLines(w, "L ← cheapest half"), partLines()...)
}

var reasonings = map[model.Problem]reasoning{
	model.FAS: {halvesCode, func(_ workspace.Walk, n joinNumbers) []string {
		return []string{
			"Every ordering pays at least the cheapest cut" + n.cut + ", and at least both halves" + n.both + ".",
			"This one pays for just those two things" + n.paid + ".",
		}
	}, true},
	model.Cutwidth: {halvesCode, func(_ workspace.Walk, n joinNumbers) []string {
		return []string{
			"Every ordering is at least as wide as the cheapest cut" + n.cut + ", and as either half" + n.either + ".",
			"A gap of this one carries one half's arcs and some of the cut's" + n.paid + ".",
		}
	}, true},
	model.OLA: {code: arrangementCode, proof: arrangementProof},
	model.Pathwidth: {code: prefixCode, proof: func(_ workspace.Walk, n joinNumbers) []string {
		return []string{
			"No ordering starts better than this prefix, or orders the rest better on its own" + n.either + ".",
			"A later gap counts some vertices of the rest and some of the prefix" + n.paid + ".",
		}
	}},
	model.Cut: {
		code: func(w workspace.Walk) []codeLine { return cutLines(w, "L ← cheapest k vertices") },
		proof: func(workspace.Walk, joinNumbers) []string {
			return []string{"At the right scale, rounding takes only a small share from each of the triangle's three edges."}
		},
	},
}

func arrangementCode(w workspace.Walk) []codeLine {
	code := cutLines(w, "L ← cheapest in α's window", line("cheapest cut of each size", model.StepWindow))
	if w.Graph.Directed() {
		return append(code, partLines()...)
	}
	return append(code, partLines(line("reverse each if shorter", model.StepReverse))...)
}

func arrangementProof(w workspace.Walk, n joinNumbers) []string {
	stretch := "Here each arc of the cut is at most n − 1 long"
	if !w.Graph.Directed() {
		stretch = "After the reversals, the cut's edges are at most n/2 long on average"
	}
	return []string{
		"Every ordering pays for both parts" + n.both + ", and for a cut at each size in the window" + n.cut + ".",
		stretch + ", and it is the window's cheapest. So it adds a bounded share" + n.paid + ".",
	}
}

func prefixCode(workspace.Walk) []codeLine {
	return []codeLine{
		line("P ← best prefix of αn", model.StepPrefix),
		line("order the rest exactly", model.StepPart),
		line("return P, then the rest", model.StepJoin),
	}
}

// joinNumbers is the figures of a join in brackets, or empty before the cursor has reached it.
type joinNumbers struct{ cut, both, either, paid string }

func numbersOf(w workspace.Walk) joinNumbers {
	join := w.Step().Join
	if join == nil {
		return joinNumbers{}
	}
	pair := func(first int64, between string, second int64) string {
		return " (" + w.Cost(first) + canvas.Unbroken(between) + w.Cost(second) + ")"
	}
	return joinNumbers{" (" + w.Cost(join.CutBound) + ")", pair(join.First, " + ", join.Second), pair(join.First, ", ", join.Second), pair(join.FromParts, " + ", join.FromCut)}
}
