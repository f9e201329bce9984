package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// sparse adds the entries of a matrix from numerical computing.
type sparse struct {
	b        *build.Builder
	triangle bool // only one is stored
	skew     bool // the other is minus that
	complex  bool
	dense    bool
}

func notSquare(line, rows, columns int) error {
	return text.Errorf(line, "the matrix has %d rows and %d columns, but a graph's is square; give an adjacency matrix", rows, columns)
}

func (m *sparse) open(side, line int) {
	if m.complex && !m.b.Unweighted {
		m.b.Keep(build.Advise(text.Errorf(1, "complex numbers cannot be weights"), build.NoWeights))
	}
	if !m.dense {
		m.b.SetSparse()
	}
	m.b.SetDirected(!m.triangle || m.skew && !m.b.Unweighted)
	m.b.Number(side, 1, line)
}

var fortranExponents = strings.NewReplacer("D", "e", "d", "e")

// add takes no value for a pattern, and two for a complex number.
func (m *sparse) add(row, column int, values []string, line int) {
	value := "1"
	if len(values) > 0 {
		value = values[0]
	}
	if len(values) > 1 && m.complex && build.IsZero(fortranExponents.Replace(value)) {
		value = values[1]
	}
	if standard := fortranExponents.Replace(value); standard != value && build.IsNumber(standard) {
		value = standard
	}
	switch {
	case !m.triangle:
		m.b.Cell(row, column, value, line)
	case m.skew && len(values) > 0 && !m.b.Unweighted:
		m.b.Cell(row, column, value, line)
		if !build.IsZero(value) {
			m.b.Cell(column, row, strings.TrimPrefix("-"+strings.TrimPrefix(value, "+"), "--"), line)
		}
	default:
		m.b.Entry(row, column, build.Mutual, value, line)
	}
}
