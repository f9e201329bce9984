package model

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestFractionsAreExactAndReadBack(t *testing.T) {
	for text, want := range map[string]string{
		"0.1": "0.1", "1/3": "1/3", " 2 / 4 ": "0.5", "1e-3": "0.001", "10": "10", "010/4": "2.5", "-1": "-1",
		"0": "0", "0.30000000000000004": "0.3", "0.7999999999999999": "0.8", "0.3333333333333333": "1/3", "1.0000000000000002": "1",
		"0.9999999999999999": "999999999/1000000000", "5e-324": "1/1000000000", "1e99": "1000000000", "-1e-99": "-1/1000000000",
	} {
		got, err := ParseFraction(text)
		if again, _ := ParseFraction(got.String()); err != nil || got.String() != want || again != got {
			t.Errorf("%q reads as %s, not %s: %v", text, got, want, err)
		}
	}
	for _, text := range []string{"", "abc", "1/0", "NaN", "0x10", "1e999999999"} {
		if got, err := ParseFraction(text); err == nil {
			t.Errorf("%q reads as %s", text, got)
		}
	}
}

func TestAnyPrintedFloatIsReadClosely(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		x := rng.Float64()
		got, err := ParseFraction(fmt.Sprint(x))
		if err != nil || math.Abs(got.Float()-x) > 1e-9 || (Params{Epsilon: got, Alpha: got}).Validate() != nil {
			t.Fatalf("%v reads as %s: %v", x, got, err)
		}
	}
}

func TestCheckNamesTheParameter(t *testing.T) {
	g, err := NewGraph(GraphSpec{Labels: []string{"a", "b", "c"}, Arcs: []Arc{{0, 1, MaxTotalWeight / 2}}})
	if err != nil {
		t.Fatal(err)
	}
	for want, params := range map[string]Params{
		"no problem": {Problem: "tsp"}, "no method": {Method: "magic"}, "no cut engine": {Engine: "axe"},
		"above 0": {Epsilon: NewFraction(0, 1)}, "between 0 and 1": {Alpha: NewFraction(1, 1)},
		"directed": {Problem: FAS}, "1 to 2": {Problem: Cut, K: 3}, "overflow": {Problem: OLA}, "distinct": {Left: []int{1, 1}},
	} {
		if err := params.Check(g); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("wanted an error with %q, got %v", want, err)
		}
	}
	if err := (Params{}).Check(g); err != nil {
		t.Errorf("the defaults are refused: %v", err)
	}
}
