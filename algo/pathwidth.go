package algo

import (
	"slices"

	"cutline/algo/internal/prefix"
	"cutline/model"
)

// prefixThenRest approximates pathwidth (Theorem 2): the narrowest prefix of αn
// vertices, judged in the whole graph, then the rest in its best order.
//
// Neither is wider than the optimum, and a gap counts at most both.
func (r *run) prefixThenRest(vertices []int, rec *recorder) (solution, error) {
	head, err := r.narrowestPrefix(vertices)
	if err != nil {
		return solution{}, err
	}
	others, front := without(vertices, head.order), group{model.RolePrefix, head.order, true}
	rec.show(model.Step{Kind: model.StepPrefix, Focus: model.RolePrefix, Cost: head.value, LowerBound: head.bound},
		front, group{model.RoleRest, others, false})

	rest, err := r.optimum(others)
	if err != nil {
		return solution{}, err
	}
	back := group{model.RoleRest, rest.order, true}
	rec.show(model.Step{Kind: model.StepPart, Focus: model.RoleRest, Cost: rest.value, LowerBound: rest.bound}, front, back)

	joined := solution{order: slices.Concat(head.order, rest.order), bound: max(head.bound, rest.bound)}
	detail := model.JoinDetail{First: head.value, Second: rest.value}
	detail.Gap, joined.value = r.widestGap(joined.order)
	detail.FromParts = r.gapWithin(rest.order, detail.Gap-len(head.order))
	detail.FromCut = joined.value - detail.FromParts
	rec.show(model.Step{Kind: model.StepJoin, Cost: joined.value, Join: &detail}, front, back)
	return joined, nil
}

// narrowestPrefix picks and orders the prefix. The user's own is only ordered,
// and its width then says nothing about the optimum.
func (r *run) narrowestPrefix(vertices []int) (head solution, err error) {
	if r.givenCut() {
		head.order, head.value, err = prefix.Narrowest(r.job, r.g, sorted(r.Params.Left), len(r.Params.Left))
		return head, err
	}
	head.order, head.value, err = prefix.Narrowest(r.job, r.g, vertices, r.prefixSize)
	head.bound = head.value
	return head, err
}
