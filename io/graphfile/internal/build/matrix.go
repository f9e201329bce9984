package build

import (
	"slices"

	"cutline/io/graphfile/internal/text"
)

// entries tracks what the rules on matrices did.
type entries struct {
	matrix   bool
	sparse   bool
	diagonal int        // entries dropped
	zeros    text.Tally // stored in a sparse matrix
	negative text.Tally
}

// SetSparse says that the matrix stores only some entries, and that those are
// coefficients, which may be negative.
func (b *Builder) SetSparse() { b.sparse = true }

// Cell adds an entry of an adjacency matrix.
func (b *Builder) Cell(row, column int, entry string, line int) {
	b.matrix = true
	if w, ok := b.entry(row, column, entry, line); ok {
		b.Add(Link{row, column, cell, w, line})
	}
}

// Entry adds an entry of a matrix that stores each edge once.
func (b *Builder) Entry(row, column int, kind Kind, entry string, line int) {
	if w, ok := b.entry(row, column, entry, line); ok {
		b.Add(Link{row, column, kind, w, line})
	}
}

// entry applies the rules of a matrix: the diagonal and zeros are no arcs.
func (b *Builder) entry(row, column int, entry string, line int) (w Weight, isArc bool) {
	if entry == "" || entry == "0" && !b.sparse {
		return Weight{}, false
	}
	w, isNumber := parse(entry)
	switch {
	case isNumber && w.head == 0:
		if b.sparse && row != column {
			b.zeros.Add(line, entry)
		}
		return w, false
	case row == column:
		if isNumber {
			b.diagonal++
		}
		return w, false
	case w.negative:
		b.negative.Add(line, entry)
	case !b.Unweighted && !b.sparse && isNumber:
		return b.Weight(entry, line), true
	case !IsNumber(entry), !isNumber && !b.sparse: // "inf" is no arc more often than one
		b.Fail(line, "expected a finite number in the matrix, found %s; write the weight, or 0 for no arc", text.Quote(entry))
	case !b.Unweighted && b.fault == nil: // it lapses if only the pattern is read
		_, b.fault = checked(entry, line)
	}
	return w, true // even an unused weight decides whether the matrix is symmetric
}

// settleSigns reads a matrix with negative entries as margins or as a pattern.
func (b *Builder) settleSigns() {
	switch {
	case b.negative.Count == 0, b.sparse && b.Unweighted:
	case b.matrix && b.isAntisymmetric():
		b.links = slices.DeleteFunc(b.links, func(l link) bool { return l.weight.negative })
		b.Ranking = true
		b.Note("every entry is minus its mirror, so the positive entries are the arcs")
	case b.sparse:
		for i := range b.links {
			b.links[i].weight = Weight{}
		}
		b.Unweighted, b.fault = true, nil
		b.Note("the entry %s is negative (%s), so the matrix was read as its pattern, without weights",
			text.Quote(b.negative.Example), b.negative.Where())
	case b.Unweighted && b.Format != "mtx":
		b.Unsound = true // it may be a margin of defeat, or stand for no arc
		b.Note("a negative entry (%s) was read as an arc", b.negative.Where())
	case b.Unweighted:
	case b.Format == "mtx":
		_, err := checked(b.negative.Example, b.negative.Line)
		b.Keep(err)
	default:
		b.Fail(b.negative.Line, "the weight %s is negative, but weights must be 0 or more; if it means no arc write 0, and if it is a margin give every entry with its mirror",
			text.Quote(b.negative.Example))
	}
}

func (b *Builder) isAntisymmetric() bool {
	if 2*b.negative.Count != len(b.links) {
		return false
	}
	turned := slices.Clone(b.links)
	for i, l := range turned {
		turned[i].weight.negative = l.weight.negative != (l.from > l.to)
	}
	m := findMirrors(turned, func(link) bool { return true })
	return m.unmatched == 0 && m.uneven == 0
}

func (b *Builder) noteEntries() {
	if b.diagonal > 0 {
		b.Note("%s on the diagonal dropped", text.Count(b.diagonal, "entry", "entries"))
	}
	if b.zeros.Count > 0 {
		b.Note("a stored zero (%s) is no arc, and was dropped", b.zeros.Where())
	}
}
