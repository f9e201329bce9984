package layout

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// eachSearch visits seeded graphs that are large enough for every method to act.
func eachSearch(t *testing.T, problem model.Problem, visit func(s *search)) {
	rng := rand.New(rand.NewPCG(7, 8))
	for i := range 40 {
		n := 2 + rng.IntN(120)
		g := testgraph.Random(rng, n, i%2 == 0, 8*rng.Float64()/float64(n), []int64{1, 2, 1e12}[i%3])
		visit(testSearch(t, g, problem, rng.IntN(n)))
	}
}

func (s *search) score(order []int32) int64 {
	return testgraph.Cost(s.g, s.problem, convert[int](order), s.k)
}

func TestInsertionMovesKeepEveryLoadTrue(t *testing.T) {
	for _, problem := range []model.Problem{model.OLA, model.Cutwidth, model.Pathwidth} {
		eachSearch(t, problem, func(s *search) {
			a := s.newAnnealer(s.permutation(s.g.N()))
			for _, temperature := range []float64{1e15, 1, 0} {
				a.sweep(3, temperature)
				if !slices.Equal(a.load, s.loads(a.order, positions(a.order))) || a.keptValue != s.score(a.kept) {
					t.Fatalf("%s: the loads drifted on %v", problem, s.g.Arcs())
				}
			}
		})
	}
}

func TestTakingFreeVerticesNeverWidens(t *testing.T) {
	for _, problem := range []model.Problem{model.Cutwidth, model.Pathwidth} {
		eachSearch(t, problem, func(s *search) {
			order := s.grown(newestNear, s.permutation(s.g.N()), false)
			if before, after := s.score(order), s.score(s.tightened(order)); after > before {
				t.Fatalf("%s rose from %d to %d on %v", problem, before, after, s.g.Arcs())
			}
		})
	}
}

func TestDividingKeepsTheSizeAndNeverCostsMore(t *testing.T) {
	eachSearch(t, model.Cut, func(s *search) {
		order := s.permutation(s.g.N())
		p := s.divide(s.net, s.k, prefixSides(order, s.k), care{seeds: 2, combine: true, sweeps: 5})
		sides := members(p.side)
		if cost := s.score(slices.Concat(sides[left], sides[right])); len(sides[left]) != s.k || p.cost != 2*cost || cost > s.score(order) {
			t.Fatalf("wanted %d vertices; got %d, of cut %d counted as %d/2, in %v", s.k, len(sides[left]), cost, p.cost, s.g.Arcs())
		}
	})
}

func TestSeparatorPricesEachFlip(t *testing.T) {
	eachSearch(t, model.Pathwidth, func(s *search) {
		p := newSeparator(s.g, prefixSides(s.permutation(s.g.N()), s.k))
		boundary := func() (count int) {
			for v, side := range p.side {
				if side == left && slices.ContainsFunc(s.g.In(v), func(tail model.Neighbor) bool { return p.side[tail.Vertex] == right }) {
					count++
				}
			}
			return count
		}
		for range 30 {
			v := s.below(s.g.N())
			want := boundary() + p.rise(v)
			if p.flip(v); boundary() != want {
				t.Fatalf("the boundary is %d, not %d, in %v", boundary(), want, s.g.Arcs())
			}
		}
	})
}

func TestASweepAlternatesBetweenTheSides(t *testing.T) {
	if got, want := interleaved([]uint8{left, left, right, right, right, right}), []int32{2, 0, 3, 4, 1, 5}; !slices.Equal(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
}
