// Package simplex solves linear programs over the unit cube whose rows come and
// go: minimise cost·x, with each row at least its floor.
//
// It is a dual simplex method, so adding a row or fixing a variable leaves the
// last basis a good start. A basis is k tight rows and k basic variables; every
// other variable sits at 0 or 1. Only the inverse of that k×k core is kept, as a
// dense matrix, so loose rows cost almost nothing. Rows to repair are chosen by
// steepest edge, and the ratio test flips variables between their bounds.
//
// Floating point only steers. Prove turns whatever duals there are into a bound
// in exact integers, so a rounding error can weaken a bound but not falsify it.
package simplex

import (
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/meter"
)

// Term is a variable and its coefficient.
type Term struct{ Var, Coef int32 }

// Row is the inequality Σ Coef·x ≥ Floor. It is never changed once added.
type Row struct {
	Terms []Term
	Floor int32
	equal bool // proven to hold with equality, so that its multiplier may have either sign
}

// Slack is by how much x satisfies r.
func (r *Row) Slack(x []float64) float64 { return r.times(x) - float64(r.Floor) }

func (r *Row) times(x []float64) (sum float64) {
	for _, term := range r.Terms {
		sum += float64(term.Coef) * x[term.Var]
	}
	return sum
}

// state is where a variable stands.
type state int8

const (
	atZero state = iota
	atOne
	free // not fixed; only in LP.fixed
)

// looseRow is a row outside the basis.
type looseRow struct {
	*Row
	slack, norm float64 // norm is its squared edge length, or 0 until needed
	idle        int     // calls of Purge that found it slack
}

// LP is a program and its current basis.
type LP struct {
	costs *Costs
	meter *meter.Meter

	x, reduced []float64 // by variable
	fixed      []state
	slot       []int32 // a variable's index in basic, or −1

	basic   []int32
	norms   []float64 // squared edge lengths, parallel to basic
	tight   []*Row
	duals   []float64 // parallel to tight
	inverse matrix    // a row for each basic variable, a column for each tight row
	loose   []looseRow

	objective float64
	stale     int      // pivots since the last refresh
	ray       weighted // the loose row in the proof that there is no feasible point, if any
	*scratch
}

// Costs is the objective, shared by the programs of one search.
type Costs struct {
	exact     []int64
	perturbed []float64 // a little higher, to break the ties that stall the method
	scale     int64     // units of a proof in one unit of cost
	tolerance float64   // reduced costs this close to zero count as zero
	maxCore   int
}

// NewCosts takes costs that are positive and add up to at most 2^60. A basis may
// hold up to maxCore tight rows.
func NewCosts(exact []int64, maxCore int) *Costs {
	c := &Costs{exact: exact, perturbed: make([]float64, len(exact)), maxCore: maxCore}
	random := rand.New(rand.NewPCG(1, 1))
	total := int64(1)
	for i, cost := range exact {
		total += cost
		c.perturbed[i] = float64(cost) + random.Float64()*max(0.05/float64(len(exact)), 1e-13*float64(cost))
		c.tolerance = max(c.tolerance, 1e-9, 1e-15*float64(cost))
	}
	for c.scale = 1; total <= 1<<52/c.scale; {
		c.scale *= 2
	}
	return c
}

// Bytes is about the most memory that a program with that core takes.
func Bytes(variables, core int) int64 {
	return 8*int64(core+rowPadding)*int64(core+rowPadding) + 32*int64(variables) + 128*int64(core)
}

// New makes the program without rows, in which every variable is 0.
func New(m *meter.Meter, costs *Costs) *LP {
	n := len(costs.exact)
	return &LP{
		costs: costs, meter: m, x: make([]float64, n), reduced: slices.Clone(costs.perturbed),
		fixed: slices.Repeat([]state{free}, n), slot: slices.Repeat([]int32{-1}, n), scratch: newScratch(n),
	}
}

// CopyTo makes spare, which may be nil, a copy of lp for the same goroutine.
func (lp *LP) CopyTo(spare *LP) *LP {
	if spare == nil {
		spare = new(LP)
	}
	old := *spare
	*spare = *lp
	spare.x, spare.reduced = append(old.x[:0], lp.x...), append(old.reduced[:0], lp.reduced...)
	spare.fixed, spare.slot = append(old.fixed[:0], lp.fixed...), append(old.slot[:0], lp.slot...)
	spare.basic, spare.norms = append(old.basic[:0], lp.basic...), append(old.norms[:0], lp.norms...)
	spare.tight, spare.duals = append(old.tight[:0], lp.tight...), append(old.duals[:0], lp.duals...)
	spare.loose = append(old.loose[:0], lp.loose...)
	spare.inverse = old.inverse
	spare.inverse.copyFrom(&lp.inverse, lp.Core())
	lp.meter.Spend(len(lp.x) + lp.Core()*lp.Core()/cellsPerStep)
	return spare
}

// X is the current point. Callers must not change it.
func (lp *LP) X() []float64 { return lp.x }

// Objective is the cost of X, which no feasible point beats but for rounding.
func (lp *LP) Objective() float64 { return lp.objective }

// Core is the number of tight rows.
func (lp *LP) Core() int { return len(lp.tight) }

// Rows lists the tight rows, then the loose ones.
func (lp *LP) Rows() []*Row {
	rows := append(make([]*Row, 0, len(lp.tight)+len(lp.loose)), lp.tight...)
	for _, row := range lp.loose {
		rows = append(rows, row.Row)
	}
	return rows
}

// Add adds a row.
func (lp *LP) Add(row *Row) { lp.loose = append(lp.loose, looseRow{Row: row, slack: row.Slack(lp.x)}) }

// Purge drops the rows that have been slack for more than patience calls.
func (lp *LP) Purge(patience int) {
	kept := lp.loose[:0]
	for _, row := range lp.loose {
		if row.idle++; row.slack < feasibility {
			row.idle = 0
		}
		if row.idle <= patience {
			kept = append(kept, row)
		}
	}
	lp.loose = kept
}

// Fixed gives the value that a variable is fixed to, if it is.
func (lp *LP) Fixed(v int) (value int, ok bool) { return int(lp.fixed[v]), lp.fixed[v] != free }

// Fix holds a free variable at 0 or 1 for good.
func (lp *LP) Fix(v, value int) {
	lp.fixed[v] = state(value)
	if lp.slot[v] < 0 && lp.x[v] != float64(value) {
		lp.refresh()
	}
}

// bounds gives the range of a variable.
func (lp *LP) bounds(v int32) (low, high float64) {
	if fixed := lp.fixed[v]; fixed != free {
		return float64(fixed), float64(fixed)
	}
	return 0, 1
}
