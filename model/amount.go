package model

import (
	"fmt"
	"strconv"
	"strings"
)

const (
	remainderDigits = 18
	remainderUnit   = 1_000_000_000_000_000_000
)

// amount is a weight or cost together with what rounding took from it.
type amount struct{ units, remainder int64 }

func (a amount) plus(b amount) amount {
	sum := a.remainder + b.remainder
	return amount{a.units + b.units + sum/remainderUnit, sum % remainderUnit}
}

func (a amount) negated() amount {
	if a.remainder == 0 {
		return amount{units: -a.units}
	}
	return amount{-a.units - 1, remainderUnit - a.remainder}
}

func (a amount) less(b amount) bool {
	return a.units < b.units || a.units == b.units && a.remainder < b.remainder
}

func (g *Graph) amount(arc int) amount {
	if g.remainders == nil {
		return amount{units: g.arcs[arc].Weight}
	}
	return amount{g.arcs[arc].Weight, g.remainders[arc]}
}

// unitWeight is the integer that stands for 1, or -1 if no weight can.
func unitWeight(decimals int) int64 {
	if decimals > remainderDigits {
		return -1
	}
	unit := int64(1)
	for range decimals {
		unit *= 10
	}
	return unit
}

// FormatWeight writes a weight, or a sum of weights, in the file's unit.
func (g *Graph) FormatWeight(weight int64) string {
	return decimal(amount{units: weight}, g.decimals)
}

// FormatCost writes a cost in the problem's unit: vertices for pathwidth, and
// the file's weights otherwise.
func (g *Graph) FormatCost(problem Problem, cost int64) string {
	if problem.Traits().CountsVertices {
		return strconv.FormatInt(cost, 10)
	}
	return g.FormatWeight(cost)
}

// FileWeight writes the weight of arc i of Spec as the file gave it, before
// any rounding. Spec lists Arcs, then Loops.
func (g *Graph) FileWeight(i int) string { return decimal(g.amount(i), g.decimals) }

func decimal(a amount, decimals int) string {
	if a.units < 0 {
		return "-" + decimal(a.negated(), decimals)
	}
	digits := strconv.FormatInt(a.units, 10)
	if a.remainder != 0 {
		digits += fmt.Sprintf("%0*d", remainderDigits, a.remainder)
		decimals += remainderDigits
	}
	if decimals == 0 {
		return digits
	}
	digits = strings.Repeat("0", max(0, decimals+1-len(digits))) + digits
	point := len(digits) - decimals
	return strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
}
