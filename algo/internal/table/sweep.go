package table

import (
	"sync/atomic"

	"cutline/algo/internal/job"
	"cutline/model"
)

// SubsetsPerStep is how many subsets are filled in one step of a meter.
const SubsetsPerStep = 8

const (
	batchBlocks = 128 // about 0.1 ms of work
	// A table of fewer blocks than announcedBlocks is over before anyone could watch it.
	announcedBlocks = 1 << 14
)

// sweeper shares out the blocks of a layer among threads, and reports progress.
type sweeper struct {
	*job.Job
	announced bool
}

func newSweeper(j *job.Job, blocks int) sweeper {
	announced := blocks >= announcedBlocks
	if announced {
		j.Progress.Begin("filling the table", int64(blocks))
	}
	return sweeper{j, announced}
}

// visitor handles the block of one set of high vertices, and reports whether it computed it.
type visitor func(set uint64, rank int) bool

// sweep visits every set of count high vertices. Each thread has its own visitor,
// and calls it with ascending ranks.
func (p *pass[T]) sweep(c sweeper, count int, newVisitor func() visitor) error {
	blocks := choose[p.high][count]
	var taken atomic.Int64
	job.Parallel(min(c.Threads, 1+blocks/(2*batchBlocks)), func(int) {
		visit := newVisitor()
		for c.Err() == nil {
			first := int(taken.Add(batchBlocks)) - batchBlocks
			if first >= blocks {
				return
			}
			batch, set := min(batchBlocks, blocks-first), unrank(first, count)
			var computed int64
			for rank := first; rank < first+batch; rank, set = rank+1, successor(set) {
				if visit(set, rank) {
					computed++
				}
			}
			c.Progress.Count(model.Work{Subsets: computed << p.low})
			if c.announced {
				c.Progress.Advance(int64(batch))
			}
		}
	})
	return c.Charge(int64(blocks) << p.low / SubsetsPerStep)
}
