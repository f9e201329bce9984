package assets_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/model"
)

func openGraph(t *testing.T, source string, opts graphfile.Options, seed uint64) *model.Graph {
	t.Helper()
	g, _, err := assets.Open(source, nil, opts, seed)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestEveryExampleOpensAsDescribed(t *testing.T) {
	for _, example := range assets.Examples() {
		g, info, err := assets.Open(example.Source, nil, graphfile.Options{}, 0)
		if err != nil {
			t.Fatal(err)
		}
		if err := (model.Params{Problem: example.Problem}).Check(g); err != nil || example.About == "" || len(info.Notes) > 0 {
			t.Errorf("%+v: notes %q, error %v", example, info.Notes, err)
		}
		if "example:"+g.Name() != example.Source {
			t.Errorf("%s is called %s", example.Source, g.Name())
		}
		if !reflect.DeepEqual(g.Spec(), openGraph(t, example.Source, graphfile.Options{}, 1).Spec()) {
			t.Errorf("%s differs between two openings", example.Source)
		}
		if changed := !slices.Equal(g.Arcs(), openGraph(t, example.Source, graphfile.Options{}, 2).Arcs()); changed != example.Random {
			t.Errorf("%s: the seed changes it: %t", example.Source, changed)
		}
	}
}

func TestExamplesHaveTheirKnownSizes(t *testing.T) {
	for source, want := range map[string][2]int{
		"figure-1": {6, 7}, "figure-2": {6, 7}, "figure-3": {6, 15}, "path:1": {1, 0}, "path:30": {30, 29}, "cycle:3": {3, 3},
		"grid:4x5": {20, 31}, "Grid:30": {900, 1740}, "hypercube:4": {16, 32}, "complete:7": {7, 21}, "tree:10": {10, 9},
		"petersen": {10, 15}, "debruijn:4": {16, 30}, "paley:19": {19, 171}, "tournament:20": {20, 190},
		"weighted-tournament:5": {5, 10}, "sparse:50": {50, 150}, "sparse:3": {3, 6}, "sparse-graph:50": {50, 100}, "sparse-graph:1": {1, 0},
	} {
		if g := openGraph(t, "example:"+source, graphfile.Options{}, 1); [2]int{g.N(), g.M()} != want {
			t.Errorf("%s has %d vertices and %d arcs, want %v", source, g.N(), g.M(), want)
		}
	}
}

func TestOptionsApplyToFamilies(t *testing.T) {
	if g := openGraph(t, "example:sparse:3", graphfile.Options{Undirected: true}, 1); g.Directed() || g.Weighted() || g.M() != 3 {
		t.Errorf("opposite arcs did not become one edge: %v", g.Arcs())
	}
	if g := openGraph(t, "example:paley:23", graphfile.Options{Undirected: true}, 1); g.M() != 23*22/2 {
		t.Errorf("the tournament joins %d pairs", g.M())
	}
	if g := openGraph(t, "example:cycle:3", graphfile.Options{Directed: true}, 1); len(model.FeedbackArcs(g, []int{0, 1, 2})) != 1 || !g.Directed() {
		t.Errorf("not a directed cycle: %v", g.Arcs())
	}
	if openGraph(t, "example:weighted-tournament", graphfile.Options{Weight: "none"}, 1).Weighted() {
		t.Error("--weight none left weights")
	}
}

func TestBadSourcesGetAWayOut(t *testing.T) {
	for source, want := range map[string]string{
		"example:":                          "`cutline examples` lists them",
		"example:../examples/figure-1":      "no such example",
		"example:tournement":                "try example:tournament:10",
		"example:figure-2:7":                "one size only",
		"example:petersen:7":                "one size only",
		"example:grid:4x":                   "write example:grid:RxC",
		"example:path:3x3":                  "write example:path:N",
		"example:cycle:2":                   "N must be at least 3",
		"example:path:-1":                   "N must be at least 1",
		"example:paley:13":                  "3 modulo 4",
		"example:paley:15":                  "needs a prime",
		"example:hypercube:64":              "limit",
		"example:complete:100000":           "limit",
		"example:grid:99999999999999999999": "limit",
		"grid:4x5":                          "write example:grid:4x5",
		"-":                                 "name a file",
	} {
		if _, _, err := assets.Open(source, nil, graphfile.Options{}, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", source, err, want)
		}
	}
}

func TestResize(t *testing.T) {
	for _, c := range []struct {
		from  string
		steps int
		to    string
	}{
		{"example:path", 1, "example:path:9"}, {"example:cycle:5", -9, "example:cycle:3"}, {"example:cycle:3", -1, "example:cycle:3"},
		{"example:grid:3x4", 2, "example:grid:5x4"}, {"example:grid:3x4", -1, "example:grid:3x3"}, {"example:paley:11", 1, "example:paley:19"},
		{"example:hypercube:19", 1, "example:hypercube:19"}, {"example:petersen", 1, "example:petersen"}, {"path", 1, "path"},
	} {
		if got, changed := assets.Resize(c.from, c.steps); got != c.to || changed != (c.from != c.to) {
			t.Errorf("%s by %d: got %s, %t; want %s", c.from, c.steps, got, changed, c.to)
		}
	}
}
