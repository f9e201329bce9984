package main

import (
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// shift alone takes any whole number of vectors.
func (w width) shift() {
	w.begin("shift", "func(dst, a, b []%[1]s, flip, plus %[1]s)")
	dst, a, b := base("dst"), base("a"), base("b")
	flip, plus := w.everyLane("flip"), w.everyLane("plus")
	offset, x := Load(Param("dst").Len(), GP64()), YMM()
	IMUL3Q(U8(w.bytes), offset, offset)
	Label("rows")
	VPXOR(at(b, offset).Offset(-vectorBytes), flip, x)
	w.wrap(at(a, offset).Offset(-vectorBytes), x, x)
	w.wrap(plus, x, x)
	VMOVDQU(x, at(dst, offset).Offset(-vectorBytes))
	SUBQ(U8(vectorBytes), offset)
	JA(LabelRef("rows"))
	end()
}

func (w width) relax() {
	w.begin("relax", "func(dst, source, costs []%[1]s, plus %[1]s)")
	dst, source, costs, plus := base("dst"), base("source"), base("costs"), w.everyLane("plus")
	eachRow(func(row func(Register) Mem) {
		x := YMM()
		w.wrap(row(costs), plus, x)
		w.add(row(source), x, x)
		w.min(row(dst), x, x)
		VMOVDQU(x, row(dst))
	})
	end()
}

func (w width) gather(r rule) {
	w.begin("gather"+r.name, "func(dst, cells []%[1]s, starts []int, costs []%[1]s, ceiling %[1]s)")
	dst, cells, starts, costs := base("dst"), base("cells"), base("starts"), base("costs")
	count, ceiling := Load(Param("starts").Len(), GP64()), w.everyLane("ceiling")
	var least [8]VecVirtual
	overRows(len(least), func(offset Register) {
		for i := range least {
			least[i] = YMM()
			VMOVDQU(ceiling, least[i])
		}
		left, source := GP64(), GP64()
		MOVQ(count, left)
		Label("sources")
		MOVQ(Mem{Base: starts, Index: left, Scale: 8, Disp: -8}, source)
		LEAQ(Mem{Base: cells, Index: source, Scale: uint8(w.bytes)}, source)
		for i, x := range least {
			w.min(at(source, offset).Offset(i*vectorBytes), x, x)
		}
		DECQ(left)
		JNZ(LabelRef("sources"))
		for i, x := range least {
			r.combine(at(costs, offset).Offset(i*vectorBytes), x, x)
			w.min(ceiling, x, x)
			VMOVDQU(x, at(dst, offset).Offset(i*vectorBytes))
		}
	})
	end()
}

// settle steps by the vertices that pick a row, then by those that pick a lane.
// A cell without the vertex steps from itself, which changes nothing. Lanes
// depend on each other, so they are swept back and forth: any order of k lane
// vertices is a subsequence of k sweeps.
func (w width) settle(r rule, schedule Mem, turns int, partners [2]Mem) {
	w.begin("settle"+r.name, "func(block, costs []%[1]s, stride int)")
	block, costs, stride := base("block"), base("costs"), Load(Param("stride"), GP64())
	IMUL3Q(U8(w.bytes), stride, stride)
	turn, turnsLeft := GP64(), GP64()
	LEAQ(schedule, turn)
	MOVQ(U32(turns), turnsLeft)

	Label("turn")
	var offsets [abreast]GPVirtual
	var rows [abreast]VecVirtual
	for i := range rows {
		offsets[i], rows[i] = GP64(), YMM()
		MOVWQZX(Mem{Base: turn, Disp: 2 * i}, offsets[i])
		VMOVDQU(at(block, offsets[i]), rows[i])
	}
	step := func(vertex int, fetch func(i int, before VecVirtual)) {
		prices := GP64()
		IMUL3Q(U8(vertex), stride, prices)
		ADDQ(costs, prices)
		for i, x := range rows {
			before := YMM()
			fetch(i, before)
			r.combine(at(prices, offsets[i]), before, before)
			w.min(before, x, x)
		}
	}
	cellBits := bits.TrailingZeros(uint(w.bytes))
	laneBits := bits.TrailingZeros(vectorBytes) - cellBits
	for bit := range rowBits {
		step(laneBits+bit, func(i int, before VecVirtual) {
			earlier := GP64()
			MOVQ(offsets[i], earlier)
			ANDQ(U32((blockBytes-1)&^(vectorBytes<<bit)), earlier)
			VMOVDQU(at(block, earlier), before)
		})
	}
	for _, bit := range sweeps(laneBits) {
		step(bit, func(i int, before VecVirtual) { clearByteBit(bit+cellBits, partners, rows[i], before) })
	}
	for i, x := range rows {
		VMOVDQU(x, at(block, offsets[i]))
	}
	ADDQ(U8(2*abreast), turn)
	DECQ(turnsLeft)
	JNZ(LabelRef("turn"))
	end()
}

// sweeps gives 0 1 … k−1 … 1 0 1 …, k times across.
func sweeps(k int) []int {
	sequence := make([]int, k*(k-1)+1)
	for i := range sequence {
		phase := i % (2 * (k - 1))
		sequence[i] = min(phase, 2*(k-1)-phase)
	}
	return sequence
}

// clearByteBit fills byte i of to from the byte of from whose index is i without bit.
func clearByteBit(bit int, partners [2]Mem, from, to VecVirtual) {
	switch bit {
	case 0, 1:
		VPSHUFB(partners[bit], from, to)
	case 2:
		VPSHUFD(U8(0b10_10_00_00), from, to)
	case 3:
		VPSHUFD(U8(0b01_00_01_00), from, to)
	default:
		VINSERTI128(U8(1), from.AsX(), from, to)
	}
}

func (w width) meet(r rule, mirror Mem) {
	w.begin("meet"+r.name, "func(a, b []%[1]s, ceiling %[1]s) %[1]s")
	a, b, least, x := base("a"), base("b"), w.everyLane("ceiling"), YMM()
	overRows(1, func(offset Register) {
		VPERMQ(U8(0b01_00_11_10), Mem{Base: b, Disp: blockBytes - vectorBytes}, x)
		SUBQ(U8(vectorBytes), b)
		VPSHUFB(mirror, x, x)
		r.combine(at(a, offset), x, x)
		w.min(x, least, least)
	})
	VEXTRACTI128(U8(1), least, x.AsX())
	w.min(x.AsX(), least.AsX(), least.AsX())
	for distance := 8; distance >= w.bytes; distance /= 2 {
		VPSRLDQ(U8(distance), least.AsX(), x.AsX())
		w.min(x.AsX(), least.AsX(), least.AsX())
	}
	result := GP64()
	VMOVQ(least.AsX(), result)
	Store(map[int]Register{1: result.As8(), 2: result.As16(), 4: result.As32(), 8: result}[w.bytes], ReturnIndex(0))
	end()
}
