package ordering

import (
	"iter"
	"math/bits"
)

// pairs is a set of pairs of columns.
type pairs struct {
	columns int
	bits    []uint64
}

func (p *pairs) add(left, right int) {
	if p.bits == nil {
		p.bits = make([]uint64, p.columns*p.columns/64+1)
	}
	at := uint(left*p.columns + right)
	p.bits[at/64] |= 1 << (at % 64)
}

func (p pairs) all() iter.Seq2[int, int] {
	return func(yield func(left, right int) bool) {
		for i, word := range p.bits {
			for ; word != 0; word &= word - 1 {
				if at := uint32(64*i + bits.TrailingZeros64(word)); !yield(int(at/uint32(p.columns)), int(at%uint32(p.columns))) {
					return
				}
			}
		}
	}
}

// list rounds the columns more and more coarsely, until arches of up to some height between them take at most some dots.
func (p pairs) list(height, dots int) (list [][2]int) {
	const alwaysApart = 100
	for grain := 1; ; grain *= 2 {
		list = list[:0]
		spent := 0
		for left, right := range p.all() {
			pair := [2]int{left*grain + grain/2, right*grain + grain/2}
			list, spent = append(list, pair), spent+pair[1]-pair[0]+min(height, pair[1]-pair[0])
			if spent > dots && len(list) > alwaysApart {
				break
			}
		}
		if spent <= dots || len(list) <= alwaysApart {
			return list
		}
		p = p.halved()
	}
}

func (p pairs) halved() pairs {
	coarser := pairs{columns: (p.columns + 1) / 2}
	for left, right := range p.all() {
		coarser.add(left/2, right/2)
	}
	return coarser
}
