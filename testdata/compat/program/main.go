// This program uses cutline as another module would. A release that it does not
// build against, or that changes its output, has broken a promise.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"cutline/algo"
	"cutline/assets"
	"cutline/io/export"
	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func main() {
	g, err := model.NewGraph(model.GraphSpec{
		Labels: []string{"a", "b", "c", "d"}, Directed: true,
		Arcs: []model.Arc{{From: 0, To: 1, Weight: 5}, {From: 1, To: 2, Weight: 1}, {From: 2, To: 3, Weight: 4}, {From: 3, To: 0, Weight: 3}},
	})
	check(err)
	params := model.Params{Problem: model.FAS, Method: model.Approx, Epsilon: model.NewFraction(1, 1)}
	result, err := algo.Solve(context.Background(), g, params, model.Observer{Step: func(step model.Step) { fmt.Println(step.Kind) }})
	check(err)
	cost, err := model.Score(g, model.FAS, result.Order, 0)
	check(err)
	fmt.Println(result.Status, result.Value, result.LowerBound, result.Guarantee, result.Optimal(), cost, report.Labels(g, result.Order))
	check(export.Write(os.Stdout, export.Ordering, ".csv", export.Subject{Graph: g, Result: result}))

	g, _, err = graphfile.Read(strings.NewReader("x y 0.5\ny x 0.25\n"), "pair", graphfile.Options{})
	check(err)
	result, err = algo.Solve(context.Background(), g, model.Params{}, model.Observer{})
	check(err)
	fmt.Println(report.Quality(g, result).Value)

	g, _, err = assets.Open("example:tournament:500", nil, graphfile.Options{}, 1)
	check(err)
	_, err = algo.Prepare(g, params)
	fmt.Println(errors.Is(err, algo.ErrOutOfReach))
}
