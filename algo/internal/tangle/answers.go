package tangle

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// answers lists the best answers of one tangle on demand. Two differ if their
// arcs of positive weight do.
//
// It keeps them in classes, each with one member known. If a class has a second,
// that spares an arc which the first cuts, and the class splits into those that
// cut this arc and those that keep it. So each answer takes about two exact runs.
type answers struct {
	tangle *Tangle
	found  [][]int
	open   []class
	gaveUp bool // some class was beyond reach
}

type class struct {
	problem
	known []int
}

func newAnswers(t *Tangle, first []int) *answers {
	return &answers{tangle: t, found: [][]int{first}, open: []class{{t.problem(), first}}}
}

// has looks for answer i, and reports whether there is one.
func (a *answers) has(j *job.Job, i int) (bool, error) {
	for i >= len(a.found) && len(a.open) > 0 {
		c := a.open[0]
		cut := slices.DeleteFunc(c.cut(c.known), func(arc model.Arc) bool { return arc.Weight == 0 })
		other, err := c.prefer(j, c.known, uncut(cut))
		if err != nil && !beyondReach(err) {
			return false, err
		}
		a.open, a.gaveUp = a.open[1:], a.gaveUp || err != nil
		if other == nil {
			continue
		}
		position := model.Positions(other)
		spared := cut[slices.IndexFunc(cut, func(arc model.Arc) bool { return position[arc.From] < position[arc.To] })]
		cutting := problem{slices.DeleteFunc(slices.Clone(c.arcs), func(arc model.Arc) bool { return arc == spared }), c.kept}
		keeping := problem{cutting.arcs, append(slices.Clip(c.kept), model.Pair{Before: spared.From, After: spared.To})}
		a.found, a.open = append(a.found, other), append(a.open, class{cutting, c.known}, class{keeping, other})
	}
	return i < len(a.found), nil
}

// Answers yields an ordering for each best answer, until yield returns false. It
// takes what Split gave, and the first is that ordering if it is optimal, as
// proven may say. complete means that there are no others.
func Answers(j *job.Job, sorted []int, tangles []*Tangle, proven bool, yield func(order []int) bool) (complete bool, err error) {
	var lists []*answers
	for _, t := range smallestFirst(tangles) {
		first, err := t.best(j, proven)
		if beyondReach(err) {
			return false, nil
		} else if err != nil {
			return false, err
		}
		lists = append(lists, newAnswers(t, first))
	}
	choice := make([]int, len(lists))
	for j.Err() == nil {
		order := slices.Clone(sorted)
		for i, list := range lists {
			copy(order[list.tangle.Start:], list.tangle.outside(list.found[choice[i]]))
		}
		if !yield(order) {
			return false, nil
		}
		if more, err := advance(j, lists, choice); err != nil {
			return false, err
		} else if !more {
			return !slices.ContainsFunc(lists, func(list *answers) bool { return list.gaveUp }), nil
		}
	}
	return false, j.Err()
}

// advance counts choice up by one, with a digit for each tangle.
func advance(j *job.Job, lists []*answers, choice []int) (more bool, err error) {
	for i, list := range lists {
		choice[i]++
		if more, err := list.has(j, choice[i]); more || err != nil {
			return more, err
		}
		choice[i] = 0
	}
	return false, nil
}
