package table

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cutline/io/graphfile/internal/build"
	"cutline/io/internal/property"
)

// drawArcs gives distinct arcs in which every vertex has a successor.
func drawArcs(t *rapid.T) (successors [][]string, labels []string) {
	labels = rapid.SliceOfNDistinct(rapid.StringMatching(`[q-z]{2}/[q-z]{1,3}`), 4, 7, rapid.ID).Draw(t, "labels")
	for v := range labels {
		others := slices.Delete(slices.Clone(labels), v, v+1)
		successors = append(successors, rapid.SliceOfNDistinct(rapid.SampledFrom(others), 1, 3, rapid.ID).Draw(t, "successors"))
	}
	return successors, labels
}

func TestEveryShapeGivesTheSameArcs(t *testing.T) {
	byName := func(top, layout, between string) func([][]string, []string) string {
		return func(successors [][]string, labels []string) string {
			file := top
			for v, list := range successors {
				file += fmt.Sprintf(layout, labels[v], strings.Join(list, between))
			}
			return file
		}
	}
	byArc := func(top string, layouts ...string) func([][]string, []string) string {
		return func(successors [][]string, labels []string) string {
			file := top
			for v, list := range successors {
				for _, to := range list {
					file += fmt.Sprintf(layouts[v%len(layouts)], labels[v], to)
				}
			}
			return file
		}
	}
	for shape, write := range map[string]func([][]string, []string) string{
		"rules":       byName("", "%s: %s\n", " "),
		"brackets":    byName("", "%s [%s]\n", " "),
		"arrows":      byName("", "%s -> %s\n", ", "),
		"cells":       byName("module,needs\n", "%s,\"%s\"\n", "; "),
		"tree":        byName("", "%s\n\t%s\n", "\n\t"),
		"drawn tree":  byName("", "%s@1.0\n+-- %s@1.0 deduped\n", "@1.0\n+-- "),
		"box":         byArc("x | y\n--+--\n", "%s | %s\n"),
		"scores":      byArc("home,away,home_goals,away_goals\n", "%s,%s,2,1\n", "%[2]s,%[1]s,0,3\n"),
		"winners":     byArc("a,b,winner\n", "%[1]s,%[2]s,%[1]s\n", "%[2]s,%[1]s,%[1]s\n"),
		"score lines": byArc("", "%s 1-0 %s\n", "%[2]s 2-3 %[1]s\n"),
		"ballots":     byArc("", "%s > %s\n"),
	} {
		t.Run(shape, func(t *testing.T) {
			property.Check(t, func(t *rapid.T) {
				successors, labels := drawArcs(t)
				file, b := write(successors, labels), build.New(build.Choices{})
				if err := Read(file, b); err != nil {
					t.Fatalf("%v, in:\n%s", err, file)
				}
				got := ""
				for l := range b.Pairs {
					got += b.IDs()[l.From] + " " + b.IDs()[l.To] + "\n"
				}
				if want := byArc("", "%s %s\n")(successors, labels); !slices.Equal(slices.Sorted(strings.Lines(got)), slices.Sorted(strings.Lines(want))) {
					t.Fatalf("got:\n%sfrom:\n%s", got, file)
				}
			})
		})
	}
}
