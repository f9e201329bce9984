// Package subset holds sets of up to 64 vertices in a word.
package subset

import (
	"iter"
	"math/bits"

	"cutline/model"
)

// MaxVertices is the number of vertices that a Set can hold.
const MaxVertices = 64

// Set has a bit for each vertex.
type Set uint64

// Of is the set of some vertices.
func Of(vertices ...int) (s Set) {
	for _, v := range vertices {
		s |= 1 << v
	}
	return s
}

// First is the set of the vertices 0 to n−1.
func First(n int) Set { return Set(1)<<n - 1 }

// Has reports whether v is in s.
func (s Set) Has(v int) bool { return s>>v&1 != 0 }

// Len is the number of vertices in s.
func (s Set) Len() int { return bits.OnesCount64(uint64(s)) }

// All yields the vertices of s, ascending.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := uint64(s); rest != 0 && yield(bits.TrailingZeros64(rest)); {
			rest &= rest - 1
		}
	}
}

// List gives the vertices of s, ascending.
func (s Set) List() []int {
	list := make([]int, 0, s.Len())
	for v := range s.All() {
		list = append(list, v)
	}
	return list
}

// Within renumbers the part of s inside whole, as if whole were 0, 1, 2, …
func (s Set) Within(whole Set) Set {
	s &= whole
	// Close each hole below the highest vertex, from the top down.
	for holes := ^whole & First(bits.Len64(uint64(s))); holes != 0; {
		below := First(bits.Len64(uint64(holes)) - 1)
		s = s&below | s>>1&^below
		holes &= below
	}
	return s
}

// Subsets yields the subsets of s with size vertices, in lexicographic order.
func (s Set) Subsets(size int) iter.Seq[Set] {
	return func(yield func(Set) bool) { extend(0, s, size, yield) }
}

func extend(chosen, rest Set, wanted int, yield func(Set) bool) bool {
	if wanted == 0 {
		return yield(chosen)
	}
	for rest.Len() >= wanted {
		lowest := rest & -rest
		rest ^= lowest
		if !extend(chosen|lowest, rest, wanted-1, yield) {
			return false
		}
	}
	return true
}

// Count is the number of ways to choose k of n. It is exact up to 2^47.
func Count(n, k int) float64 {
	if k < 0 || k > n {
		return 0
	}
	ways := 1.0
	for i := range min(k, n-k) {
		ways = ways * float64(n-i) / float64(i+1)
	}
	return ways
}

// Weigh is the weight of those of a vertex's neighbours that are in s.
func (s Set) Weigh(neighbors []model.Neighbor) (sum int64) {
	for _, other := range neighbors {
		if s.Has(other.Vertex) {
			sum += other.Weight
		}
	}
	return sum
}
