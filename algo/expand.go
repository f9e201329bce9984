package algo

import (
	"context"
	"errors"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// Expand tells observer the steps inside a step from Solve or Expand on the same
// graph and parameters. That is a StepCandidate or StepChoice, also a skipped
// one, for how its rest is ordered, or a StepPart of the recursive method that
// stands for a subtree.
//
// The steps start again at Depth 0 with StepStart, and show all other vertices
// as RoleFixed. The last one costs the part's Cost or the candidate's Rest, or at
// least that if it was skipped. If the run is stopped, Expand returns why.
func Expand(ctx context.Context, g *model.Graph, params model.Params, step model.Step, observer model.Observer) (err error) {
	defer recoverInto(&err)
	if len(params.Keep) > 0 {
		return expandKeeping(ctx, g, params, step, observer)
	}
	recipe, err := prepare(g, params)
	if err != nil {
		return err
	}
	j, cancel := newJob(ctx, recipe.Params, observer)
	defer cancel()
	switch {
	case fits(step, g) && isCandidate(step, g, recipe):
		return expandCandidate(j, g, recipe, step, observer)
	case fits(step, g) && isSubtree(step, recipe):
		return expandSubtree(j, g, recipe, step, observer)
	case recipe.Params.Method == model.Recursive:
		return errors.New("this step has no steps inside: pick a part of the same run that was cut further")
	}
	return errors.New("this step has nothing inside: pick a boosting candidate of the same run")
}

func isSubtree(step model.Step, r recipe) bool {
	return r.Params.Method == model.Recursive && step.Kind == model.StepPart && len(step.Members(step.Focus)) > 1 &&
		step.Recursion != nil && len(step.Recursion.Cuts) > 0 && len(step.Recursion.Part) < r.Depth
}

func expandSubtree(j *job.Job, g *model.Graph, recipe recipe, step model.Step, observer model.Observer) error {
	r := newRecursion(j, g, recipe, slices.Clone(step.Order))
	focus := step.Groups[slices.IndexFunc(step.Groups, func(group model.Group) bool { return group.Role == step.Focus })]
	p := r.partAt(step.Recursion.Part, focus.Start, focus.End)
	_, err := r.solveShown(p, r.newTreeSteps(p, observer.Step))
	return err
}

func expandCandidate(j *job.Job, g *model.Graph, recipe recipe, candidate model.Step, observer model.Observer) error {
	b := newBooster(&run{recipe: recipe, job: j, g: g})
	defer b.release()

	below := recipe.Levels[candidate.Boost.Level-2]
	split := g.N() - below.Vertices
	fixed, rest := candidate.Order[:split], sorted(candidate.Order[split:])
	rec := &recorder{g: g, params: recipe.Params, observe: observer.Step, fixed: fixed, guarantee: below.Guarantee}
	if !candidate.Candidate.Star {
		rec.open(rest, j.Progress, 0)
		_, err := b.atLevel(subset.Of(rest...), below.Level, noLimit, rec)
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

func isCandidate(step model.Step, g *model.Graph, r recipe) bool {
	if step.Boost == nil || step.Candidate == nil || step.Boost.Level < 2 || step.Boost.Level > len(r.Levels) {
		return false
	}
	rest := model.Group{Role: model.RoleRest, Start: g.N() - r.Levels[step.Boost.Level-2].Vertices, End: g.N(), Ordered: !step.Candidate.Skipped}
	return slices.Contains(step.Groups, rest)
}
