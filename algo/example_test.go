package algo_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"cutline/algo"
	"cutline/model"
)

// twoCycles has the cycles a b c and a d e f c, which share the arc from c to a.
func twoCycles() *model.Graph {
	spec := model.GraphSpec{Labels: []string{"a", "b", "c", "d", "e", "f"}, Directed: true}
	for _, ends := range [][2]int{{0, 1}, {1, 2}, {2, 0}, {0, 3}, {3, 4}, {4, 5}, {5, 2}} {
		spec.Arcs = append(spec.Arcs, model.Arc{From: ends[0], To: ends[1], Weight: 1})
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		log.Fatal(err)
	}
	return g
}

// Build a graph, and find the lightest set of arcs that breaks every cycle.
func Example() {
	g, err := model.NewGraph(model.GraphSpec{
		Labels:   []string{"parser", "checker", "printer"},
		Arcs:     []model.Arc{{From: 0, To: 1, Weight: 5}, {From: 1, To: 2, Weight: 3}, {From: 2, To: 0, Weight: 1}},
		Directed: true,
	})
	if err != nil {
		log.Fatal(err)
	}
	result, err := algo.Solve(context.Background(), g, model.Params{Problem: model.FAS}, model.Observer{})
	if err != nil {
		log.Fatal(err)
	}
	for _, arc := range model.FeedbackArcs(g, result.Order) {
		fmt.Println("cut", g.Label(arc.From), "->", g.Label(arc.To))
	}
	fmt.Println("weight", result.Value, "optimal", result.Optimal())
	// Output:
	// cut printer -> parser
	// weight 1 optimal true
}

// Follow the steps of the balanced cut.
func ExampleSolve() {
	observer := model.Observer{Step: func(step model.Step) {
		fmt.Printf("%-5s cost %d, bound %d\n", step.Kind, step.Cost, step.LowerBound)
	}}
	result, err := algo.Solve(context.Background(), twoCycles(), model.Params{Method: model.Approx}, observer)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d ≤ %s × %d\n", result.Value, result.Guarantee, result.LowerBound)
	// Output:
	// start cost 2, bound 0
	// cut   cost 1, bound 1
	// part  cost 1, bound 1
	// part  cost 0, bound 1
	// join  cost 2, bound 1
	// 2 ≤ 2 × 1
}

// See what a run would do before starting it.
func ExamplePrepare() {
	plan, err := algo.Prepare(twoCycles(), model.Params{Method: model.Approx, Epsilon: model.NewFraction(1, 3)})
	if errors.Is(err, algo.ErrOutOfReach) {
		fmt.Println("too large:", err)
	} else if err != nil {
		log.Fatal(err)
	}
	for _, rung := range plan.Levels {
		fmt.Printf("level %d: within %s in %.4fⁿ\n", rung.Level, rung.Guarantee, rung.Base)
	}
	// Output:
	// level 1: within 2 in 1.7299ⁿ
	// level 2: within 1.5 in 1.9566ⁿ
	// level 3: within 4/3 in 1.9955ⁿ
}

// Look inside the winner of a boosting level.
func ExampleExpand() {
	g, params := twoCycles(), model.Params{Method: model.Approx, Epsilon: model.NewFraction(1, 2)}
	var last model.Step
	keepLast := model.Observer{Step: func(step model.Step) { last = step }}
	if _, err := algo.Solve(context.Background(), g, params, keepLast); err != nil {
		log.Fatal(err)
	}
	fmt.Println("prefix", g.Label(last.Order[0]), "wins with", last.Cost)
	if err := algo.Expand(context.Background(), g, params, last, keepLast); err != nil {
		log.Fatal(err)
	}
	fmt.Println("its rest costs", last.Cost)
	// Output:
	// prefix a wins with 1
	// its rest costs 0
}

// Run the approximation's levels beside the optimum.
func ExampleComparison() {
	g := twoCycles()
	for _, trial := range algo.Comparison(g, model.Params{})[1:] {
		result, err := algo.Solve(context.Background(), g, trial.Plan.Params, model.Observer{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(trial.Name, "finds", result.Value)
	}
	// Output:
	// level 1 finds 2
	// level 2 finds 1
	// level 3 finds 1
	// recursive finds 2
	// exact finds 1
}

// Ask why an arc is cut, and what it costs to keep it.
func ExampleExplain() {
	ctx, g := context.Background(), twoCycles()
	result, err := algo.Solve(ctx, g, model.Params{}, model.Observer{})
	if err != nil {
		log.Fatal(err)
	}
	why, err := algo.Explain(ctx, g, result)
	if err != nil {
		log.Fatal(err)
	}
	arc := model.FeedbackArcs(g, result.Order)[0]
	fmt.Println(g.Label(arc.From), "->", g.Label(arc.To), "closes a cycle of", len(why.Cycles[0]))

	keeping := model.Params{Keep: []model.Pair{{Before: arc.From, After: arc.To}}}
	again, err := algo.SolveAgain(ctx, g, keeping, result, model.Observer{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("keeping it takes the optimum from", result.Value, "to", again.Value)
	// Output:
	// c -> a closes a cycle of 3
	// keeping it takes the optimum from 1 to 2
}
