package simplex

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"cutline/algo/internal/fas/fixture"
)

func TestKernelsMatchThePlainOnes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for n := range 70 {
		row, other := make([]float64, n+1), make([]float64, n)
		for i := range n {
			row[i], other[i] = float64(rng.IntN(99)), float64(rng.IntN(99)-50)
		}
		want, added, fused := slices.Clone(row), slices.Clone(row), slices.Clone(row)
		product := dotThenAddScaled(want[:n], 3, other)
		addScaled(added[:n], 3, other)
		if dot(row[:n], other) != product || dotAddScaled(fused[:n], 3, other) != product || !floats.Equal(added, want) || !floats.Equal(fused, want) {
			t.Fatalf("the kernels differ at length %d", n)
		}
	}
}

func randomProgram(rng *rand.Rand) (costs []int64, rows []*Row) {
	n, weight := 2+rng.IntN(8), fixture.Weights(rng)
	for range n {
		costs = append(costs, 1+weight())
	}
	for range 1 + rng.IntN(2*n) {
		row := &Row{Floor: 1}
		for _, v := range rng.Perm(n)[:2+rng.IntN(min(n-1, 3))] {
			term := Term{int32(v), []int32{1, 1, 1, 2, -1}[rng.IntN(5)]}
			row.Terms, row.Floor = append(row.Terms, term), row.Floor+min(term.Coef, 0)
		}
		rows = append(rows, row)
	}
	return costs, rows
}

// cheapest tries every 0-1 point that agrees with what lp has fixed.
func cheapest(lp *LP, rows []*Row) int64 {
	least, x := int64(math.MaxInt64), make([]float64, len(lp.x))
	for point := range 1 << len(x) {
		cost, agrees := int64(0), true
		for v := range x {
			value, fixed := lp.Fixed(v)
			x[v], agrees = float64(point>>v&1), agrees && (!fixed || value == point>>v&1)
			cost += lp.costs.exact[v] * int64(x[v])
		}
		if agrees && !slices.ContainsFunc(rows, func(row *Row) bool { return row.Slack(x) < 0 }) {
			least = min(least, cost)
		}
	}
	return least
}

// A feasible point that costs what the duals prove is optimal, so no other
// solver is needed to check against.
func TestSolvesAndProvesAsVariablesAreFixed(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		costs, rows := randomProgram(rng)
		lp, total := New(fixture.Meter(), NewCosts(costs, len(costs)+1)), int64(0)
		for _, row := range rows {
			lp.Add(row)
		}
		for _, cost := range costs {
			total += cost
		}
		for _, v := range rng.Perm(len(costs)) {
			outcome := lp.Solve(1.1*float64(total)+1, 1000)
			bound, optimum := lp.Prove(3*total), cheapest(lp, rows)
			if bound > optimum || outcome != Optimal && (outcome != Cutoff || optimum <= total) {
				t.Fatalf("outcome %d, bound %d, optimum %d", outcome, bound, optimum)
			}
			if outcome == Cutoff {
				break
			}
			checkOptimal(t, lp, rows, bound, 0.1+1e-9*float64(total))
			if rng.IntN(2) == 0 {
				lp = lp.CopyTo(nil)
			} else {
				lp.Load(fixture.Meter(), lp.Basis())
			}
			lp.Fix(v, rng.IntN(2))
		}
	}
}

func checkOptimal(t *testing.T, lp *LP, rows []*Row, bound int64, tolerance float64) {
	t.Helper()
	cost := 0.0
	for v, x := range lp.X() {
		if low, high := lp.bounds(int32(v)); x < low-1e-5 || x > high+1e-5 {
			t.Fatalf("variable %d is %v", v, x)
		}
		cost += x * float64(lp.costs.exact[v])
	}
	if cost > float64(bound)+tolerance || math.Abs(cost-lp.Objective()) > tolerance ||
		slices.ContainsFunc(rows, func(row *Row) bool { return row.Slack(lp.X()) < -1e-5 }) {
		t.Fatalf("%v costs %v, with objective %v and bound %d", lp.X(), cost, lp.Objective(), bound)
	}
}

func TestProofsHoldForAnyDualsAndFixNoOptimumAway(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for i := range 800 {
		costs, rows := randomProgram(rng)
		shared := NewCosts(costs, len(costs)+1)
		lp := New(fixture.Meter(), shared)
		for _, row := range rows {
			lp.Add(row)
		}
		optimum := cheapest(lp, rows)
		if optimum == math.MaxInt64 {
			continue
		}
		if lp.Solve(1e19, rng.IntN(20)); i%2 == 0 {
			for q := range lp.duals {
				lp.duals[q] *= []float64{-1, 0.5, 3, 1e30, math.Inf(1), math.NaN()}[rng.IntN(6)]
			}
		}
		if bound := lp.Prove(optimum + 1); bound > optimum || cheapest(lp, rows) != optimum {
			t.Fatalf("bound %d and %d left, for the optimum %d", bound, cheapest(lp, rows), optimum)
		}
	}
}
