package table

import (
	"math"
	"math/bits"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// subsets is a filled table of every subset.
type subsets interface {
	units(set uint64) int64
	order(set uint64) []int
	free()
}

type whole[T cell] struct {
	*pass[T]
	memory[T]
}

func (w *width[T]) fill(j *job.Job, in *instance) (subsets, error) {
	return w.newPass(in, in.problem, listed(firstBits(in.n)), false).fillWhole(j)
}

func (p *pass[T]) fillWhole(j *job.Job) (subsets, error) {
	store, err := allocate[T](p.size << p.high)
	if err != nil {
		return nil, err
	}
	t := &whole[T]{p, store}
	if err := t.fillBlocks(j); err != nil {
		t.free()
		return nil, err
	}
	return t, nil
}

func (t *whole[T]) fillBlocks(j *job.Job) error {
	if 1<<t.high <= 8*batchBlocks {
		visit := t.newVisitor()
		for set := range uint64(1) << t.high {
			visit(set, 0)
		}
		j.Progress.Count(model.Work{Subsets: 1 << len(t.vertices)})
		return j.Err()
	}
	sweeps := newSweeper(j, 1<<t.high)
	for count := range t.high + 1 {
		if err := t.sweep(sweeps, count, t.newVisitor); err != nil {
			return err
		}
	}
	return nil
}

func (t *whole[T]) newVisitor() visitor {
	c := t.newCursor()
	return func(set uint64, _ int) bool {
		c.starts = c.starts[:0]
		for high := range members(set) {
			c.starts = append(c.starts, int(set^1<<high)*t.size)
		}
		c.moveTo(set)
		c.fill(t.block(t.cells, int(set)), t.cells)
		return true
	}
}

func (t *whole[T]) units(set uint64) int64 { return int64(t.cells[set]) }

// order traces set back through the table, in the graph's numbering. Ties keep
// the order of t.vertices.
func (t *whole[T]) order(set uint64) []int {
	order := make([]int, bits.OnesCount64(set))
	for place := len(order) - 1; place >= 0; place-- {
		last, least := 0, int64(math.MaxInt64)
		for v := range members(set) {
			cost := t.units(set ^ 1<<v)
			if t.problem == model.FAS {
				for u := range members(set) {
					cost += int64(t.pair(v, u))
				}
			}
			if cost <= least {
				last, least = v, cost
			}
		}
		order[place] = t.vertices[last]
		set ^= 1 << last
	}
	return order
}

// arrange orders some vertices as the best prefix of the graph, or its best suffix.
func (w *width[T]) arrange(j *job.Job, in *instance, set uint64, suffix bool) ([]int, int64, error) {
	vertices := listed(set)
	backward := suffix && in.problem != model.FAS
	if backward {
		slices.Reverse(vertices)
	}
	t, err := w.newPass(in, in.problem, vertices, backward).fillWhole(j)
	if err != nil {
		return nil, 0, err
	}
	defer t.free()
	all := firstBits(len(vertices))
	order := t.order(all)
	if backward {
		slices.Reverse(order)
	}
	return order, t.units(all), nil
}
