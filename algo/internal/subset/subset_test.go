package subset

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestWithinRenumbers(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 2000 {
		s, whole := Set(rng.Uint64()>>rng.IntN(64)), Set(rng.Uint64()|rng.Uint64())
		var want Set
		for i, v := range whole.List() {
			if s.Has(v) {
				want |= Of(i)
			}
		}
		if got := s.Within(whole); got != want {
			t.Fatalf("%b within %b is %b, want %b", s, whole, got, want)
		}
	}
}

func TestSubsetsComeOnceEachInLexicographicOrder(t *testing.T) {
	whole := Of(0, 2, 3, 7, 31, 32, 63)
	for size := range whole.Len() + 2 {
		var last []int
		count := 0
		for s := range whole.Subsets(size) {
			if s.Len() != size || s&^whole != 0 || count > 0 && slices.Compare(last, s.List()) >= 0 {
				t.Fatalf("%v follows %v at size %d", s.List(), last, size)
			}
			last, count = s.List(), count+1
		}
		if want := Count(whole.Len(), size); float64(count) != want {
			t.Errorf("%d subsets of size %d, want %g", count, size, want)
		}
	}
	if First(MaxVertices).Len() != MaxVertices || Count(40, 20) != 137846528820 {
		t.Error("large sets are miscounted")
	}
}
