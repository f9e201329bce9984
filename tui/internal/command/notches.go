package command

import (
	"sync"

	"cutline/model"
)

func fractions(texts ...string) []model.Fraction {
	values := make([]model.Fraction, len(texts))
	for i, text := range texts {
		values[i], _ = model.ParseFraction(text)
	}
	return values
}

// The notches of the two dials. For feedback arc set, each ε of 1/k is one more level.
var (
	epsilons = sync.OnceValue(func() []model.Fraction {
		return fractions("0.01", "0.02", "0.05", "0.1", "1/9", "1/8", "1/7", "1/6", "1/5", "1/4", "1/3", "1/2", "1", "2", "4")
	})
	alphas = sync.OnceValue(func() []model.Fraction {
		return fractions("0.02", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "0.95")
	})
)

// notch is the next value above or below current, or current at the end of the dial.
func notch(values []model.Fraction, current model.Fraction, by int) model.Fraction {
	next := current
	for _, value := range values {
		if by > 0 && value.Float() > current.Float() {
			return value
		}
		if by < 0 && value.Float() < current.Float() {
			next = value
		}
	}
	return next
}
