package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The plain Go versions in peel/kernels_test.go say what these compute.
func peel() {
	sweepLanes()
	recentreLanes()
	addDebts()
	violatedLanes()
}

const vectorBytes = 32

func begin(name, signature string) {
	TEXT(name, NOSPLIT, signature)
	Pragma("noescape")
}

func base(name string) Register { return Load(Param(name).Base(), GP64()) }

func everyLane(name string) VecVirtual {
	x := YMM()
	VMOVD(Load(Param(name), GP32()), x.AsX())
	VPBROADCASTD(x.AsX(), x)
	return x
}

func zeros() VecVirtual {
	x := YMM()
	VPXOR(x, x, x)
	return x
}

func load(from Mem) VecVirtual {
	x := YMM()
	VMOVDQU(from, x)
	return x
}

func clamp(x, low, high VecVirtual) VecVirtual {
	clamped := YMM()
	VPMAXSD(low, x, clamped)
	VPMINSD(high, clamped, clamped)
	return clamped
}

// each runs body once for each element of a slice parameter.
func each(name string, body func()) {
	left := Load(Param(name).Len(), GP64())
	TESTQ(left, left)
	JZ(LabelRef("done"))
	Label("next")
	body()
	DECQ(left)
	JNZ(LabelRef("next"))
	Label("done")
}

func sweepLanes() {
	begin("sweepLanes", "func(pull, ys [][8]int32, pairs [][4]uint16, unit, span, least, most int32)")
	pull, ys, pairs := base("pull"), base("ys"), base("pairs")
	zero, unit, span, least, most := zeros(), everyLane("unit"), everyLane("span"), everyLane("least"), everyLane("most")
	each("ys", func() {
		var at [3]Mem
		var pulls [3]VecVirtual
		for i := range at {
			index := GP64()
			MOVWQZX(Mem{Base: pairs, Disp: 2 * i}, index)
			SHLQ(U8(5), index)
			at[i] = Mem{Base: pull, Index: index, Scale: 1}
			pulls[i] = load(at[i])
		}
		sum, old, y := clamp(pulls[0], zero, unit), load(Mem{Base: ys}), YMM()
		VPADDD(clamp(pulls[1], zero, unit), sum, sum)
		VPSUBD(clamp(pulls[2], zero, unit), sum, sum)
		VPSRAD(U8(4), sum, y)
		VPSRAD(U8(1), sum, sum)
		VPADDD(old, y, y)
		VPSUBD(sum, y, y)
		VPADDD(span, y, sum)
		VPADDD(clamp(y, zero, most), clamp(sum, least, zero), y)
		VMOVDQU(y, Mem{Base: ys})
		VPSUBD(old, y, y)
		for i, apply := range []func(...Op){VPADDD, VPADDD, VPSUBD} {
			apply(y, pulls[i], pulls[i])
			VMOVDQU(pulls[i], at[i])
		}
		ADDQ(U8(vectorBytes), ys)
		ADDQ(U8(8), pairs)
	})
	VZEROUPPER()
	RET()
}

// debts keeps the parameter sums in registers, and adds negative lanes to it.
type debts struct {
	at        Mem
	low, high VecVirtual
}

func newDebts() debts {
	at := Mem{Base: Load(Param("sums"), GP64())}
	return debts{at, load(at), load(at.Offset(vectorBytes))}
}

func (d debts) add(x, zero VecVirtual) {
	negative, wide := YMM(), YMM()
	VPMINSD(zero, x, negative)
	VPMOVSXDQ(negative.AsX(), wide)
	VPADDQ(wide, d.low, d.low)
	VEXTRACTI128(U8(1), negative, negative.AsX())
	VPMOVSXDQ(negative.AsX(), wide)
	VPADDQ(wide, d.high, d.high)
}

func (d debts) finish() {
	VMOVDQU(d.low, d.at)
	VMOVDQU(d.high, d.at.Offset(vectorBytes))
	VZEROUPPER()
	RET()
}

func recentreLanes() {
	begin("recentreLanes", "func(sums *[8]int64, pull, centre [][8]int32, unit, shift int32)")
	sums, pull, centre := newDebts(), base("pull"), base("centre")
	zero, unit, shift := zeros(), everyLane("unit"), everyLane("shift")
	each("pull", func() {
		pulled, residue, part := load(Mem{Base: pull}), load(Mem{Base: centre}), YMM()
		VPSUBD(pulled, residue, residue)
		sums.add(residue, zero)
		x := clamp(pulled, zero, unit)
		VPSRAVD(shift, x, part)
		VPSUBD(part, x, x)
		VMOVDQU(x, Mem{Base: centre})
		VPSUBD(residue, x, x)
		VMOVDQU(x, Mem{Base: pull})
		ADDQ(U8(vectorBytes), pull)
		ADDQ(U8(vectorBytes), centre)
	})
	sums.finish()
}

func addDebts() {
	begin("addDebts", "func(sums *[8]int64, ys [][8]int32)")
	sums, ys, zero := newDebts(), base("ys"), zeros()
	each("ys", func() {
		sums.add(load(Mem{Base: ys}), zero)
		ADDQ(U8(vectorBytes), ys)
	})
	sums.finish()
}

func violatedLanes() {
	begin("violatedLanes", "func(ab *[8]int32, bc, ac [][8]int32, low, high int32, live uint32) uint64")
	ab := load(Mem{Base: Load(Param("ab"), GP64())})
	bc, ac, low, high := base("bc"), base("ac"), everyLane("low"), everyLane("high")
	live, offset, found := Load(Param("live"), GP32()), Load(Param("bc").Len(), GP64()), GP64()
	VPSUBD(ab, low, low)
	VPSUBD(ab, high, high)
	SHLQ(U8(5), offset)
	XORQ(found, found)
	each("bc", func() {
		SUBQ(U8(vectorBytes), offset)
		sum, below, lanes := load(Mem{Base: bc, Index: offset, Scale: 1}), YMM(), GP32()
		VPSUBD(Mem{Base: ac, Index: offset, Scale: 1}, sum, sum)
		VPCMPGTD(sum, low, below)
		VPCMPGTD(high, sum, sum)
		VPOR(below, sum, sum)
		VMOVMSKPS(sum, lanes)
		ANDL(live, lanes)
		NEGL(lanes) // sets the carry unless zero
		ADCQ(found, found)
	})
	VZEROUPPER()
	Store(found, ReturnIndex(0))
	RET()
}
