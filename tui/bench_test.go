package tui

import (
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/config"
	"cutline/model"
	"cutline/tui/internal/pane"
	"cutline/tui/internal/workspace"
)

const oneFrame = time.Second / 60

// startBusy opens a graph at 200×60 with a solver at work on every core, as Run sets it up.
func startBusy(b *testing.B, source string, method model.Method) driver {
	sandbox(b)
	cores := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(cores + spareThreads)
	b.Cleanup(func() { runtime.GOMAXPROCS(cores) })
	settings := config.Default()
	settings.Params = model.Params{Method: method, Threads: cores, Timeout: time.Hour}
	d := startWith(b, Options{Settings: settings, Source: source})
	d.Update(tea.WindowSizeMsg{Width: 200, Height: 60})
	d.until("a picture", func() bool { return d.w.Picture.Scene != nil })
	return d
}

// reportFrames gives times as shares of one 60 Hz frame.
func reportFrames(b *testing.B, times []time.Duration) {
	slices.Sort(times)
	b.ReportMetric(float64(times[len(times)/2])/float64(oneFrame), "frames-median")
	b.ReportMetric(float64(times[len(times)*99/100])/float64(oneFrame), "frames-p99")
}

// BenchmarkKeyToFrame steps, selects, zooms and scrolls in each view that follows the cursor.
func BenchmarkKeyToFrame(b *testing.B) {
	presses := strings.Fields("left right down down ] i i ] } i down I I I z ] down up z [ home end")
	for _, source := range []string{"example:tournament:100", "example:dense-digraph:200", "example:grid:300x300", "example:sparse-digraph:100000"} {
		for _, view := range pane.Views() {
			if !view.HasTab() || view.Series != workspace.NoSeries {
				continue
			}
			b.Run(source+"/"+string(view.Name), func(b *testing.B) {
				d := startBusy(b, source, model.Exact)
				d.Update(keyNamed(view.Key))
				// Time for the drawing's layout, so that the keys meet a whole picture.
				for began := time.Now(); time.Since(began) < 3*time.Second; time.Sleep(10 * time.Millisecond) {
					d.Update(newsMsg{})
				}
				var times []time.Duration
				for b.Loop() {
					time.Sleep(5 * time.Millisecond)
					began := time.Now()
					d.Update(keyNamed(presses[len(times)%len(presses)]))
					d.View()
					times = append(times, time.Since(began))
				}
				if d.w.Run.Finished() {
					b.Fatal("the cores were not busy")
				}
				reportFrames(b, times)
			})
		}
	}
}

// BenchmarkCancel measures from a key that changes the run until the old run has ended.
func BenchmarkCancel(b *testing.B) {
	for source, method := range map[string]model.Method{
		"example:tournament:52": model.Approx, "example:tournament:100": model.Exact,
		"example:dense-graph:32": model.Exact, "example:sparse-digraph:100000": model.Auto,
	} {
		b.Run(source, func(b *testing.B) {
			d := startBusy(b, source, method)
			var times []time.Duration
			for b.Loop() {
				time.Sleep(time.Duration(20+len(times)*137%1500) * time.Millisecond)
				old, began := d.w.Run, time.Now()
				d.Update(keyNamed("r"))
				_, _ = old.Result()
				times = append(times, time.Since(began))
			}
			reportFrames(b, times)
		})
	}
}
