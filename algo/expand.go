package algo

import (
	"context"
	"errors"
	"slices"

	"cutline/algo/internal/subset"
	"cutline/model"
)

// Expand tells observer the steps by which the rest of a boosting candidate is
// ordered. candidate is a StepCandidate or StepChoice, also a skipped one, from
// Solve or Expand on the same graph and parameters.
//
// The steps start again at Depth 0 with StepStart, and show the enclosing
// prefixes as one RoleFixed group. The last one costs the candidate's Rest, or
// at least that if it was skipped. If the run is stopped, Expand returns why.
func Expand(ctx context.Context, g *model.Graph, params model.Params, candidate model.Step, observer model.Observer) (err error) {
	defer recoverInto(&err)
	if len(params.Keep) > 0 {
		return expandKeeping(ctx, g, params, candidate, observer)
	}
	recipe, err := prepare(g, params)
	if err != nil {
		return err
	}
	if !belongsTo(candidate, g, recipe) {
		return errors.New("this step has nothing inside: pick a boosting candidate of the same run")
	}
	j, cancel := newJob(ctx, recipe.Params, observer.Progress)
	defer cancel()
	b := newBooster(&run{recipe: recipe, job: j, g: g})
	defer b.release()

	below := recipe.Levels[candidate.Boost.Level-2]
	split := g.N() - below.Vertices
	fixed, rest := candidate.Order[:split], sorted(candidate.Order[split:])
	rec := &recorder{g: g, params: recipe.Params, observe: observer.Step, fixed: fixed, guarantee: below.Guarantee}
	if !candidate.Candidate.Star {
		rec.open(rest, j.Progress, 0)
		_, err = b.atLevel(subset.Of(rest...), below.Level, noLimit, rec)
		return err
	}
	rec.guarantee = one
	rec.open(rest, j.Progress, 0)
	exact, err := b.exactRest(subset.Of(rest...), noLimit)
	if err == nil {
		rec.show(model.Step{Kind: model.StepPart, Focus: model.RoleRest, Cost: exact.value, LowerBound: exact.bound},
			group{model.RoleRest, exact.order, true})
	}
	return err
}

func belongsTo(step model.Step, g *model.Graph, r recipe) bool {
	if step.Boost == nil || step.Candidate == nil || step.Boost.Level < 2 || step.Boost.Level > len(r.Levels) {
		return false
	}
	rest := model.Group{Role: model.RoleRest, Start: g.N() - r.Levels[step.Boost.Level-2].Vertices, End: g.N(), Ordered: !step.Candidate.Skipped}
	return slices.Contains(step.Groups, rest) && slices.Equal(sorted(step.Order), fileOrder(g.N()))
}
