package algo

import (
	"math"
	"math/big"

	"cutline/model"
)

var one = model.Fraction{Num: 1, Den: 1}

func onePlus(f model.Fraction) model.Fraction { return model.NewFraction(f.Num+f.Den, f.Den) }

func times(f model.Fraction, num, den int) model.Fraction {
	return model.NewFraction(f.Num*int64(num), f.Den*int64(den))
}

// divideUp is ⌈weight/factor⌉ for a factor of at least 1.
func divideUp(weight int64, factor model.Fraction) int64 {
	if factor == one {
		return weight
	}
	top := new(big.Int).Mul(big.NewInt(weight), big.NewInt(factor.Den))
	top.Add(top, big.NewInt(factor.Num-1))
	return top.Quo(top, big.NewInt(factor.Num)).Int64()
}

// shareOf is round(αn), kept between 1 and n−1 where n allows it.
func shareOf(alpha model.Fraction, n int) int {
	rounded := (2*alpha.Num*int64(n) + alpha.Den) / (2 * alpha.Den)
	return max(1, min(int(rounded), n-1))
}

// fourDigits is a share to four significant digits, and at least 10⁻⁹.
func fourDigits(share float64) model.Fraction {
	den := math.Pow(10, min(9, 3-math.Floor(math.Log10(share))))
	return model.NewFraction(max(1, int64(math.Round(share*den))), int64(den))
}
