package table

import "math/bits"

type cell interface {
	uint8 | uint16 | uint32 | uint64
}

// kernels are the inner loops, over blocks. The functions below define them.
type kernels[T cell] struct {
	shift    func(dst, a, b []T, flip, plus T)
	relax    func(dst, source, costs []T, plus T)
	sum, max rule[T]
}

// rule is the kernels that depend on whether costs add, or the largest counts.
type rule[T cell] struct {
	gather func(dst, cells []T, starts []int, costs []T, ceiling T)
	settle func(block, costs []T, stride int)
	meet   func(a, b []T, ceiling T) T
}

// width is the engine for one type of cell.
type width[T cell] struct {
	plain kernels[T]
	fast  kernels[T] // for whole blocks only
	zeros [blockBytes]T
}

var (
	cells8  = newWidth[uint8]()
	cells16 = newWidth[uint16]()
	cells32 = newWidth[uint32]()
	cells64 = newWidth[uint64]()
)

func newWidth[T cell]() *width[T] {
	sum, largest := combiner[T]{}, combiner[T]{largest: true}
	plain := kernels[T]{
		shift[T], relax[T],
		rule[T]{sum.gather, sum.settle, sum.meet},
		rule[T]{largest.gather, largest.settle, largest.meet},
	}
	return &width[T]{plain: plain, fast: plain}
}

// shift sets dst to a + (b xor flip) + plus, wrapping round.
func shift[T cell](dst, a, b []T, flip, plus T) {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		dst[i] = a[i] + (b[i] ^ flip) + plus
	}
}

// relax lowers dst to source + costs + plus. The last two must fit a cell together.
func relax[T cell](dst, source, costs []T, plus T) {
	source, costs = source[:len(dst)], costs[:len(dst)]
	for i := range dst {
		dst[i] = T(min(uint64(dst[i]), uint64(source[i])+uint64(costs[i]+plus)))
	}
}

type combiner[T cell] struct{ largest bool }

// lowered is the lesser of old and the combination of a and b.
func (c combiner[T]) lowered(old, a, b T) T {
	if c.largest {
		return min(old, max(a, b))
	}
	return T(min(uint64(old), uint64(a)+uint64(b)))
}

// gather sets dst to the least of the blocks at starts, of which there must be
// one at least, combined with costs and capped at ceiling.
func (c combiner[T]) gather(dst, cells []T, starts []int, costs []T, ceiling T) {
	copy(dst, cells[starts[0]:])
	for _, start := range starts[1:] {
		for i, value := range cells[start:][:len(dst)] {
			dst[i] = min(dst[i], value)
		}
	}
	for i, cost := range costs[:len(dst)] {
		dst[i] = c.lowered(ceiling, dst[i], cost)
	}
}

// settle takes the steps within a block. Ending set with v costs costs[v*stride+set].
func (c combiner[T]) settle(block, costs []T, stride int) {
	for set, least := range block {
		for rest := uint(set); rest != 0; rest &= rest - 1 {
			least = c.lowered(least, block[uint(set)^rest&-rest], costs[bits.TrailingZeros(rest)*stride+set])
		}
		block[set] = least
	}
}

// meet is the least combination of a set in a and its complement in b, capped at ceiling.
func (c combiner[T]) meet(a, b []T, ceiling T) T {
	for set, value := range a {
		ceiling = c.lowered(ceiling, value, b[len(a)-1-set])
	}
	return ceiling
}
