package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The plain Go version in triples/kernels.go says what this computes.
func triples() {
	begin("extremesAVX2", "func(bc, ac []int32, mask int32) (low, high int32)")
	bc, ac, at, mask := base("bc"), base("ac"), Load(Param("bc").Len(), GP64()), everyLane("mask")
	difference := func(index Register) VecVirtual {
		x, masked := load(Mem{Base: bc, Index: index, Scale: 4}), YMM()
		VPAND(Mem{Base: ac, Index: index, Scale: 4}, mask, masked)
		VPSUBD(masked, x, x)
		return x
	}
	// The first vector, then the others from the end; the two may overlap.
	low, high := difference(nil), YMM()
	VMOVDQA(low, high)
	Label("next")
	SUBQ(U8(8), at)
	JLE(LabelRef("done"))
	x := difference(at)
	VPMINSD(x, low, low)
	VPMAXSD(x, high, high)
	JMP(LabelRef("next"))
	Label("done")
	for i, fold := range []func(...Op){VPMINSD, VPMAXSD} {
		all, half, result := []VecVirtual{low, high}[i], XMM(), GP32()
		VEXTRACTI128(U8(1), all, half)
		fold(half, all.AsX(), all.AsX())
		for _, swap := range []U8{0b01001110, 0b10110001} {
			VPSHUFD(swap, all.AsX(), half)
			fold(half, all.AsX(), all.AsX())
		}
		VMOVD(all.AsX(), result)
		Store(result, ReturnIndex(i))
	}
	VZEROUPPER()
	RET()
}
