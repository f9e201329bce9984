package numbered

import (
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// widerThanArcs is the number of words from which a line of numbers is no arc.
const widerThanArcs = 4

// sized is the top of a LOLIB file: perhaps a title, then the side of the matrix.
type sized struct {
	side, line int
	next       string // the line after
}

func findSize(src string) (s sized, ok bool) {
	for number, line := range text.Content(src, "#%") {
		if ok {
			s.next = line
			break
		}
		s.line = number
		if s.side, ok = text.Natural(line); !ok && (number > cells.MaxTitleRows || text.Naturals(line, 4) != nil) {
			break
		}
	}
	return s, ok
}

// entries calls read with the words after a line.
func entries(src string, after int, read func(word string, line int) bool) {
	for number, line := range text.Content(src, "#%") {
		if number > after {
			for word := range strings.FieldsSeq(line) {
				if !read(word, number) {
					return
				}
			}
		}
	}
}

// SniffSized recognises a matrix below its size, even one that is cut short.
func SniffSized(src string) bool {
	s, ok := findSize(src)
	words := text.Words(s.next, 2*widerThanArcs)
	if !ok || s.side < 2 || len(words) == 0 || !cells.AreEntries(words[:min(len(words), widerThanArcs)]) {
		return false
	}
	if len(words) > widerThanArcs || len(words) == widerThanArcs && s.side == widerThanArcs {
		return true
	}
	count, numeric := 0, true
	entries(src, s.line, func(word string, _ int) bool {
		count, numeric = count+1, build.IsNumber(word)
		return numeric
	})
	return numeric && count%s.side == 0 && count/s.side == s.side && (len(words) == s.side || len(words) == 1 || len(words) == widerThanArcs)
}

// ReadSized reads LOLIB's layout: a size n, then n² entries in lines of any length.
func ReadSized(src string, b *build.Builder) error {
	s, ok := findSize(src)
	if !ok {
		return build.Advise(text.Errorf(max(1, s.line), "expected the size of the matrix on a line of its own; add it"), build.Way{Format: "matrix"})
	}
	b.Format, b.Ranking = "lolib", true
	b.Fact("LOLIB matrix")
	if b.Number(s.side, 1, s.line); b.Err() != nil {
		return b.Err()
	}
	balanced := balance(src, s, b)
	count := 0
	entries(src, s.line, func(word string, line int) bool {
		if count == s.side*s.side {
			b.Fail(line, "expected the end of the file after %d × %d entries, found %s; correct the size on line %d",
				s.side, s.side, text.Quote(word), s.line)
			return false
		}
		if balanced != nil {
			word = strconv.FormatInt(balanced[count], 10)
		}
		if !cells.IsBlankEntry(word) {
			b.Cell(count/s.side, count%s.side, word, line)
		}
		count++
		return b.Err() == nil
	})
	b.Expect(s.side*s.side, count, "entries", s.line)
	return nil
}

// balance removes the negative entries that a few of LOLIB's input-output
// tables hold, without changing the cost of any ordering. It gives nil if there
// are none, or if it cannot; the first is then an error as in any other file.
//
// An ordering pays for exactly one of the entries (u, v) and (v, u). Adding d
// to both therefore adds d to every ordering, and taking d from both entries
// of other pairs takes it back.
func balance(src string, s sized, b *build.Builder) []int64 {
	if b.Unweighted || s.side < 2 || !strings.Contains(src, "-") || s.side*s.side > min(build.MaxArcs, len(src)) {
		return nil
	}
	var matrix []int64
	var negative text.Tally
	entries(src, s.line, func(word string, line int) bool {
		entry, err := strconv.ParseInt(word, 10, 36) // small enough that no sum overflows
		if at := len(matrix); entry < 0 && at/s.side != at%s.side {
			negative.Add(line, word)
		}
		if err != nil {
			matrix = nil
			return false
		}
		matrix = append(matrix, entry)
		return len(matrix) <= s.side*s.side
	})
	if negative.Count == 0 || len(matrix) != s.side*s.side || !shiftPairs(matrix, s.side) {
		return nil
	}
	b.Note("the entry %s is negative (%s); weight was moved between pairs of opposite arcs, "+
		"so that every ordering's feedback cost is still the file's, but other problems see changed weights", negative.Example, negative.Where())
	return matrix
}

func shiftPairs(matrix []int64, side int) bool {
	var owed int64
	shift := func(by func(least int64) int64) {
		for u := range side {
			for v := range u {
				there, back := &matrix[u*side+v], &matrix[v*side+u]
				d := by(min(*there, *back))
				*there, *back, owed = *there+d, *back+d, owed+d
			}
		}
	}
	shift(func(least int64) int64 { return max(0, -least) })
	shift(func(least int64) int64 { return -min(owed, max(0, least-1)) }) // no arc vanishes
	return owed == 0
}
