package algo_test

import (
	"fmt"
	"testing"
	"time"

	"cutline/algo"
	"cutline/algo/internal/table"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// BenchmarkApproxAnswers gives each run a minute and 4 GiB, on three graphs in turn.
func BenchmarkApproxAnswers(b *testing.B) {
	for _, c := range []struct {
		problem  model.Problem
		engine   model.Engine
		n        int
		families []string
	}{
		{model.FAS, model.Search, 44, []string{"dense", "tournament", "weighted-tournament"}},
		{model.FAS, model.Search, 48, []string{"sparse"}},
		{model.Cutwidth, model.Search, 44, []string{"dense", "dense-graph"}},
		{model.Cutwidth, model.Search, 48, []string{"sparse", "sparse-graph"}},
		{model.OLA, model.Search, 34, []string{"sparse", "sparse-graph"}},
		{model.Pathwidth, model.Search, 40, []string{"sparse", "sparse-graph"}},
		{model.Cut, model.Triangle, 30, []string{"dense", "dense-graph", "weighted-tournament"}},
		{model.Cut, model.Strassen, 21, []string{"dense", "dense-graph", "weighted-tournament"}},
	} {
		for _, name := range c.families {
			params := model.Params{Problem: c.problem, Method: model.Approx, Engine: c.engine, Timeout: time.Minute, Memory: 4 << 30}
			b.Run(fmt.Sprintf("%s/%s/%s-%d", c.problem, c.engine, name, c.n), func(b *testing.B) {
				graphs := []*model.Graph{family(name, c.n, 1), family(name, c.n, 2), family(name, c.n, 3)}
				var work int64
				for i := 0; b.Loop(); i++ {
					work += finished(b, graphs[i%len(graphs)], params).Work.Total()
				}
				b.ReportMetric(float64(work)/float64(b.N), "work/op")
			})
		}
	}
}

func finished(b *testing.B, g *model.Graph, params model.Params) trace {
	run := solve(b, g, params)
	if run.Status != model.Done || !within(run.Value, run.Guarantee, run.LowerBound) {
		b.Fatalf("got %+v", run.Result)
	}
	return run
}

// BenchmarkTenLevels sets ε = 0.1 on 20-vertex tournaments beside one exact table of that size.
func BenchmarkTenLevels(b *testing.B) {
	for _, name := range []string{"tournament", "weighted-tournament"} {
		b.Run(name, func(b *testing.B) {
			var scheme, exact time.Duration
			var worst float64
			steps := 0
			for seed := uint64(0); b.Loop(); seed++ {
				g := family(name, 20, seed)
				run := finished(b, g, model.Params{Method: model.Approx, Epsilon: fraction(1, 10), Threads: 1})
				began := time.Now()
				if _, _, err := table.Solve(testgraph.Job(1), g, model.FAS); err != nil {
					b.Fatal(err)
				}
				took := time.Since(began)
				scheme, exact, steps = scheme+run.Elapsed, exact+took, max(steps, len(run.steps))
				worst = max(worst, float64(run.Elapsed)/float64(took))
			}
			b.ReportMetric(float64(scheme)/float64(exact), "tables")
			b.ReportMetric(worst, "worst-tables")
			b.ReportMetric(float64(steps), "steps")
		})
	}
}

func BenchmarkPrepare(b *testing.B) {
	g := family("sparse", 150, 1)
	for _, engine := range model.Engines() {
		b.Run(string(engine), func(b *testing.B) {
			for b.Loop() {
				if _, err := algo.Prepare(g, model.Params{Method: model.Approx, Engine: engine, Epsilon: fraction(1, 1e9)}); err == nil {
					b.Fatal("this should be out of reach")
				}
			}
		})
	}
}
