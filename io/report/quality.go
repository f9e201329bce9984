// Package report puts runs into words and numbers: a result as text or JSON, a
// step as a sentence, and the command line that repeats a run.
package report

import (
	"math/big"
	"strings"

	"cutline/model"
)

// guaranteeDigits is where a guarantee such as 4/3 is rounded up.
const guaranteeDigits = 12

// Numbers is a result's quality as exact decimals in the file's own weights.
// LowerBound ≤ optimum ≤ Value ≤ Guarantee × LowerBound holds for them as written.
type Numbers struct {
	Value, LowerBound string
	Guarantee         string // empty if there is none
	Optimal           bool   // Value equals LowerBound
}

// Quality gives the numbers of a result. Where the file's weights were rounded
// down, the bound stays true but the value grows back, which can undo both a
// proof of optimality and a guarantee.
func Quality(g *model.Graph, result model.Result) Numbers {
	problem := result.Params.ProblemFor(g)
	numbers := Numbers{Value: g.FormatCost(problem, result.Value), LowerBound: g.FormatCost(problem, result.LowerBound)}
	if g.Rounded() {
		if value, err := model.FileScore(g, problem, result.Order, result.Params.K); err == nil {
			numbers.Value = value
		}
	}
	numbers.Optimal = numbers.Value == numbers.LowerBound
	if result.Guarantee.IsSet() {
		factor := roundedUp(big.NewRat(result.Guarantee.Num, result.Guarantee.Den), guaranteeDigits)
		if exactly(numbers.Value).Cmp(new(big.Rat).Mul(exactly(factor), exactly(numbers.LowerBound))) <= 0 {
			numbers.Guarantee = factor
		}
	}
	return numbers
}

// exactly reads a decimal that this package or model wrote.
func exactly(decimal string) *big.Rat {
	number, _ := new(big.Rat).SetString(decimal)
	return number
}

// roundedUp writes a number that is 0 or more with at most so many decimals.
func roundedUp(number *big.Rat, digits int) string {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil)
	units, rest := new(big.Int).QuoRem(new(big.Int).Mul(number.Num(), scale), number.Denom(), new(big.Int))
	if rest.Sign() > 0 {
		units.Add(units, big.NewInt(1))
	}
	return strings.TrimSuffix(strings.TrimRight(new(big.Rat).SetFrac(units, scale).FloatString(digits), "0"), ".")
}
