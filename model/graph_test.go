package model

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// lettered builds a graph on a, b, c… from arcs such as "ab bc".
func lettered(t *testing.T, n int, directed bool, arcs string) *Graph {
	t.Helper()
	spec := GraphSpec{Labels: strings.Split("abcdefgh"[:n], ""), Directed: directed}
	for _, arc := range strings.Fields(arcs) {
		spec.Arcs = append(spec.Arcs, Arc{int(arc[0] - 'a'), int(arc[1] - 'a'), 1})
	}
	g, err := NewGraph(spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestRepeatsAddAndLoopsStandApart(t *testing.T) {
	g := lettered(t, 3, true, "cb aa ab cb ba aa")
	if want := []Arc{{2, 1, 2}, {0, 1, 1}, {1, 0, 1}}; !slices.Equal(g.Arcs(), want) {
		t.Errorf("arcs are %v, not %v", g.Arcs(), want)
	}
	if g.M() != 3 || g.LoopWeight() != 2 || g.TotalWeight() != 4 || !g.Weighted() {
		t.Errorf("m = %d, loops weigh %d, arcs weigh %d", g.M(), g.LoopWeight(), g.TotalWeight())
	}
	if want := []Neighbor{{0, 1}, {2, 2}}; !slices.Equal(g.In(1), want) {
		t.Errorf("in-neighbours are %v, not %v", g.In(1), want)
	}
}

func TestAnEdgeIsSeenFromBothEnds(t *testing.T) {
	g := lettered(t, 3, false, "cb ab bc")
	want := []Neighbor{{0, 1}, {2, 2}}
	if g.M() != 2 || !slices.Equal(g.Out(1), want) || !slices.Equal(g.In(1), want) {
		t.Errorf("m = %d, out %v, in %v", g.M(), g.Out(1), g.In(1))
	}
}

func TestInducedRenumbers(t *testing.T) {
	for directed, want := range map[bool][]Arc{true: {{0, 1, 1}, {1, 0, 1}}, false: {{0, 1, 2}}} {
		sub := lettered(t, 4, directed, "ab bd db cd dd").Induced([]int{3, 1})
		if !slices.Equal(sub.Arcs(), want) || sub.Label(0) != "d" || len(sub.Loops()) != 0 {
			t.Errorf("directed %t: arcs are %v, not %v", directed, sub.Arcs(), want)
		}
	}
}

func TestInducedIsTheGraphOfItsOwnArcs(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 300 {
		n := []int{8, 200}[i%2]
		spec := GraphSpec{Directed: i%4 < 2}
		for v := range n {
			spec.Labels = append(spec.Labels, strconv.Itoa(v))
		}
		for range 40 {
			spec.Arcs = append(spec.Arcs, Arc{rng.IntN(8), rng.IntN(8), rng.Int64N(3)})
		}
		vertices := rng.Perm(8)[:1+rng.IntN(8)]
		if i%3 == 0 {
			slices.Sort(vertices)
		}
		g := build(spec)
		got := g.Induced(vertices)
		want := build(got.Spec())
		var inside int64
		for _, arc := range g.Arcs() {
			if slices.Contains(vertices, arc.From) && slices.Contains(vertices, arc.To) {
				inside += arc.Weight
			}
		}
		if !reflect.DeepEqual(got, want) || got.TotalWeight() != inside {
			t.Fatalf("%v of %v: got %+v, want %+v with a weight of %d", vertices, spec.Arcs, got, want, inside)
		}
	}
}

func TestFaultySpecsAreRefused(t *testing.T) {
	two := []string{"a", "b"}
	for want, spec := range map[string]GraphSpec{
		"empty":      {},
		"called":     {Labels: []string{"a", "a"}},
		"joins":      {Labels: two, Arcs: []Arc{{0, 2, 1}}},
		"negative":   {Labels: two, Arcs: []Arc{{0, 1, -1}}},
		"overflow":   {Labels: two, Arcs: []Arc{{0, 1, MaxTotalWeight}, {1, 0, 1}}},
		"remainders": {Labels: two, Remainders: []int64{1}},
	} {
		if _, err := NewGraph(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("wanted an error with %q, got %v", want, err)
		}
	}
}

func TestPrintableShowsWhatWouldSteerATerminal(t *testing.T) {
	for text, want := range map[string]string{
		"Köln 東京": "Köln 東京", "a\x1b[2Jb": `a\x1b[2Jb`, "a\nb": `a\nb`, "\u202eabc": `\u202eabc`, "\u009b": `\u009b`, "\x9b": "\ufffd",
	} {
		if got := Printable(text); got != want {
			t.Errorf("%q shows as %q, not %q", text, got, want)
		}
	}
}
