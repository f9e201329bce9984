package view

import (
	"cmp"
	"strconv"
	"strings"

	"cutline/model"
)

// DialName is a dial as the screen writes it.
func DialName(dial model.Dial) string {
	switch dial {
	case model.DialEpsilon:
		return "ε"
	case model.DialAlpha:
		return "α"
	}
	return string(dial)
}

// DialValue writes a dial's setting in a plan.
func DialValue(plan model.Plan, dial model.Dial) string {
	short := func(asked, inForce model.Fraction) string {
		if !asked.IsSet() && len(inForce.String()) > 6 {
			return strconv.FormatFloat(inForce.Float(), 'g', 2, 64)
		}
		return cmp.Or(inForce, asked).String()
	}
	switch dial {
	case model.DialEpsilon:
		return short(plan.Params.Epsilon, plan.Epsilon)
	case model.DialAlpha:
		if plan.Params.Method == model.Recursive && !plan.Params.Alpha.IsSet() {
			return "0"
		}
		return short(plan.Params.Alpha, plan.Alpha)
	case model.DialK:
		return strconv.Itoa(plan.Params.K)
	case model.DialDepth:
		return strconv.Itoa(plan.Depth)
	case model.DialTie:
		return strconv.Itoa(plan.Params.Tie + 1)
	}
	return string(plan.Params.Engine)
}

// Sentence makes one of a clause.
func Sentence(clause string) string { return strings.TrimSuffix(clause, ".") + "." }

// WhyWorse says why a smaller ε can give a worse value.
const WhyWorse = "A smaller ε improves only the worst case: the run makes other cuts, and the larger ε was luckier than it promised."
