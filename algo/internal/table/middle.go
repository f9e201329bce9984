package table

import (
	"slices"
	"sync"

	"cutline/algo/internal/job"
	"cutline/model"
)

func (w *width[T]) solve(j *job.Job, in *instance) ([]int, int64, error) {
	all := firstBits(in.n)
	if _, high := in.split(in.n); high < meetingHigh {
		return w.arrange(j, in, all, false)
	}
	opening, units, err := w.meetInTheMiddle(j, in)
	if err != nil || units >= in.ceiling {
		return nil, units, err
	}
	prefix, _, err := w.arrange(j, in, opening, false)
	if err != nil {
		return nil, 0, err
	}
	suffix, _, err := w.arrange(j, in, all^opening, true)
	if err != nil {
		return nil, 0, err
	}
	return append(prefix, suffix...), units, nil
}

// layer holds the blocks with equally many high vertices, by rank. A dead block
// is all ceiling, and is neither written nor read.
type layer[T cell] struct {
	memory[T]
	dead []bool
}

// meeting is two layers that every ordering passes through. For cuts, the suffix
// in back starts one high vertex after the prefix in front, so that no gap counts
// twice. For feedback arc set the two are complements, and the cut lies between.
type meeting[T cell] struct {
	*pass[T]
	front, back *layer[T]
}

// meetInTheMiddle finds the optimum, and a set that opens an optimal ordering.
func (w *width[T]) meetInTheMiddle(j *job.Job, in *instance) (opening uint64, units int64, err error) {
	vertices := listed(firstBits(in.n))
	p := w.newPass(in, in.problem, vertices, false)
	layers := make([]layer[T], in.layers())
	for i := range layers {
		blocks := choose[p.high][p.high/2]
		if layers[i].memory, err = allocate[T](blocks * p.size); err != nil {
			return 0, 0, err
		}
		defer layers[i].free()
		layers[i].dead = make([]bool, blocks)
	}

	frontCount, backCount := p.high/2, (p.high-1)/2
	if in.problem == model.FAS {
		backCount = p.high - frontCount
	}
	m := meeting[T]{pass: p, front: &layers[frontCount%2]}
	var sweeps sweeper
	if in.symmetric() {
		last := max(frontCount, backCount)
		sweeps = newSweeper(j, choose[p.high][frontCount]+p.blocksUpTo(last))
		m.back, err = &layers[backCount%2], p.climb(sweeps, last, [2]*layer[T]{&layers[0], &layers[1]})
	} else {
		sweeps = newSweeper(j, choose[p.high][frontCount]+p.blocksUpTo(frontCount)+p.blocksUpTo(backCount))
		spare := [2]*layer[T]{&layers[1-frontCount%2], &layers[2]}
		if err = p.climb(sweeps, frontCount, [2]*layer[T]{&layers[0], &layers[1]}); err == nil {
			m.back, err = spare[backCount%2], w.newPass(in, in.problem, vertices, true).climb(sweeps, backCount, spare)
		}
	}
	if err != nil {
		return 0, 0, err
	}
	return m.cheapest(sweeps, frontCount)
}

func (p *pass[T]) blocksUpTo(count int) (blocks int) {
	for _, layer := range choose[p.high][:count+1] {
		blocks += layer
	}
	return blocks
}

// climb fills the layers up to last. Layer i goes to layers[i%2].
func (p *pass[T]) climb(sweeps sweeper, last int, layers [2]*layer[T]) error {
	for count := range last + 1 {
		to, from := layers[count%2], layers[1-count%2]
		err := p.sweep(sweeps, count, func() visitor {
			c := p.newCursor()
			return func(set uint64, rank int) bool {
				to.dead[rank] = true
				if !c.findSources(set, from) && set != 0 {
					return false
				}
				if c.moveTo(set); c.hopeless(c.costs) {
					return false
				}
				block := p.block(to.cells, rank)
				c.fill(block, from.cells)
				to.dead[rank] = c.hopeless(block)
				return true
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// hopeless reports whether a whole block is at the ceiling. Sums over half an
// ordering rarely reach it, so they are not checked.
func (p *pass[T]) hopeless(block []T) bool {
	return p.bottleneck() && p.meet(block, p.zeros(), p.top) == p.top
}

// findSources points c.starts at the live blocks one step before set, if there are any.
func (c *cursor[T]) findSources(set uint64, from *layer[T]) bool {
	ranks := appendRanksBelow(c.starts[:0], set)
	c.starts = ranks[:0]
	for _, rank := range ranks {
		if !from.dead[rank] {
			c.starts = append(c.starts, rank*c.size)
		}
	}
	return len(c.starts) > 0
}

// cheapest joins the two layers. A tie goes to the first block and its last
// cell, which is closest to the file's order.
func (m meeting[T]) cheapest(sweeps sweeper, count int) (opening uint64, units int64, err error) {
	cuts := m.pass
	if m.problem == model.FAS {
		cuts = m.width.newPass(m.instance, model.OLA, m.vertices, false)
	}
	var mu sync.Mutex
	least := m.top
	err = m.sweep(sweeps, count, func() visitor {
		c, scratch, seen := cuts.newCursor(), make([]T, m.size), m.top
		return func(set uint64, rank int) bool {
			before, after := m.sides(c, set, rank, scratch)
			if before == nil || m.meet(before, after, seen) == seen {
				return false
			}
			low := 0
			for i := range slices.Backward(before) {
				if value := (combiner[T]{m.bottleneck()}).lowered(seen, before[i], after[m.size-1-i]); value < seen {
					low, seen = i, value
				}
			}
			mu.Lock()
			defer mu.Unlock()
			if found := set<<m.low | uint64(low); seen < least || seen == least && found < opening {
				least, opening = seen, found
			}
			return false
		}
	})
	return opening, int64(least), err
}

// sides gives the cost up to each set of a block, and the cost after it by its
// complement; or nil if no ordering passes that way.
func (m meeting[T]) sides(c *cursor[T], set uint64, rank int, scratch []T) (before, after []T) {
	before = m.block(m.front.cells, rank)
	if m.problem == model.FAS {
		c.moveTo(set)
		m.clear(scratch)
		m.relax(scratch, before, c.costs, 0)
		return scratch, m.block(m.back.cells, len(m.back.dead)-1-rank) // complements rank in reverse
	}
	if m.front.dead[rank] || !c.findSources(firstBits(m.high)^set, m.back) {
		return nil, nil
	}
	m.gather(scratch, m.back.cells, c.starts, m.zeros(), m.top)
	return before, scratch
}
