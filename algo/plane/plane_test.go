package plane_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/algo/plane"
	"cutline/model"
)

func arc(from, to int) model.Arc { return model.Arc{From: from, To: to, Weight: 1} }

func grid(rows, columns int) *model.Graph {
	var edges []model.Arc
	for v := range rows * columns {
		if v%columns > 0 {
			edges = append(edges, arc(v-1, v))
		}
		if v >= columns {
			edges = append(edges, arc(v-columns, v))
		}
	}
	return testgraph.New(rows*columns, false, edges)
}

func tree(n, children int) *model.Graph {
	var edges []model.Arc
	for v := 1; v < n; v++ {
		edges = append(edges, arc((v-1)/children, v))
	}
	return testgraph.New(n, false, edges)
}

func sparse(n, m int, directed bool) *model.Graph {
	rng, arcs := rand.New(rand.NewPCG(1, uint64(n))), make([]model.Arc, m)
	for i := range arcs {
		arcs[i] = arc(rng.IntN(n), rng.IntN(n))
	}
	return testgraph.New(n, directed, arcs)
}

func draw(t testing.TB, g *model.Graph, opts plane.Options) model.Drawing {
	drawing, err := plane.Draw(t.Context(), g, opts)
	if err != nil {
		t.Fatal(err)
	}
	return drawing
}

func distance(p, q model.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func box(points []model.Point) (low, high model.Point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low, high = model.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, model.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low, high
}

func TestAGridLooksLikeALevelGrid(t *testing.T) {
	for _, size := range [][2]int{{9, 3}, {24, 8}, {90, 30}} {
		g := grid(size[0], size[1])
		points := draw(t, g, plane.Options{}).Points
		low, high := box(points)
		step := (high.X - low.X) / float64(size[0]-1)
		if rows := (high.Y-low.Y)/step + 1; math.Abs(rows/float64(size[1])-1) > 0.3 {
			t.Errorf("%v is as tall as %.1f rows", size, rows)
		}
		for _, edge := range g.Arcs() {
			if length := distance(points[edge.From], points[edge.To]) / step; length < 0.5 || length > 1.6 {
				t.Fatalf("%v has an edge of %.2f steps", size, length)
			}
		}
	}
}

func TestEveryVertexHasItsOwnPlaceEveryTime(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	graphs := []*model.Graph{sparse(2000, 1500, true), sparse(300, 0, false), grid(1, 900), tree(900, 900)}
	for range 60 {
		graphs = append(graphs, testgraph.Mixed(rng, 14, rng.IntN(2) == 0))
	}
	for _, g := range graphs {
		drawing, seen := draw(t, g, plane.Options{}), map[model.Point]bool{}
		for v, p := range drawing.Points {
			if seen[p] || math.IsNaN(p.X+p.Y) || !drawing.Shows(v, v) {
				t.Fatalf("vertex %d of %d is at %v", v, g.N(), p)
			}
			seen[p] = true
		}
		if again := draw(t, g, plane.Options{Rough: func(model.Drawing) {}}); !reflect.DeepEqual(drawing, again) {
			t.Fatalf("two drawings of %d vertices differ", g.N())
		}
	}
}

func TestHubsAndTreesFillThePicture(t *testing.T) {
	const side = 20
	for _, g := range []*model.Graph{tree(5000, 5000), tree(5000, 70), tree(5000, 2), tree(300, 300)} {
		points := draw(t, g, plane.Options{}).Points
		low, high := box(points)
		cell, held := max(high.X-low.X, high.Y-low.Y)/side, map[[2]int]int{}
		for _, p := range points {
			at := [2]int{int((p.X - low.X) / cell), int((p.Y - low.Y) / cell)}
			if held[at]++; held[at] > g.N()/20 {
				t.Fatalf("with %d children, a twentieth of the vertices lie in 1/%d of the picture", len(g.Out(0)), side*side)
			}
		}
	}
}

func TestOnlyCyclesAreKeptAndTheyDoNotOverlap(t *testing.T) {
	g := testgraph.New(8, true, []model.Arc{arc(0, 1), arc(1, 2), arc(2, 0), arc(2, 3), arc(3, 4), arc(4, 5), arc(5, 4), arc(0, 5), arc(6, 6)})
	drawing := draw(t, g, plane.Options{CyclesOnly: true})
	for v := range g.N() {
		if drawing.Shows(v, v) == (v == 3 || v == 7) {
			t.Errorf("vertex %d is in piece %d", v, drawing.Component[v])
		}
	}
	if drawing.Shows(0, 5) || !drawing.Shows(2, 0) {
		t.Error("an arc should be drawn exactly if it lies on a cycle")
	}
	low, high := box(drawing.Points[:3])
	for _, p := range drawing.Points[4:7] {
		if p.X >= low.X && p.X <= high.X && p.Y >= low.Y && p.Y <= high.Y {
			t.Errorf("%v lies within the triangle's box", p)
		}
	}
	if acyclic := draw(t, testgraph.New(2, true, []model.Arc{arc(0, 1)}), plane.Options{CyclesOnly: true}); slices.Max(acyclic.Component) >= 0 {
		t.Error("something is left of a graph without cycles")
	}
}

func TestFewCyclesStandAloneOnlyInALargeGraph(t *testing.T) {
	for _, c := range []struct {
		n, cycle int
		alone    bool
	}{{400, 3, true}, {400, 200, true}, {400, 201, false}, {400, 0, false}, {100, 3, false}} {
		var arcs []model.Arc
		for v := range c.cycle {
			arcs = append(arcs, arc(v, (v+1)%c.cycle))
		}
		if drawing := draw(t, testgraph.New(c.n, true, arcs), plane.Options{CyclesIfFew: true}); drawing.CyclesOnly != c.alone || drawing.Shows(c.n-1, c.n-1) == c.alone {
			t.Errorf("%+v is drawn otherwise", c)
		}
	}
}

func TestOwnCoordinatesAreUsedIfTheyTellVerticesApart(t *testing.T) {
	with := func(points ...model.Point) model.Drawing {
		spec := testgraph.New(5, false, []model.Arc{arc(0, 1), arc(1, 2), arc(2, 3)}).Spec()
		spec.Points = points
		g, _ := model.NewGraph(spec)
		return draw(t, g, plane.Options{})
	}
	const huge = math.MaxFloat64
	own := with(model.Point{X: -huge}, model.Point{X: huge}, model.Point{Y: huge})
	if p := own.Points; !own.Exact || distance(p[0], p[1]) != 2*p[2].Y || !(distance(p[3], p[2]) < distance(p[3], p[0])) || !(p[4].X > p[1].X) {
		t.Errorf("the points are %v", p)
	}
	if with(model.Point{X: 1}, model.Point{X: 2}).Exact || with(make([]model.Point, 5)...).Exact {
		t.Error("too few points, or a heap of them, were used")
	}
}

func TestARoughDrawingComesFirstAndTheRestCanBeCancelled(t *testing.T) {
	g := grid(50, 50)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var rough model.Drawing
	_, err := plane.Draw(ctx, g, plane.Options{Rough: func(first model.Drawing) {
		rough = first
		cancel()
	}})
	if !errors.Is(err, context.Canceled) || len(rough.Points) != g.N() {
		t.Errorf("the rough drawing has %d points, and the error is %v", len(rough.Points), err)
	}
	if _, err := plane.Draw(ctx, sparse(50, 99, true), plane.Options{CyclesOnly: true}); !errors.Is(err, context.Canceled) {
		t.Errorf("after the end of its context, the error is %v", err)
	}
}

// BenchmarkDraw sets 100,000 vertices beside the heuristic for linear arrangement,
// and beside graphs a tenth and ten times the size.
func BenchmarkDraw(b *testing.B) {
	timed := func(work func()) float64 {
		began := time.Now()
		work()
		return time.Since(began).Seconds()
	}
	for name, family := range map[string]func(n int) *model.Graph{
		"grid":   func(n int) *model.Graph { return grid(int(math.Sqrt(float64(n))), int(math.Sqrt(float64(n)))) },
		"sparse": func(n int) *model.Graph { return sparse(n, 2*n, false) },
		"tree":   func(n int) *model.Graph { return tree(n, 3) },
	} {
		b.Run(name, func(b *testing.B) {
			graphs := []*model.Graph{family(1e4), family(1e5), family(1e6)}
			var seconds [3]float64
			var heuristic float64
			for b.Loop() {
				for i, g := range graphs {
					seconds[i] += timed(func() { draw(b, g, plane.Options{Rough: func(model.Drawing) {}}) })
				}
				heuristic += timed(func() {
					if _, err := algo.Solve(b.Context(), graphs[1], model.Params{Problem: model.OLA, Method: model.Heuristic}, model.Observer{}); err != nil {
						b.Fatal(err)
					}
				})
			}
			b.ReportMetric(seconds[1]/float64(b.N), "s/1e5")
			b.ReportMetric(seconds[1]/heuristic, "heuristics")
			b.ReportMetric(seconds[1]/seconds[0], "1e5/1e4")
			b.ReportMetric(seconds[2]/seconds[1], "1e6/1e5")
		})
	}
}
