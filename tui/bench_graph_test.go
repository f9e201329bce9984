package tui

import (
	"strings"
	"testing"
	"time"

	"cutline/model"
)

// BenchmarkGraphKeyToFrame zooms in and out again, pans, sweeps, selects and steps.
func BenchmarkGraphKeyToFrame(b *testing.B) {
	presses := strings.Fields("down down i down i ] i } i j i [ i down I I I I I I j j j z ] z up up j left right")
	for _, source := range []string{"example:grid:316x316", "example:sparse-digraph:100000", "example:tournament:400"} {
		b.Run(source, func(b *testing.B) {
			d := startBusy(b, source, model.Auto)
			d.Update(keyNamed("6"))
			d.until("the layout", func() bool { return !strings.Contains(d.screen(), "Working…") && !strings.Contains(d.screen(), "drawing…") })
			var times []time.Duration
			for b.Loop() {
				time.Sleep(5 * time.Millisecond)
				began := time.Now()
				d.Update(keyNamed(presses[len(times)%len(presses)]))
				d.View()
				times = append(times, time.Since(began))
			}
			reportFrames(b, times)
		})
	}
}
