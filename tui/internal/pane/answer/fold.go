package answer

import (
	"slices"
)

// row is one line of the ordering: a vertex, a fold over several, or the rule at a gap.
type row struct {
	first, end int // its places; a rule has none, and stands before end
}

func (r row) isRule() bool   { return r.first == r.end }
func (r row) isVertex() bool { return r.end == r.first+1 }

// shortestFold is the fewest vertices that are worth hiding.
const shortestFold = 3

// folding divides an ordering into rows. It finds each row from the last, so a
// screen of them costs the same at any size.
type folding struct {
	n       int
	shown   [][]int // ascending lists of the places that stay in view; nil for all
	context int     // how many places on each side of those stay too
	rule    int     // the place after the gap that gets a rule, or 0
}

// at is the row that holds a place.
func (f folding) at(place int) row {
	single, fold := row{place, place + 1}, row{0, f.n}
	for _, places := range f.shown {
		i, _ := slices.BinarySearch(places, place)
		if i > 0 {
			fold.first = max(fold.first, places[i-1]+1+f.context)
		}
		if i < len(places) {
			fold.end = min(fold.end, places[i]-f.context)
		}
	}
	if place < f.rule {
		fold.end = min(fold.end, f.rule)
	} else {
		fold.first = max(fold.first, f.rule)
	}
	if f.shown == nil || place < fold.first || place >= fold.end || fold.end-fold.first < shortestFold {
		return single
	}
	return fold
}

func (f folding) next(r row) (row, bool) {
	switch {
	case r.end == f.n:
		return r, false
	case r.end == f.rule && !r.isRule():
		return row{r.end, r.end}, true
	}
	return f.at(r.end), true
}

func (f folding) previous(r row) (row, bool) {
	switch {
	case r.first == 0:
		return r, false
	case r.first == f.rule && !r.isRule():
		return row{r.first, r.first}, true
	}
	return f.at(r.first - 1), true
}

// between lists the rows from one place to another, or as many as most allows.
func (f folding) between(first, last, most int) (rows []row, all bool) {
	for r := f.at(first); len(rows) < most; r, _ = f.next(r) {
		if rows = append(rows, r); r.end > last {
			return rows, true
		}
	}
	return rows, false
}

// filling widens the context for as long as all the rows fit in a height.
func (f folding) filling(height int) folding {
	for wider := f; wider.context < height; f = wider {
		wider.context++
		if _, fits := wider.between(0, f.n-1, height); !fits {
			break
		}
	}
	return f
}

// around fills a height with the rows from one place to another, and their neighbours.
func (f folding) around(first, last, height int) []row {
	rows, _ := f.between(first, last, height)
	for grew := height > 0; grew; {
		grew = false
		if r, exists := f.next(rows[len(rows)-1]); exists && len(rows) < height {
			rows, grew = append(rows, r), true
		}
		if r, exists := f.previous(rows[0]); exists && len(rows) < height {
			rows, grew = slices.Insert(rows, 0, r), true
		}
	}
	return rows
}
