package algo

import (
	"context"
	"errors"
	"slices"

	"cutline/model"
)

func prepareKeeping(g *model.Graph, params model.Params) (model.Plan, error) {
	if byComponents(params.Method) { // their plans do not depend on the arcs
		recipe, err := prepare(g, params)
		return recipe.Plan, err
	}
	k, err := newKeeping(g, params)
	if err != nil {
		return model.Plan{}, err
	}
	plan, err := Prepare(k.heavy, k.params)
	plan.Params = k.restore(plan.Params)
	return plan, k.explain(err)
}

// explain makes an error from the heavy graph speak of g.
func (k *keeping) explain(err error) error {
	if reach, ok := errors.AsType[*ReachError](err); ok && reach.Setting != "" {
		reach.Params = k.restore(reach.Params)
	}
	return err
}

func expandKeeping(ctx context.Context, g *model.Graph, params model.Params, candidate model.Step, observer model.Observer) error {
	k, err := newKeeping(g, params)
	if err != nil {
		return err
	}
	if _, err := model.Score(k.g, model.FAS, candidate.Order, 0); err != nil {
		return err
	}
	candidate.Order = pick(model.Positions(k.start), candidate.Order)
	if observer.Progress != nil {
		observer.Progress.Translate(func(value, bound int64) (int64, int64) { return k.figure(value), k.figure(bound) })
		defer observer.Progress.Translate(nil)
	}
	observer.Step = k.showing(observer.Step)
	return Expand(ctx, k.heavy, k.params, candidate, observer)
}

// showing passes on the heavy graph's steps as steps in g. Attempts that break a
// pair are left out, as their figures would make them look cheap.
func (k *keeping) showing(observe func(model.Step)) func(model.Step) {
	if observe == nil {
		return nil
	}
	return func(step model.Step) {
		attempt := step.Kind == model.StepCandidate || step.Split != nil && step.Split.Found || step.Scale != nil && step.Scale.Found
		if attempt && k.forbidden > 0 && step.Cost >= k.forbidden {
			return
		}
		step.Order = pick(k.start, step.Order)
		for _, figure := range figuresOf(&step) {
			*figure = k.figure(*figure)
		}
		if k.unit > 1 && len(step.Groups) == 0 {
			step.Cost = k.cost(step.Order)
		}
		observe(step)
	}
}

// figure is a cost in the heavy graph, without the pairs and in g's unit.
func (k *keeping) figure(cost int64) int64 {
	if k.forbidden > 0 {
		cost %= k.forbidden
	}
	return cost * k.unit
}

// figuresOf gives step its own details, and lists every cost in it.
func figuresOf(step *model.Step) []*int64 {
	figures := []*int64{&step.Cost, &step.LowerBound}
	if detail := unshare(&step.Scale); detail != nil {
		figures = append(figures, &detail.Rounded)
	}
	if detail := unshare(&step.Join); detail != nil {
		figures = append(figures, &detail.First, &detail.Second, &detail.Cut, &detail.CutBound, &detail.FromParts, &detail.FromCut)
	}
	if detail := unshare(&step.Boost); detail != nil {
		figures = append(figures, &detail.CheapestCut, &detail.StarBound, &detail.LeastOverAll)
	}
	if detail := unshare(&step.Candidate); detail != nil {
		figures = append(figures, &detail.Prefix, &detail.Cut, &detail.Rest, &detail.Best)
	}
	if detail := unshare(&step.Recursion); detail != nil {
		figures = append(figures, &detail.Bound, &detail.Leaves.Cost, &detail.Leaves.Bound)
		detail.Cuts = slices.Clone(detail.Cuts)
		for i := range detail.Cuts {
			figures = append(figures, &detail.Cuts[i].Cost, &detail.Cuts[i].Bound)
		}
	}
	return figures
}

func unshare[Detail any](detail **Detail) *Detail {
	if *detail != nil {
		*detail = new(**detail)
	}
	return *detail
}
