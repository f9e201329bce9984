package bitset

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSetsAgreeWithLists(t *testing.T) {
	agree[[1]uint64](t, 64)
	agree[[4]uint64](t, 256)
	agree[[16]uint64](t, 1024)
}

func agree[S Set](t *testing.T, n int) {
	rng := rand.New(rand.NewPCG(1, uint64(n)))
	for range 100 {
		first, second, v := rng.Perm(n)[:rng.IntN(40)], rng.Perm(n)[:rng.IntN(40)], rng.IntN(n)
		a, b := Of[S](first), Of[S](second)
		check := func(name string, got S, wanted func(inA, inB, isV bool) bool) int {
			var want []int
			for u := range n {
				in := wanted(slices.Contains(first, u), slices.Contains(second, u), u == v)
				if in {
					want = append(want, u)
				}
				if Has(&got, u) != in || (Bit(&got, u) == 1) != in {
					t.Fatalf("%s is wrong about %d", name, u)
				}
			}
			if !slices.Equal(Append([]int(nil), &got), want) || Count(&got) != len(want) || Pop(&got) != append(want, -1)[0] {
				t.Fatalf("%s does not list %v", name, want)
			}
			return len(want)
		}
		var common, except S
		union, with, without, put := a, a, a, a
		AddAll(&union, &b)
		AddCommon(&common, &a, &b)
		AddExcept(&except, &a, &b)
		Add(&with, v)
		Remove(&without, v)
		Put(&put, v, Bit(&a, v)^1)
		check("AddAll", union, func(inA, inB, _ bool) bool { return inA || inB })
		check("Add", with, func(inA, _, isV bool) bool { return inA || isV })
		check("Remove", without, func(inA, _, isV bool) bool { return inA && !isV })
		check("Put", put, func(inA, _, isV bool) bool { return inA != isV })
		shared := check("AddCommon", common, func(inA, inB, _ bool) bool { return inA && inB })
		own := check("AddExcept", except, func(inA, inB, _ bool) bool { return inA && !inB })
		below := First[S](v)
		if CountCommon(&a, &b) != shared || Meets(&a, &b) != (shared > 0) || CountExcept(&a, &b) != own || Minus(&a, &b) != except ||
			Count(&below) != v || Has(&below, v) || Hash(&with, 0) == Hash(&without, 0) {
			t.Fatalf("wrong on %v and %v", first, second)
		}
	}
}
