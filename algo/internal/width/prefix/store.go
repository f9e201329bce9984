package prefix

import (
	"math/bits"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
)

// store is a hash table of non-empty sets that keeps nothing but their bits.
// Once large it is split into shards that grow one at a time, so that growing
// neither doubles the memory nor delays a stop.
type store[S bitset.Set] struct {
	memory *job.Reservation
	shards []shard[S]
	bytes  int64 // reserved
	stale  int64 // the part of bytes that outgrown shards left behind
}

type shard[S bitset.Set] struct {
	slots []S
	used  int
}

const (
	firstSlots = 32      // most searches end after a handful of sets
	splitSlots = 1 << 15 // rehashing more at once would delay a stop
	shardCount = 1 << 9  // so that a shard of a store of gigabytes still grows within a frame
)

// clear empties the store, and readies a new one for use.
func (t *store[S]) clear() {
	t.shards = []shard[S]{{slots: make([]S, firstSlots)}}
	t.memory.Shrink(t.bytes)
	t.bytes, t.stale = 0, 0
}

// home gives the shard of s and the first slot to try.
func (t *store[S]) home(s *S) (*shard[S], int) {
	code := bitset.Hash(s, 0)
	h := &t.shards[int(code>>16)&(len(t.shards)-1)]
	at, _ := bits.Mul64(code, uint64(len(h.slots)))
	return h, int(at)
}

// find gives the slot that holds s, or else the empty one where it belongs.
func (t *store[S]) find(s *S) (h *shard[S], slot *S, found bool) {
	h, at := t.home(s)
	for {
		slot = &h.slots[at]
		var differs, filled uint64
		for i := range len(*s) {
			differs |= (*slot)[i] ^ (*s)[i]
			filled |= (*slot)[i]
		}
		if filled == 0 || differs == 0 {
			return h, slot, filled != 0
		}
		if at++; at == len(h.slots) {
			at = 0
		}
	}
}

func (t *store[S]) has(s *S) bool {
	_, _, found := t.find(s)
	return found
}

// touch reads the first slot of s. A run of touches overlaps its cache misses.
func (t *store[S]) touch(s *S) uint64 {
	h, at := t.home(s)
	return h.slots[at][0]
}

// add returns job.ErrMemory if memory runs out.
func (t *store[S]) add(s *S) error {
	h, slot, found := t.find(s)
	if found {
		return nil
	}
	if h.used*8 >= len(h.slots)*5 {
		if err := t.grow(h); err != nil {
			return err
		}
		return t.add(s)
	}
	*slot = *s
	h.used++
	return nil
}

func (t *store[S]) grow(h *shard[S]) error {
	var empty S
	old, slotBytes := h.slots, int64(8*len(empty))
	if err := t.claim(2 * int64(len(old)) * slotBytes); err != nil {
		return err
	}
	if len(t.shards) == 1 && len(old) >= splitSlots {
		t.shards = make([]shard[S], shardCount)
		for i := range t.shards {
			// Uneven sizes spread the shards' growth over time.
			t.shards[i].slots = make([]S, len(old)*4*(shardCount+i)/(3*shardCount*shardCount))
		}
	} else {
		*h = shard[S]{slots: make([]S, 2*len(old))}
	}
	t.stale += int64(len(old)) * slotBytes
	for i := range old {
		if bitset.Count(&old[i]) > 0 {
			if err := t.add(&old[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

// claim reserves memory. Outgrown shards count until there are
// enough of them to be worth collecting.
func (t *store[S]) claim(bytes int64) error {
	const worthCollecting = 32 << 20
	if t.stale > max(worthCollecting, t.bytes/4) {
		t.memory.Shrink(t.stale)
		t.bytes, t.stale = t.bytes-t.stale, 0
	}
	if err := t.memory.Grow(bytes); err != nil {
		return err
	}
	t.bytes += bytes
	return nil
}
