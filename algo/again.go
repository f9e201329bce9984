package algo

import (
	"cmp"
	"context"
	"slices"
	"time"

	"cutline/algo/internal/tangle"
	"cutline/model"
)

// SolveAgain is Solve for a caller who has an earlier result on the same graph.
// If only the kept pairs differ and the method works by components, it solves
// just the tangles that those pairs lie in, and its steps are a start and an end.
func SolveAgain(ctx context.Context, g *model.Graph, params model.Params, earlier model.Result, observer model.Observer) (result model.Result, err error) {
	defer recoverInto(&err)
	began := time.Now()
	if !differsInPairsOnly(g, params, earlier) {
		return Solve(ctx, g, params, observer)
	}
	if err := params.Check(g); err != nil {
		return model.Result{}, err
	}
	params = withDefaults(g, params)
	if params.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, params.Timeout)
		defer cancel()
	}

	result = earlier
	result.Params, result.Order, result.Guarantee = params, slices.Clone(earlier.Order), model.Fraction{}
	result.Params.Keep, result.Work = slices.Clone(params.Keep), model.Work{}
	progress := cmp.Or(observer.Progress, new(model.Progress))
	progress.Begin("solving what changed", 0)
	added, dropped := pairsNotIn(params.Keep, earlier.Params.Keep), pairsNotIn(earlier.Params.Keep, params.Keep)
	position := model.Positions(earlier.Order)
	for _, stretch := range tangle.Stretches(g, added, position) {
		inside := func(pair model.Pair) bool {
			return stretch.Has(position[pair.Before]) && stretch.Has(position[pair.After])
		}
		if !slices.ContainsFunc(added, inside) && !slices.ContainsFunc(dropped, inside) {
			continue
		}
		if err := solveStretch(ctx, g, &result, result.Order[stretch.Start:stretch.End]); err != nil {
			return model.Result{}, err
		}
	}
	if len(dropped) == 0 {
		result.LowerBound = max(result.LowerBound, earlier.LowerBound)
	}
	if result.Optimal() && params.Method != model.Heuristic {
		result.Status, result.Guarantee = model.Done, one
	}
	result.Elapsed = time.Since(began)
	progress.Count(result.Work)
	progress.SetBounds(result.Value, result.LowerBound)
	if loops := g.LoopWeight(); observer.Step != nil {
		start := obeying(earlier.Order, params.Keep)
		observer.Step(model.Step{Kind: model.StepStart, Order: start, Cost: costOf(g, params, start)})
		observer.Step(model.Step{
			Kind: model.StepEnd, Order: slices.Clone(result.Order),
			Cost: result.Value - loops, LowerBound: result.LowerBound - loops, Guarantee: result.Guarantee,
		})
	}
	return result, nil
}

func differsInPairsOnly(g *model.Graph, params model.Params, earlier model.Result) bool {
	if g == nil || earlier.Status == model.Interrupted {
		return false
	}
	now, then := withDefaults(g, params), earlier.Params
	changed := len(pairsNotIn(now.Keep, then.Keep))+len(pairsNotIn(then.Keep, now.Keep)) > 0
	return changed && byComponents(now.Method) && now.Problem == then.Problem && now.Method == then.Method && now.Seed == then.Seed &&
		checkAnswer(g, earlier) == nil
}

// solveStretch orders anew a stretch of result.Order that no cycle leaves. The
// rest of the graph keeps what is left of the bound once the stretch is paid for.
func solveStretch(ctx context.Context, g *model.Graph, result *model.Result, stretch []int) error {
	vertices, params := sorted(stretch), result.Params
	params.Keep, params.Left = nil, nil
	for _, pair := range result.Params.Keep {
		before, hasBefore := slices.BinarySearch(vertices, pair.Before)
		after, hasAfter := slices.BinarySearch(vertices, pair.After)
		if hasBefore && hasAfter {
			params.Keep = append(params.Keep, model.Pair{Before: before, After: after})
		}
	}
	paid := costOf(g, params, stretch)
	part, err := Solve(ctx, g.Induced(vertices), params, model.Observer{})
	if err != nil {
		return err
	}
	result.Work.Subsets += part.Work.Subsets
	result.Work.Nodes += part.Work.Nodes
	copy(stretch, pick(vertices, part.Order))
	result.Value += part.Value - paid
	result.LowerBound = max(result.LowerBound-paid, g.LoopWeight()) + part.LowerBound
	if part.Status != model.Done {
		result.Status = part.Status
	}
	return nil
}

func pairsNotIn(pairs, others []model.Pair) []model.Pair {
	known := make(map[model.Pair]bool, len(others))
	for _, pair := range others {
		known[pair] = true
	}
	return slices.DeleteFunc(slices.Clone(pairs), func(pair model.Pair) bool { return known[pair] })
}
