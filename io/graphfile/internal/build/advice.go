package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Way is another way to read a file. Its fields replace the user's choices,
// where they are set. A reader only proposes ways: they are tried before the
// user hears of them.
type Way struct {
	Format  string
	Weight  string
	Columns []string
}

// NoWeights is the way past a weight that cannot be used.
var NoWeights = Way{Weight: "none"}

// Formats gives one way for each name.
func Formats(names ...string) []Way {
	ways := make([]Way, len(names))
	for i, name := range names {
		ways[i].Format = name
	}
	return ways
}

type advised struct {
	error
	ways []Way
}

func (a advised) Unwrap() error { return a.error }

// Advise adds ways that may get past an error, unless it is nil.
func Advise(err error, ways ...Way) error {
	if err == nil {
		return nil
	}
	return advised{err, slices.Concat(Advice(err), ways)}
}

// Advice gives the ways that an error carries.
func Advice(err error) []Way {
	a, _ := errors.AsType[advised](err)
	return a.ways
}

// Doubt is Note for a guess that decides which arcs there are.
func (b *Builder) Doubt(ways []Way, format string, args ...any) {
	b.Note(format, args...)
	b.Guess, b.Ways = cmp.Or(b.Guess, fmt.Sprintf(format, args...)), append(b.Ways, ways...)
}
