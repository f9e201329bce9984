package graphfile_test

import (
	"bytes"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cutline/io/graphfile"
	"cutline/model"
)

func isSafe(message string) bool { return model.Printable(message) == message }

// fuzz feeds one parser.
func fuzz(f *testing.F, seeds string, formats ...string) {
	for _, s := range samples(f, seeds) {
		f.Add([]byte(s.file), uint8(0))
	}
	f.Fuzz(func(t *testing.T, file []byte, flags uint8) { feed(t, file, flags, formats) })
}

// feed reads any bytes. Whatever the parser says must be safe to print, and
// whatever it accepts must survive being written.
func feed(t *testing.T, file []byte, flags uint8, formats []string) {
	opts := graphfile.Options{
		Directed: flags&3 == 1, Undirected: flags&3 == 2,
		Weight:  []string{"", "none", "cost", "3"}[flags>>2&3],
		Columns: [][]string{nil, nil, {"2", "1"}, {"a", "b"}}[flags>>4&3],
		Repeats: []string{"", "once"}[len(file)%2],
		Format:  formats[int(flags>>6)%len(formats)],
	}
	g, info, err := graphfile.Read(bytes.NewReader(file), "input", opts)
	if err != nil {
		if !isSafe(err.Error()) || strings.Contains(err.Error(), "line 0") && !bytes.Contains(file, []byte("line 0")) {
			t.Fatalf("the error is %q", err)
		}
		return
	}
	if !isSafe(info.Summary+strings.Join(info.Notes, "")) || !slices.Contains(graphfile.Formats(), info.Format) {
		t.Fatalf("the information is %+v", info)
	}
	// Rounding anew may keep other digits.
	if g.N() < 100 && !g.Rounded() {
		if err := readsBack(g, []string{"edges", "csv", "dot", "graphml", "json"}[len(file)%5]); err != nil {
			t.Fatal(err)
		}
	}
}

// A fuzzer that changes bytes rarely makes a count 0 and an entry negative at once.
func TestSamplesWithDegenerateNumbers(t *testing.T) {
	rng, number := rand.New(rand.NewPCG(1, 1)), regexp.MustCompile(`\d+`)
	degenerate := []string{"0", "0", "1", "-1", "2", "", "9223372036854775807"}
	for _, s := range samples(t, "*") {
		for range 4 {
			file := number.ReplaceAllStringFunc(s.file, func(old string) string {
				if rng.IntN(3) > 0 {
					return old
				}
				return degenerate[rng.IntN(len(degenerate))]
			})
			formats := graphfile.Formats()
			for _, format := range []string{"", s.opts.Format, strings.Split(s.title, ".")[0], formats[rng.IntN(len(formats))], formats[rng.IntN(len(formats))]} {
				feed(t, []byte(file), uint8(rng.IntN(2)*rng.IntN(64)), []string{format})
			}
		}
	}
}

func FuzzDetection(f *testing.F) { fuzz(f, "*", "") }
func FuzzEdges(f *testing.F)     { fuzz(f, "edges", "edges", "adjlist") }
func FuzzCSV(f *testing.F)       { fuzz(f, "csv", "csv", "tsv") }
func FuzzMatrix(f *testing.F)    { fuzz(f, "matrix", "matrix", "lolib") }
func FuzzCounted(f *testing.F)   { fuzz(f, "matrix", "counted", "cmplib") }
func FuzzDOT(f *testing.F)       { fuzz(f, "dot", "dot") }
func FuzzGraphML(f *testing.F)   { fuzz(f, "graphml", "graphml") }
func FuzzGML(f *testing.F)       { fuzz(f, "gml", "gml") }
func FuzzJSON(f *testing.F)      { fuzz(f, "json", "json") }
func FuzzPajek(f *testing.F)     { fuzz(f, "pajek", "pajek") }
func FuzzMarket(f *testing.F)    { fuzz(f, "mtx", "mtx") }
func FuzzDIMACS(f *testing.F)    { fuzz(f, "dimacs", "dimacs") }
func FuzzMETIS(f *testing.F)     { fuzz(f, "metis", "metis") }
func FuzzGraph6(f *testing.F)    { fuzz(f, "graph6", "graph6") }
func FuzzPrefLib(f *testing.F)   { fuzz(f, "preflib", "preflib") }
func FuzzTree(f *testing.F)      { fuzz(f, "tree", "tree", "") }
func FuzzLists(f *testing.F)     { fuzz(f, "lists", "adjlist", "sif", "cycles", "") }
func FuzzBoxes(f *testing.F)     { fuzz(f, "boxes", "") }
func FuzzResults(f *testing.F)   { fuzz(f, "results", "results", "matrix", "") }
func FuzzBallots(f *testing.F)   { fuzz(f, "ballots", "ballots", "") }
func FuzzYAML(f *testing.F)      { fuzz(f, "yaml", "yaml") }
func FuzzMermaid(f *testing.F)   { fuzz(f, "mermaid", "mermaid") }
func FuzzGEXF(f *testing.F)      { fuzz(f, "gexf", "gexf") }
func FuzzTGF(f *testing.F)       { fuzz(f, "tgf", "tgf") }
func FuzzHarwell(f *testing.F)   { fuzz(f, "hb", "hb") }
func FuzzPetit(f *testing.F)     { fuzz(f, "gra", "gra") }

func FuzzSheet(f *testing.F) {
	f.Add(arcsSheet)
	f.Fuzz(func(t *testing.T, sheet string) { feed(t, []byte(workbook(sheet)), 0, []string{""}) })
}

func FuzzZip(f *testing.F) {
	f.Add([]byte(workbook(arcsSheet)))
	f.Add([]byte(zipOf("g.txt", "a b\n", "README", "About")))
	f.Fuzz(func(t *testing.T, file []byte) { feed(t, file, 0, []string{""}) })
}
