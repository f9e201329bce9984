package build

import (
	"slices"

	"cutline/io/graphfile/internal/text"
)

// Distinct says that the file repeats arcs by its nature, as a tree prints a
// shared branch again. Each counts once, without a note.
func (b *Builder) Distinct() { b.distinct = true }

// dropRepeats keeps the first link between each two vertices, if repeats count once.
func (b *Builder) dropRepeats(directed bool) {
	if !b.Once && !b.distinct {
		return
	}
	first := make(map[[2]int32]link, len(b.links))
	b.links = slices.DeleteFunc(b.links, func(l link) bool {
		ends := [2]int32{l.from, l.to}
		if !directed {
			ends = [2]int32{min(l.from, l.to), max(l.from, l.to)}
		}
		earlier, repeated := first[ends]
		if !repeated {
			first[ends] = l
			return false
		}
		if b.dropped++; earlier.weight.compare(l.weight) != 0 {
			b.reweighed.Add(int(l.line), "")
		}
		return true
	})
}

func (b *Builder) noteRepeats(merged int, directed bool) {
	one, many := "repeated edge was", "repeated edges were"
	if directed {
		one, many = "repeated arc was", "repeated arcs were"
	}
	if merged > 0 {
		b.Note("%s merged; the weights add, unless you give --repeats once", text.Count(merged, one, many))
	}
	if b.dropped > 0 && !b.distinct {
		b.Note("%s counted once", text.Count(b.dropped, one, many))
	}
	if b.reweighed.Count > 0 {
		b.Note("a repeat has another weight (%s); the first was kept", b.reweighed.Where())
	}
}
