// Package view holds what the parts of the explorer share when they draw:
// numbers as text, the look of each role, bars, charts and the meter.
package view

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cutline/model"
	"cutline/tui/internal/canvas"
)

// What a click can hit. The index is a vertex, a gap, a step or a trial.
const (
	HitVertex = "vertex"
	HitGap    = "gap"
	HitPlace  = "place"
	HitStep   = "step"
	HitTrial  = "trial"
)

// Count writes a count in at most five cells.
func Count(count float64) string {
	if count < 1e4 {
		return strconv.FormatFloat(count, 'f', 0, 64)
	}
	return magnitude(count, 'g', 3)
}

// magnitude writes a large number with a prefix, in a format and precision of strconv.
func magnitude(x float64, format byte, precision int) string {
	const prefixes = "kMGTP"
	power := int(math.Log10(x*1.0005) / 3)
	if power < 1 || power > len(prefixes) {
		return strings.Replace(strconv.FormatFloat(x, 'g', 2, 64), "e+", "e", 1)
	}
	return strconv.FormatFloat(x/math.Pow(1000, float64(power)), format, precision, 64) + prefixes[power-1:power]
}

// FitNumber rounds a decimal that is wider than width, and marks it with ~ unless
// only its prefix has room. It returns "" if even that does not fit.
func FitNumber(decimal string, width int) string {
	if len(decimal) <= width {
		return decimal
	}
	x, _ := strconv.ParseFloat(decimal, 64)
	choices := []string{"~" + strconv.FormatFloat(x, 'g', 3, 64)}
	if x >= 999.5 {
		choices = []string{"~" + magnitude(x, 'g', 3), "~" + magnitude(x, 'f', 0), magnitude(x, 'f', 0)}
	}
	for _, short := range choices {
		if len(short) <= width {
			return short
		}
	}
	return ""
}

// Duration writes a time with about two digits.
func Duration(d time.Duration) string {
	switch ms := float64(d) / float64(time.Millisecond); {
	case ms < 0.1:
		return "<0.1 ms"
	case ms < 10:
		return fmt.Sprintf("%.1f ms", ms)
	case ms < 1000:
		return fmt.Sprintf("%.0f ms", ms)
	case d < 100*time.Second:
		return fmt.Sprintf("%.1f s", d.Seconds())
	case d < 100*time.Minute:
		return fmt.Sprintf("%.0f min", d.Minutes())
	}
	return Count(d.Hours()) + " h"
}

// Factor writes a guarantee, rounded up so that it stays true.
func Factor(f model.Fraction) string {
	if !f.IsSet() {
		return "none"
	}
	if exact := f.String(); len(exact) <= 5 && (f.Den < 10 || !strings.Contains(exact, "/")) {
		return exact
	}
	return strconv.FormatFloat(math.Ceil(f.Float()*1000)/1000, 'f', -1, 64)
}

// Ratio writes value over optimum. It says 1.00 only when they are equal.
func Ratio(value, optimum int64) string {
	switch {
	case value == optimum:
		return "1.00"
	case optimum == 0:
		return "inf"
	}
	ratio := float64(value) / float64(optimum)
	if ratio < 1.005 {
		return "<1.01"
	}
	return strconv.FormatFloat(ratio, 'f', 2, 64)
}

// Plural writes a count and its noun.
func Plural(count int, one, many string) string {
	if count == 1 {
		return "1 " + one
	}
	return humanize.Comma(int64(count)) + " " + many
}

// ArcWords names the graph's arcs, in the singular and the plural.
func ArcWords(g *model.Graph) (one, many string) {
	if g.Directed() {
		return "arc", "arcs"
	}
	return "edge", "edges"
}

// Window is the first of count items to show, so that rows of them hold current.
func Window(current, count, rows int) int { return max(0, min(current-rows/2, count-rows)) }

// Eighths is a cell filled from below, by eighths.
var Eighths = strings.Split(" ▁▂▃▄▅▆▇█", "")

// Column draws a bar of some eighths of a cell, growing up from row bottom.
func Column(a canvas.Area, x, bottom, width, height int, ink canvas.Ink) {
	for y := bottom; height > 0; y, height = y-1, height-8 {
		a.Repeat(x, y, width, Eighths[min(height, 8)], ink)
	}
}

// Scaled is value's share of full, in whole steps. Only 0 gives 0.
func Scaled(value, full int64, steps int) int {
	if value <= 0 || full <= 0 {
		return 0
	}
	return max(1, int(math.Round(float64(value)/float64(full)*float64(steps))))
}

// Base writes a running time bⁿ. One just below 2 never shows as 2.
func Base(base float64) string {
	switch {
	case base <= 0:
		return "none"
	case base < 2 && base >= 1.99995:
		return "almost 2ⁿ"
	}
	return strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%.4f", base), "0"), ".") + "ⁿ"
}
