package ola

import (
	"math"
	"slices"
	"unsafe"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/model"
)

const (
	// Threads extend a chunk of prefixes each, and the results join the layer in order.
	// A chunk outlasts waking a thread, and a batch is over in about a millisecond.
	chunkPrefixes = 128
	batchChunks   = 16
	stepsPerChild = 8 // to bound one vertex as the next, and file it
)

type pass[S bitset.Set] struct {
	*segment
	job     *job.Job
	limit   int64
	current []prefix[S]
	next    layer[S]
	history [][]step // by size, from 1
	chunks  [batchChunks]extender[S]
}

// outcome is what a pass found and proved.
type outcome struct {
	order   []int // nil if none was below the limit
	cost    int64
	dropped int64 // the least bound dropped for want of room
}

// search looks for an ordering that costs less than limit, keeping from width to
// twice as many prefixes of each size. width is a power of two.
func (t *segment) search(j *job.Job, limit int64, width int) (outcome, error) {
	if t.n <= 64 {
		return runPass[[1]uint64](j, t, limit, width)
	}
	return runPass[[4]uint64](j, t, limit, width)
}

func runPass[S bitset.Set](j *job.Job, t *segment, limit int64, width int) (outcome, error) {
	const stepBytes, indexBytes = int64(unsafe.Sizeof(step{})), 4 * 4
	prefixBytes := int64(unsafe.Sizeof(prefix[S]{}))
	held := int64(width)*(4*prefixBytes+indexBytes) + int64(min(2*width, batchChunks*chunkPrefixes)*t.n)*prefixBytes
	if err := j.Reserve(held); err != nil {
		return outcome{}, err
	}
	defer func() { j.Release(held) }()
	p := &pass[S]{segment: t, job: j, limit: limit, current: make([]prefix[S], 1, 2*width)}
	p.next = layer[S]{width: width, prefixes: make([]prefix[S], 0, 2*width), index: make([]int32, 4*width)}
	p.current[0].cut = t.cut

	dropped := int64(math.MaxInt64)
	for size := 1; size <= t.n; size++ {
		if err := p.grow(size); err != nil {
			return outcome{}, err
		}
		p.current, p.next.prefixes, dropped = p.next.prefixes, p.current, min(dropped, p.next.dropped)
		if len(p.current) == 0 {
			return outcome{dropped: dropped}, nil
		}
		if err := j.Reserve(int64(len(p.current)) * stepBytes); err != nil {
			return outcome{}, err
		}
		held += int64(len(p.current)) * stepBytes
		steps := make([]step, len(p.current))
		for i := range steps {
			steps[i] = p.current[i].step
		}
		p.history = append(p.history, steps)
	}
	return outcome{p.trace(), p.current[0].cost, dropped}, nil
}

// grow fills p.next with the prefixes of size vertices.
func (p *pass[S]) grow(size int) error {
	if err := p.next.reset(p.job, len(p.current)); err != nil {
		return err
	}
	for first := 0; first < len(p.current); first += batchChunks * chunkPrefixes {
		count := min(len(p.current)-first, batchChunks*chunkPrefixes)
		chunks := p.chunks[:(count+chunkPrefixes-1)/chunkPrefixes]
		limit, workers := min(p.limit, p.next.dropped), min(p.job.Threads, 1+len(chunks)/4)
		job.Parallel(workers, func(worker int) {
			for i := worker; i < len(chunks) && p.job.Err() == nil; i += workers {
				start := first + i*chunkPrefixes
				chunks[i].extendAll(p, start, min(start+chunkPrefixes, len(p.current)), size, limit)
			}
		})
		p.job.Progress.Count(model.Work{Nodes: int64(count)})
		for i := range chunks {
			if err := p.job.Charge(int64(count * p.n * stepsPerChild / len(chunks))); err != nil {
				return err
			}
			for k := range chunks[i].children {
				if err := p.next.add(p.job, &chunks[i].children[k]); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// trace gives the ordering of the one prefix that holds every vertex.
func (p *pass[S]) trace() []int {
	order, at := make([]int, p.n), int32(0)
	for place, steps := range slices.Backward(p.history) {
		order[place], at = int(steps[at].last), steps[at].parent
	}
	return order
}
