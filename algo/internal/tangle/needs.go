package tangle

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// Needs tells learn whether each cut arc of each tangle is in every best answer,
// as that becomes known. proven says that the tangles' orderings are optimal.
// It passes over a tangle that is beyond reach.
func Needs(j *job.Job, tangles []*Tangle, proven bool, learn func(arc model.Pair, need model.Need)) error {
	for _, t := range smallestFirst(tangles) {
		if err := t.needs(j, proven, learn); err != nil && !beyondReach(err) {
			return err
		}
	}
	return nil
}

// needs asks again and again for a best answer that spares some of the arcs
// still in doubt. When there is none, all of those are needed.
func (t *Tangle) needs(j *job.Job, proven bool, learn func(model.Pair, model.Need)) error {
	p := t.problem()
	doubted := p.cut(identity(len(t.Vertices)))
	order, err := t.best(j, proven)
	for order != nil && err == nil {
		position, left := model.Positions(order), doubted[:0]
		for _, arc := range doubted {
			if position[arc.From] < position[arc.To] {
				learn(t.key(arc), model.Avoidable)
			} else {
				left = append(left, arc)
			}
		}
		if doubted = left; len(doubted) == 0 {
			return nil
		}
		order, err = p.prefer(j, order, uncut(doubted))
	}
	if err != nil {
		return err
	}
	for _, arc := range doubted {
		learn(t.key(arc), model.Needed)
	}
	return nil
}
