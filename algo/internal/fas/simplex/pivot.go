package simplex

import "math"

// sparseShare is how many times shorter than a row a list of nonzeros must be
// for following it to beat the vector kernels.
const sparseShare = 12

// flip moves variables to their other bound, and the basic ones so that the
// tight rows stay tight.
func (lp *LP) flip(flips []breakpoint) {
	if len(flips) == 0 {
		return
	}
	for _, b := range flips {
		move := 1 - 2*lp.x[b.variable]
		lp.moves[b.variable] = move
		lp.x[b.variable] += move
		lp.objective += move * lp.reduced[b.variable]
	}
	lp.compensate(lp.moves)
	for _, v := range lp.basic {
		lp.x[v] += lp.moves[v]
	}
	for i := range lp.loose {
		lp.loose[i].slack += lp.loose[i].times(lp.moves)
	}
	clear(lp.moves)
	lp.meter.Spend(3 * len(lp.loose))
}

// compensate fills in the moves of the basic variables, 0 until now, that undo
// the effect of the other moves on the tight rows.
func (lp *LP) compensate(moves []float64) {
	entries, steps := lp.entries[:0], 0
	for q, row := range lp.tight {
		steps += len(row.Terms)
		if change := row.times(moves); change != 0 {
			entries = append(entries, entry{int32(q), -change})
		}
	}
	lp.spread(entries, moves)
	lp.meter.Spend(steps)
}

// spread sets the moves of the basic variables that change the tight rows by entries.
func (lp *LP) spread(entries []entry, moves []float64) {
	k := lp.Core()
	for slot, v := range lp.basic {
		move := sparseDot(lp.inverse.row(slot, k), entries)
		if math.Abs(move) < negligible {
			move = 0
		}
		moves[v] = move
	}
	lp.entries = entries
	lp.meter.Spend(k * (1 + len(entries)))
}

// trace sets column for a unit rise of in, and returns its effect on the
// quantity last expressed.
func (lp *LP) trace(in breakpoint) float64 {
	clear(lp.column)
	if in.tight >= 0 {
		lp.spread(append(lp.entries[:0], entry{in.tight, 1}), lp.column)
		return lp.rho[in.tight]
	}
	lp.column[in.variable] = 1
	lp.compensate(lp.column)
	return lp.alpha[in.variable]
}

// pivot makes out tight by moving in, and swaps their roles.
func (lp *LP) pivot(out leaving, in breakpoint) {
	pivot := lp.trace(in)
	var shortfall, bound float64
	norm := dot(lp.rho, lp.rho)
	if out.loose >= 0 {
		shortfall = -lp.loose[out.loose].slack
		norm++
	} else {
		v := lp.basic[out.slot]
		low, high := lp.bounds(v)
		if bound = low; out.sign < 0 {
			bound = high
		}
		shortfall = bound - lp.x[v]
	}
	step, dual := shortfall/pivot, out.sign*in.ratio
	addScaled(lp.x, step, lp.column)
	addScaled(lp.reduced, -dual, lp.alpha)
	addScaled(lp.duals, -dual, lp.rho)
	lp.objective += dual * shortfall

	lp.moveLoose(step)
	lp.eliminate(pivot)
	lp.updateNorms(pivot, norm)
	if out.loose >= 0 {
		lp.tighten(out.loose, in, pivot, dual)
	} else {
		lp.x[lp.basic[out.slot]], lp.reduced[lp.basic[out.slot]] = bound, dual
		lp.release(out.slot, in, pivot)
	}
	if norm = max(norm/(pivot*pivot), smallestNorm); in.variable >= 0 {
		lp.norms[lp.slot[in.variable]] = norm
	} else {
		last := &lp.loose[len(lp.loose)-1]
		last.slack, last.norm = step, max(norm, 1)
	}
	lp.stale++
}

const smallestNorm = 1e-4 // keeps a norm that rounding has worn down from winning every pricing

// moveLoose updates the slacks, and marks the overlaps that their norms will need.
func (lp *LP) moveLoose(step float64) {
	clear(lp.needed)
	lp.rates = lp.rates[:0]
	steps := 0
	for i := range lp.loose {
		row := &lp.loose[i]
		rate := row.times(lp.column)
		row.slack += step * rate
		if row.norm == 0 || math.Abs(rate) < negligible {
			rate = 0
		} else {
			for _, term := range row.Terms {
				lp.needed[term.Var] = true
			}
		}
		lp.rates = append(lp.rates, rate)
		steps += 2 * len(row.Terms)
	}
	lp.meter.Spend(steps)
}

// eliminate rewrites each row of the inverse in terms of the leaving quantity
// instead of the entering one, and first takes its overlap with rho.
func (lp *LP) eliminate(pivot float64) {
	k := lp.Core()
	sparse, steps := len(lp.sparse)*sparseShare < k, 2+k/cellsPerStep
	if sparse {
		steps = 2 + len(lp.sparse)
	}
	clear(lp.overlap)
	for slot, v := range lp.basic {
		factor := -lp.column[v] / pivot
		if factor == 0 && !lp.needed[v] {
			continue
		}
		row := lp.inverse.row(slot, k)
		lp.meter.Spend(steps)
		switch {
		case sparse:
			lp.overlap[v] = sparseDot(row, lp.sparse)
			for _, e := range lp.sparse {
				row[e.index] += factor * e.value
			}
		case factor == 0:
			lp.overlap[v] = dot(row, lp.rho)
		default:
			lp.overlap[v] = dotAddScaled(row, factor, lp.rho)
		}
	}
}

// updateNorms is the recurrence of Forrest and Goldfarb; norm is the leaving one's.
func (lp *LP) updateNorms(pivot, norm float64) {
	for slot, v := range lp.basic {
		if ratio := lp.column[v] / pivot; ratio != 0 {
			lp.norms[slot] = max(lp.norms[slot]+ratio*(ratio*norm-2*lp.overlap[v]), smallestNorm)
		}
	}
	for i, rate := range lp.rates {
		if row, ratio := &lp.loose[i], rate/pivot; rate != 0 {
			row.norm = max(row.norm+ratio*(ratio*norm-2*row.times(lp.overlap)), 1)
		}
	}
}

// tighten moves a loose row into the basis, in place of a tight row or together
// with a variable. A row that it displaces becomes the last loose one.
func (lp *LP) tighten(loose int, in breakpoint, pivot, dual float64) {
	row, last := lp.loose[loose].Row, len(lp.loose)-1
	lp.loose[loose] = lp.loose[last]
	lp.loose = lp.loose[:last]
	if in.tight < 0 {
		lp.border(row, in.variable, pivot, dual)
		return
	}
	lp.loose = append(lp.loose, looseRow{Row: lp.tight[in.tight]})
	lp.tight[in.tight], lp.duals[in.tight] = row, dual
	lp.setColumn(int(in.tight), pivot)
}

// border adds a row and a variable to the core.
func (lp *LP) border(row *Row, v int32, pivot, dual float64) {
	k := lp.Core()
	lp.inverse.grow(k, lp.costs.maxCore)
	lp.tight, lp.duals = append(lp.tight, row), append(lp.duals, dual)
	lp.basic, lp.norms = append(lp.basic, v), append(lp.norms, 1)
	lp.setRow(k, v, pivot)
	lp.setColumn(k, pivot)
}

// release moves a variable out of the basis, in favour of another or together
// with a tight row, which becomes the last loose one.
func (lp *LP) release(slot int, in breakpoint, pivot float64) {
	out := lp.basic[slot]
	if in.tight < 0 {
		lp.setRow(slot, in.variable, pivot)
	} else {
		last := lp.Core() - 1
		lp.inverse.remove(slot, int(in.tight), last+1)
		lp.loose = append(lp.loose, looseRow{Row: lp.tight[in.tight]})
		lp.tight[in.tight], lp.duals[in.tight] = lp.tight[last], lp.duals[last]
		lp.basic[slot], lp.norms[slot] = lp.basic[last], lp.norms[last]
		lp.slot[lp.basic[slot]] = int32(slot)
		lp.tight, lp.duals, lp.basic, lp.norms = lp.tight[:last], lp.duals[:last], lp.basic[:last], lp.norms[:last]
	}
	lp.slot[out] = -1
}

func (lp *LP) setRow(slot int, v int32, pivot float64) {
	lp.basic[slot], lp.slot[v], lp.reduced[v] = v, int32(slot), 0
	row := lp.inverse.row(slot, len(lp.rho))
	clear(row)
	addScaled(row, -1/pivot, lp.rho)
}

func (lp *LP) setColumn(q int, pivot float64) {
	for slot, v := range lp.basic {
		lp.inverse.row(slot, q+1)[q] = lp.column[v] / pivot
	}
}
