// Command gen writes the table's AVX2 kernels. Each does what its namesake in
// ../kernels.go does, on blocks of exactly 32 vectors.
package main

import (
	"fmt"
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	vectorBytes = 32
	rowBits     = 5
	blockBytes  = vectorBytes << rowBits
	abreast     = 5 // rows that settle works on at once, to hide latency
)

type instruction func(...Op)

// width is the instructions for one size of cell.
type width struct {
	bytes                      int
	wrap, add, min, max, splat instruction
}

// rule is a way to combine costs: by sum or by maximum.
type rule struct {
	name    string
	combine instruction
}

func main() {
	// Wide cells have no saturating sum, and keep a spare bit instead. AVX2 has no
	// 64-bit minimum, but integers up to 2^62 compare as their floating-point twins.
	widths := []width{
		{1, VPADDB, VPADDUSB, VPMINUB, VPMAXUB, VPBROADCASTB},
		{2, VPADDW, VPADDUSW, VPMINUW, VPMAXUW, VPBROADCASTW},
		{4, VPADDD, VPADDD, VPMINUD, VPMAXUD, VPBROADCASTD},
		{8, VPADDQ, VPADDQ, VMINPD, VMAXPD, VPBROADCASTQ},
	}
	schedule, turns := rowSchedule()
	partners := [2]Mem{
		shuffle("withoutBit0", func(i int) int { return i &^ 1 }),
		shuffle("withoutBit1", func(i int) int { return i &^ 2 }),
	}
	for _, w := range widths {
		mirror := shuffle(fmt.Sprint("mirror", 8*w.bytes), func(i int) int { return i ^ (16 - w.bytes) })
		w.shift()
		w.relax()
		for _, r := range []rule{{"Sum", w.add}, {"Max", w.max}} {
			w.gather(r)
			w.settle(r, schedule, turns, partners)
			w.meet(r, mirror)
		}
	}
	Generate()
}

// shuffle declares a VPSHUFB control that fills byte i of each half from byte source(i).
func shuffle(name string, source func(int) int) Mem {
	control := GLOBL(name, RODATA|NOPTR)
	for word := range vectorBytes / 8 {
		var packed uint64
		for i := range 8 {
			packed |= uint64(source((8*word+i)%16)) << (8 * i)
		}
		DATA(8*word, U64(packed))
	}
	return control
}

// rowSchedule declares the rows' offsets in turns of independent rows: those with
// equally many bits. A short turn repeats a row, which does no harm.
func rowSchedule() (schedule Mem, turns int) {
	schedule = GLOBL("schedule", RODATA|NOPTR)
	entries := 0
	put := func(row int) {
		DATA(2*entries, U16(row*vectorBytes))
		entries++
	}
	for count := range rowBits + 1 {
		for row := range 1 << rowBits {
			if bits.OnesCount(uint(row)) == count {
				put(row)
			}
		}
		for entries%abreast != 0 {
			put(1<<count - 1)
		}
	}
	return schedule, entries / abreast
}

// begin opens a kernel. In signature, %[1]s stands for the type of a cell.
func (w width) begin(name, signature string) {
	TEXT(fmt.Sprint(name, 8*w.bytes), NOSPLIT, fmt.Sprintf(signature, fmt.Sprint("uint", 8*w.bytes)))
	Pragma("noescape")
}

func end() {
	VZEROUPPER()
	RET()
}

func base(slice string) Register { return Load(Param(slice).Base(), GP64()) }

func at(block, offset Register) Mem { return Mem{Base: block, Index: offset, Scale: 1} }

func (w width) everyLane(param string) VecVirtual {
	lanes := YMM()
	VMOVQ(Load(Param(param), GP64()), lanes.AsX())
	w.splat(lanes.AsX(), lanes)
	return lanes
}

// overRows loops over a block, the given number of rows at a time.
func overRows(rows int, body func(offset Register)) {
	offset := GP64()
	XORQ(offset, offset)
	Label("rows")
	body(offset)
	ADDQ(U32(rows*vectorBytes), offset)
	CMPQ(offset, U32(blockBytes))
	JB(LabelRef("rows"))
}

// eachRow loops over a block, unrolled. row gives the current row of any block.
func eachRow(body func(row func(block Register) Mem)) {
	const unrolled = 4
	overRows(unrolled, func(offset Register) {
		for i := range unrolled {
			body(func(block Register) Mem { return at(block, offset).Offset(i * vectorBytes) })
		}
	})
}
