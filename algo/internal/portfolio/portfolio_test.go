package portfolio

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func cost(g *model.Graph, problem model.Problem, order []int, k int) int64 {
	if problem == model.FAS {
		return testgraph.Cost(g, problem, order, k) - g.LoopWeight()
	}
	return testgraph.Cost(g, problem, order, k)
}

// watchedBest starts from the file's order, checks every offer's value, and
// then calls changed unless it is nil.
func watchedBest(t testing.TB, g *model.Graph, problem model.Problem, k int, changed func()) *job.Best {
	order := identity(g.N())
	return job.NewBest(order, cost(g, problem, order, k), func(c job.Change) {
		if want := cost(g, problem, c.Order, k); c.Value != want || c.By == "" {
			t.Errorf("%s by %q: offered %d, costs %d", problem, c.By, c.Value, want)
		}
		if changed != nil {
			changed()
		}
	})
}

func problemsOf(g *model.Graph) []model.Problem {
	return slices.DeleteFunc(model.Problems(), func(p model.Problem) bool { return p == model.FAS && !g.Directed() })
}

// union shuffles the pieces' vertices together. If they are directed, it adds
// a self-loop and arcs, some of them free, from earlier pieces to later ones.
func union(rng *rand.Rand, pieces ...*model.Graph) *model.Graph {
	var arcs []model.Arc
	n, directed := 0, pieces[0].Directed()
	for _, piece := range pieces {
		for _, arc := range piece.Arcs() {
			arcs = append(arcs, model.Arc{From: n + arc.From, To: n + arc.To, Weight: arc.Weight})
		}
		if directed && n > 0 {
			arcs = append(arcs, model.Arc{From: rng.IntN(n), To: n + rng.IntN(piece.N()), Weight: rng.Int64N(2)})
		}
		n += piece.N()
	}
	arcs = append(arcs, model.Arc{Weight: 3})
	name := rng.Perm(n)
	for i, arc := range arcs {
		arcs[i].From, arcs[i].To = name[arc.From], name[arc.To]
	}
	return testgraph.New(n, directed, arcs)
}

func mixedUnion(rng *rand.Rand, directed bool) *model.Graph {
	if rng.IntN(4) == 0 {
		return testgraph.Mixed(rng, 12, directed)
	}
	return union(rng, testgraph.Mixed(rng, 6, directed), testgraph.Mixed(rng, 4, directed), testgraph.Mixed(rng, 2, directed))
}

// reaches reports whether a path leads from one vertex to another over the arcs that keep allows.
func reaches(g *model.Graph, from, to int, keep func(tail, head int) bool) bool {
	seen := make([]bool, g.N())
	seen[from] = true
	for found := []int{from}; len(found) > 0; found = found[1:] {
		for _, head := range g.Out(found[0]) {
			if !seen[head.Vertex] && keep(found[0], head.Vertex) {
				seen[head.Vertex], found = true, append(found, head.Vertex)
			}
		}
	}
	return seen[to]
}

func checkMinimal(t *testing.T, g *model.Graph, order []int) {
	t.Helper()
	position := model.Positions(order)
	for _, arc := range model.FeedbackArcs(g, order) {
		if !reaches(g, arc.To, arc.From, func(tail, head int) bool { return position[tail] < position[head] }) {
			t.Fatalf("%v can be put back into %v, ordered %v", arc, g.Arcs(), order)
		}
	}
}

func TestComponentsAreMutualReachInForwardOrder(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	every := func(int, int) bool { return true }
	for i := range 300 {
		g := mixedUnion(rng, i%3 > 0)
		components, place := Components(g), make([]int, g.N())
		for c, vertices := range components {
			for _, v := range vertices {
				place[v] = c
			}
		}
		if all := slices.Sorted(slices.Values(slices.Concat(components...))); !slices.Equal(all, identity(g.N())) {
			t.Fatalf("%v is no partition", components)
		}
		for u := range g.N() {
			for v := range g.N() {
				there, back := reaches(g, u, v, every), reaches(g, v, u, every)
				if (there && back) != (place[u] == place[v]) || there && place[u] > place[v] {
					t.Fatalf("%d and %d are misplaced in %v of %v", u, v, components, g.Arcs())
				}
			}
		}
	}
}

func TestComponentsKeepTheFileOrderOnTies(t *testing.T) {
	g := testgraph.New(5, true, []model.Arc{{From: 3, To: 0}, {From: 4, To: 1}, {From: 1, To: 4}})
	want := [][]int{{1, 4}, {2}, {3}, {0}}
	if got := Components(g); !slices.EqualFunc(got, want, slices.Equal) {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestEveryMethodAgreesWithThePlainTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 200 {
		g := mixedUnion(rng, i%2 == 0)
		k := rng.IntN(g.N())
		for _, problem := range problemsOf(g) {
			optimum := testgraph.Optimum(g, problem, k)
			if problem == model.FAS {
				optimum -= g.LoopWeight()
			}
			quick, proven := watchedBest(t, g, problem, k, nil), watchedBest(t, g, problem, k, nil)
			j := testgraph.Job(1 + i%3)
			if err := errors.Join(Heuristic(j, g, problem, k, quick), Exact(j, g, problem, k, proven)); err != nil {
				t.Fatal(err)
			}
			if quick.Bound() > optimum || proven.Value() != optimum || proven.Bound() != optimum {
				t.Fatalf("%s is %d, but got ≥ %d, then %d to %d, on %v", problem, optimum, quick.Bound(), proven.Bound(), proven.Value(), g.Arcs())
			}
			if problem == model.FAS {
				checkMinimal(t, g, quick.Order())
				checkMinimal(t, g, proven.Order())
			}
			if problem != model.Cut {
				if order, value, err := Optimum(j, g, problem); err != nil || value != optimum || cost(g, problem, order, 0) != optimum {
					t.Fatalf("%s is %d, but Optimum gave %d, %v on %v", problem, optimum, value, err, g.Arcs())
				}
			}
		}
	}
}

func TestAStopAtAnyChangeLeavesATrueAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for i := range 60 {
		g := mixedUnion(rng, i%2 == 0)
		for _, problem := range problemsOf(g) {
			ctx, stop := context.WithCancel(t.Context())
			left := 1 + rng.IntN(4)
			best := watchedBest(t, g, problem, 0, func() {
				if left--; left == 0 {
					stop()
				}
			})
			err := Exact(job.New(ctx, 1, 1<<30, 1, nil), g, problem, 0, best)
			stop()
			if err == nil && !best.Closed() || err != nil && !errors.Is(err, context.Canceled) {
				t.Fatalf("%s ended with %v at %d to %d", problem, err, best.Bound(), best.Value())
			}
			if optimum := testgraph.Optimum(g, problem, 0); best.Bound() > optimum {
				t.Fatalf("%s: the bound %d passes the optimum %d", problem, best.Bound(), optimum)
			}
		}
	}
}

func TestAnUnknownProblemIsRefused(t *testing.T) {
	g := cycle(4, true)
	err := Exact(testgraph.Job(1), g, "bandwidth", 0, job.NewBest(identity(4), 9, nil))
	_, _, tableErr := table.Solve(testgraph.Job(1), g, model.Cut)
	if err == nil || tableErr == nil {
		t.Fatal(err, tableErr)
	}
}
