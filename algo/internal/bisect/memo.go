package bisect

import (
	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
)

const (
	frontierBits = 36 // what a key has left beside three numbers up to MaxVertices
	// Remembering pays once enough placed vertices no longer matter.
	leastForgotten = 4
	firstEntries   = 1 << 10 // small searches stay in the cache
	mostEntries    = 1 << 21 // doubling a larger memo would delay a stop
	entryBytes     = 16
)

// frontiers lists, for each depth, the placed vertices with a free neighbour.
func (f *instance) frontiers() [][]uint8 {
	frontiers := make([][]uint8, f.n)
	for depth := 1; depth < f.n; depth++ {
		for place := range depth {
			if f.lastLink[place] >= depth {
				frontiers[depth] = append(frontiers[depth], uint8(place))
			}
		}
	}
	return frontiers
}

// key names all that the search below a node depends on, or is 0 if the node is
// not worth remembering. Two tails share keys once both hold the whole frontier.
func (s *searcher) key(depth, size int) uint64 {
	if s.frontiers == nil || depth-s.start <= s.taskBits {
		return 0
	}
	frontier, absent := s.frontiers[depth], 0
	for absent < len(frontier) && int(frontier[absent]) < s.start {
		absent++
	}
	frontier = frontier[absent:]
	if len(frontier) > min(frontierBits, depth-s.start-leastForgotten) {
		return 0
	}
	var placed uint64
	for _, place := range frontier {
		placed = placed<<1 | bitset.Bit(&s.left, int(place))
	}
	return placed<<27 | uint64(absent)<<18 | uint64(size)<<9 | uint64(depth)
}

// memo is a cache of lower bounds, in which a new entry overwrites an old one.
type memo struct {
	entries []entry
	puts    int
}

type entry struct {
	key  uint64
	rest int64
}

func (m *memo) slot(key uint64) *entry {
	const goldenRatio = 0x9e3779b97f4a7c15
	return &m.entries[key*goldenRatio>>40&uint64(len(m.entries)-1)]
}

func (m *memo) get(key uint64) (rest int64, known bool) {
	if m.entries == nil {
		return 0, false
	}
	slot := m.slot(key)
	return slot.rest, slot.key == key
}

func (m *memo) put(key uint64, rest int64) {
	if m.puts++; m.entries != nil {
		*m.slot(key) = entry{key, rest}
	}
}

// grow doubles a busy memo, if there is memory to spare.
func (m *memo) grow(j *job.Job) {
	size := max(firstEntries, 2*len(m.entries))
	if m.puts <= len(m.entries)/2 || size > mostEntries || j.Reserve(int64(size)*entryBytes) != nil {
		return
	}
	old := m.entries
	m.entries = make([]entry, size)
	for _, e := range old {
		if e.key != 0 {
			*m.slot(e.key) = e
		}
	}
	j.Release(int64(len(old)) * entryBytes)
}

func (m *memo) release(j *job.Job) {
	bytes := int64(len(m.entries)) * entryBytes
	m.entries = nil
	j.Release(bytes)
}
