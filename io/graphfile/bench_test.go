package graphfile_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"strconv"
	"testing"
	"time"

	"cutline/io/graphfile"
	"cutline/model"
)

// rowFormats gives a header for n vertices and m arcs, a row for each arc, and an ending.
var rowFormats = map[string][3]string{
	"dimacs":  {"p edge %d %d\n", "e %d %d %d\n", ""},
	"mtx":     {"%%%%MatrixMarket matrix coordinate integer general\n%[1]d %[1]d %d\n", "%d %d %d\n", ""},
	"pajek":   {"*Vertices %d\n*Arcs %d\n", "%d %d %d\n", ""},
	"gml":     {"graph [ n %d m %d\n", "edge [ source %d target %d weight %d ]\n", "]"},
	"mermaid": {"graph TD\n%%%% %d %d\n", "v%d -->|%d| v%d\n", ""},
	"grouped": {"graph TD\n%%%% %d %d\n", "subgraph g%[1]d\nv%[1]d -->|%d| v%d\nend\n", ""},
	"results": {"# %d %d\nhome,away,home_goals,away_goals\n", "v%d,v%d,%d,500\n", ""},
	"tree":    {"# %d %d\n", "v%d\n  v%d\n    v%d\n", ""},
	"plain":   {"# %d %d\n", "%d %d %d\n", ""},
}

func randomFile(b *testing.B, format string, arcs int) []byte {
	b.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	spec := model.GraphSpec{Directed: true}
	for v := range arcs / 5 {
		spec.Labels = append(spec.Labels, "v"+strconv.Itoa(v))
	}
	for range arcs {
		spec.Arcs = append(spec.Arcs, model.Arc{From: random.IntN(arcs / 5), To: random.IntN(arcs / 5), Weight: 1 + random.Int64N(999)})
	}
	var file bytes.Buffer
	if parts, ok := rowFormats[format]; ok {
		fmt.Fprintf(&file, parts[0], len(spec.Labels), arcs)
		for _, arc := range spec.Arcs {
			fmt.Fprintf(&file, parts[1], arc.From+1, arc.To+1, arc.Weight)
		}
		return append(file.Bytes(), parts[2]...)
	}
	g, err := model.NewGraph(spec)
	if err == nil {
		err = graphfile.Write(&file, g, format)
	}
	if err != nil {
		b.Fatal(err)
	}
	return file.Bytes()
}

// BenchmarkGrowth reports what 1,000,000 arcs cost over 100,000. Linear is 10.
func BenchmarkGrowth(b *testing.B) {
	for _, format := range []string{"plain", "edges", "csv", "dot", "graphml", "gml", "json", "pajek", "mtx", "dimacs", "mermaid", "grouped", "results", "tree"} {
		b.Run(format, func(b *testing.B) {
			files := [][]byte{randomFile(b, format, 1e5), randomFile(b, format, 1e6)}
			var seconds, allocated [2]float64
			for b.Loop() {
				for i, file := range files {
					var before, after runtime.MemStats
					debug.FreeOSMemory() // or only the larger file would pay for fresh pages
					runtime.ReadMemStats(&before)
					start := time.Now()
					if _, _, err := graphfile.Read(bytes.NewReader(file), "input", graphfile.Options{}); err != nil {
						b.Fatal(err)
					}
					seconds[i] += time.Since(start).Seconds()
					runtime.ReadMemStats(&after)
					allocated[i] = float64(after.TotalAlloc - before.TotalAlloc)
				}
			}
			b.ReportMetric(seconds[1]/seconds[0], "time-ratio")
			b.ReportMetric(allocated[1]/allocated[0], "memory-ratio")
			b.ReportMetric(allocated[1]/1e6, "B/arc")
		})
	}
}
