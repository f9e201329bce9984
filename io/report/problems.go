package report

import (
	"fmt"

	"cutline/model"
)

// prose is how the steps of one problem are told.
type prose struct {
	// goal ends "Order the vertices so that". {arcs} and {neighbour} stand for
	// words that depend on whether the graph is directed.
	goal string
	// joinTitle and join tell a StepJoin. join is nil if the problem has none.
	joinTitle string
	join      func(n narrator, join model.JoinDetail) string
}

const joinHalves = "Join L, then R"

var proseOf = map[model.Problem]prose{
	model.FAS: {
		goal:      "the arcs that point backward weigh as little as possible",
		joinTitle: joinHalves,
		join: func(n narrator, join model.JoinDetail) string {
			return fmt.Sprintf("Join L and R. The cost is %s: %s + %s inside the halves and %s for the cut.",
				n.cost(n.step.Cost), n.cost(join.First), n.cost(join.Second), n.cost(join.FromCut))
		},
	},
	model.Cutwidth: {
		goal:      "the gap crossed by the most {arcs} is as light as possible",
		joinTitle: joinHalves,
		join: func(n narrator, join model.JoinDetail) string {
			return fmt.Sprintf("Join L and R. The widest gap carries %s: %s from its part and %s from the cut.",
				n.cost(n.step.Cost), n.cost(join.FromParts), n.cost(join.FromCut))
		},
	},
	model.OLA: {
		goal:      "the {arcs} are as short as possible in total",
		joinTitle: joinHalves,
		join: func(n narrator, join model.JoinDetail) string {
			return fmt.Sprintf("Join L and R. The total length is %s: %s inside the parts and %s across the cut.",
				n.cost(n.step.Cost), n.cost(join.FromParts), n.cost(join.FromCut))
		},
	},
	model.Pathwidth: {
		goal:      "at every gap few earlier ones still wait for a later {neighbour}",
		joinTitle: "Join prefix and rest",
		join: func(n narrator, join model.JoinDetail) string {
			return fmt.Sprintf("The widest gap counts %s: %s from the prefix and %s from the rest.",
				n.cost(n.step.Cost), n.cost(join.FromCut), n.cost(join.FromParts))
		},
	},
	model.Cut: {goal: "few {arcs} cross from the others, R, into the first k, L"},
}
