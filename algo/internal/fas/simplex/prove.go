package simplex

import "math"

// weighted is a row and its multiplier.
type weighted struct {
	*Row
	dual float64
}

// Prove returns a lower bound on the cost of every 0-1 point that satisfies the
// rows. It fixes each variable that could not change without costing target or
// more, and holds tight each row whose slack would cost that much.
//
// For any multipliers y ≥ 0, cost·x ≥ y·floors + (cost − yA)·x, and the last
// term is least with each variable at the bound that its sign prefers. A slack is
// whole, and adds its y at least; in a row with none, y may be negative. The duals
// are rounded to fixed point and all of that is worked out in integers.
func (lp *LP) Prove(target int64) int64 {
	const precise = 1 << 12 // with fewer units to a cost, the duals' drift shows in the bound
	scale := lp.costs.scale
	if scale < precise && !math.IsInf(lp.objective, 1) {
		lp.recompute()
	}
	sum, dualScale := lp.settle()
	var paid int64 // the bound with y = 0, which rounding cannot spoil
	for v, residue := range lp.residues {
		if lp.fixed[v] == atOne {
			paid += lp.costs.exact[v]
		}
		if lp.fixed[v] == atOne || lp.fixed[v] == free && residue < 0 {
			sum += residue
		}
	}
	if room := (target-1)*scale - sum; sum >= 0 && room >= 0 {
		for q, row := range lp.tight {
			if dual := math.Round(lp.duals[q] * dualScale); !row.equal && dual > 0 && int64(dual) > room {
				lp.tight[q] = &Row{row.Terms, row.Floor, true}
			}
		}
		for v, residue := range lp.residues {
			if lp.fixed[v] != free || lp.slot[v] >= 0 {
				continue
			}
			if lp.x[v] == 0 && residue > room || lp.x[v] == 1 && -residue > room {
				lp.fixed[v] = state(lp.x[v])
			}
		}
	}
	return max((sum+scale-1)/scale, paid)
}

// settle sets the residues to cost − yA, and returns y·floors, both scaled. y is
// the duals times scale, rounded.
func (lp *LP) settle() (sum int64, scale float64) {
	scale = float64(lp.costs.scale)
	rows := make([]weighted, 0, lp.Core()+1)
	for q, row := range lp.tight {
		rows = append(rows, weighted{row, lp.duals[q]})
	}
	if lp.ray.Row != nil {
		rows = append(rows, lp.ray)
	}
	reach, steps := 0.0, len(lp.residues)
	for _, row := range rows {
		size := math.Abs(float64(row.Floor))
		for _, term := range row.Terms {
			size += math.Abs(float64(term.Coef))
		}
		if row.equal || !(row.dual <= 0) {
			reach += math.Abs(row.dual) * size * scale
		}
		steps += 2 * len(row.Terms)
	}
	lp.meter.Spend(steps)
	// Smaller multipliers prove less, but cannot overflow.
	scale *= min(1, (1<<62)/reach)
	for v, cost := range lp.costs.exact {
		lp.residues[v] = cost * lp.costs.scale
	}
	for _, row := range rows {
		if dual := math.Round(row.dual * scale); dual > 0 || dual < 0 && row.equal {
			sum += int64(dual) * int64(row.Floor)
			for _, term := range row.Terms {
				lp.residues[term.Var] -= int64(dual) * int64(term.Coef)
			}
		}
	}
	return sum, scale
}
