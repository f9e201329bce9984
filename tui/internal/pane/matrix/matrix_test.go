package matrix

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func randomStage(rng *rand.Rand, n int) stage {
	spec := model.GraphSpec{Directed: true}
	for v := range n {
		spec.Labels = append(spec.Labels, "v"+strconv.Itoa(v))
		spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 1})
	}
	g, _ := model.NewGraph(spec)
	s := scene.New(g, model.Params{}, model.Step{Order: rng.Perm(n), Groups: scene.Sides(n/2, n)})
	return stage{Stage: view.Stage{Scene: s, Index: workspace.NewIndex(s)}, count: n}
}

func TestEveryEntryInSightLandsInItsBlock(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		s := randomStage(rng, 2+rng.IntN(400))
		s.count = 1 + rng.IntN(s.N())
		s.top, s.left = rng.IntN(s.N()-s.count+1), rng.IntN(s.N()-s.count+1)
		rows, columns := 1+rng.IntN(s.count), 1+rng.IntN(s.count)
		want := make([]bin, rows*columns)
		for arc := range s.Arcs() {
			if row, column := arc.Tail-s.top, arc.Head-s.left; arc.Tail != arc.Head && min(row, column) >= 0 && max(row, column) < s.count {
				b := &want[row*rows/s.count*columns+column*columns/s.count]
				*b = bin{b.weight + 1, max(b.role, arc.Role), true}
			}
		}
		if got := tally(s, rows, columns); !slices.Equal(got, want) {
			t.Fatalf("%d places in %d × %d blocks give\n%v, not\n%v", s.count, rows, columns, got, want)
		}
	}
}

func TestAClickFindsTheEntryUnderIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 50 {
		s := randomStage(rng, 20+rng.IntN(2000))
		d := layDots(canvas.Ruler(canvas.NewPalette(canvas.Look{}), 20+rng.IntN(100), 8+rng.IntN(30)), s)
		for arc := range s.Arcs() {
			b := d.blockAt(s, arc.Head*d.width/s.count/2, arc.Tail*d.height/s.count/4)
			if arc.Tail < b.top || arc.Tail >= b.bottom || arc.Head < b.left || arc.Head >= b.right {
				t.Fatalf("the cell that shows %+v covers %+v", arc, b)
			}
		}
	}
}
