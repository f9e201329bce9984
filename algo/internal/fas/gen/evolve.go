package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The plain Go versions in evolve/kernels.go say what these compute.
func evolve() {
	cheapestGaps()
	addRow()
}

func cheapestGaps() {
	const vectors = 4
	begin("cheapestGapsAVX2", "func(least, gaps *[32]int32, tolls []int32, stride int, order []uint16)")
	tolls, order, stride := base("tolls"), base("order"), Load(Param("stride"), GP64())
	SHLQ(U8(2), stride)
	var sum, least, gap [vectors]VecVirtual
	for i := range vectors {
		sum[i], least[i], gap[i] = zeros(), zeros(), zeros()
	}
	passed, minusOne := zeros(), zeros()
	VPCMPEQD(minusOne, minusOne, minusOne)
	each("order", func() {
		row := GP64()
		MOVWQZX(Mem{Base: order}, row)
		IMULQ(stride, row)
		ADDQ(tolls, row)
		VPSUBD(minusOne, passed, passed)
		for i := range vectors {
			lower := YMM()
			VPADDD(Mem{Base: row, Disp: i * vectorBytes}, sum[i], sum[i])
			VPCMPGTD(sum[i], least[i], lower)
			VPMINSD(sum[i], least[i], least[i])
			VBLENDVPS(lower, passed, gap[i], gap[i])
		}
		ADDQ(U8(2), order)
	})
	store := func(name string, results [vectors]VecVirtual) {
		at := Load(Param(name), GP64())
		for i, vector := range results {
			VMOVDQU(vector, Mem{Base: at, Disp: i * vectorBytes})
		}
	}
	store("least", least)
	store("gaps", gap)
	VZEROUPPER()
	RET()
}

func addRow() {
	begin("addRowAVX2", "func(sums, row []int32)")
	sums, row, left := base("sums"), base("row"), Load(Param("sums").Len(), GP64())
	Label("next")
	for i := range 4 {
		sum := load(Mem{Base: sums, Disp: i * vectorBytes})
		VPADDD(Mem{Base: row, Disp: i * vectorBytes}, sum, sum)
		VMOVDQU(sum, Mem{Base: sums, Disp: i * vectorBytes})
	}
	SUBQ(I8(-4*vectorBytes), sums)
	SUBQ(I8(-4*vectorBytes), row)
	SUBQ(U8(32), left)
	JG(LabelRef("next"))
	VZEROUPPER()
	RET()
}
