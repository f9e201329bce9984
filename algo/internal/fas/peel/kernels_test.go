package peel

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func clamp(x, low, high int32) int32 { return min(max(x, low), high) }

var plain = kernels{
	sweep: func(pull, ys []lanes, pairs [][4]uint16, unit, span, least, most int32) {
		for i := range ys {
			ab, bc, ac := &pull[pairs[i][0]], &pull[pairs[i][1]], &pull[pairs[i][2]]
			for lane, old := range ys[i] {
				sum := clamp(ab[lane], 0, unit) + clamp(bc[lane], 0, unit) - clamp(ac[lane], 0, unit)
				y := old - sum>>1 + sum>>4
				y = clamp(y, 0, most) + clamp(y+span, least, 0)
				ys[i][lane], ab[lane], bc[lane], ac[lane] = y, ab[lane]+y-old, bc[lane]+y-old, ac[lane]-y+old
			}
		}
	},
	recentre: func(sums *[laneCount]int64, pull, centre []lanes, unit, shift int32) {
		for i := range pull {
			for lane := range sums {
				residue, x := centre[i][lane]-pull[i][lane], clamp(pull[i][lane], 0, unit)
				sums[lane] += int64(min(residue, 0))
				centre[i][lane], pull[i][lane] = x-x>>shift, x-x>>shift-residue
			}
		}
	},
	debts: func(sums *[laneCount]int64, ys []lanes) {
		for _, y := range ys {
			for lane := range sums {
				sums[lane] += int64(min(y[lane], 0))
			}
		}
	},
	violated: func(ab *lanes, bc, ac []lanes, low, high int32, live uint32) (found uint64) {
		for i := range bc {
			for lane := range ab {
				if sum := ab[lane] + bc[i][lane] - ac[i][lane]; live>>lane&1 == 1 && (sum < low || sum > high) {
					found |= 1 << i
				}
			}
		}
		return found
	},
}

// withoutOne gives siblings that each lack one of the first vertices of g.
func withoutOne(g *digraph.Graph) (siblings []state) {
	root := firstStart(testgraph.Identity(g.N))
	for v := range uint8(laneCount - g.N%3) {
		siblings = append(siblings, state{rest: (&state{rest: root.set}).without(v), from: root})
	}
	return siblings
}

func TestVectorKernelsMatchThePlainOnes(t *testing.T) {
	if vector == nil {
		t.Skip("this processor has none")
	}
	for _, n := range []int{9, 20, 31} {
		g, _ := tournament(3, n)
		var results [2][]state
		for i, k := range []*kernels{&plain, vector} {
			results[i] = withoutOne(g)
			s := screen{problem: newProblem(g), kernels: k, meter: fixture.Meter()}
			if !s.run(results[i], g.Total()*3/10) {
				t.Fatal("the screen did not run")
			}
		}
		if !reflect.DeepEqual(results[0], results[1]) {
			t.Fatalf("the kernels differ on %d vertices", n)
		}
	}
}

func TestEachLaneIsATrueBound(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	var bounds, optima float64
	for range 40 {
		c := fixture.Draw(rng, 9, 10)
		var arcs []model.Arc
		for _, arc := range c.Arcs {
			arcs = append(arcs, model.Arc{From: int(arc.From), To: int(arc.To), Weight: arc.Weight})
		}
		whole, siblings := testgraph.New(c.N, true, arcs), withoutOne(c.Graph)
		s := screen{problem: newProblem(c.Graph), kernels: &plain, meter: fixture.Meter()}
		s.run(siblings, c.Optimum+1)
		for v, at := range siblings {
			optimum := testgraph.Optimum(whole.Induced(slices.Delete(testgraph.Identity(c.N), v, v+1)), model.FAS, 0)
			if at.bound > optimum {
				t.Fatalf("without %d: bound %d, optimum %d on %v", v, at.bound, optimum, c.Arcs)
			}
			bounds, optima = bounds+float64(at.bound)/float64(c.Total()), optima+float64(optimum)/float64(c.Total())
		}
	}
	if bounds < 0.7*optima {
		t.Fatalf("the bounds reach only %v of the optima", bounds/optima)
	}
}
