package ola

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// reorderStretches runs a pass over overlapping stretches of the best ordering,
// each between its fixed neighbours. That finds what a pass over everything has no
// room for: a dear start that pays off later.
func reorderStretches(j *job.Job, g *model.Graph, best *job.Best, floors []int64, width int) error {
	for _, span := range []int{24, 36, 48, 64} { // from where a narrow pass is nearly exact, up to one word of bits
		for _, backward := range []bool{false, true} {
			if span >= g.N() || best.Closed() {
				return nil
			}
			v, value := newView(g, best.Order(), floors, backward), best.Value()
			saved, err := v.slide(j, span, width)
			if best.Offer(oriented(v.order, backward), value-saved, "reordering stretches"); err != nil {
				return err
			}
		}
	}
	return nil
}

// slide improves v in place, and gives the cost saved even if it is stopped.
func (v *view) slide(j *job.Job, span, width int) (saved int64, err error) {
	var cut int64
	for start, last := 0, len(v.order)-span; ; {
		gain, err := v.reorder(j, start, span, cut, width)
		if saved += gain; err != nil || start == last {
			return saved, err
		}
		for next := min(start+span/2, last); start < next; start++ {
			cut += v.rise(v.order[start], start)
		}
	}
}

func (v *view) reorder(j *job.Job, start, span int, cut int64, width int) (int64, error) {
	t, stretch := v.stretch(start, span, cut), v.order[start:start+span]
	var cost int64
	for i, vertex := range stretch {
		cut += v.rise(vertex, start+i)
		cost += cut
	}
	found, err := t.search(j, cost, width)
	if found.order == nil {
		return 0, err
	}
	for i, local := range found.order {
		found.order[i] = stretch[local]
		v.place[stretch[local]] = start + i
	}
	copy(stretch, found.order)
	return cost - found.cost, nil
}
