package evolve

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		cheapestGaps, addRow = cheapestGapsAVX2, addRowAVX2
	}
}
