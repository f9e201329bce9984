package workspace

import (
	"context"
	"errors"
	"sync/atomic"

	"cutline/algo"
	"cutline/assets"
	"cutline/model"
	"cutline/tui/internal/runs"
)

// DialSize sweeps the size of a family's graphs, and no parameter of a run.
const DialSize model.Dial = "n"

// Growth is a sweep over n, as far as it has come.
type Growth struct {
	Family string
	Params model.Params

	series atomic.Pointer[[]algo.Growth]
	task   *runs.Task[[]algo.Growth]
}

// Series is the work measured so far.
func (g *Growth) Series() []algo.Growth {
	if series := g.series.Load(); series != nil {
		return *series
	}
	return nil
}

// Finished reports whether every series has ended.
func (g *Growth) Finished() bool { return g.task.Finished() }

// stop reports whether it cut the sweep short. g may be nil.
func (g *Growth) stop() bool {
	if g == nil || g.Finished() {
		return false
	}
	g.task.Stop()
	return true
}

// Grows reports whether the graph belongs to a family of many sizes.
func (d *Document) Grows() bool {
	_, grows := assets.Resize(FamilyOf(d.Source), 1)
	return grows
}

// smallestMember is the source of the smallest graph in the open one's family.
func smallestMember(doc *Document) (string, error) {
	const moreThanAnyUsualSize = 200
	if !doc.Grows() {
		return "", errors.New("only families such as example:tournament come in many sizes")
	}
	source, _ := assets.Resize(FamilyOf(doc.Source), -moreThanAnyUsualSize)
	return source, nil
}

func startGrowth(w *Workspace) *Growth {
	const largest = 48
	source, _ := smallestMember(w.Doc)
	read, growth := w.Doc.Read, &Growth{Family: FamilyOf(source), Params: w.Params()}
	if growth.Params.Method != model.Approx {
		growth.Params.Alpha = model.Fraction{}
	}
	// Sizes are asked for in ascending order.
	member := func(n int) *model.Graph {
		for grows := true; grows; source, grows = assets.Resize(source, 1) {
			g, _, err := assets.Open(source, nil, read, growth.Params.Seed)
			if err != nil || g.N() > largest {
				break
			} else if g.N() >= n {
				return g
			}
		}
		return nil
	}
	growth.task = runs.Start(w.Pool, func(ctx context.Context) ([]algo.Growth, error) {
		return algo.MeasureGrowth(ctx, member, growth.Params, func(series []algo.Growth) {
			growth.series.Store(&series)
			w.Pool.Ring()
		})
	})
	runs.Await(w.Pool, growth.task, func(_ []algo.Growth, err error) {
		if !errors.Is(err, context.Canceled) {
			w.fail(err)
		}
	})
	return growth
}
