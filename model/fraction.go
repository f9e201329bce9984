package model

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// maxTerm keeps the product of two parsed terms within an int64.
const maxTerm = 1_000_000_000

// Fraction is an exact ratio, so that ε = 0.1 means ten levels and not eleven.
// The zero value means "not set".
type Fraction struct{ Num, Den int64 }

// NewFraction returns num/den in lowest terms, or the unset value if den is 0.
func NewFraction(num, den int64) Fraction {
	if den == 0 {
		return Fraction{}
	}
	r := big.NewRat(num, den)
	return Fraction{r.Num().Int64(), r.Denom().Int64()}
}

var decimalPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?$`) })

// ParseFraction reads a decimal such as 0.25, or a fraction such as 1/3. One
// whose terms would pass 10⁹, such as 0.30000000000000004, is read as a close
// one whose terms do not, and a share never as 0 or 1.
func ParseFraction(text string) (Fraction, error) {
	top, bottom, divided := strings.Cut(text, "/")
	if !divided {
		bottom = "1"
	}
	num, den := parseDecimal(top), parseDecimal(bottom)
	if num == nil || den == nil || den.Sign() == 0 {
		return Fraction{}, fmt.Errorf("%q is not a number: write a decimal such as 0.25 or a fraction such as 1/3", text)
	}
	ratio := num.Quo(num, den)
	near := approximate(new(big.Rat).Abs(ratio))
	near.Num *= int64(ratio.Sign())
	return near, nil
}

// approximate is the last convergent of the continued fraction of r ≥ 0 whose
// terms are within maxTerm, which is r itself if its own are.
func approximate(r *big.Rat) Fraction {
	num, den := new(big.Int).Set(r.Num()), new(big.Int).Set(r.Denom())
	before, near := Fraction{0, 1}, Fraction{1, 0}
	for whole := new(big.Int); den.Sign() != 0; num, den = den, num {
		whole.QuoRem(num, den, num)
		if whole.Cmp(big.NewInt(maxTerm)) > 0 {
			break
		}
		next := Fraction{whole.Int64()*near.Num + before.Num, whole.Int64()*near.Den + before.Den}
		if max(next.Num, next.Den) > maxTerm {
			break
		}
		before, near = near, next
	}
	switch {
	case !near.IsSet():
		return Fraction{maxTerm, 1}
	case near.Num == 0 && r.Sign() > 0:
		return Fraction{1, maxTerm}
	case near.Num == near.Den && r.Num().Cmp(r.Denom()) < 0:
		return Fraction{maxTerm - 1, maxTerm}
	}
	return near
}

func parseDecimal(text string) *big.Rat {
	if text = strings.TrimSpace(text); !decimalPattern().MatchString(text) {
		return nil
	}
	r, _ := new(big.Rat).SetString(text)
	return r
}

// IsSet reports whether f holds a number.
func (f Fraction) IsSet() bool { return f.Den != 0 }

// Float is the nearest float64, or 0 if f is not set.
func (f Fraction) Float() float64 {
	if !f.IsSet() {
		return 0
	}
	return float64(f.Num) / float64(f.Den)
}

// String writes f exactly, as a decimal if a short one exists, or "auto" if f
// is not set. ParseFraction reads the numbers back.
func (f Fraction) String() string {
	const shortDecimal = 1_000_000
	switch {
	case !f.IsSet():
		return "auto"
	case f.Den == 1:
		return strconv.FormatInt(f.Num, 10)
	case shortDecimal%f.Den == 0:
		return strings.TrimSuffix(strings.TrimRight(big.NewRat(f.Num, f.Den).FloatString(6), "0"), ".")
	}
	return fmt.Sprintf("%d/%d", f.Num, f.Den)
}
