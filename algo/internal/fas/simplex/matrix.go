package simplex

const (
	// cellsPerStep is how many cells of a dense row are worth one step of a meter.
	cellsPerStep = 8
	rowPadding   = 16 // covers what strideFor adds
)

// matrix is a square matrix with room to grow.
type matrix struct {
	cells  []float64
	stride int
}

func (m *matrix) row(i, size int) []float64 { return m.cells[i*m.stride:][:size] }

// strideFor is an odd number of cache lines, so that a column does not fall
// into a few cache sets.
func strideFor(size int) int { return (size+7)&^7 | 8 }

// grow makes room for one more row and column than size, but not for more than most.
func (m *matrix) grow(size, most int) {
	if size < m.stride {
		return
	}
	old := *m
	m.stride = strideFor(max(size+1, min(most, size+size/3+rowPadding)))
	m.cells = make([]float64, m.stride*m.stride)
	m.copyFrom(&old, size)
}

func (m *matrix) copyFrom(other *matrix, size int) {
	if m.stride < size {
		m.stride = other.stride
		m.cells = make([]float64, m.stride*m.stride)
	}
	for i := range size {
		copy(m.row(i, size), other.row(i, size))
	}
}

// remove deletes a row and a column, by moving the last ones there.
func (m *matrix) remove(row, column, size int) {
	copy(m.row(row, size), m.row(size-1, size))
	for i := range size - 1 {
		cells := m.row(i, size)
		cells[column] = cells[size-1]
	}
}

// entry is one nonzero of a sparse vector.
type entry struct {
	index int32
	value float64
}

func sparseDot(row []float64, entries []entry) (sum float64) {
	for _, e := range entries {
		sum += row[e.index] * e.value
	}
	return sum
}
