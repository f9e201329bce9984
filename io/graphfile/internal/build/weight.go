package build

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/text"
)

const (
	halfDigits = 19  // the decimal digits that a uint64 always holds
	maxPlace   = 400 // past the exponent of any float64
)

var powers = func() (p [halfDigits + 1]uint64) {
	for i, power := 0, uint64(1); i < len(p); i, power = i+1, power*10 {
		p[i] = power
	}
	return p
}()

// Weight is a decimal number: 0.headtail × 10^place, where head and tail have
// 19 digits each and head's first is not 0. That is one digit more than a
// graph can keep. The zero Weight stands for none given, which counts as 1.
type Weight struct {
	head, tail      uint64
	place           int16
	given, negative bool
}

var one = Weight{head: powers[halfDigits-1], place: 1, given: true}

// Integer is the Weight n, which must not be negative.
func Integer(n int64) Weight {
	w, _ := parse(strconv.FormatInt(n, 10))
	return w
}

// IsNumber reports whether a word is meant as a number, even one that cannot
// be a weight.
func IsNumber(word string) bool {
	if _, ok := parse(word); ok {
		return true
	}
	word = strings.TrimLeft(word, "+-")
	return strings.EqualFold(word, "nan") || strings.EqualFold(word, "inf") || strings.EqualFold(word, "infinity")
}

// IsZero reports whether a word is a way to write 0.
func IsZero(word string) bool {
	w, ok := parse(word)
	return ok && w.head == 0
}

func parse(word string) (Weight, bool) {
	word, negative := strings.CutPrefix(word, "-")
	if !negative {
		if word, negative = strings.CutPrefix(word, "−"); !negative {
			word = strings.TrimPrefix(word, "+")
		}
	}
	w, place, rest := mantissa(word)
	if rest != "" {
		exponent, err := strconv.ParseInt(rest[1:], 10, 32)
		if rest[0] != 'e' && rest[0] != 'E' || errors.Is(err, strconv.ErrSyntax) {
			return Weight{}, false
		}
		place += int(exponent)
	}
	if w.head != 0 {
		w.place, w.negative = int16(max(-maxPlace, min(maxPlace, place))), negative
	}
	return w, w.given
}

// mantissa reads digits with at most one point among them.
func mantissa(word string) (w Weight, place int, rest string) {
	kept, pointed, at := 0, false, 0
	for ; at < len(word); at++ {
		digit := uint64(word[at] - '0')
		if word[at] == '.' && !pointed {
			pointed = true
			continue
		}
		if digit > 9 {
			break
		}
		w.given = true
		if !pointed {
			place++
		}
		if kept == 0 && digit == 0 {
			place--
			continue
		}
		w.setDigit(kept, digit)
		kept++
	}
	return w, place, word[at:]
}

func (w *Weight) setDigit(index int, digit uint64) {
	switch {
	case index < halfDigits:
		w.head += digit * powers[halfDigits-1-index]
	case index < 2*halfDigits:
		w.tail += digit * powers[2*halfDigits-1-index]
	case digit != 0:
		w.tail |= 1 // only says that something follows
	}
}

// checked reads a weight, or says why the word is none.
func checked(word string, line int) (Weight, error) {
	w, ok := parse(word)
	var fault string
	switch {
	case !ok:
		fault = "expected a finite number as the weight, found %s"
	case w.negative:
		fault = "the weight %s is negative, but weights must be 0 or more"
	case w.place > halfDigits:
		fault = "the weight %s overflows the limit of about 1e18"
	case w.place == -maxPlace:
		fault = "the weight %s is below the limit of 1e-" + strconv.Itoa(maxPlace)
	default:
		return w, nil
	}
	return w, Advise(text.Errorf(line, fault+"; correct it", text.Quote(word)), NoWeights)
}

func (w Weight) orOne() Weight {
	if !w.given {
		return one
	}
	return w
}

// compare orders weights so that equal ones meet.
func (w Weight) compare(v Weight) int {
	w, v = w.orOne(), v.orOne()
	if w.negative != v.negative {
		if w.negative {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(w.place, v.place), cmp.Compare(w.head, v.head), cmp.Compare(w.tail, v.tail))
}

// decimals is how many digits after the point it takes to write w.
func (w Weight) decimals() int {
	digits, last := halfDigits, w.head
	if w.tail != 0 {
		digits, last = 2*halfDigits, w.tail
	}
	if last == 0 {
		return 0
	}
	for ; last%10 == 0; last /= 10 {
		digits--
	}
	return max(0, digits-int(w.place))
}

// scaled gives w in whole units of 10^-decimals, and the rest in 10^-18 of a
// unit, rounded up. The units must have at most 19 digits.
func (w Weight) scaled(decimals int) (units, remainder uint64) {
	var lost uint64
	switch whole := int(w.place) + decimals; {
	case w.head == 0:
	case whole > 0:
		units = w.head / powers[halfDigits-whole]
		cut := powers[halfDigits+1-whole]
		remainder, lost = w.head%powers[halfDigits-whole]*powers[whole-1]+w.tail/cut, w.tail%cut
	case 1-whole <= halfDigits:
		remainder, lost = w.head/powers[1-whole], w.head%powers[1-whole]|w.tail
	default:
		lost = w.head
	}
	if lost != 0 && remainder+1 < powers[halfDigits-1] {
		remainder++
	}
	return units, remainder
}
