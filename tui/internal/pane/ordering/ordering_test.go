package ordering

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func randomStage(rng *rand.Rand, n int, directed bool, label func(v int) string) stage {
	spec := model.GraphSpec{Directed: directed}
	for v := range n {
		spec.Labels = append(spec.Labels, label(v))
		for range rng.IntN(4) {
			spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 1})
		}
	}
	g, _ := model.NewGraph(spec)
	return stageOf(g, model.Step{Order: rng.Perm(n), Groups: scene.Sides(n/2, n)})
}

func stageOf(g *model.Graph, step model.Step) stage {
	s := scene.New(g, model.Params{Problem: model.Cutwidth}, step)
	return stage{Stage: view.Stage{Scene: s, Index: workspace.NewIndex(s)}, count: g.N()}
}

var palette = canvas.NewPalette(canvas.Look{Profile: termenv.Ascii})

func picture(s stage, w, h int) string {
	var screen canvas.Canvas
	draw(screen.Begin(palette, w, h), s)
	return ansi.Strip(screen.String())
}

func TestLanesHoldEveryCostlyArcInSightOrGiveWayToCurves(t *testing.T) {
	rng, planned := rand.New(rand.NewPCG(1, 1)), 0
	for round := range 300 {
		s := randomStage(rng, 4+rng.IntN(9), round%2 == 0, strconv.Itoa)
		s.count = 2 + rng.IntN(s.N()-1)
		s.first = rng.IntN(s.N() - s.count + 1)
		r, rows := layRow(canvas.Ruler(palette, 76, 14), s), rng.IntN(10)
		plan := planLanes(s, r, 76, rows)
		if plan == nil {
			continue
		}
		if planned++; plan.above+plan.below > rows {
			t.Fatalf("%d + %d lanes in %d rows", plan.above, plan.below, rows)
		}
		for want := range s.Arcs() {
			drawn := slices.ContainsFunc(plan.arcs, func(a arc) bool { return a.left == want.Head && a.right == want.Tail && a.role == want.Role })
			if want.Role > scene.Free && want.Head <= r.last() && want.Tail >= r.first && !drawn {
				t.Fatalf("%+v has no lane among places %d to %d", want, r.first, r.last())
			}
		}
	}
	if planned < 100 {
		t.Errorf("only %d of the graphs got lanes", planned)
	}
}

func TestANameIsWholeOrAbsent(t *testing.T) {
	rng, word := rand.New(rand.NewPCG(2, 2)), regexp.MustCompile(`[A-Z]+`)
	for range 200 {
		s := randomStage(rng, 2+rng.IntN(80), true, func(v int) string {
			return "Q" + strings.Repeat("X", v*7%23) + string(rune('A'+v/9)) + string(rune('A'+v%9)) + "Z"
		})
		s.count = 2 + rng.IntN(s.N()-1)
		s.Selection = workspace.VertexAt(s.Step.Order[0])
		lines := strings.Split(picture(s, 36+rng.IntN(120), 8+rng.IntN(9)), "\n")
		for _, name := range word.FindAllString(strings.Join(lines[:len(lines)-1], "\n"), -1) { // the footer is prose
			if name != "L" && name != "R" && !slices.Contains(s.Graph.Spec().Labels, name) {
				t.Fatalf("%q is no whole name:\n%s", name, strings.Join(lines, "\n"))
			}
		}
	}
}

func TestOneCostlyArcShowsAtAnySizeAndZoom(t *testing.T) {
	for _, n := range []int{40, 5000} {
		spec, order := model.GraphSpec{Directed: true, Arcs: []model.Arc{{From: n - 2, To: 1, Weight: 1}}}, make([]int, n)
		for v := range n {
			spec.Labels, order[v] = append(spec.Labels, strconv.Itoa(v)), v
		}
		g, _ := model.NewGraph(spec)
		s := stageOf(g, model.Step{Order: order})
		for _, s.count = range []int{n, 30, 6} {
			s.first = (n - s.count) / 2
			if drawn := picture(s, 76, 14); !regexp.MustCompile(`[⠁-⣿]{8}|…1 ━{30}`).MatchString(drawn) {
				t.Errorf("%d of %d vertices show no arc:\n%s", s.count, n, drawn)
			}
		}
	}
}

func TestCoarserCurvesStillCoverEveryArc(t *testing.T) {
	rng, set := rand.New(rand.NewPCG(3, 3)), pairs{columns: 300}
	var all [][2]int
	for range 1500 {
		all = append(all, [2]int{rng.IntN(150), 150 + rng.IntN(150)})
		set.add(all[len(all)-1][0], all[len(all)-1][1])
	}
	drawn := set.list(40, 300*190)
	near := func(a, b int) bool { return max(a-b, b-a) <= 8 }
	for _, want := range all {
		if len(drawn) > 400 || !slices.ContainsFunc(drawn, func(p [2]int) bool { return near(p[0], want[0]) && near(p[1], want[1]) }) {
			t.Fatalf("none of %d curves is near %v", len(drawn), want)
		}
	}
}
