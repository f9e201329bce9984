package prefix

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/algo/internal/width/shapes"
	"cutline/model"
)

type word = [1]uint64

func endless() *meter.Meter { return meter.New(testgraph.Job(1)) }

func options(problem model.Problem, mirrored bool) Options {
	return Options{Problem: problem, Mirrored: mirrored, Memory: testgraph.Job(1).NewReservation()}
}

// truth holds each set's cost and the least width of the way on from it, by the definitions.
type truth struct{ cost, onward []int64 }

func truthOf(g *model.Graph, problem model.Problem, mirrored bool) truth {
	out, in := arcs(g, mirrored)
	t := truth{make([]int64, 1<<g.N()), make([]int64, 1<<g.N())}
	for s := len(t.cost) - 2; s >= 0; s-- {
		onward := int64(model.MaxTotalWeight)
		for v := range g.N() {
			if s>>v&1 != 0 {
				continue
			}
			onward = min(onward, t.onward[s|1<<v])
			var weight, reached int64
			for _, head := range out(v) {
				weight += head.Weight * int64(s>>head.Vertex&1)
			}
			for _, tail := range in(v) {
				reached |= int64(s >> tail.Vertex & 1)
			}
			if problem == model.Pathwidth {
				weight = reached
			}
			t.cost[s] += weight
		}
		t.onward[s] = max(onward, t.cost[s])
	}
	return t
}

func (t truth) node(s uint64) node[word] {
	return node[word]{set: word{s}, cost: t.cost[s], size: int16(bits.OnesCount64(s))}
}

// The closure, leaf, twin and dominance rules, from sets that a search might never start at.
func TestSomeSuccessorIsAsGoodAsTheSet(t *testing.T) {
	shapes.Each(240, 8, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		mirrored := rng.IntN(2) == 0
		truth, space := truthOf(g, problem, mirrored), newSearch[word](g, options(problem, mirrored)).space
		for s := range uint64(len(truth.cost) - 1) {
			from, limit, kept := truth.node(s), truth.onward[s], false
			children, _ := space.expand(&from, limit, new(word), nil)
			for _, child := range children {
				at := s
				for _, v := range space.retrace(&from, limit, int(child.move)) {
					if at ^= 1 << v; truth.cost[at] > limit {
						t.Fatalf("%s of %v: a move from %b passes the limit %d", problem, g.Arcs(), s, limit)
					}
				}
				if want := truth.node(at); child.set != want.set || child.cost != want.cost || child.size != want.size {
					t.Fatalf("%s of %v: from %b got %v, want %v", problem, g.Arcs(), s, child, want)
				}
				kept = kept || truth.onward[at] <= limit
			}
			if !kept || space.cost(&from.set) != from.cost {
				t.Fatalf("%s of %v: %b is mispriced or loses its way on at limit %d", problem, g.Arcs(), s, limit)
			}
		}
	})
}

func TestTightMeansNothingCheaperInBetween(t *testing.T) {
	shapes.Each(160, 8, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		truth, space := truthOf(g, problem, false), newSearch[word](g, options(problem, false)).space
		for range 60 {
			outer := (rng.Uint64() | rng.Uint64()) % (1 << g.N())
			inner, want := outer&rng.Uint64()&rng.Uint64(), true
			for left := outer &^ inner; left != 0; left = (left - 1) & (outer &^ inner) {
				want = want && truth.cost[outer&^left] >= truth.cost[outer]
			}
			if got := space.tight(&word{inner}, &word{outer}); got != want {
				t.Fatalf("%s of %v: tight(%b, %b) = %v", problem, g.Arcs(), inner, outer, got)
			}
		}
	})
}

// Sleeping moves, commitments and symmetry all show in what the store calls dead.
func TestStoredSetsAreDead(t *testing.T) {
	stored := 0
	shapes.Each(160, 10, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		mirrored := rng.IntN(2) == 0
		truth, s := truthOf(g, problem, mirrored), newSearch[word](g, options(problem, mirrored))
		s.untilSymmetry = rng.IntN(3)
		for range 25 {
			start := rng.Uint64() & rng.Uint64() & rng.Uint64() % (1 << g.N())
			limit := truth.onward[start] - rng.Int64N(2)
			if _, found, err := s.finish(endless(), limit, truth.node(start)); err != nil || found != (limit == truth.onward[start]) {
				t.Fatalf("%s of %v: from %b at limit %d: %v, %v", problem, g.Arcs(), start, limit, found, err)
			}
			for _, dead := range s.dead.shards[0].slots {
				if stored += min(1, bitset.Count(&dead)); dead[0] != 0 && truth.onward[dead[0]] <= limit {
					t.Fatalf("%s of %v: %b is not dead at limit %d", problem, g.Arcs(), dead, limit)
				}
			}
		}
	})
	if stored < 2000 {
		t.Fatalf("only %d sets were checked", stored)
	}
}

func TestImagesOfASetShareOneCanonicalForm(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		g := shapes.Symmetric(rng, 24, round%2 == 0)
		s := newSearch[word](g, options(model.Cutwidth, false))
		s.meter = endless()
		if err := s.findSymmetry(); err != nil {
			t.Fatal(err)
		}
		if s.images == nil {
			continue
		}
		group := &s.images.group
		original, element := word{rng.Uint64() % (1 << g.N())}, rng.IntN(group.Order())
		var moved word
		for v := range g.N() {
			if bitset.Has(&original, int(group.Sources(v)[element])) {
				bitset.Add(&moved, v)
			}
		}
		first, _ := s.images.canonical(&original)
		if second, _ := s.images.canonical(&moved); first != second || s.space.cost(&first) != s.space.cost(&original) {
			t.Fatalf("%v: %b and %b become %b and %b", g.Arcs(), original, moved, first, second)
		}
	}
}
