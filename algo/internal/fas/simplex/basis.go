package simplex

import (
	"math"
	"slices"

	"cutline/algo/internal/meter"
)

// Basis is all it takes to rebuild a program: far smaller, and never changed.
type Basis struct {
	rows  []*Row // the first len(basic) are tight
	basic []int32
	fixed []state
}

// Bytes is about the memory that b keeps alive.
func (b *Basis) Bytes() int64 {
	bytes := len(b.fixed) + 4*len(b.basic)
	for _, row := range b.rows {
		bytes += 24 + 4*len(row.Terms) // most rows are shared with other bases
	}
	return int64(bytes)
}

// Basis describes lp.
func (lp *LP) Basis() *Basis {
	return &Basis{lp.Rows(), slices.Clone(lp.basic), slices.Clone(lp.fixed)}
}

// Load makes lp the program that b describes, counting its steps on m from now
// on. The result does not depend on what lp was before.
func (lp *LP) Load(m *meter.Meter, b *Basis) {
	lp.meter, lp.ray = m, weighted{}
	copy(lp.fixed, b.fixed)
	clear(lp.x)
	lp.factor(b)
	lp.recompute()
}

// factor inverts the core afresh, one row at a time. A row with no sound pivot
// stays loose.
func (lp *LP) factor(b *Basis) {
	for _, v := range lp.basic {
		lp.slot[v] = -1
	}
	lp.basic, lp.norms, lp.tight, lp.duals, lp.loose = lp.basic[:0], lp.norms[:0], lp.tight[:0], lp.duals[:0], lp.loose[:0]
	clear(lp.needed)
	// Short rows first keep the inverse sparse for longest.
	rows := slices.Clone(b.rows)
	slices.SortStableFunc(rows[:len(b.basic)], func(a, b *Row) int { return len(a.Terms) - len(b.Terms) })
	for i, row := range rows {
		if i >= len(b.basic) || lp.meter.Err() != nil || !lp.adopt(row, b.basic) {
			lp.Add(row)
		}
	}
	for slot := range lp.basic {
		row := lp.inverse.row(slot, lp.Core())
		lp.norms[slot] = max(dot(row, row), smallestNorm)
	}
}

// adopt adds row to the core, with the candidate that gives the largest pivot.
func (lp *LP) adopt(row *Row, candidates []int32) bool {
	lp.express(row.Terms)
	chosen, largest := int32(-1), smallestPivot
	for _, v := range candidates {
		if size := math.Abs(lp.alpha[v]); size > largest {
			chosen, largest = v, size
		}
	}
	if chosen < 0 {
		return false
	}
	pivot := lp.trace(breakpoint{variable: chosen, tight: -1})
	lp.eliminate(pivot)
	lp.border(row, chosen, pivot, 0)
	return true
}

// refresh clears the rounding errors that pivots gather, and inverts the core
// again if they have reached the inverse.
func (lp *LP) refresh() {
	const drift = 1e-8 // a hundredth of feasibility
	if slices.ContainsFunc(lp.tight, func(row *Row) bool { return !(math.Abs(row.Slack(lp.x)) < drift) }) {
		lp.Load(lp.meter, lp.Basis())
		return
	}
	lp.recompute()
}

// recompute corrects the duals and then the point by what they are off, which
// also serves to find them from nothing.
func (lp *LP) recompute() {
	k := lp.Core()
	lp.reprice()
	for slot, v := range lp.basic {
		addScaled(lp.duals, lp.reduced[v], lp.inverse.row(slot, k))
		lp.meter.Spend(2 * k / cellsPerStep)
	}
	for q, dual := range lp.duals {
		if math.IsNaN(dual) || dual < 0 && !lp.tight[q].equal {
			lp.duals[q] = 0
		}
	}
	lp.reprice()
	for v, reduced := range lp.reduced {
		low, high := lp.bounds(int32(v))
		switch {
		case lp.slot[v] >= 0:
			lp.reduced[v] = 0
		case reduced < -lp.costs.tolerance || reduced <= lp.costs.tolerance && lp.x[v] > 0.5:
			lp.x[v] = high
		default:
			lp.x[v] = low
		}
	}
	lp.rho = lp.rho[:0]
	lp.objective = dot(lp.reduced, lp.x)
	for q, row := range lp.tight {
		lp.rho = append(lp.rho, row.Slack(lp.x))
		lp.objective += lp.duals[q] * float64(row.Floor)
	}
	for slot, v := range lp.basic {
		lp.x[v] -= dot(lp.inverse.row(slot, k), lp.rho)
	}
	for i := range lp.loose {
		lp.loose[i].slack = lp.loose[i].Slack(lp.x)
	}
	lp.stale = 0
}

func (lp *LP) reprice() {
	copy(lp.reduced, lp.costs.perturbed)
	for q, row := range lp.tight {
		for _, term := range row.Terms {
			lp.reduced[term.Var] -= lp.duals[q] * float64(term.Coef)
		}
	}
}
