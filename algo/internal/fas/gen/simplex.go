package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	lanes  = 4
	unroll = 4
)

func simplex() {
	kernel("dotAVX2", "func(row, other []float64) float64", true, false)
	kernel("addScaledAVX2", "func(row []float64, factor float64, other []float64)", false, true)
	kernel("dotAddScaledAVX2", "func(row []float64, factor float64, other []float64) float64", true, true)
}

// kernel passes once over row and other, which is at least as long. It can take
// their dot product, and then add a multiple of other to row.
func kernel(name, signature string, dot, add bool) {
	begin(name, signature)
	row, other := base("row"), base("other")
	left, factor := Load(Param("row").Len(), GP64()), YMM()
	if add {
		VBROADCASTSD(Load(Param("factor"), XMM()), factor)
	}
	var sums [unroll]VecVirtual
	for i := range sums {
		if sums[i] = YMM(); dot {
			VXORPD(sums[i], sums[i], sums[i])
		}
	}
	loop := func(label string, cells int, body func()) {
		Label(label)
		CMPQ(left, U8(cells))
		JB(LabelRef(label + "Done"))
		body()
		ADDQ(U32(8*cells), row)
		ADDQ(U32(8*cells), other)
		SUBQ(U8(cells), left)
		JMP(LabelRef(label))
		Label(label + "Done")
	}
	step := func(move func(Op, Op), fuse func(...Op), x, y, sum, factor Op, offset int) {
		move(Mem{Base: row, Disp: offset}, x)
		move(Mem{Base: other, Disp: offset}, y)
		if dot {
			fuse(x, y, sum)
		}
		if add {
			fuse(factor, y, x)
			move(x, Mem{Base: row, Disp: offset})
		}
	}
	vectors := func(count int) func() {
		return func() {
			for i := range count {
				step(func(from, to Op) { VMOVUPD(from, to) }, VFMADD231PD, YMM(), YMM(), sums[i], factor, 8*lanes*i)
			}
		}
	}
	loop("blocks", lanes*unroll, vectors(unroll))
	loop("vectors", lanes, vectors(1))
	sum := sums[0].AsX()
	if dot {
		for _, more := range sums[1:] {
			VADDPD(more, sums[0], sums[0])
		}
		high := XMM()
		VEXTRACTF128(U8(1), sums[0], high)
		VADDPD(high, sum, sum)
		VHADDPD(sum, sum, sum)
	}
	loop("cells", 1, func() {
		step(func(from, to Op) { VMOVSD(from, to) }, VFMADD231SD, XMM(), XMM(), sum, factor.AsX(), 0)
	})
	VZEROUPPER()
	if dot {
		Store(sum, ReturnIndex(0))
	}
	RET()
}
