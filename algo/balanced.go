package algo

import (
	"slices"

	"cutline/model"
)

// balancedCut puts the cheapest half first and orders both halves exactly. It
// is Lemma 1 for feedback arc set and Proposition 2 for cutwidth, or with
// rounded weights Propositions 6 and 7.
//
// Every ordering pays at least the cut divided by c, and at least the halves.
// This one pays at most both, so it is within 1+c of the optimum.
func (r *run) balancedCut(vertices []int, rec *recorder) (solution, error) {
	c, err := r.chooseCut(vertices, len(vertices)/2, rec)
	if err != nil {
		return solution{}, err
	}
	left, right, err := r.orderParts(c, rec)
	if err != nil {
		return solution{}, err
	}
	return r.join(left, right, c, rec), nil
}

// orderParts orders L, then R, exactly.
func (r *run) orderParts(c cut, rec *recorder) (left, right solution, err error) {
	if left, err = r.optimum(c.left); err != nil {
		return left, right, err
	}
	rec.show(model.Step{Kind: model.StepPart, Focus: model.RoleLeft, Cost: left.value, LowerBound: left.value},
		group{model.RoleLeft, left.order, true}, group{model.RoleRight, c.right, false})
	if right, err = r.optimum(c.right); err != nil {
		return left, right, err
	}
	rec.show(model.Step{Kind: model.StepPart, Focus: model.RoleRight, Cost: right.value, LowerBound: r.together(left.bound, right.bound)},
		orderedParts(left, right)...)
	return left, right, nil
}

func orderedParts(left, right solution) []group {
	return []group{{model.RoleLeft, left.order, true}, {model.RoleRight, right.order, true}}
}

// together is what two disjoint parts cost, given what each does.
func together(traits model.Traits, first, second int64) int64 {
	if traits.Widest {
		return max(first, second)
	}
	return first + second
}

func (r recipe) together(first, second int64) int64 { return together(r.traits(), first, second) }

// join puts L before R.
func (r *run) join(left, right solution, c cut, rec *recorder) solution {
	detail := r.joinDetail(left, right, c)
	joined := solution{
		order: slices.Concat(left.order, right.order),
		value: detail.FromParts + detail.FromCut, bound: max(c.bound, r.together(left.bound, right.bound)),
	}
	rec.show(model.Step{Kind: model.StepJoin, Cost: joined.value, LowerBound: joined.bound, Join: &detail}, orderedParts(left, right)...)
	return joined
}

// joinDetail splits the cost of L before R between the parts and the cut.
func (r *run) joinDetail(left, right solution, c cut) model.JoinDetail {
	order := slices.Concat(left.order, right.order)
	detail := model.JoinDetail{First: left.value, Second: right.value, Cut: c.weight, CutBound: c.bound}
	switch traits := r.traits(); {
	case traits.RemovesArcs:
		detail.FromParts, detail.FromCut = left.value+right.value, c.weight
	case traits.Widest:
		var width int64
		detail.Gap, width = r.widestGap(order)
		detail.FromParts = r.gapWithin(left.order, detail.Gap) + r.gapWithin(right.order, detail.Gap-len(left.order))
		detail.FromCut = width - detail.FromParts
	default: // a sum over the gaps, in which each part pays what it does alone
		detail.FromParts = left.value + right.value
		detail.FromCut = costOf(r.g, r.Params, order) - detail.FromParts
	}
	return detail
}

// widestGap finds the first gap at which an ordering is widest.
func (r *run) widestGap(order []int) (gap int, width int64) {
	for i, here := range profileOf(r.g, r.Params.Problem, order) {
		if here > width {
			gap, width = i, here
		}
	}
	return gap, width
}

// gapWithin is what a part alone puts into its gap, or 0 if the gap lies outside it.
func (r *run) gapWithin(part []int, gap int) int64 {
	if gap < 0 || gap >= len(part)-1 {
		return 0
	}
	return profileOf(r.g, r.Params.Problem, part)[gap]
}
