package graph

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"cutline/assets"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// bench holds a pane over a scene that no run changes.
type bench struct {
	*pane
	t       testing.TB
	env     ui.Env
	palette *canvas.Palette
	w, h    int
}

func example(t testing.TB, name string) *model.Graph {
	g, _, err := assets.Open("example:"+name, nil, graphfile.Options{}, 1)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func inFileOrder(g *model.Graph) []int {
	order := make([]int, g.N())
	for v := range order {
		order[v] = v
	}
	return order
}

// open shows a graph in its file's order, cut in the middle.
func open(t testing.TB, g *model.Graph, look canvas.Look, w, h int) *bench {
	look.Profile = termenv.Ascii
	b := &bench{pane: &pane{}, t: t, env: ui.Env{W: workspace.New(t.Context(), config.Default(), 1)}, palette: canvas.NewPalette(look), w: w, h: h}
	t.Cleanup(b.env.W.Close)
	b.env.W.Doc = &workspace.Document{}
	b.env.W.Doc.Now = g
	b.show(model.Step{Order: inFileOrder(g), Groups: scene.Sides(g.N()/2, g.N())})
	return b
}

func (b *bench) show(step model.Step) string {
	b.env.W.Picture.Scene = scene.New(b.env.W.Graph(), model.Params{}, step)
	return b.screen()
}

func (b *bench) screen() string {
	var c canvas.Canvas
	b.env.Room = c.Begin(b.palette, b.w, b.h)
	for b.Follow(b.env); b.env.W.Pool.Awaits(); b.Follow(b.env) {
		time.Sleep(time.Millisecond)
		b.env.W.Pool.Deliver()
	}
	b.Draw(b.env)
	return ansi.Strip(c.String())
}

func (b *bench) do(meant intent.Intent) string {
	if change, is := meant.(intent.Change); is {
		if err := change(b.env.W); err != nil {
			b.t.Fatal(err)
		}
	}
	return b.screen()
}

func (b *bench) press(actions ...keys.Action) (screen string) {
	for _, action := range actions {
		screen = b.do(b.Act(b.env, action))
	}
	return screen
}

func (b *bench) clickOn(v int32) string {
	x, y := b.projection.at[v].cell()
	return b.do(b.Point(b.env, ui.Pointer{Gesture: ui.Click, X: x, Y: y}))
}

func picture(screen string) string { return screen[:strings.LastIndex(screen, "\n")] }

func TestAGridLooksLikeAGridAndItsCutLikeACut(t *testing.T) {
	want := `
(a1)──(a2)──(a3)
  │     │     │
  │     │     │
(b1)──(b2)──(b3)
  ┃     ┃     ┃
  ┃     ┃     ┃
[c1]──[c2]──[c3]
  │     │     │
  │     │     │
[d1]──[d2]──[d3]`
	got := ""
	for line := range strings.Lines(picture(open(t, example(t, "grid:4x3"), canvas.Look{}, 60, 11).screen())) {
		got += "\n" + strings.TrimRight(line[21:], " \n")
	}
	if got != want {
		t.Errorf("the picture is%s", got)
	}
}

func TestEveryArcOfASmallGraphHasOneArrowhead(t *testing.T) {
	twins, _ := model.NewGraph(model.GraphSpec{Directed: true, Labels: []string{"a", "b", "c", "d"}, Arcs: []model.Arc{
		{From: 0, To: 1, Weight: 1}, {From: 1, To: 0, Weight: 1}, {From: 1, To: 2, Weight: 1}, {From: 2, To: 3, Weight: 1}, {From: 3, To: 1, Weight: 1},
	}})
	for _, g := range []*model.Graph{example(t, "figure-2"), twins} {
		for _, size := range [][2]int{{76, 14}, {100, 29}, {150, 12}} {
			shown, heads := picture(open(t, g, canvas.Look{}, size[0], size[1]).screen()), 0
			for _, head := range []string{"▶", "◀", "▲", "▼"} {
				heads += strings.Count(shown, head)
			}
			if heads != g.M() {
				t.Errorf("%d arrowheads for %d arcs:\n%s", heads, g.M(), shown)
			}
		}
	}
}

func TestNoStepAndNoSelectionMovesAVertex(t *testing.T) {
	g := example(t, "go-parser")
	b := open(t, g, canvas.Look{}, 150, 44)
	where := func(screen string) (cells []int) {
		for v := range g.N() {
			at := max(strings.Index(screen, g.Label(v)+")"), strings.Index(screen, g.Label(v)+"]"))
			if at < 0 {
				t.Fatalf("%s is missing:\n%s", g.Label(v), screen)
			}
			cells = append(cells, len([]rune(screen[:at])))
		}
		return cells
	}
	before := where(b.screen())
	b.show(model.Step{Order: rand.New(rand.NewPCG(1, 2)).Perm(g.N()), Groups: scene.Sides(9, g.N())})
	if after := where(picture(b.press(keys.SelectKind))); !slices.Equal(before, after) {
		t.Errorf("the names moved from %v to %v", before, after)
	}
}

func TestANameIsWholeOrAbsentWhateverIsPressed(t *testing.T) {
	actions := []keys.Action{keys.ZoomIn, keys.ZoomIn, keys.ZoomOut, keys.Labels, keys.Down, keys.Up, keys.SelectKind, keys.ScrollLeft, keys.ScrollRight, keys.ScrollUp, keys.ScrollDown}
	rng := rand.New(rand.NewPCG(3, 4))
	for _, name := range []string{"go-parser", "go-types", "go-imports", "grid:40x40", "path:1", "path:300", "tree:200", "tournament:30", "sparse:3000"} {
		g := example(t, name)
		labels := g.Spec().Labels
		for _, look := range []canvas.Look{{}, {Dots: canvas.Blocks}} {
			b := open(t, g, look, 76, 14)
			for range 60 {
				if rng.IntN(8) == 0 {
					b.w, b.h = 1+rng.IntN(150), 1+rng.IntN(45)
				}
				b.do(b.Point(b.env, ui.Pointer{Gesture: ui.Gesture(rng.IntN(3)), X: rng.IntN(b.w), Y: rng.IntN(b.h), DY: 1 - 2*rng.IntN(2)}))
				shown := b.press(actions[rng.IntN(len(actions))])
				if b.h >= 6 { // it has a legend
					shown = picture(shown)
				}
				for _, word := range strings.FieldsFunc(shown, func(r rune) bool { return r > unicode.MaxASCII || strings.ContainsRune(" \n()[]<>", r) }) {
					if !slices.Contains(labels, word) {
						t.Fatalf("%s: %q is no name:\n%s", name, word, shown)
					}
				}
			}
		}
	}
}

func TestASweepLightsThePrefixAndWhatCrosses(t *testing.T) {
	b := open(t, example(t, "grid:4x5"), canvas.Look{}, 76, 14)
	for gap := range 19 {
		screen := picture(b.press(keys.Down))
		if want := b.env.W.Picture.Scene.Profile[gap]; strings.Count(screen, "<") != gap+1 || int64(len(b.emphasis.cut)) != want {
			t.Fatalf("at gap %d, %d edges are lit and %d cross:\n%s", gap, len(b.emphasis.cut), want, screen)
		}
	}
	b = open(t, example(t, "grid:100x100"), canvas.Look{}, 76, 14)
	if b.press(slices.Repeat([]keys.Action{keys.Down}, 100)...); b.env.W.Picture.Selection != workspace.GapAt(9998) {
		t.Errorf("a hundred keys sweep only to %v", b.env.W.Picture.Selection)
	}
}

func TestALargeGraphIsTwoRegionsAndASeamInEveryStyle(t *testing.T) {
	g := example(t, "grid:100x100")
	for signs, look := range map[[3]string]canvas.Look{
		{"⣿", "▀▄█", "⢕"}: {}, {"▒", "▀▄█", "░"}: {Dots: canvas.Blocks}, {":", "#", "."}: {Dots: canvas.ASCIIDots},
	} {
		b := open(t, g, look, 76, 22)
		rows := strings.Split(b.screen(), "\n")
		for i, y := range []int{4, 10, 16} {
			if middle := string([]rune(rows[y])[25:50]); strings.Trim(middle, signs[i]) != "" {
				t.Errorf("row %d is %s, not all of %s", y, middle, signs[i])
			}
		}
		if screen := b.press(keys.Labels); !strings.Contains(screen, "(r50c50)") || !strings.Contains(screen, "[r51c50]") {
			t.Errorf("the names at the cut are not reached:\n%s", screen)
		}
	}
}

func TestNoNameHidesTheSeamOfASmallMesh(t *testing.T) {
	spec := example(t, "grid:15x15").Spec()
	spec.Points = nil
	g, _ := model.NewGraph(spec)
	if shown := picture(open(t, g, canvas.Look{}, 96, 20).screen()); strings.ContainsFunc(shown, unicode.IsDigit) {
		t.Errorf("names lie over the regions:\n%s", shown)
	}
}

func TestTheRecursiveMethodsPartsStandApart(t *testing.T) {
	g := example(t, "grid:100x100")
	b := open(t, g, canvas.Look{Dots: canvas.Blocks}, 76, 22)
	parts := []model.Part{{End: 10000}, {End: 5000, Level: 1}, {End: 2500, Level: 2}, {Start: 2500, End: 5000, Level: 2}, {Start: 5000, End: 10000, Level: 1}}
	rows := strings.Split(b.show(model.Step{Order: inFileOrder(g), Groups: scene.Sides(5000, 10000), Parts: parts}), "\n")
	if empty := func(row string) bool { return strings.TrimSpace(row) == "" }; !slices.ContainsFunc(rows[3:8], empty) || slices.ContainsFunc(rows[12:20], empty) {
		t.Errorf("only L should be divided:\n%s", strings.Join(rows, "\n"))
	}
}

func TestTheMouseSelectsZoomsAndPans(t *testing.T) {
	b := open(t, example(t, "grid:4x5"), canvas.Look{}, 76, 14)
	chosen := &b.env.W.Picture.Selection
	if b.clickOn(7); *chosen != workspace.VertexAt(7) {
		t.Errorf("a click on b3 selects %v", *chosen)
	}
	x, y := b.projection.at[7].cell()
	if b.do(b.Point(b.env, ui.Pointer{X: x, Y: y + 2})); *chosen != workspace.ArcAt(7, 12) {
		t.Errorf("a click below b3 selects %v", *chosen)
	}
	b.do(b.Point(b.env, ui.Pointer{Gesture: ui.Wheel, X: x, Y: y, DY: -1}))
	b.do(b.Point(b.env, ui.Pointer{Gesture: ui.Drag, DX: 5, DY: 1}))
	if nowX, nowY := b.projection.at[7].cell(); b.camera.zoom != 1 || nowX < x+4 || nowX > x+6 || nowY != y+1 {
		t.Errorf("b3 went from %d,%d to %d,%d at zoom %d", x, y, nowX, nowY, b.camera.zoom)
	}
	if screen := b.do(intent.Select(workspace.VertexAt(19))); !strings.Contains(picture(screen), "d5") {
		t.Errorf("the selection is out of view:\n%s", screen)
	}
}

func TestANewGraphCancelsTheLayoutOfTheOld(t *testing.T) {
	w := workspace.New(t.Context(), config.Default(), 1)
	defer w.Close()
	var ls layouts
	large, small := subject{graph: example(t, "sparse:50000")}, subject{graph: example(t, "petersen")}
	first, second := ls.want(w.Pool, large), ls.want(w.Pool, small)
	for ; w.Pool.Awaits(); w.Pool.Deliver() {
		time.Sleep(time.Millisecond)
	}
	if first.err == nil || ls.want(w.Pool, large) == first || ls.want(w.Pool, small) != second {
		t.Errorf("the first layout ended with %v; only the finished one should be kept", first.err)
	}
}
