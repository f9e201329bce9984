package workspace

import "cutline/model"

// kept is the pairs that the user holds in order, oldest first. They rest while
// the problem has no use for them.
type kept struct {
	pairs []model.Pair
	in    *model.Graph // whose vertices they name
}

// within finds the pairs in another version of the graph, by their labels.
func (k kept) within(g *model.Graph) kept {
	if k.in == g || len(k.pairs) == 0 {
		return kept{k.pairs, g}
	}
	index := make(map[string]int, g.N())
	for v := range g.N() {
		index[g.Label(v)] = v
	}
	moved := kept{in: g}
	for _, pair := range k.pairs {
		before, hasBefore := index[k.in.Label(pair.Before)]
		after, hasAfter := index[k.in.Label(pair.After)]
		if hasBefore && hasAfter {
			moved.pairs = append(moved.pairs, model.Pair{Before: before, After: after})
		}
	}
	return moved
}

// binding is the pairs that bind a run.
func (k kept) binding(g *model.Graph, params model.Params) []model.Pair {
	if !params.ProblemFor(g).Traits().RemovesArcs {
		return nil
	}
	return k.within(g).pairs
}

// Keep reruns with these pairs kept. What they cost is a matter of optima, so it
// turns to auto unless the user has chosen the method. On an error nothing changes.
func (q *Questions) Keep(w *Workspace, pairs []model.Pair, turn string) error {
	old, params := q.kept, w.Settings.Params
	q.kept, params.Tie, params.Left = kept{pairs, w.Graph()}, 0, nil
	if params.Method == "" {
		params.Method = model.Auto
	}
	before, _ := w.Run.Answer()
	if err := w.Solve(params, turn); err != nil {
		q.kept = old
		return err
	}
	q.Before = before.Order
	return nil
}

// Broken is a kept pair that the picture has the wrong way round, as a layout by hand can.
func (q *Questions) Broken(picture *Picture) (model.Pair, bool) {
	if s := picture.Scene; picture.Shows(q.kept.in) && s.Traits.RemovesArcs {
		for _, pair := range q.kept.pairs {
			if s.Position[pair.Before] > s.Position[pair.After] {
				return pair, true
			}
		}
	}
	return model.Pair{}, false
}
