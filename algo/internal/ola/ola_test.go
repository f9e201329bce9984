package ola

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func cost(g *model.Graph, order []int) int64 { return testgraph.Cost(g, model.OLA, order, 0) }

func startFrom(g *model.Graph, order []int) *job.Best { return job.NewBest(order, cost(g, order), nil) }

func grid(rows, columns int) *model.Graph {
	var arcs []model.Arc
	for v := range rows * columns {
		if (v+1)%columns != 0 {
			arcs = append(arcs, model.Arc{From: v, To: v + 1, Weight: 1})
		}
		if v >= columns {
			arcs = append(arcs, model.Arc{From: v, To: v - columns, Weight: 1})
		}
	}
	return testgraph.New(rows*columns, false, arcs)
}

// small is a mixed graph, in which some vertices may have twins.
func small(rng *rand.Rand, round int) *model.Graph {
	g := testgraph.Mixed(rng, 10, round%2 == 0)
	for range rng.IntN(3) {
		original, twin, arcs := rng.IntN(g.N()), g.N(), slices.Clone(g.Arcs())
		for _, arc := range g.Arcs() {
			if arc.From == original {
				arcs = append(arcs, model.Arc{From: twin, To: arc.To, Weight: arc.Weight})
			} else if arc.To == original {
				arcs = append(arcs, model.Arc{From: arc.From, To: twin, Weight: arc.Weight})
			}
		}
		g = testgraph.New(twin+1, g.Directed(), append(arcs, model.Arc{From: original, To: twin, Weight: rng.Int64N(2)}))
	}
	return g
}

// The limit is as tight as can be, so that any unsound rule loses the optimum.
func TestRoundKeepsTheOptimumOrBoundsIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 1200 {
		g, j := small(rng, i), testgraph.Job(1)
		want := testgraph.Optimum(g, model.OLA, 0)
		floors, _, _ := bisect.Floors(j, g, []int64{1, 100, 1e9, 1e9}[rng.IntN(4)])
		for _, width := range []int{1, 4, 1 << 10} {
			best := job.NewBest(nil, want+1+rng.Int64N(2)*want, nil)
			if err := round(j, g, best, floors, width); err != nil || best.Bound() > want {
				t.Fatalf("graph %d, width %d: the bound %d is above %d; %v", i, width, best.Bound(), want, err)
			}
			if best.Order() != nil && cost(g, best.Order()) != best.Value() || width == 1<<10 && !best.Closed() {
				t.Fatalf("graph %d, width %d: got %v at %d; want %d", i, width, best.Order(), best.Value(), want)
			}
		}
	}
}

// With an optimal ordering's own cuts as the floors, any ramp above them shows.
func TestTheSwapBoundStaysUnderAnOptimalOrdering(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 1))
	for i := range 500 {
		arcs := slices.Clone(testgraph.Random(rng, 10, i%2 == 0, 0.1+rng.Float64()/2, 1).Arcs())
		for a := range arcs {
			arcs[a].Weight <<= rng.IntN(1 + i%8)
		}
		g := testgraph.New(10, i%2 == 0, arcs)
		order, want, _ := table.Solve(testgraph.Job(1), g, model.OLA)
		cuts := slices.Concat([]int64{0}, model.Profile(g, model.OLA, order), []int64{0})
		whole := newView(g, order, cuts, false).stretch(0, g.N(), 0)
		for size := 1; size <= g.N(); size++ {
			if got := whole.bound(size, sum(cuts[:size+1]), cuts[size], cuts[size]-cuts[size-1], size-1); got != want {
				t.Fatalf("graph %d, size %d: got %d, want %d", i, size, got, want)
			}
		}
	}
}

func TestBothSizesOfSetAgree(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	for i := range 100 {
		g := small(rng, i)
		whole := newView(g, testgraph.Identity(g.N()), make([]int64, g.N()+1), false).stretch(0, g.N(), 0)
		found, err := runPass[[4]uint64](testgraph.Job(1), whole, model.MaxTotalWeight, 1<<10)
		if want := testgraph.Optimum(g, model.OLA, 0); err != nil || found.cost != want || cost(g, found.order) != want {
			t.Fatalf("graph %d: got %v, %v; want %d", i, found, err, want)
		}
	}
}

func TestStretchIsOrderedOptimallyInItsPlace(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for i := range 200 {
		g, backward := small(rng, i), rng.IntN(2) == 0
		order, span := rng.Perm(g.N()), 1+rng.IntN(min(5, g.N()))
		v, start := newView(g, order, make([]int64, g.N()+1), backward), rng.IntN(g.N()-span+1)
		cut := append([]int64{0}, oriented(model.Profile(g, model.OLA, order), backward)...)[start]
		saved, err := v.reorder(testgraph.Job(1), start, span, cut, 64)
		got := cost(g, oriented(v.order, backward))
		if err != nil || got != cost(g, order)-saved {
			t.Fatalf("graph %d: saved %d of %d, but it costs %d; %v", i, saved, cost(g, order), got, err)
		}
		for range 50 {
			stretch := v.order[start : start+span]
			rng.Shuffle(span, func(a, b int) { stretch[a], stretch[b] = stretch[b], stretch[a] })
			if other := cost(g, oriented(v.order, backward)); other < got {
				t.Fatalf("graph %d: %d beats %d", i, other, got)
			}
		}
	}
}

func TestSearchAndExactMatchTheTableOnAnyThreads(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for i := range 12 {
		g := testgraph.Random(rng, 15+i*3/4, i%2 == 0, 0.25, []int64{1, 9, 1e12}[(i+1)%3])
		_, want, _ := table.Solve(testgraph.Job(2), g, model.OLA)
		for _, solve := range []func(*job.Job, *job.Best) error{
			func(j *job.Job, best *job.Best) error { return search(j, g, best, lastWidth) },
			func(j *job.Job, best *job.Best) error { return Exact(j, g, best) },
		} {
			var first []int
			for _, threads := range []int{1, 2, 5} {
				j, best := testgraph.Job(threads), startFrom(g, testgraph.Identity(g.N()))
				if err := solve(j, best); err != nil || best.Bound() != want || cost(g, best.Order()) != want {
					t.Fatalf("graph %d: got %d to %d, %v; want %d", i, best.Bound(), best.Value(), err, want)
				}
				if first == nil {
					first = best.Order()
				}
				if !slices.Equal(first, best.Order()) || j.Free() != testgraph.Job(1).Free() {
					t.Errorf("graph %d on %d threads: got %v, %d bytes free; want %v", i, threads, best.Order(), j.Free(), first)
				}
			}
		}
	}
}

func TestGraphsPastTheTableAreProven(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 1))
	for _, c := range []struct {
		rows, columns int
		want          int64
	}{{6, 6, 200}, {100, 1, 99}, {35, 2, 5*35 - 4}} {
		g := grid(c.rows, c.columns)
		best := startFrom(g, rng.Perm(g.N()))
		if err := Exact(testgraph.Job(2), g, best); err != nil || best.Bound() != c.want || cost(g, best.Order()) != c.want {
			t.Errorf("%v: got %d to %d, %v", c, best.Bound(), best.Value(), err)
		}
	}
}

func TestStopAndLackOfMemoryLeaveAnAnswer(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(6, 1)), 70, true, 0.06, 1)
	start := testgraph.Identity(g.N())
	for _, want := range []error{context.Canceled, job.ErrMemory} {
		ctx, cancel := context.WithCancel(context.Background())
		best := job.NewBest(start, cost(g, start), func(change job.Change) {
			if errors.Is(want, context.Canceled) && !change.NewOrder && change.Value < cost(g, start) {
				cancel()
			}
		})
		const memory = 200 << 10
		j := job.New(ctx, 2, memory, 1, nil)
		err := Exact(j, g, best)
		cancel()
		if !errors.Is(err, want) || best.Value() >= cost(g, start) || best.Value() != cost(g, best.Order()) || j.Free() != memory {
			t.Errorf("got %d, %v, %d bytes free; want %v", best.Value(), err, j.Free(), want)
		}
	}
}

func BenchmarkSearchAgainstTable(b *testing.B) {
	for _, directed := range []bool{false, true} {
		g := testgraph.Random(rand.New(rand.NewPCG(1, 1)), 28, directed, 0.3, 1)
		for _, c := range []struct {
			name  string
			solve func(*job.Job, *model.Graph, *job.Best) error
		}{
			{"exact", Exact},
			{"table", func(j *job.Job, g *model.Graph, best *job.Best) error { return table.Exact(j, g, model.OLA, best) }},
		} {
			b.Run(fmt.Sprintf("%s/directed=%t", c.name, directed), func(b *testing.B) {
				for b.Loop() {
					if err := c.solve(testgraph.Job(2), g, startFrom(g, testgraph.Identity(g.N()))); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
