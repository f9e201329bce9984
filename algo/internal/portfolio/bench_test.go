package portfolio

import (
	"math/rand/v2"
	"testing"
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// randomArcs has five arcs for each vertex, each to one of the next span vertices or back.
func randomArcs(n, span int, directed bool) *model.Graph {
	rng := rand.New(rand.NewPCG(1, 1))
	name, arcs := rng.Perm(n), make([]model.Arc, 5*n)
	for i := range arcs {
		from := rng.IntN(n)
		arcs[i] = model.Arc{From: name[from], To: name[(from+n-span+rng.IntN(2*span))%n], Weight: 1}
	}
	return testgraph.New(n, directed, arcs)
}

// BenchmarkTenTimesTheGraph reports, as "ratio", the heuristic's time at 100,000
// vertices and 500,000 arcs over its time at a tenth of both.
func BenchmarkTenTimesTheGraph(b *testing.B) {
	const small, large = 10_000, 100_000
	for _, shape := range []struct {
		name string
		span func(n int) int
	}{{"random", func(n int) int { return n / 2 }}, {"local", func(int) int { return 30 }}} {
		for _, problem := range model.Problems() {
			b.Run(shape.name+"/"+string(problem), func(b *testing.B) {
				directed := problem == model.FAS
				few, many := randomArcs(small, shape.span(small), directed), randomArcs(large, shape.span(large), directed)
				var short, long time.Duration
				for b.Loop() {
					short += timeHeuristic(b, few, problem)
					long += timeHeuristic(b, many, problem)
					short += timeHeuristic(b, few, problem)
				}
				b.ReportMetric(2*float64(long)/float64(short), "ratio")
				b.ReportMetric(long.Seconds()/float64(b.N), "s/large")
			})
		}
	}
}

func timeHeuristic(b *testing.B, g *model.Graph, problem model.Problem) time.Duration {
	best := job.NewBest(identity(g.N()), cost(g, problem, identity(g.N()), 0), nil)
	began := time.Now()
	if err := Heuristic(testgraph.Job(1), g, problem, 0, best); err != nil {
		b.Fatal(err)
	}
	return time.Since(began)
}
