package export_test

import (
	"encoding/xml"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutline/algo/plane"
	"cutline/io/export"
	"cutline/model"
)

func drawn(t *testing.T, name string, params model.Params, cyclesOnly bool) export.Subject {
	s := solved(t, example(t, name), params)
	s.At = len(s.Steps) - 1
	s.Drawing, _ = plane.Draw(t.Context(), s.Graph, plane.Options{CyclesOnly: cyclesOnly})
	return s
}

func TestADrawingHoldsEveryNameWholeAndStill(t *testing.T) {
	for _, name := range []string{"figure-2", "path:1", "petersen", "go-imports", "weighted-tournament:5"} {
		s := drawn(t, name, model.Params{Method: model.Approx}, false)
		s.Bare = true
		var first []string
		for s.At = range s.Steps {
			document := written(t, export.Drawing, ".svg", s)
			var names []string
			for line := range strings.Lines(document) {
				if slices.ContainsFunc(s.Graph.Spec().Labels, func(label string) bool { return strings.HasSuffix(line, ">"+label+"</text>\n") }) {
					names = append(names, line)
				}
			}
			if slices.Sort(names); first == nil {
				first = names
			}
			if len(names) != s.Graph.N() || !slices.Equal(names, first) || strings.Contains(document, "NaN") {
				t.Fatalf("%s, step %d: the names are\n%s\nafter\n%s", name, s.At+1, names, first)
			}
		}
	}
}

func TestALargeDrawingStaysSmallAndSaysWhatItLeavesOut(t *testing.T) {
	g := example(t, "grid:120x120")
	s := export.Subject{Graph: g, Steps: []model.Step{{Order: rand.New(rand.NewPCG(1, 2)).Perm(g.N())}}}
	s.Drawing, _ = plane.Draw(t.Context(), g, plane.Options{})
	if document := written(t, export.Drawing, ".tex", s); strings.Count(document, "\n") > 25_000 || !strings.Contains(document, "shortest are drawn") {
		t.Errorf("it has %d lines", strings.Count(document, "\n"))
	}
	texts := svgTexts(t, written(t, export.Drawing, ".svg", drawn(t, "sparse:30", model.Params{Method: model.Heuristic}, true)))
	if !slices.ContainsFunc(texts, func(text string) bool { return strings.HasPrefix(text, "Only what lies on a cycle") }) {
		t.Errorf("the texts are %q", texts)
	}
	if s.Drawing = (model.Drawing{}); export.Write(io.Discard, export.Drawing, ".svg", s) == nil {
		t.Error("a drawing without points was written")
	}
}

func TestBareFiguresHaveNoTitleOrCaption(t *testing.T) {
	s := drawn(t, "figure-2", model.Params{Method: model.Approx}, false)
	for _, kind := range []export.Kind{export.Step, export.Drawing, export.Run} {
		for _, extension := range kind.Extensions() {
			for _, s.Bare = range []bool{false, true} {
				document := written(t, kind, extension, s)
				if extension == ".svg" { // its title for screen readers stays
					document = strings.Join(svgTexts(t, document[:strings.Index(document, "<title>")]+document[strings.Index(document, "</title>")+len("</title>"):]), " ")
				}
				if strings.Contains(document, " then R") == s.Bare || strings.Contains(document, "The cost is") == s.Bare {
					t.Errorf("%s%s with Bare %t is\n%s", kind, extension, s.Bare, document)
				}
			}
		}
	}
}

func TestNoFigureCutsOrCoversALongName(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, arcs := range []int{14, 22, 30, 120} {
		var spec model.GraphSpec
		for v := range 14 {
			spec.Labels = append(spec.Labels, "n"+strings.Repeat("o", rng.IntN(36))+string(rune('a'+v)))
		}
		for range arcs {
			spec.Arcs = append(spec.Arcs, model.Arc{From: rng.IntN(14), To: rng.IntN(14), Weight: 1 + rng.Int64N(9)})
		}
		g, _ := model.NewGraph(spec)
		s := solved(t, g, model.Params{Method: model.Approx})
		s.Bare = true
		s.Drawing, _ = plane.Draw(t.Context(), g, plane.Options{})
		if figure := written(t, export.Step, ".svg", s); strings.Contains(figure, "…") {
			t.Errorf("%d arcs: a name is cut in %q", arcs, svgTexts(t, figure))
		}
		var svg struct {
			Texts []struct {
				X    float64 `xml:"x,attr"`
				Y    float64 `xml:"y,attr"`
				Size float64 `xml:"font-size,attr"`
				Text string  `xml:",chardata"`
			} `xml:"text"`
		}
		if err := xml.Unmarshal([]byte(written(t, export.Drawing, ".svg", s)), &svg); err != nil {
			t.Fatal(err)
		}
		for _, name := range svg.Texts {
			for _, other := range svg.Texts {
				covers := math.Abs(name.X-other.X) < 0.27*name.Size*float64(len(name.Text)) && math.Abs(name.Y-other.Y) < 0.8*name.Size
				if covers && name != other && slices.Contains(spec.Labels, name.Text) {
					t.Errorf("%d arcs: %v lies on %v", arcs, other, name)
				}
			}
		}
	}
}
