package simplex

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		dot, addScaled, dotAddScaled = dotAVX2, addScaledAVX2, dotAddScaledAVX2
	}
}
