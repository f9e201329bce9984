package report_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"cutline/io/graphfile"
	"cutline/io/internal/property"
	"cutline/io/report"
	"cutline/model"
)

// ring is the directed cycle through labels, with arcs of weight 1.
func ring(labels ...string) model.GraphSpec {
	spec := model.GraphSpec{Labels: labels, Directed: true}
	for v := range labels {
		spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: (v + 1) % len(labels), Weight: 1})
	}
	return spec
}

func built(t rapid.TB, spec model.GraphSpec) *model.Graph {
	t.Helper()
	g, err := model.NewGraph(spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func ringResult() model.Result {
	return model.Result{
		Params: model.Params{Problem: model.FAS, Method: model.Approx, Epsilon: model.NewFraction(1, 3)}, Status: model.Done,
		Order: []int{0, 1, 2}, Value: 1, LowerBound: 1, Guarantee: model.NewFraction(4, 3),
		Work: model.Work{Subsets: 1234}, Elapsed: 200 * time.Microsecond,
	}
}

func TestResultAsJSONAndText(t *testing.T) {
	g := built(t, ring("a", "b", "c"))
	var got strings.Builder
	if report.JSON(&got, g, ringResult(), nil) != nil || report.Text(&got, g, ringResult()) != nil {
		t.Fatal("writing failed")
	}
	const want = `{
  "problem": "fas",
  "method": "approx",
  "status": "done",
  "graph": {"vertices": 3, "arcs": 3, "directed": true, "weighted": false},
  "order": ["a", "b", "c"],
  "value": 1,
  "lower_bound": 1,
  "guarantee": 1.333333333334,
  "optimal": true,
  "feedback_arcs": [["c", "a"]],
  "work": {"subsets": 1234, "nodes": 0, "multiplications": 0},
  "warnings": [],
  "seconds": 0.000200
}
order          a, b, c
feedback arcs  c -> a
problem        Feedback arc set
method         approx, epsilon 1/3
value          1
lower bound    1
guarantee      1.3334
optimal        yes
status         done in 200µs; subsets: 1,234
`
	if got.String() != want {
		t.Errorf("got\n%s", got.String())
	}
}

func TestQualityIsExactAndStaysTrue(t *testing.T) {
	huge, result := ring("a", "b", "c"), ringResult()
	huge.Decimals, result.Value, result.LowerBound = 2, 1<<59+1, 1<<59
	want := report.Numbers{Value: "5764607523034234.89", LowerBound: "5764607523034234.88", Guarantee: "1.333333333334"}
	if got := report.Quality(built(t, huge), result); got != want {
		t.Errorf("huge weights: got %+v", got)
	}
	for remainder, want := range map[int64]report.Numbers{
		0:    {Value: "1", LowerBound: "1", Guarantee: "1.333333333334", Optimal: true},
		1:    {Value: "1.000000000000000001", LowerBound: "1", Guarantee: "1.333333333334"},
		5e17: {Value: "1.5", LowerBound: "1"},
	} {
		rounded := ring("a", "b", "c")
		rounded.Remainders = []int64{7, 0, remainder}
		if got := report.Quality(built(t, rounded), ringResult()); got != want {
			t.Errorf("remainder %d: got %+v, want %+v", remainder, got, want)
		}
	}
}

func TestAnyLabelsSurviveAndNeverSteerTheTerminal(t *testing.T) {
	label := rapid.StringOfN(rapid.RuneFrom([]rune("ab ,:{]\"\\\n\t\x1b\x7f\u009b\u202e東")), 0, 4, -1)
	property.Check(t, func(t *rapid.T) {
		labels := rapid.SliceOfNDistinct(label, 3, 3, rapid.ID).Draw(t, "labels")
		g, result := built(t, ring(labels...)), ringResult()
		var object, text strings.Builder
		var back struct{ Order []string }
		if report.JSON(&object, g, result, labels) != nil || json.Unmarshal([]byte(object.String()), &back) != nil || !slices.Equal(back.Order, labels) {
			t.Fatalf("JSON lost a label: %s", object.String())
		}
		if err := report.Text(&text, g, result); err != nil {
			t.Fatal(err)
		}
		all := object.String() + text.String() + report.Command(g, labels[0], graphfile.Options{}, model.Params{Left: []int{0, 1}})
		if all = strings.ReplaceAll(all, "\n", ""); model.Printable(all) != all {
			t.Fatalf("a control character got through: %q", all)
		}
		if order, err := report.ParseLabels(g, report.Labels(g, result.Order)); err != nil || !slices.Equal(order, result.Order) {
			t.Fatalf("the list read back as %v, %v", order, err)
		}
	})
}

func TestParseLabels(t *testing.T) {
	g := built(t, ring("a", "b", "San José", "Smith, A"))
	for text, want := range map[string][]int{
		"b,a": {1, 0}, " b  a ": {1, 0}, "b , San José ,": {1, 2}, "\uFEFFSmith, A\r\nSan José\r\n": {3, 2}, `a,"Smith, A"`: {0, 3},
		`{"value": 1, "order": ["b", "a"]}`: {1, 0},
		"":                                  nil, "a,a": nil, "a,z": nil, "a,San": nil,
	} {
		if got, err := report.ParseLabels(g, text); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}

func TestCommand(t *testing.T) {
	params := model.Params{Method: model.Approx, Engine: model.Search, Alpha: model.NewFraction(1, 3), K: 1, Tie: 1, Left: []int{2, 0}, Threads: 8, Seed: 5}
	got := report.Command(built(t, ring("a", "b", "$(c)")), "-it's.csv", graphfile.Options{Directed: true, Columns: []string{"x", "y"}}, params)
	if want := `'./-it'\''s.csv' --directed --columns x,y --problem fas --method approx --alpha 1/3 --tie 2 --left '$(c),a' --seed 5`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
