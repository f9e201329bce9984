package config

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cutline/model"
)

// malformedError marks a value of the wrong form, as against one out of range.
type malformedError struct{ error }

func malformed(text, wanted string) error {
	return malformedError{fmt.Errorf("%q is not %s", text, wanted)}
}

// choice is a setting with a few named values. The word unset stands for none.
func choice[T ~string](name, about, usual, unset string, values []T, field func(*Settings) *T) Setting {
	words := make([]string, len(values))
	for i, value := range values {
		words[i] = string(value)
	}
	return Setting{
		Name: name, About: about, Default: usual, Choices: words,
		show: func(s Settings) string { return cmp.Or(string(*field(&s)), unset) },
		parse: func(s *Settings, text string) error {
			switch word := strings.ToLower(text); {
			case slices.Contains(words, word):
				*field(s) = T(word)
			case word == unset && unset != "":
				*field(s) = ""
			default:
				return malformedError{fmt.Errorf("there is no %s %q: use %s", strings.ReplaceAll(name, "-", " "), text, oneOf(words))}
			}
			return nil
		},
	}
}

func toggle(name, about, usual string, field func(*Settings) *bool) Setting {
	return Setting{
		Name: name, About: about, Default: usual, Choices: []string{"true", "false"},
		show: func(s Settings) string { return strconv.FormatBool(*field(&s)) },
		parse: func(s *Settings, text string) error {
			switch strings.ToLower(text) {
			case "true", "on", "yes", "1":
				*field(s) = true
			case "false", "off", "no", "0":
				*field(s) = false
			default:
				return malformed(text, "a switch: write true or false")
			}
			return nil
		},
	}
}

// notation reads and writes the values of one type.
type notation[T comparable] struct {
	read  func(string) (T, error)
	write func(T) string
}

// optional is a setting whose zero value, written "auto", means the default.
func optional[T comparable](name, about, usual string, typical []string, values notation[T], field func(*Settings) *T) Setting {
	var unset T
	return Setting{
		Name: name, About: about, Default: usual, Choices: typical,
		show: func(s Settings) string {
			if *field(&s) == unset {
				return auto
			}
			return values.write(*field(&s))
		},
		parse: func(s *Settings, text string) (err error) {
			if *field(s) = unset; text != auto {
				*field(s), err = values.read(text)
			}
			return err
		},
	}
}

var (
	fractions    = notation[model.Fraction]{readFraction, model.Fraction.String}
	durations    = notation[time.Duration]{readDuration, time.Duration.String}
	sizes        = notation[int64]{readSize, writeSize}
	seeds        = notation[uint64]{readSeed, func(seed uint64) string { return strconv.FormatUint(seed, 10) }}
	threadCounts = notation[int]{readThreads, strconv.Itoa}
	// ordinals count from 1 in text and from 0 inside.
	ordinals = notation[int]{
		func(text string) (int, error) {
			n, err := countsFrom(1).read(text)
			return n - 1, err
		},
		func(n int) string { return strconv.Itoa(n + 1) },
	}
)

func readFraction(text string) (model.Fraction, error) {
	fraction, err := model.ParseFraction(text)
	if err != nil {
		return fraction, malformedError{err}
	}
	return fraction, nil
}

func countsFrom(least int) notation[int] {
	return notation[int]{write: strconv.Itoa, read: func(text string) (int, error) {
		n, err := strconv.ParseInt(text, 10, 32)
		switch {
		case errors.Is(err, strconv.ErrSyntax):
			return 0, malformed(text, "a whole number: write one such as 4")
		case err != nil || int(n) < least:
			return 0, fmt.Errorf("%s is out of range: count from %d, or leave it out", text, least)
		}
		return int(n), nil
	}}
}

func readThreads(text string) (int, error) {
	// Every thread gets scratch memory of its own.
	const mostThreads = 1024
	n, err := countsFrom(0).read(text)
	if n > mostThreads {
		return 0, fmt.Errorf("%d threads are too many: use at most %d, or leave it out for all cores", n, mostThreads)
	}
	return n, err
}

func readSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, malformed(text, "a seed: write a whole number from 1 to 2^64-1")
	}
	return seed, nil
}

// readDuration takes a bare number as seconds.
func readDuration(text string) (time.Duration, error) {
	limit, err := time.ParseDuration(text)
	if _, notNumber := strconv.ParseFloat(text, 64); notNumber == nil {
		limit, err = time.ParseDuration(text + "s")
	}
	switch {
	case err != nil:
		return 0, malformed(text, "a time: write one such as 500ms, 30s or 5m")
	case limit <= 0:
		return 0, fmt.Errorf("the timeout is %s, but must be above 0: for no limit, leave it out and use --method exact", text)
	}
	return limit, nil
}

func readSize(text string) (int64, error) {
	bytes, err := humanize.ParseBytes(text)
	switch {
	// The parser drops commas, and would read 1,5GiB as 15 GiB.
	case err != nil || bytes > math.MaxInt64/2 || strings.Contains(text, ","):
		return 0, malformed(text, "a size: write one such as 512MiB or 1.5GiB")
	case bytes == 0:
		return 0, errors.New("the memory must be above 0: try 2GiB, or leave it out for half of the machine's")
	}
	return int64(bytes), nil
}

// writeSize is exact, unlike humanize, so that a size reads back the same.
func writeSize(bytes int64) string {
	units := []struct {
		name string
		size int64
	}{{"GiB", 1 << 30}, {"GB", 1e9}, {"MiB", 1 << 20}, {"MB", 1e6}, {"KiB", 1 << 10}}
	for _, unit := range units {
		if bytes%unit.size == 0 {
			return fmt.Sprint(bytes/unit.size) + unit.name
		}
	}
	return fmt.Sprint(bytes) + "B"
}
