package scc

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
)

func label(lists [][]int32) ([]int32, int) {
	return Label(meter.New(testgraph.Job(1)), len(lists), func(v int32) []int32 { return lists[v] }, func(u int32) int32 { return u })
}

func TestComponentsAreMutualReach(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		n := 1 + rng.IntN(12)
		lists, reach := make([][]int32, n), make([]uint, n)
		for range rng.IntN(2 * n) {
			from, to := rng.IntN(n), rng.IntN(n)
			lists[from], reach[from] = append(lists[from], int32(to)), reach[from]|1<<to
		}
		for via := range n {
			reach[via] |= 1 << via
			for v := range n {
				reach[v] |= reach[via] * (reach[v] >> via & 1)
			}
		}
		component, count := label(lists)
		for i := range n * n {
			u, v := i/n, i%n
			there, back := reach[u]>>v&1 == 1, reach[v]>>u&1 == 1
			if (there && back) != (component[u] == component[v]) || there && component[u] < component[v] || int(slices.Max(component)) != count-1 {
				t.Fatalf("%d components %v of %v", count, component, lists)
			}
		}
	}
}

func TestALongCycleIsOneComponent(t *testing.T) {
	lists := make([][]int32, 200_000)
	for v := range lists {
		lists[v] = []int32{int32((v + 1) % len(lists))}
	}
	if _, count := label(lists); count != 1 {
		t.Fatal(count)
	}
}
