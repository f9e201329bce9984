package graphfile_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cutline/io/graphfile"
	"cutline/io/internal/property"
	"cutline/model"
)

func rational(decimal string) *big.Rat {
	r, _ := new(big.Rat).SetString(decimal)
	return r
}

// wholeUnits sums the weights, each rounded down to some decimals.
func wholeUnits(weights []*big.Rat, decimals int) (total *big.Int, exact bool) {
	total, exact = new(big.Int), true
	for _, weight := range weights {
		scaled := new(big.Rat).Mul(weight, rational(fmt.Sprint("1e", decimals)))
		total.Add(total, new(big.Int).Quo(scaled.Num(), scaled.Denom()))
		exact = exact && scaled.IsInt()
	}
	return total, exact
}

func TestWeightsAgreeWithExactArithmetic(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		var file strings.Builder
		var weights []*big.Rat
		for i, word := range rapid.SliceOfN(rapid.StringMatching(`[0-9]{1,12}(\.[0-9]{0,45})?(e-[0-9]{1,2}|e[0-4])?`), 1, 5).Draw(t, "weights") {
			fmt.Fprintf(&file, "v%d v%d %s\n", i, i+1, word)
			weights = append(weights, rational(word))
		}
		g, _, err := graphfile.Read(strings.NewReader(file.String()), "weights", graphfile.Options{})
		if err != nil {
			t.Fatal(err)
		}
		decimals, room := g.Spec().Decimals, model.MaxTotalWeight/int64(g.N())
		total, exact := wholeUnits(weights, decimals)
		if total.Int64() != g.TotalWeight() || exact == g.Rounded() || g.TotalWeight() > room {
			t.Fatalf("at %d decimals the total is %d, want %v within %d; rounded: %t", decimals, g.TotalWeight(), total, room, g.Rounded())
		}
		if _, sooner := wholeUnits(weights, decimals-1); sooner && decimals > 0 {
			t.Fatalf("fewer than %d decimals are exact", decimals)
		}
		if finer, _ := wholeUnits(weights, decimals+1); !exact && finer.Cmp(big.NewInt(room-int64(len(weights)))) < 0 {
			t.Fatalf("more than %d decimals would fit", decimals)
		}
		for i, weight := range weights {
			kept := rational(g.FileWeight(i))
			slack := new(big.Rat).Sub(kept, weight)
			if kept.Sign() != weight.Sign() || slack.Abs(slack).Cmp(rational(fmt.Sprint("1e-", decimals+18))) >= 0 {
				t.Fatalf("weight %d became %s", i, g.FileWeight(i))
			}
		}
	})
}

func TestHugeWeightsAreRoundedToWholeNumbers(t *testing.T) {
	g := mustRead(t, "a b 900000000000000000.5\nb a 1e-300\n")
	if g.TotalWeight() != 9e17 || g.FileWeight(0) != "900000000000000000.5" || g.FileWeight(1) != "0.000000000000000001" {
		t.Errorf("got %s", outline(g))
	}
}
