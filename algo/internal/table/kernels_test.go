package table

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestVectorKernelsMatchThePlainOnes(t *testing.T) {
	compareKernels(t, cells8, blockBytes, math.MaxUint8)
	compareKernels(t, cells16, blockBytes/2, math.MaxUint16)
	compareKernels(t, cells32, blockBytes/4, math.MaxInt32)
	compareKernels(t, cells64, blockBytes/8, 1<<60+1)
}

func compareKernels[T cell](t *testing.T, w *width[T], size int, largest uint64) {
	rng := rand.New(rand.NewPCG(largest, 1))
	draw := func(count int, most uint64) []T {
		cells := make([]T, count)
		for i := range cells {
			cells[i] = T(min(most, rng.Uint64N(most+most/8+1)))
		}
		return cells
	}
	for round := range 60 {
		// Cheap steps make long chains within a block matter; dear ones saturate.
		dearest := []uint64{3, largest / 16, largest / 2, largest}[round%4]
		start, cells, costs := draw(size, largest), draw(4*size, largest), draw(10*size, dearest)
		start[0] = 0
		plus, ceiling := T(rng.Uint64N(largest-dearest+1)), T(largest-uint64(round%3))
		starts := []int{size, 0, 3 * size}[:1+round%3]
		run := func(k kernels[T]) (results [][]T) {
			try := func(kernel func(block []T)) {
				results = append(results, slices.Clone(start))
				kernel(results[len(results)-1])
			}
			try(func(block []T) { k.shift(block[:size/2], cells, costs, -T(round%2), plus) })
			try(func(block []T) { k.relax(block, cells, costs, plus) })
			for _, r := range []rule[T]{k.sum, k.max} {
				try(func(block []T) { r.gather(block, cells, starts, costs, ceiling) })
				try(func(block []T) { r.settle(block, costs, 0) })
				try(func(block []T) { r.settle(block, costs, size) })
				try(func(block []T) { block[0] = r.meet(block, cells[:size], ceiling) })
			}
			return results
		}
		want := run(w.plain)
		for i, got := range run(w.fast) {
			if !slices.Equal(got, want[i]) {
				t.Fatalf("%T, round %d: call %d differs", plus, round, i)
			}
		}
	}
}
