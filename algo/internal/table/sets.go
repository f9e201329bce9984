package table

import (
	"iter"
	"math/bits"
)

// choose[n][k] is the binomial coefficient.
var choose = func() (c [maxVertices + 1][maxVertices + 2]int) {
	for n := range c {
		c[n][0] = 1
		for k := 1; k <= n; k++ {
			c[n][k] = c[n-1][k-1] + c[n-1][k]
		}
	}
	return c
}()

func firstBits(count int) uint64 { return 1<<count - 1 }

func members(set uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := set; rest != 0 && yield(bits.TrailingZeros64(rest)); {
			rest &= rest - 1
		}
	}
}

func listed(set uint64) []int {
	list := make([]int, 0, bits.OnesCount64(set))
	for v := range members(set) {
		list = append(list, v)
	}
	return list
}

// The rank of a set counts the numerically smaller sets of its size.

func unrank(rank, size int) (set uint64) {
	for v := maxVertices; size > 0; v-- {
		if choose[v][size] <= rank {
			set |= 1 << v
			rank -= choose[v][size]
			size--
		}
	}
	return set
}

// successor is the set of the next rank.
func successor(set uint64) uint64 {
	carried := set + set&-set
	return carried | (set^carried)>>2>>bits.TrailingZeros64(set)
}

// appendRanksBelow appends the rank of set without each of its members, in turn.
func appendRanksBelow(ranks []int, set uint64) []int {
	rank, place := 0, 0
	for v := range members(set) {
		rank += choose[v][place]
		place++
	}
	place = 0
	for v := range members(set) {
		rank -= choose[v][place]
		ranks = append(ranks, rank)
		place++
		rank += choose[v][place]
	}
	return ranks
}
