package algo_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func fraction(num, den int64) model.Fraction { return model.NewFraction(num, den) }

// lettered builds a directed graph on a to f from arcs such as "ab bc".
func lettered(arcs string) *model.Graph {
	spec := model.GraphSpec{Labels: strings.Split("abcdef", ""), Directed: true}
	for arc := range strings.FieldsSeq(arcs) {
		spec.Arcs = append(spec.Arcs, model.Arc{From: int(arc[0] - 'a'), To: int(arc[1] - 'a'), Weight: 1})
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		panic(err)
	}
	return g
}

func letters(vertices []int) (word string) {
	for _, v := range vertices {
		word += string(rune('a' + v))
	}
	return word
}

// family draws a graph of one of the benchmark families.
func family(name string, n int, seed uint64) *model.Graph {
	rng, directed := rand.New(rand.NewPCG(seed, uint64(n))), !strings.HasSuffix(name, "-graph")
	if strings.HasPrefix(name, "dense") {
		return testgraph.Random(rng, n, directed, 0.3, 1)
	}
	tournament := strings.HasSuffix(name, "tournament")
	arcs := testgraph.Random(rng, n, directed && !tournament, 1, 1).Spec().Arcs
	if !tournament {
		rng.Shuffle(len(arcs), func(i, j int) { arcs[i], arcs[j] = arcs[j], arcs[i] })
		return testgraph.New(n, directed, arcs[:map[bool]int{false: 2, true: 3}[directed]*n])
	}
	for i, arc := range arcs {
		if rng.IntN(2) == 0 {
			arcs[i].From, arcs[i].To = arc.To, arc.From
		}
		if name == "weighted-tournament" {
			arcs[i].Weight += rng.Int64N(100)
		}
	}
	return testgraph.New(n, true, arcs)
}

func cycle(n int, directed bool) *model.Graph {
	arcs := make([]model.Arc, n)
	for v := range arcs {
		arcs[v] = model.Arc{From: v, To: (v + 1) % n, Weight: 1}
	}
	return testgraph.New(n, directed, arcs)
}

// trace is a run with its steps.
type trace struct {
	model.Result
	steps []model.Step
}

func (r trace) all(kind model.StepKind) []model.Step {
	return slices.DeleteFunc(slices.Clone(r.steps), func(step model.Step) bool { return step.Kind != kind })
}

func (r trace) last() model.Step { return r.steps[len(r.steps)-1] }

func (r *trace) observer() model.Observer {
	return model.Observer{Step: func(step model.Step) { r.steps = append(r.steps, step) }}
}

func solve(t testing.TB, g *model.Graph, params model.Params) (run trace) {
	t.Helper()
	result, err := algo.Solve(t.Context(), g, params, run.observer())
	if err != nil {
		t.Fatalf("%s: %v", describe(g, params), err)
	}
	run.Result = result
	return run
}

func expand(t *testing.T, g *model.Graph, params model.Params, candidate model.Step) (inside trace) {
	t.Helper()
	if err := algo.Expand(t.Context(), g, params, candidate, inside.observer()); err != nil {
		t.Fatalf("%s: %v", describe(g, params), err)
	}
	return inside
}

func describe(g *model.Graph, params model.Params) string {
	return fmt.Sprintf("%+v on %d vertices, directed %t, %v", params, g.N(), g.Directed(), g.Spec().Arcs)
}

// within reports whether value ≤ factor × bound, exactly.
func within(value int64, factor model.Fraction, bound int64) bool {
	limit := new(big.Rat).Mul(big.NewRat(factor.Num, factor.Den), big.NewRat(bound, 1))
	return big.NewRat(value, 1).Cmp(limit) <= 0
}
