package answer

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestRowsCoverTheOrderingAndNeverHideWhatIsShown(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 1))
	for range 500 {
		n := 1 + rng.IntN(60)
		shown := slices.Sorted(slices.Values(rng.Perm(n)[:rng.IntN(n/4+1)]))
		folds := folding{n: n, shown: [][]int{shown}, rule: rng.IntN(n), context: rng.IntN(3)}
		rows, all := folds.between(0, n-1, n+1)
		end, rules := 0, 0
		for _, r := range rows {
			hides := slices.ContainsFunc(shown, func(place int) bool { return r.first <= place && place < r.end })
			if r.first != end || !r.isVertex() && hides {
				t.Fatalf("%+v gives %v", folds, rows)
			}
			if end = r.end; r.isRule() {
				rules++
			}
		}
		place := rng.IntN(n)
		if !all || end != n || rules != min(folds.rule, 1) || !slices.Equal(folds.around(place, place, n+1), rows) {
			t.Fatalf("%+v gives %v, and around %d %v", folds, rows, place, folds.around(place, place, n+1))
		}
	}
}
