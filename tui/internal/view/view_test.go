package view

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

func TestRoundingNeverFlatters(t *testing.T) {
	format := func(n int64) string { return strconv.FormatInt(n, 10) }
	chain := Chain{Bound: 3000, Optimum: workspace.Unknown, Found: 3001, Format: format}
	for want, got := range map[string]string{
		"<1.01": Ratio(1001, 1000), "1.091": Factor(model.NewFraction(12, 11)), "almost 2ⁿ": Base(1.999999),
		"1.01": chain.verdict()[1].Text, "~1.23M": FitNumber("1234567", 6), "1M": Count(999_999),
		"~36k": FitNumber("35624", 4), "122k": FitNumber("121691", 4),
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
		Meter(screen.Begin(canvas.NewPalette(canvas.Look{}), 76, 1),
			Chain{Bound: bound, Optimum: bound + 1, Found: bound + 2, Guarantee: model.NewFraction(30, 13), Format: format})
		if text := ansi.Strip(screen.String()); strings.Contains(text, "…") || !regexp.MustCompile(`promised ~?\d`).MatchString(text) {
			t.Errorf("got %q", text)
		}
	}
}

func TestPromisedIsTheFactorTimesTheOptimum(t *testing.T) {
	for optimum, want := range map[int64]string{4: "promised 6", workspace.Unknown: "1.5×bound 4.5"} {
		screen := new(canvas.Canvas)
		Meter(screen.Begin(canvas.NewPalette(canvas.Look{}), 76, 1), Chain{
			Bound: 3, Optimum: optimum, Found: 4, Guarantee: model.NewFraction(3, 2), Format: func(n int64) string { return strconv.FormatInt(n, 10) },
		})
		if text := ansi.Strip(screen.String()); !strings.Contains(text, want) {
			t.Errorf("wanted %q, got %q", want, text)
		}
	}
}
