package view

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/scene"
)

func area(w, h int) canvas.Area {
	return new(canvas.Canvas).Begin(canvas.NewPalette(canvas.Look{Profile: termenv.Ascii}), w, h)
}

func TestEveryArcIsDrawnOrCountedAndCostlyOnesComeFirst(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		n := 2 + rng.IntN(9)
		spec := model.GraphSpec{Directed: round%2 == 0}
		for v := range n {
			spec.Labels = append(spec.Labels, strconv.Itoa(v))
			for range rng.IntN(4) {
				spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 1})
			}
		}
		g, _ := model.NewGraph(spec)
		s := Stage{Center: -1, Scene: scene.New(g, model.Cutwidth, 0, model.Step{Order: rng.Perm(n), Groups: scene.Sides(n/2, n)})}
		r, rows := layRow(area(76, 14), s), rng.IntN(8)
		plan := planLanes(s, r, 76, rows)
		if len(plan.arcs)+plan.hidden != g.M() || plan.above+plan.below > rows {
			t.Fatalf("of %d arcs, %d are drawn and %d hidden, in %d rows of %d", g.M(), len(plan.arcs), plan.hidden, plan.above+plan.below, rows)
		}
		all, _ := visibleArcs(s, r, 76)
		inCut := func(arcs []arc) int {
			return len(slices.DeleteFunc(arcs, func(a arc) bool { return a.class != scene.Crossing }))
		}
		if drawn, wanted := inCut(plan.arcs), inCut(all); drawn < min(wanted, rows) {
			t.Fatalf("%d of the cut's %d arcs got a lane, of %d", drawn, wanted, rows)
		}
	}
}

func TestLabelsFoldBetweenWords(t *testing.T) {
	for label, want := range map[string][]string{
		"parseControl": {"parse", "Control"}, "New York City": {"New York", "City"}, "abcdefghijklmnopqrstuvwxyz": {"abcdefgh", "ijk…wxyz"}, "short": {"short"},
	} {
		if got := foldLabel(area(9, 9), label, 8, 2); !slices.Equal(got, want) {
			t.Errorf("%q folds to %q, not %q", label, got, want)
		}
	}
}

func TestRoundingNeverFlatters(t *testing.T) {
	format := func(n int64) string { return strconv.FormatInt(n, 10) }
	chain := Chain{Bound: 3000, Optimum: Unknown, Found: 3001, Format: format}
	for want, got := range map[string]string{
		"<1.01": Ratio(1001, 1000), "1.091": Factor(model.NewFraction(12, 11)), "almost 2ⁿ": Base(1.999999),
		"1.01": chain.verdict()[1].Text, "~1.23M": fitNumber("1234567", 6), "1M": Count(999_999),
	} {
		if got != want {
			t.Errorf("wanted %s, got %s", want, got)
		}
	}
}

func TestTheChainNeverLosesTheEndOfANumber(t *testing.T) {
	format := func(n int64) string { return strconv.FormatInt(n, 10) }
	for bound := int64(7); bound < 1e18; bound = 3*bound + 1 {
		screen := new(canvas.Canvas)
		Meter(screen.Begin(area(1, 1).Palette(), 76, 1),
			Chain{Bound: bound, Optimum: bound + 1, Found: bound + 2, Guarantee: model.NewFraction(30, 13), Format: format})
		if text := ansi.Strip(screen.String()); strings.Contains(text, "…") || !regexp.MustCompile(`promised ~?\d`).MatchString(text) {
			t.Errorf("got %q", text)
		}
	}
}
