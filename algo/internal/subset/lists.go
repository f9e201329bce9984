package subset

import (
	"iter"
	"math/rand/v2"
)

// Combinations yields every ascending list of size numbers below n, in
// lexicographic order. It reuses the list.
func Combinations(n, size int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		list := make([]int, size)
		for place, next := 0, 0; place >= 0; {
			for ; place < size; place++ {
				list[place], next = next, next+1
			}
			if !yield(list) {
				return
			}
			for place = size - 1; place >= 0 && list[place] == n-size+place; place-- {
			}
			if place >= 0 {
				next = list[place] + 1
			}
		}
	}
}

// Samples yields such lists without end, each as likely as any other.
func Samples(rng *rand.Rand, n, size int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for list := make([]int, 0, size); ; list = list[:0] {
			for v := 0; len(list) < size; v++ {
				if rng.IntN(n-v) < size-len(list) {
					list = append(list, v)
				}
			}
			if !yield(list) {
				return
			}
		}
	}
}
