package kernel

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func optimum(g *digraph.Graph) int64 {
	var arcs []model.Arc
	for _, arc := range g.Arcs {
		arcs = append(arcs, model.Arc{From: int(arc.From), To: int(arc.To), Weight: arc.Weight})
	}
	return testgraph.Optimum(testgraph.New(g.N, true, arcs), model.FAS, 0)
}

func draw(rng *rand.Rand) *model.Graph {
	n := 1 + rng.IntN(10)
	if rng.IntN(3) == 0 {
		return fixture.Balanced(rng, n)
	}
	return fixture.Sparse(rng, n, n+rng.IntN(3*n), fixture.Weights(rng))
}

func TestEachRuleKeepsTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		g := digraph.FromModel(draw(rng))
		want := optimum(g)
		net, paid := g.Net()
		component := g.Components(fixture.Meter())
		glued, _, looped := glue(g)
		for rule, got := range map[string]int64{
			"cancelling": paid + optimum(net), "splitting": optimum(g.Within(component)), "gluing": looped + optimum(glued),
		} {
			if got != want {
				t.Fatalf("%s gives %d, not %d, on %v", rule, got, want, g.Arcs)
			}
		}
	}
}

func TestKernelKeepsTheOptimumAndLifts(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 800 {
		g := draw(rng)
		k, err := Reduce(fixture.Meter(), digraph.FromModel(g))
		if err != nil {
			t.Fatal(err)
		}
		orders, least, cost := k.Project(rng.Perm(g.N())), k.Paid, k.Paid
		for i, part := range k.Parts {
			least += optimum(part)
			cost += part.Cost(orders[i])
		}
		if want := testgraph.Optimum(g, model.FAS, 0); least != want {
			t.Fatalf("the kernel's optimum is %d, not %d, on %v", least, want, g.Arcs())
		}
		if lifted := testgraph.Cost(g, model.FAS, k.Lift(orders), 0); lifted > cost {
			t.Fatalf("lifting raises %d to %d on %v", cost, lifted, g.Arcs())
		}
	}
}

func TestABalancedGraphLosesAVertexAndItsOrderingNoCost(t *testing.T) {
	const n = 12
	var arcs []digraph.Arc
	for v := range int32(n) {
		for _, step := range []int32{1, 3, 4, 7} {
			arcs = append(arcs, digraph.Arc{From: v, To: (v + step) % n, Weight: 1})
		}
	}
	g, order := digraph.New(n, arcs), rand.New(rand.NewPCG(4, 4)).Perm(n)
	k, err := Reduce(fixture.Meter(), g)
	if err != nil || len(k.Parts) != 1 || k.Parts[0].N != n-1 || k.Paid+k.Parts[0].Cost(k.Project(order)[0]) != g.Cost(order) {
		t.Fatalf("got %+v, %v", k, err)
	}
}

func TestALongCycleVanishes(t *testing.T) {
	const n = 5000
	rng := rand.New(rand.NewPCG(3, 3))
	ring := rng.Perm(n)
	var arcs []digraph.Arc
	for i, v := range ring {
		arcs = append(arcs, digraph.Arc{From: int32(v), To: int32(ring[(i+1)%n]), Weight: int64(7 + i)})
	}
	k, err := Reduce(fixture.Meter(), digraph.New(n, arcs))
	if err != nil || len(k.Parts) != 0 || k.Paid != 7 {
		t.Fatalf("%d parts, %d paid, error %v", len(k.Parts), k.Paid, err)
	}
}

func TestShrunkWeightsRestoreEveryCostAndBound(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	shrunk := 0
	for range 1000 {
		unit, noise := 1+rng.Int64N(1<<rng.IntN(48)), 1+rng.Int64N(1<<rng.IntN(12))
		g, _ := digraph.FromModel(fixture.Oriented(rng, 6, 0.8, func() int64 {
			return max(unit*rng.Int64N(5)+rng.Int64N(noise)-noise/2, 0)
		})).Net()
		small, steps := Shrink(g)
		shrunk += min(len(steps), 1)
		for range 20 {
			order := rng.Perm(g.N)
			cost, want := small.Cost(order), g.Cost(order)
			if steps.Restore(cost) != want || steps.Restore(rng.Int64N(cost+1)) > want {
				t.Fatalf("%d is restored to %d, not %d, on %v", cost, steps.Restore(cost), want, g.Arcs)
			}
		}
		if slices.ContainsFunc(small.Arcs, func(arc digraph.Arc) bool { return arc.Weight <= 0 }) {
			t.Fatalf("%v became %v", g.Arcs, small.Arcs)
		}
	}
	if shrunk < 500 {
		t.Fatalf("only %d graphs were shrunk", shrunk)
	}
}
