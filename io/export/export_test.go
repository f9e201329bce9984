package export_test

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"cutline/algo"
	"cutline/assets"
	"cutline/io/export"
	"cutline/io/graphfile"
	"cutline/model"
)

func example(t *testing.T, name string) *model.Graph {
	t.Helper()
	g, _, err := assets.Open("example:"+name, nil, graphfile.Options{}, 1)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// solved is a run with the cursor on its last step.
func solved(t *testing.T, g *model.Graph, params model.Params) export.Subject {
	t.Helper()
	s := export.Subject{Graph: g}
	var err error
	s.Result, err = algo.Solve(t.Context(), g, params, model.Observer{Step: func(step model.Step) { s.Steps = append(s.Steps, step) }})
	if err != nil {
		t.Fatal(err)
	}
	s.At = len(s.Steps) - 1
	return s
}

func written(t *testing.T, kind export.Kind, extension string, s export.Subject) string {
	t.Helper()
	var out strings.Builder
	if err := export.Write(&out, kind, extension, s); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// svgTexts parses an SVG document, and lists what its text elements say.
func svgTexts(t *testing.T, document string) (texts []string) {
	t.Helper()
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(document), &svg); err != nil {
		t.Fatal(err)
	}
	if wrong := regexp.MustCompile(`NaN|Inf|(width|height|size|rx)="-`).FindString(document); wrong != "" {
		t.Fatalf("the SVG holds %s", wrong)
	}
	return svg.Texts
}

func TestEveryStepOfEveryRunIsDrawn(t *testing.T) {
	runs := []model.Params{
		{Method: model.Approx}, {Method: model.Approx, Engine: model.Triangle, Epsilon: model.NewFraction(1, 2)}, {Method: model.Exact},
	}
	for _, name := range []string{"path:1", "figure-2", "weighted-tournament:5", "grid:2x3"} {
		for _, problem := range model.Problems() {
			for _, params := range runs {
				g := example(t, name)
				if params.Problem = problem; params.Check(g) != nil {
					continue
				}
				s := solved(t, g, params)
				for s.At = range s.Steps {
					texts, plain := svgTexts(t, written(t, export.Step, ".svg", s)), written(t, export.Step, ".txt", s)
					for _, cut := range model.Profile(g, problem, s.Steps[s.At].Order) {
						if size := g.FormatCost(problem, cut); !slices.Contains(texts, size) || !slices.Contains(strings.Fields(plain), size) {
							t.Fatalf("%s, %+v, step %d lacks the cut size %s", name, params, s.At, size)
						}
					}
				}
			}
		}
	}
}

func TestFigure2AsText(t *testing.T) {
	const want = `
                 L        ┊        R
            ╭─────────╮ ┍━━━━━━━━━━━━━━━┑
            ▼         │ ▼               │
          (a)   (b)   (c)   [d]   [e]   [f]
            │   ▲ │   ▲     ▲ │   ▲ │   ▲
            ├───╯ ╰───╯     │ ╰───╯ ╰───╯
            ╰───────────────╯
cut           1     1     1     1     1
`
	if got := written(t, export.Step, ".txt", solved(t, example(t, "figure-2"), model.Params{Method: model.Approx})); !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestDenseAndLargeGraphsStaySmallFigures(t *testing.T) {
	for name, note := range map[string]string{"tournament:20": "from its row to its column", "sparse:3000": "3,000 vertices are too many to name"} {
		document := written(t, export.Step, ".svg", solved(t, example(t, name), model.Params{Method: model.Heuristic}))
		if !strings.Contains(strings.Join(svgTexts(t, document), " "), note) || len(document) > 200_000 {
			t.Errorf("%s: %d bytes, and wanted the note %q", name, len(document), note)
		}
	}
}

func TestLongNumbersAreRoundedAndSaySo(t *testing.T) {
	g, _, err := graphfile.Read(strings.NewReader("a b 95071.4306\nb a 0.00731993\n"), "pair", graphfile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	texts := svgTexts(t, written(t, export.Step, ".svg", solved(t, g, model.Params{})))
	if !slices.Contains(texts, "≈95071") || !slices.Contains(texts, "≈0.00732") {
		t.Errorf("got %q", texts)
	}
}

func TestLongRunsAreThinnedButKeepBothEnds(t *testing.T) {
	s := solved(t, example(t, "figure-2"), model.Params{Method: model.Approx})
	s.Steps = slices.Repeat(s.Steps[:1], 500)
	slides := written(t, export.Run, ".tex", s)
	for _, want := range []string{"of which 60 are shown", "step 1 of 500", "step 500 of 500"} {
		if !strings.Contains(slides, want) || strings.Count(slides, `\frametitle`) != 60 {
			t.Errorf("%d frames, and wanted %q", strings.Count(slides, `\frametitle`), want)
		}
	}
}

func TestLabelsStayText(t *testing.T) {
	labels := []string{`\evil{x}%`, "<b>&amp;", "=1+1", "\x1b[2J\n", `"q\`, "東京é"}
	spec := example(t, "figure-2").Spec()
	spec.Labels, spec.Name = labels, `\evil<b>`
	g, err := model.NewGraph(spec)
	if err != nil {
		t.Fatal(err)
	}
	s := solved(t, g, model.Params{Method: model.Approx, Epsilon: model.NewFraction(1, 2)})
	texts := svgTexts(t, written(t, export.Step, ".svg", s))
	for _, label := range labels {
		if !slices.Contains(texts, model.Printable(label)) {
			t.Errorf("the SVG lacks %q", label)
		}
	}
	for _, kind := range []export.Kind{export.Step, export.Run} {
		tex := written(t, kind, ".tex", s)
		if strings.Contains(tex, `\evil`) || strings.ContainsFunc(tex, func(r rune) bool { return r > unicode.MaxASCII }) ||
			!strings.Contains(tex, `\textbackslash{}evil\{x\}\%`) || !strings.Contains(tex, `\cutlinechar{4E}{AC}\'{e}`) {
			t.Errorf("%s: a label reached TeX as it was", kind)
		}
	}
	if table := written(t, export.Ordering, ".csv", s); !strings.Contains(table, ",'=1+1,") {
		t.Errorf("a formula reached the spreadsheet:\n%s", table)
	}
	marked := written(t, export.Marked, ".dot", s)
	if back, _, err := graphfile.Read(strings.NewReader(marked), "marked.dot", graphfile.Options{}); err != nil || back.N() != g.N() || back.M() != g.M() {
		t.Errorf("the marked graph does not read back: %v\n%s", err, marked)
	}
	for _, kind := range []export.Kind{export.Step, export.Run, export.Marked, export.Ordering} {
		for _, extension := range kind.Extensions() {
			if strings.Contains(written(t, kind, extension, s), "\x1b") {
				t.Errorf("%s%s holds an escape character", kind, extension)
			}
		}
	}
}

func TestAcyclicLacksJustTheFeedbackArcs(t *testing.T) {
	s := solved(t, example(t, "weighted-tournament:7"), model.Params{Method: model.Exact})
	left, _, err := graphfile.Read(strings.NewReader(written(t, export.Acyclic, ".dot", s)), "left.dot", graphfile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(algo.Components(left)) != s.Graph.N() || left.TotalWeight() != s.Graph.TotalWeight()-s.Result.Value {
		t.Errorf("what is left weighs %d and has %d components", left.TotalWeight(), len(algo.Components(left)))
	}
}

func TestTrialsAgreeInCSVAndJSON(t *testing.T) {
	g := example(t, "figure-2")
	s := export.Subject{Graph: g, Trials: []model.Trial{
		{Name: "approx", Result: solved(t, g, model.Params{Method: model.Approx}).Result},
		{Name: "exact", Result: solved(t, g, model.Params{Method: model.Exact}).Result},
		{Name: "far", Err: errors.New("out of reach")},
	}}
	rows, err := csv.NewReader(strings.NewReader(written(t, export.Comparison, ".csv", s))).ReadAll()
	var objects []map[string]json.RawMessage
	if err := errors.Join(err, json.Unmarshal([]byte(written(t, export.Comparison, ".json", s)), &objects)); err != nil {
		t.Fatal(err)
	}
	for i, object := range objects {
		for column, name := range rows[0] {
			if value := strings.Trim(strings.TrimPrefix(string(object[name]), "null"), `"`); value != rows[i+1][column] || len(object) != len(rows[0]) {
				t.Errorf("row %d, %s: %q in JSON and %q in CSV", i, name, value, rows[i+1][column])
			}
		}
	}
	if got := []string{string(objects[0]["ratio"]), string(objects[1]["ratio"]), string(objects[2]["ratio"])}; !slices.Equal(got, []string{"2", "1", "null"}) {
		t.Errorf("the true ratios are %v", got)
	}
}

func TestRefusalsLeaveNoFile(t *testing.T) {
	folder, g := t.TempDir(), example(t, "figure-2")
	for _, kind := range export.Kinds() {
		if err := export.Save(filepath.Join(folder, "out"+kind.Extensions()[0]), kind, export.Subject{Graph: g}); err == nil {
			t.Errorf("%s was saved with nothing to show", kind)
		}
	}
	s := solved(t, g, model.Params{Problem: model.OLA})
	if export.Save(filepath.Join(folder, "out.png"), export.Step, s) == nil || export.Write(io.Discard, export.Acyclic, ".dot", s) == nil {
		t.Error("a wrong format or problem was accepted")
	}
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}
