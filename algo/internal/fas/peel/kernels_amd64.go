package peel

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		vector = &kernels{sweepLanes, recentreLanes, addDebts, violatedLanes}
	}
}
