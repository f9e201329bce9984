package boolmat

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/testgraph"
)

func random(rng *rand.Rand, rows, columns int, chance float64) *Matrix {
	m := New(rows, columns)
	for cell := range rows * columns {
		if rng.Float64() < chance {
			m.Set(cell/columns, cell%columns)
		}
	}
	return m
}

func TestProductsMatchTheDefinition(t *testing.T) {
	rng, sides := rand.New(rand.NewPCG(1, 0)), []int{1, 2, 7, 17, 35, 64, 65, 70}
	for name, multiply := range map[string]Product{"packed": Packed, "strassen": Strassen} {
		for range 80 {
			rows, inner, columns := sides[rng.IntN(8)], sides[rng.IntN(8)], sides[rng.IntN(8)]
			a, b := random(rng, rows, inner, rng.Float64()), random(rng, inner, columns, rng.Float64()/5)
			c := random(rng, rows, columns, 0.5)
			if err := multiply(testgraph.Job(1), c, a, b); err != nil {
				t.Fatal(err)
			}
			for cell := range rows * columns {
				i, k, want := cell/columns, cell%columns, false
				for middle := range inner {
					want = want || a.Has(i, middle) && b.Has(middle, k)
				}
				if c.Has(i, k) != want {
					t.Fatalf("%s, %d×%d×%d: entry %d,%d should be %t", name, rows, inner, columns, i, k, want)
				}
			}
		}
	}
}

func TestStrassenTakesSevenProductsForEachDoubling(t *testing.T) {
	want := int64(schoolbookSide * schoolbookSide * schoolbookSide)
	for side := 2 * schoolbookSide; side <= 128; side *= 2 {
		j := testgraph.Job(1)
		err := Strassen(j, New(side, side), New(side, side), New(side, side))
		if want *= 7; err != nil || j.Progress.Read().Work.Multiplications != want {
			t.Errorf("side %d: %+v, %v, want %d multiplications", side, j.Progress.Read().Work, err, want)
		}
	}
}
