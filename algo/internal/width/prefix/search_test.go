package prefix

import (
	"errors"
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/algo/internal/width/shapes"
	"cutline/model"
)

// checkExact asks for the optimum, for less, and for the optimum again.
func checkExact(t *testing.T, g *model.Graph, problem model.Problem, optimum int64, decide func(*meter.Meter, int64) ([]int, error)) {
	t.Helper()
	for _, limit := range []int64{optimum, optimum - 1, optimum} {
		if limit < 0 {
			continue
		}
		order, err := decide(endless(), limit)
		if err != nil || (order != nil) != (limit == optimum) || order != nil && testgraph.Cost(g, problem, order, 0) != optimum {
			t.Fatalf("%s of %v is %d, but at limit %d got %v, %v", problem, g.Arcs(), optimum, limit, order, err)
		}
	}
}

func TestEachSearchIsExactAtEverySetSize(t *testing.T) {
	shapes.Each(160, 10, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		optimum := testgraph.Optimum(g, problem, 0)
		if rng.IntN(6) == 0 {
			g = shapes.Scattered(rng, g, []int{64, 65, 128, 200, 300, 513}[rng.IntN(6)])
		}
		search := New(g, options(problem, rng.IntN(2) == 0))
		checkExact(t, g, problem, optimum, search.Decide)
		if g.N() <= 200 {
			checkExact(t, g, problem, optimum, func(m *meter.Meter, limit int64) ([]int, error) {
				return search.Beam(m, limit, Beam{Width: 256})
			})
		}
	})
}

func TestNarrowAndGuidedBeamsKeepTheLimit(t *testing.T) {
	found := 0
	shapes.Each(200, 30, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		beam := Beam{Width: 1 + rng.IntN(3), Salt: rng.Uint64(), Guide: rng.Perm(g.N()), Keep: rng.Float64()}
		limit := max(0, testgraph.Cost(g, problem, beam.Guide, 0)-1)
		order, err := New(g, options(problem, rng.IntN(2) == 0)).Beam(endless(), limit, beam)
		if err != nil || order != nil && testgraph.Cost(g, problem, order, 0) > limit {
			t.Fatalf("%s of %v at limit %d: %v, %v", problem, g.Arcs(), limit, order, err)
		}
		found += min(1, len(order))
	})
	if found < 250 {
		t.Fatalf("only %d of 400 beams beat a random ordering", found)
	}
}

func TestSequencesAreNoWiderThanTheirOrderings(t *testing.T) {
	shapes.Each(100, 20, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		space, order := newSearch[word](g, options(problem, true)).space, rng.Perm(g.N())
		var placed word
		for _, v := range space.sequence(order) {
			if bitset.Add(&placed, v); space.cost(&placed) > testgraph.Cost(g, problem, order, 0) {
				t.Fatalf("%s of %v: the sequence of %v is wider", problem, g.Arcs(), order)
			}
		}
	})
}

func TestStoreKeepsEverythingUntilMemoryRunsOut(t *testing.T) {
	j := job.New(t.Context(), 1, 8<<20, 1, nil)
	free := j.Free()
	sets := store[[2]uint64]{memory: j.NewReservation()}
	sets.clear()
	var added uint64
	var err error
	for ; err == nil; added++ {
		err = sets.add(&[2]uint64{added % 7, 2*added + 1})
	}
	if !errors.Is(err, job.ErrMemory) || len(sets.shards) == 1 {
		t.Fatalf("%v after %d sets in %d shards", err, added, len(sets.shards))
	}
	for i := range added - 1 {
		if !sets.has(&[2]uint64{i % 7, 2*i + 1}) || sets.has(&[2]uint64{i % 7, 2*i + 2}) {
			t.Fatalf("wrong answer near set %d", i)
		}
	}
	if sets.memory.Close(); j.Free() != free {
		t.Fatalf("%d bytes were not given back", free-j.Free())
	}
}
