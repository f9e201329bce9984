package graphfile_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cutline/io/graphfile"
	"cutline/io/internal/property"
	"cutline/model"
)

var oddLabels = []string{
	"", " ", "a b", " a", "source", "target", "weight", "from", "to", "id", "label", "Total", "graph", "node", "directed", "vertex_0",
	"0", "1", "2", "3", "007", "-1", "1,5", "NaN", "#", "#a", "%", "//x", "a#", "a;", "a:", "a,b", "a|b", "->", "--", "-", "{", "{}", "[", "(0, 1)",
	`"`, `""`, `\`, `a\`, `\"`, `\n`, "'", "<b>", "&amp;", "]]>", "=1+1", "*Vertices", "```", "sep=;",
	"\n", "a\r\nb", "\t", "\x00", "\x1a", "\x1b[2J", "\u00a0", "\u2028", "\u202e", "\ufeff", "\ufffd", "\uffff", "東京", "🙂",
}

func drawGraph(t *rapid.T) *model.Graph {
	label := rapid.OneOf(rapid.SampledFrom(oddLabels), rapid.StringN(0, 4, -1), rapid.StringOfN(rapid.RuneFrom([]rune("a1 \t\"\\#,;")), 0, 4, -1))
	spec := model.GraphSpec{
		Labels:   rapid.SliceOfNDistinct(label, 1, 6, rapid.ID).Draw(t, "labels"),
		Directed: rapid.Bool().Draw(t, "directed"),
	}
	weight := rapid.Just[int64](1)
	if rapid.Bool().Draw(t, "weighted") {
		weight, spec.Decimals = rapid.Int64Range(0, 1e15), rapid.IntRange(0, 30).Draw(t, "decimals")
	}
	vertex := rapid.IntRange(0, len(spec.Labels)-1)
	for range rapid.IntRange(0, 8).Draw(t, "arcs") {
		spec.Arcs = append(spec.Arcs, model.Arc{From: vertex.Draw(t, "from"), To: vertex.Draw(t, "to"), Weight: weight.Draw(t, "weight")})
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func same(g, h *model.Graph) bool {
	sameEnds := func(a, b model.Arc) bool { return a.From == b.From && a.To == b.To }
	return g.Directed() == h.Directed() && slices.Equal(g.Spec().Labels, h.Spec().Labels) &&
		slices.EqualFunc(g.Spec().Arcs, h.Spec().Arcs, sameEnds) && outline(g) == outline(h)
}

// readsBack gives no hint at the format, as in a pipe.
func readsBack(g *model.Graph, format string) error {
	var file bytes.Buffer
	if err := graphfile.Write(&file, g, format); err != nil {
		if strings.HasSuffix(format, "sv") && strings.Contains(err.Error(), "a spreadsheet would not keep") {
			return nil
		}
		return err
	}
	h, info, err := graphfile.Read(bytes.NewReader(file.Bytes()), "copy", graphfile.Options{})
	if err != nil {
		return fmt.Errorf("%w, in:\n%s", err, &file)
	}
	if !same(g, h) || info.Format != format {
		return fmt.Errorf("wrote %q, read %q (%v), in:\n%s", outline(g), outline(h), info, &file)
	}
	return nil
}

func TestWrittenFilesReadBack(t *testing.T) {
	for _, format := range []string{"edges", "csv", "tsv", "dot", "graphml", "json"} {
		t.Run(format, func(t *testing.T) {
			property.Check(t, func(t *rapid.T) {
				if err := readsBack(drawGraph(t), format); err != nil {
					t.Fatal(err)
				}
			})
		})
	}
}

// A name beside itself with a mark at one end looks misread, unless it is in quotes.
func TestNamesThatDifferByAMarkReadBack(t *testing.T) {
	const marks = `,;:|[]{}()">\`
	for _, first := range marks {
		for _, second := range marks {
			tail := string(first) + string(second)
			g, _ := model.NewGraph(model.GraphSpec{Labels: []string{"a", "a" + tail, tail + "a", tail}})
			for _, format := range []string{"edges", "csv", "tsv"} {
				if err := readsBack(g, format); err != nil {
					t.Error(err)
				}
			}
		}
	}
}

func TestSave(t *testing.T) {
	g := mustRead(t, "lone\na b 0.37454011884736249\nb a 95071.430640991617\n")
	dir := t.TempDir()
	for _, name := range []string{"g.txt", "g.edges", "g.CSV", "g.tsv", "g.gv", "g.graphml", "g.json", "g.dot.gz"} {
		path := filepath.Join(dir, name)
		if err := graphfile.Save(path, g); err != nil {
			t.Fatal(err)
		}
		if h, _, err := graphfile.Load(path, graphfile.Options{}); err != nil || !same(g, h) || h.Name() != name {
			t.Errorf("%s does not read back: %v", name, err)
		}
	}
}

func TestRefusedSaveLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	for name, want := range map[string]string{"g.xlsx": "end the name in .txt", "g": "extension", "g.gml": "extension", "g.csv": "spreadsheet"} {
		if err := graphfile.Save(filepath.Join(dir, name), mustRead(t, "=SUM(A1) b")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("files were left: %v", left)
	}
}

func TestDOTLabelsAreDrawnAsTyped(t *testing.T) {
	var file strings.Builder
	if err := graphfile.Write(&file, mustRead(t, `"\N&lt;" b`), "dot"); err != nil || !strings.Contains(file.String(), `[label="\\N&amp;lt;",`) {
		t.Errorf("got %s, %v", &file, err)
	}
}

func TestWrittenFilesAreSafeElsewhere(t *testing.T) {
	for _, c := range []struct{ label, format, want string }{
		{"%urban", "dot", `"vertex_0" [label="%urban"`},
		{`C:\x`, "dot", `"vertex_0" [label="C:\\x"`},
		{"a\u009b\u202e\x7f", "json", `"a\u009b\u202e\u007f"`},
		{"a", "json", `"links": [`},
		{"a", "json", `"edges": [`},
		{"x;=1+1", "csv", "would not keep"},
		{"x,@SUM(1)", "tsv", "would not keep"},
		{"(1, -2)", "csv", `"(1, -2)"`},
	} {
		g, _ := model.NewGraph(model.GraphSpec{Labels: []string{c.label}})
		var file strings.Builder
		err := graphfile.Write(&file, g, c.format)
		if got := fmt.Sprint(&file, err); !strings.Contains(got, c.want) {
			t.Errorf("%q as %s: got %s", c.label, c.format, got)
		}
	}
}
