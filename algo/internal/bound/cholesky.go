package bound

import (
	"math"

	"cutline/algo/internal/meter"
)

// triangle is the lower half of a symmetric matrix, row after row.
type triangle []float64

func triangleCells(n int) int { return n * (n + 1) / 2 }

func (t triangle) row(i int) []float64 { return t[triangleCells(i):][:i+1] }

// factor overwrites the first n rows with their Cholesky factor, and reports
// whether every pivot was positive. It gives up once it is not wanted, which a
// library's routine could not.
func (t triangle) factor(m *meter.Meter, n int, wanted func() bool) bool {
	const together = 4 // rows, which share each read of an earlier one
	for first := 0; first < n; first += together {
		if !wanted() {
			return false
		}
		done := 0
		if first+together <= n {
			a, b, c, d := t.row(first), t.row(first+1), t.row(first+2), t.row(first+3)
			for ; done < first; done++ {
				earlier := t.row(done)
				da, db, dc, dd := dots(earlier[:done], a, b, c, d)
				pivot := earlier[done]
				a[done], b[done], c[done], d[done] = (a[done]-da)/pivot, (b[done]-db)/pivot, (c[done]-dc)/pivot, (d[done]-dd)/pivot
				if !m.Spend(4 + done*2/3) {
					return false
				}
			}
		}
		for i := first; i < min(first+together, n); i++ {
			if !t.finishRow(m, i, done) {
				return false
			}
		}
	}
	return true
}

// finishRow factors row i from the given column on.
func (t triangle) finishRow(m *meter.Meter, i, from int) bool {
	row := t.row(i)
	for column := from; column <= i && m.Spend(4+column/2); column++ {
		earlier, rest := t.row(column), row[column]
		for k, entry := range earlier[:column] {
			rest -= float64(entry * row[k])
		}
		if column == i {
			row[i] = math.Sqrt(rest)
			return rest > 0
		}
		row[column] = rest / earlier[column]
	}
	return false
}

func dots(x, a, b, c, d []float64) (da, db, dc, dd float64) {
	a, b, c, d = a[:len(x)], b[:len(x)], c[:len(x)], d[:len(x)]
	for i, entry := range x {
		da += float64(entry * a[i])
		db += float64(entry * b[i])
		dc += float64(entry * c[i])
		dd += float64(entry * d[i])
	}
	return da, db, dc, dd
}
