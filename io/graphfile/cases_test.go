package graphfile_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"cutline/io/graphfile"
	"cutline/model"
)

// sample is one entry of testdata/*.cases:
//
//	=== title | a file name and flags, if any
//	the file
//	--> its arcs and lone vertices, as outline writes them
//	order its labels, if that is the point
//	places where its vertices are drawn, if anywhere
//	note a part of each note
//
// An entry that must be refused has "error" and a part of the message instead.
type sample struct {
	title, name, file    string
	opts                 graphfile.Options
	graph, order, refuse string
	places               string
	notes                []string
}

func samples(tb testing.TB, pattern string) (all []sample) {
	tb.Helper()
	paths, _ := filepath.Glob(filepath.Join("testdata", pattern+".cases"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		for _, entry := range strings.Split("\n"+strings.ReplaceAll(string(data), "\r", ""), "\n=== ")[1:] {
			all = append(all, parseSample(filepath.Base(path)+"/"+entry))
		}
	}
	if len(all) == 0 {
		tb.Fatalf("no samples match %s", pattern)
	}
	return all
}

func parseSample(entry string) sample {
	lines := strings.Split(strings.TrimSpace(entry), "\n")
	title, arguments, _ := strings.Cut(lines[0], " | ")
	s := sample{title: title, name: "input"}
	for argument := range strings.FieldsSeq(arguments) {
		switch flag, value, _ := strings.Cut(argument, "="); flag {
		case "--format":
			s.opts.Format = value
		case "--weight":
			s.opts.Weight = value
		case "--repeats":
			s.opts.Repeats = value
		case "--columns":
			s.opts.Columns = strings.Split(value, ",")
		case "--directed", "--undirected":
			s.opts.Directed, s.opts.Undirected = flag == "--directed", flag == "--undirected"
		default:
			s.name = argument
		}
	}
	for _, line := range lines[1:] {
		switch key, value, _ := strings.Cut(line, " "); key {
		case "-->":
			s.graph = value
		case "places":
			s.places = value
		case "order":
			s.order = value
		case "note":
			s.notes = append(s.notes, value)
		case "error":
			s.refuse = value
		default:
			s.file += line + "\n"
		}
	}
	return s
}

// outline writes a graph as "a>b, b>c 2, lone", with - for an edge.
func outline(g *model.Graph) string {
	var parts []string
	sign, touched := map[bool]string{true: ">", false: "-"}[g.Directed()], make([]bool, g.N())
	for i, arc := range g.Spec().Arcs {
		parts = append(parts, g.Label(arc.From)+sign+g.Label(arc.To))
		if weight := g.FileWeight(i); weight != "1" {
			parts[i] += " " + weight
		}
		touched[arc.From], touched[arc.To] = true, true
	}
	for v := range g.N() {
		if !touched[v] {
			parts = append(parts, g.Label(v))
		}
	}
	return strings.Join(parts, ", ")
}

func places(g *model.Graph) string {
	var points []string
	for v := range g.N() {
		if p, ok := g.Point(v); ok {
			points = append(points, fmt.Sprint(p.X, ",", p.Y))
		}
	}
	return strings.Join(points, " ")
}

func (s sample) check(t *testing.T, file []byte) graphfile.Info {
	t.Helper()
	g, info, err := graphfile.Read(bytes.NewReader(file), s.name, s.opts)
	switch {
	case err != nil && (s.refuse == "" || !strings.Contains(err.Error(), s.refuse)):
		t.Fatalf("got the error %v, want %s", err, s.graph+s.refuse)
	case err == nil && outline(g) != s.graph:
		t.Fatalf("got %s (%v), want %s", outline(g), info, s.graph+s.refuse)
	case err == nil && places(g) != s.places:
		t.Fatalf("got the places %s, want %s", places(g), s.places)
	case s.order != "" && strings.Join(g.Spec().Labels, " ") != s.order:
		t.Fatalf("got the order %q, want %s", g.Spec().Labels, s.order)
	}
	return info
}

func TestSamples(t *testing.T) {
	for _, s := range samples(t, "*") {
		t.Run(s.title, func(t *testing.T) {
			notes := s.check(t, []byte(s.file)).Notes
			for _, want := range s.notes {
				if !slices.ContainsFunc(notes, func(note string) bool { return strings.Contains(note, want) }) {
					t.Errorf("no note says %q", want)
				}
			}
			if len(notes) != len(s.notes) {
				t.Errorf("got the notes %q, want %q", notes, s.notes)
			}
		})
	}
}

func TestSamplesSavedAnotherWay(t *testing.T) {
	encoded := func(e encoding.Encoding) func(string) string {
		return func(file string) string {
			out, err := e.NewEncoder().String(file)
			if err != nil {
				return file
			}
			return out
		}
	}
	ways := map[string]func(string) string{
		"CRLF":          func(file string) string { return strings.ReplaceAll(file, "\n", "\r\n") },
		"CR":            func(file string) string { return strings.ReplaceAll(file, "\n", "\r") },
		"no last break": func(file string) string { return strings.TrimSuffix(file, "\n") },
		"blank lines":   func(file string) string { return file + "\n  \n\n" },
		"BOM":           encoded(unicode.UTF8BOM),
		"UTF-16LE":      encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"bare UTF-16BE": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":        encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Windows-1252":  encoded(charmap.Windows1252),
		"gzip":          zipped,
	}
	for way, save := range ways {
		for _, s := range samples(t, "*") {
			if s.refuse == "" {
				t.Run(way+"/"+s.title, func(t *testing.T) { s.check(t, []byte(save(s.file))) })
			}
		}
	}
}

func zipped(file string) string {
	var out strings.Builder
	w, _ := gzip.NewWriterLevel(&out, gzip.HuffmanOnly)
	_, _ = w.Write([]byte(file))
	_ = w.Close()
	return out.String()
}
