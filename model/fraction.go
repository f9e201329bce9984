package model

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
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

var decimalPattern = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?$`)

// ParseFraction reads a decimal such as 0.25, or a fraction such as 1/3.
func ParseFraction(text string) (Fraction, error) {
	top, bottom, divided := strings.Cut(text, "/")
	if !divided {
		bottom = "1"
	}
	num, den := parseDecimal(top), parseDecimal(bottom)
	if num == nil || den == nil || den.Sign() == 0 {
		return Fraction{}, fmt.Errorf("%q is not a number: write a decimal such as 0.25 or a fraction such as 1/3", text)
	}
	r, limit := num.Quo(num, den), big.NewInt(maxTerm)
	if r.Num().CmpAbs(limit) > 0 || r.Denom().Cmp(limit) > 0 {
		return Fraction{}, fmt.Errorf("%q has too many digits: use at most 9, or a fraction such as 1/3", text)
	}
	return Fraction{r.Num().Int64(), r.Denom().Int64()}, nil
}

func parseDecimal(text string) *big.Rat {
	if text = strings.TrimSpace(text); !decimalPattern.MatchString(text) {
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
