package triangle

import (
	"maps"
	"slices"

	"cutline/algo/internal/boolmat"
	"cutline/algo/internal/job"
	"cutline/model"
)

type edge struct{ row, column int32 }

// guess is the edges of one side that have one rounded weight.
type guess struct {
	units int64
	edges []edge
}

func (g guess) into(m *boolmat.Matrix) {
	m.Clear()
	for _, e := range g.edges {
		m.Set(int(e.row), int(e.column))
	}
}

// lightestTriangle finds the lightest triangle of fewer than limit units, and
// its weight in units. That is limit if there is none.
//
// For each guess of the first two sides' weights, the product of their matrices
// tells which nodes a path joins. An edge of the third side between two such
// nodes closes a triangle. Guesses that cannot come in under the limit are left out.
func (h *auxiliary) lightestTriangle(j *job.Job, shift int, limit int64, multiply boolmat.Product) (corners [3]int, units int64, err error) {
	var least int64
	for _, s := range h.sides {
		least += s.lightest >> shift
	}
	if least >= limit {
		return corners, limit, nil
	}
	var guesses [3][]guess
	for i, s := range h.sides {
		if guesses[i], err = s.guesses(j, shift, limit-least+s.lightest>>shift); err != nil {
			return corners, 0, err
		}
	}
	one, two := h.sides[0], h.sides[1]
	a, b, paths := boolmat.New(one.rows, one.columns), boolmat.New(two.rows, two.columns), boolmat.New(one.rows, two.columns)
	for _, first := range guesses[0] {
		first.into(a)
		for _, second := range guesses[1] {
			sum := first.units + second.units
			if sum+guesses[2][0].units >= limit {
				break
			}
			second.into(b)
			if err := multiply(j, paths, a, b); err != nil {
				return corners, 0, err
			}
			if closing, third, found := lightestClosing(paths, guesses[2], limit-sum); found {
				start, end := int(closing.column), int(closing.row)
				corners, limit = [3]int{start, between(a, b, start, end), end}, sum+third
			}
		}
	}
	return corners, limit, nil
}

// guesses sorts a side's edges of fewer than limit units by their weight.
func (s side) guesses(j *job.Job, shift int, limit int64) ([]guess, error) {
	byUnits := map[int64]*guess{}
	for row := range s.rows {
		if err := j.Err(); err != nil {
			return nil, err
		}
		for column, weight := range s.weights[row*s.columns:][:s.columns] {
			units := weight >> shift
			if units >= limit {
				continue
			}
			same := byUnits[units]
			if same == nil {
				same = &guess{units: units}
				byUnits[units] = same
			}
			same.edges = append(same.edges, edge{int32(row), int32(column)})
		}
	}
	if shift > 0 { // each rounding weighs the edges anew
		j.Progress.Count(model.Work{Subsets: int64(len(s.weights))})
	}
	all := make([]guess, 0, len(byUnits))
	for _, units := range slices.Sorted(maps.Keys(byUnits)) {
		all = append(all, *byUnits[units])
	}
	return all, nil
}

// lightestClosing finds the lightest edge of the third side, of fewer than
// limit units, whose ends a path joins.
func lightestClosing(paths *boolmat.Matrix, thirds []guess, limit int64) (closing edge, units int64, found bool) {
	for _, third := range thirds {
		if third.units >= limit {
			break
		}
		for _, e := range third.edges {
			if paths.Has(int(e.column), int(e.row)) {
				return e, third.units, true
			}
		}
	}
	return edge{}, 0, false
}

// between is the middle node of a path that the product of a and b promised.
func between(a, b *boolmat.Matrix, start, end int) int {
	for middle := range a.Ones(start) {
		if b.Has(middle, end) {
			return middle
		}
	}
	panic("the matrix product found a path that is not there")
}
