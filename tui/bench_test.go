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
func startBusy(b *testing.B, source string, params model.Params) driver {
	sandbox(b)
	cores := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(cores + spareThreads)
	b.Cleanup(func() { runtime.GOMAXPROCS(cores) })
	settings := config.Default()
	settings.Params = params
	settings.Params.Threads, settings.Params.Timeout = cores, time.Hour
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

// timeKeys presses keys in turn, and times each until its frame is drawn.
func timeKeys(b *testing.B, d driver, presses []string) (times []time.Duration) {
	for b.Loop() {
		time.Sleep(5 * time.Millisecond)
		began := time.Now()
		d.Update(keyNamed(presses[len(times)%len(presses)]))
		d.View()
		times = append(times, time.Since(began))
	}
	return times
}

// BenchmarkKeyToFrame steps, selects, zooms and scrolls in each view that follows the cursor.
func BenchmarkKeyToFrame(b *testing.B) {
	presses := strings.Fields("left right down down ] i i ] } i down I I I z ] down up z [ home end")
	for _, c := range []struct {
		example string
		problem model.Problem
	}{
		{"tournament:100", model.FAS}, {"tournament:1000", model.FAS}, {"grid:300x300", model.Cutwidth}, {"sparse-digraph:100000", model.FAS},
		{"sparse-graph:100000", model.OLA}, {"sparse-graph:100000", model.Pathwidth}, {"sparse-graph:100000", model.Cut},
	} {
		for _, view := range pane.Views() {
			if !view.HasTab() || view.Series != workspace.NoSeries {
				continue
			}
			b.Run(c.example+"/"+string(c.problem)+"/"+string(view.Name), func(b *testing.B) {
				d := startBusy(b, "example:"+c.example, model.Params{Problem: c.problem, Method: model.Auto})
				d.Update(keyNamed(view.Key))
				// Time for the drawing's layout, so that the keys meet a whole picture.
				for began := time.Now(); time.Since(began) < 3*time.Second; time.Sleep(10 * time.Millisecond) {
					d.Update(newsMsg{})
				}
				times := timeKeys(b, d, presses)
				if d.w.Run.Finished() {
					b.Fatal("the cores were not busy")
				}
				reportFrames(b, times)
			})
		}
	}
}

// BenchmarkGraphKeyToFrame zooms in and out again, pans, sweeps, selects and steps.
func BenchmarkGraphKeyToFrame(b *testing.B) {
	presses := strings.Fields("down down i down i ] i } i j i [ i down I I I I I I j j j z ] z up up j left right")
	for _, source := range []string{"example:grid:316x316", "example:sparse-digraph:100000", "example:tournament:400"} {
		b.Run(source, func(b *testing.B) {
			d := startBusy(b, source, model.Params{Method: model.Auto})
			d.Update(keyNamed("6"))
			d.until("the layout", func() bool {
				return !strings.Contains(d.screen(), "Working…") && !strings.Contains(d.screen(), "drawing…")
			})
			times := timeKeys(b, d, presses)
			reportFrames(b, times)
		})
	}
}

// BenchmarkAnswerKeyToFrame moves through the arcs and the ordering of 100,000 vertices.
func BenchmarkAnswerKeyToFrame(b *testing.B) {
	presses := strings.Fields("down down pgdown ] ] up pgdown [ down")
	for _, problem := range model.Problems() {
		b.Run(string(problem), func(b *testing.B) {
			sandbox(b)
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + spareThreads)) // as Run sets it up
			settings := config.Default()
			settings.Params = model.Params{Problem: problem, Method: model.Auto, Timeout: 2 * time.Second}
			d := startWith(b, Options{Settings: settings, Source: "example:sparse-digraph:100000"})
			d.Update(tea.WindowSizeMsg{Width: 200, Height: 60})
			d.keys("7").shows(" 1 to ")
			times := timeKeys(b, d, presses)
			reportFrames(b, times)
		})
	}
}

// BenchmarkCancel measures from a key that changes the run until the old run has ended.
func BenchmarkCancel(b *testing.B) {
	for source, method := range map[string]model.Method{
		"example:tournament:52": model.Approx, "example:tournament:100": model.Exact,
		"example:dense-graph:32": model.Exact, "example:sparse-digraph:100000": model.Auto,
	} {
		b.Run(source, func(b *testing.B) {
			d := startBusy(b, source, model.Params{Method: method})
			var times []time.Duration
			for b.Loop() {
				time.Sleep(time.Duration(20+len(times)*137%1500) * time.Millisecond)
				old, began := d.w.Run, time.Now()
				d.Update(keyNamed("r"))
				d.View()
				_, _ = old.Result()
				times = append(times, time.Since(began))
			}
			reportFrames(b, times)
		})
	}
}
