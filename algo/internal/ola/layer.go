package ola

import (
	"math"
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
)

// pollPrefixes is how many prefixes can be moved in well under a millisecond.
const pollPrefixes = 1 << 12

// step is the end of a prefix: its last vertex, and its place in the layer before.
type step struct {
	parent int32
	last   uint8
}

type prefix[S bitset.Set] struct {
	set              S
	cost, cut, bound int64
	step
}

// layer gathers the most promising prefixes of one size, one for each set.
type layer[S bitset.Set] struct {
	width    int
	prefixes []prefix[S]
	index    []int32 // open addressing; a place in prefixes, plus one
	// dropped is the least bound turned away for want of room.
	dropped int64
}

func (l *layer[S]) reset(j *job.Job, expected int) error {
	l.prefixes, l.dropped = l.prefixes[:0], math.MaxInt64
	return l.reindex(j, expected)
}

func (l *layer[S]) slot(set S) *int32 {
	for at := bitset.Hash(&set, 0) >> 32; ; at++ {
		slot := &l.index[at&uint64(len(l.index)-1)]
		if *slot == 0 || l.prefixes[*slot-1].set == set {
			return slot
		}
	}
}

func (l *layer[S]) add(j *job.Job, p *prefix[S]) error {
	if p.bound >= l.dropped {
		return nil
	}
	slot := l.slot(p.set)
	if *slot != 0 {
		if old := &l.prefixes[*slot-1]; p.cost < old.cost || p.cost == old.cost && p.bound > old.bound {
			*old = *p
		}
		return nil
	}
	l.prefixes = append(l.prefixes, *p)
	*slot = int32(len(l.prefixes))
	if len(l.prefixes) == 2*l.width {
		if err := l.trim(j); err != nil {
			return err
		}
		return l.reindex(j, 2*l.width)
	}
	if 2*len(l.prefixes) > len(l.index) {
		return l.reindex(j, 2*len(l.prefixes))
	}
	return nil
}

// reindex makes an index with room for about count prefixes.
func (l *layer[S]) reindex(j *job.Job, count int) error {
	size := 2
	for size < 2*count && size < 4*l.width {
		size *= 2
	}
	l.index = l.index[:size]
	for part := range slices.Chunk(l.index, 64*pollPrefixes) {
		if clear(part); j.Err() != nil {
			return j.Err()
		}
	}
	for i := range l.prefixes {
		if i%pollPrefixes == 0 && j.Err() != nil {
			return j.Err()
		}
		*l.slot(l.prefixes[i].set) = int32(i + 1)
	}
	return nil
}

// trim keeps about the better half of a full layer, judged by a sample.
func (l *layer[S]) trim(j *job.Job) error {
	const samples = 128
	sample := make([]int64, min(samples, len(l.prefixes)))
	for i := range sample {
		sample[i] = l.prefixes[i*(len(l.prefixes)/len(sample))].bound
	}
	slices.Sort(sample)
	median, ties := sample[len(sample)/2], l.width
	for part := range slices.Chunk(l.prefixes, pollPrefixes) {
		for i := range part {
			if part[i].bound < median {
				ties--
			}
		}
		if err := j.Err(); err != nil {
			return err
		}
	}
	kept := l.prefixes[:0]
	for i, p := range l.prefixes {
		if i%pollPrefixes == 0 && j.Err() != nil {
			return j.Err()
		}
		if p.bound == median {
			ties--
		}
		if p.bound < median || p.bound == median && ties >= 0 {
			kept = append(kept, p)
		}
	}
	l.prefixes, l.dropped = kept, min(l.dropped, median)
	return nil
}
