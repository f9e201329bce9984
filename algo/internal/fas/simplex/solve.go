package simplex

import "math"

// Outcome is why Solve returned.
type Outcome int

// The outcomes of Solve.
const (
	Optimal    Outcome = iota
	Cutoff             // the objective passed the cutoff, or there is no feasible point
	Unfinished         // out of pivots, or the meter says stop
	TooLarge           // the core would pass its limit
)

const (
	feasibility   = 1e-6  // violations below this are ignored
	smallestPivot = 1e-7  // coefficients below this are never pivoted on
	negligible    = 1e-11 // and those below this are rounding errors of zero
	refreshEvery  = 200   // pivots, over which errors stay far below feasibility
)

// scratch holds the vectors of one pivot.
type scratch struct {
	rho      []float64 // how the leaving quantity depends on each tight row's slack
	sparse   []entry   // the nonzeros of rho
	alpha    []float64 // and how on each variable outside the basis
	column   []float64 // how each variable depends on the entering quantity
	overlap  []float64 // each basic variable's row of the inverse, times rho
	needed   []bool    // whether overlap is
	rates    []float64 // how each loose row depends on the entering quantity
	moves    []float64 // of the variables, by flips
	entries  []entry
	breaks   []breakpoint
	residues []int64
}

func newScratch(n int) *scratch {
	return &scratch{
		alpha: make([]float64, n), column: make([]float64, n), overlap: make([]float64, n),
		needed: make([]bool, n), moves: make([]float64, n), residues: make([]int64, n),
	}
}

// leaving is a violated quantity: a basic variable or a loose row.
type leaving struct {
	slot, loose int     // one of them is −1
	sign        float64 // +1 if it must rise, −1 if it must fall
	violation   float64
}

// breakpoint is a quantity that could enter: a variable, or a tight row's slack.
type breakpoint struct {
	variable, tight int32 // one of them is −1
	ratio, size     float64
}

// Solve pivots until the point is feasible or the objective passes cutoff.
func (lp *LP) Solve(cutoff float64, pivots int) Outcome {
	for ; lp.objective <= cutoff; pivots-- {
		if lp.stale >= refreshEvery {
			lp.refresh()
		}
		out, violated := lp.price()
		switch {
		case !violated:
			return Optimal
		case pivots <= 0 || lp.meter.Err() != nil:
			return Unfinished
		case out.loose >= 0 && lp.Core() >= lp.costs.maxCore:
			return TooLarge
		}
		lp.express(lp.terms(out))
		in, flips, ok := lp.ratioTest(out)
		if !ok {
			lp.followRay(out, cutoff)
			break
		}
		lp.flip(flips)
		lp.pivot(out, in)
	}
	return Cutoff
}

// price picks the violated quantity whose edge is steepest.
func (lp *LP) price() (out leaving, violated bool) {
	steepest := 0.0
	for slot, v := range lp.basic {
		low, high := lp.bounds(v)
		violation, sign := low-lp.x[v], 1.0
		if lp.x[v] > high {
			violation, sign = lp.x[v]-high, -1
		}
		if violation > feasibility && violation*violation > steepest*lp.norms[slot] {
			steepest, out = violation*violation/lp.norms[slot], leaving{slot, -1, sign, violation}
		}
	}
	for i := range lp.loose {
		row := &lp.loose[i]
		if row.slack >= -feasibility || row.slack*row.slack <= steepest*max(row.norm, 1) {
			continue
		}
		if row.norm == 0 {
			lp.combine(row.Terms)
			row.norm = 1 + dot(lp.rho, lp.rho)
		}
		if slope := row.slack * row.slack / row.norm; slope > steepest {
			steepest, out = slope, leaving{-1, i, 1, -row.slack}
		}
	}
	return out, steepest > 0
}

func (lp *LP) terms(out leaving) []Term {
	if out.loose >= 0 {
		return lp.loose[out.loose].Terms
	}
	return []Term{{lp.basic[out.slot], 1}}
}

// combine sets rho for the sum of terms.
func (lp *LP) combine(terms []Term) {
	k := lp.Core()
	lp.rho = append(lp.rho[:0], make([]float64, k)...)
	for _, term := range terms {
		if slot := lp.slot[term.Var]; slot >= 0 {
			addScaled(lp.rho, float64(term.Coef), lp.inverse.row(int(slot), k))
		}
	}
	lp.meter.Spend(len(terms) * (1 + k/cellsPerStep))
}

// express sets rho and alpha for the sum of terms.
func (lp *LP) express(terms []Term) {
	lp.combine(terms)
	alpha := lp.alpha
	clear(alpha)
	for _, term := range terms {
		alpha[term.Var] = float64(term.Coef)
	}
	lp.sparse = lp.sparse[:0]
	steps := len(lp.rho)
	for q, factor := range lp.rho {
		if math.Abs(factor) < negligible {
			lp.rho[q] = 0
			continue
		}
		lp.sparse = append(lp.sparse, entry{int32(q), factor})
		steps += len(lp.tight[q].Terms)
		for _, term := range lp.tight[q].Terms {
			alpha[term.Var] -= factor * float64(term.Coef)
		}
	}
	for _, v := range lp.basic {
		alpha[v] = 0
	}
	lp.meter.Spend(steps)
}

// ratioTest picks what enters the basis. It passes the variables whose flip to
// the other bound still leaves the quantity violated, and among near ties takes
// the largest pivot. It fails if nothing can repair the violation.
func (lp *LP) ratioTest(out leaving) (in breakpoint, flips []breakpoint, ok bool) {
	breaks, tolerance := lp.breaks[:0], lp.costs.tolerance
	wall := math.Inf(1) // a row's slack cannot flip, so nothing past it matters
	for _, e := range lp.sparse {
		if size := out.sign * e.value; size > smallestPivot && lp.duals[e.index] <= wall*size && !lp.tight[e.index].equal {
			dual := max(lp.duals[e.index], 0)
			wall = min(wall, (dual+tolerance)/size)
			breaks = append(breaks, breakpoint{-1, e.index, dual / size, size})
		}
	}
	for v, coefficient := range lp.alpha {
		if coefficient == 0 {
			continue
		}
		direction := 1 - 2*lp.x[v]
		size, reduced := out.sign*direction*coefficient, direction*lp.reduced[v]
		if reduced <= wall*size && size > smallestPivot && lp.fixed[v] == free {
			breaks = append(breaks, breakpoint{int32(v), -1, max(reduced, 0) / size, size})
		}
	}
	lp.breaks = breaks
	lp.meter.Spend(len(lp.alpha))
	slope := out.violation
	for passed := 0; passed < len(breaks); passed++ {
		rest := breaks[passed:]
		next := nearest(rest, tolerance)
		rest[0], rest[next] = rest[next], rest[0]
		lp.meter.Spend(len(rest))
		if slope -= rest[0].size; rest[0].tight >= 0 || slope <= feasibility {
			return rest[0], breaks[:passed], true
		}
	}
	return breakpoint{}, nil, false
}

// nearest finds the largest pivot among the breakpoints that come first, within tolerance.
func nearest(breaks []breakpoint, tolerance float64) int {
	limit := math.Inf(1)
	for _, b := range breaks {
		if b.ratio < limit {
			limit = min(limit, b.ratio+tolerance/b.size)
		}
	}
	chosen, largest := 0, 0.0
	for i, b := range breaks {
		if b.ratio <= limit && b.size > largest {
			chosen, largest = i, b.size
		}
	}
	return chosen
}

// followRay moves the duals along a direction in which the objective rises
// without end, until it is well past cutoff. That leaves them fit for Prove, but
// the program of no further use.
func (lp *LP) followRay(out leaving, cutoff float64) {
	slope, farthest := out.violation, 0.0
	for _, b := range lp.breaks {
		slope, farthest = slope-b.size, max(farthest, b.ratio)
	}
	step := farthest + (1.01*cutoff+1-lp.objective)/max(slope, feasibility)
	addScaled(lp.duals, -step*out.sign, lp.rho)
	if out.loose >= 0 {
		lp.ray = weighted{lp.loose[out.loose].Row, step}
	}
	lp.objective = math.Inf(1)
}
