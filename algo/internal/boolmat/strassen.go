package boolmat

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// schoolbookSide is the side up to which a block is not split any further.
const schoolbookSide = 8

// Strassen multiplies over the integers, with seven half-size products in
// place of eight, and keeps which entries are not 0. The Booleans themselves
// would not do, as they cannot be subtracted.
//
// Sums may wrap round on the way. The true entries are below 2³², so they
// still come out right.
func Strassen(j *job.Job, c, a, b *Matrix) error {
	depth := 1
	for min(a.rows, a.columns, b.columns) > schoolbookSide<<depth {
		depth++
	}
	pad := func(side int) int { return (side + 1<<depth - 1) >> depth << depth }
	rows, inner, columns := pad(a.rows), pad(a.columns), pad(b.columns)

	// Each depth takes a quarter of the room of the one above, so twice the top's is enough.
	room := make(arena, 2*(rows*inner+inner*columns+rows*columns))
	x, y, z := room.take(rows, inner), room.take(inner, columns), room.take(rows, columns)
	x.load(a)
	y.load(b)
	s := strassen{job: j}
	s.multiply(z, x, y, depth, room)
	j.Progress.Count(model.Work{Multiplications: s.products})

	c.Clear()
	for i := range c.rows {
		for column, entry := range z.row(i) {
			if entry != 0 && column < c.columns {
				c.Set(i, column)
			}
		}
	}
	return j.Err()
}

// term is quarter first plus sign times quarter second. Quarters are numbered
// row by row from 0.
type term struct {
	first, second int
	sign          int32
}

// sevenProducts lists the factors of each product, and how often it counts
// toward each quarter of the result.
var sevenProducts = [7]struct {
	left, right term
	into        [4]int32
}{
	{term{0, 3, +1}, term{0, 3, +1}, [4]int32{+1, 0, 0, +1}},
	{term{2, 3, +1}, term{0, 0, 0}, [4]int32{0, 0, +1, -1}},
	{term{0, 0, 0}, term{1, 3, -1}, [4]int32{0, +1, 0, +1}},
	{term{3, 3, 0}, term{2, 0, -1}, [4]int32{+1, 0, +1, 0}},
	{term{0, 1, +1}, term{3, 3, 0}, [4]int32{-1, +1, 0, 0}},
	{term{2, 0, -1}, term{0, 1, +1}, [4]int32{0, 0, 0, +1}},
	{term{1, 3, -1}, term{2, 3, +1}, [4]int32{+1, 0, 0, 0}},
}

type strassen struct {
	job      *job.Job
	products int64
}

// multiply sets z to x·y. All sides are multiples of 2^depth.
func (s *strassen) multiply(z, x, y block, depth int, room arena) {
	for i := range z.rows {
		clear(z.row(i))
	}
	if depth == 0 {
		s.schoolbook(z, x, y)
		return
	}
	left, right, product := room.take(x.rows/2, x.columns/2), room.take(y.rows/2, y.columns/2), room.take(z.rows/2, z.columns/2)
	for _, p := range &sevenProducts {
		if s.job.Err() != nil {
			return
		}
		left.sum(x.quarter(p.left.first), x.quarter(p.left.second), p.left.sign)
		right.sum(y.quarter(p.right.first), y.quarter(p.right.second), p.right.sign)
		s.multiply(product, left, right, depth-1, room)
		for q, sign := range p.into {
			if sign != 0 {
				z.quarter(q).sum(z.quarter(q), product, sign)
			}
		}
	}
}

func (s *strassen) schoolbook(z, x, y block) {
	for i := range x.rows {
		sums := z.row(i)
		for k, factor := range x.row(i) {
			for column, entry := range y.row(k) {
				sums[column] += factor * entry
			}
		}
	}
	s.products += int64(x.rows * x.columns * y.columns)
}

// block is a rectangle within a matrix of integers.
type block struct {
	rows, columns, stride int
	cells                 []int32
}

func (b block) row(i int) []int32 { return b.cells[i*b.stride:][:b.columns] }

func (b block) quarter(q int) block {
	rows, columns := b.rows/2, b.columns/2
	return block{rows, columns, b.stride, b.cells[q/2*rows*b.stride+q%2*columns:]}
}

// sum sets b to first + sign·second.
func (b block) sum(first, second block, sign int32) {
	for i := range b.rows {
		to, from, other := b.row(i), first.row(i), second.row(i)
		for column := range to {
			to[column] = from[column] + sign*other[column]
		}
	}
}

func (b block) load(m *Matrix) {
	for i := range m.rows {
		for column := range m.Ones(i) {
			b.row(i)[column] = 1
		}
	}
}

// arena is scratch space that is handed out from the front.
type arena []int32

func (a *arena) take(rows, columns int) block {
	cells := (*a)[:rows*columns]
	*a = (*a)[len(cells):]
	return block{rows, columns, columns, cells}
}
