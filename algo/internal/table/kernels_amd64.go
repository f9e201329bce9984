package table

import "golang.org/x/sys/cpu"

func init() {
	if !cpu.X86.HasAVX2 {
		return
	}
	cells8.fast = kernels[uint8]{
		shift8, relax8,
		rule[uint8]{gatherSum8, settleSum8, meetSum8},
		rule[uint8]{gatherMax8, settleMax8, meetMax8},
	}
	cells16.fast = kernels[uint16]{
		shift16, relax16,
		rule[uint16]{gatherSum16, settleSum16, meetSum16},
		rule[uint16]{gatherMax16, settleMax16, meetMax16},
	}
	cells32.fast = kernels[uint32]{
		shift32, relax32,
		rule[uint32]{gatherSum32, settleSum32, meetSum32},
		rule[uint32]{gatherMax32, settleMax32, meetMax32},
	}
	cells64.fast = kernels[uint64]{
		shift64, relax64,
		rule[uint64]{gatherSum64, settleSum64, meetSum64},
		rule[uint64]{gatherMax64, settleMax64, meetMax64},
	}
}
