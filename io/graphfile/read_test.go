package graphfile_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"cutline/io/graphfile"
	"cutline/model"
)

func mustRead(tb testing.TB, file string) *model.Graph {
	tb.Helper()
	g, _, err := graphfile.Read(strings.NewReader(file), "input", graphfile.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func wantError(t *testing.T, r io.Reader, opts graphfile.Options, want string) {
	t.Helper()
	if _, _, err := graphfile.Read(r, "input", opts); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

func TestUnreadableBytesAreNamed(t *testing.T) {
	whole := zipped(strings.Repeat("a b\n", 1000))
	for file, want := range map[string]string{
		"PK\x03\x04\x14\x00":                  "workbook",
		zipped("\xd0\xcf\x11\xe0\xa1\xb1"):    "Excel",
		"%PDF-1.7\n":                          "PDF",
		"\x7fELF\x02\x01\x01\x00\x00\x00":     "binary",
		strings.Repeat("a b\n", 200) + "\x00": "line 201: a NUL byte",
		whole[:len(whole)-5]:                  "cut short",
		zipped(zipped(zipped("a b"))):         "unpack",
		"\xff\xfea\x00 \x00b":                 "UTF-16",
	} {
		wantError(t, strings.NewReader(file), graphfile.Options{}, want)
	}
	wantError(t, iotest.ErrReader(errors.New("unplugged")), graphfile.Options{}, "unplugged")
}

func TestCodePages(t *testing.T) {
	for file, want := range map[string]string{
		"K\xf6ln \x80\n":                 "Köln>€",
		"K\xf6ln Zürich\n":               "Köln>Zürich",
		"\x81 \x8d\n":                    "\u0081>\u008d",
		"\ufeffa b\n\ufeffb c\r\r\n\x1a": "a>b, b>c",
		`<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="` + "\xa3" + `"/></graph></graphml>`: "Ł",
	} {
		if got := outline(mustRead(t, file)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLimitsRefuseWithoutAllocating(t *testing.T) {
	group := func(prefix string) (names string) {
		for i := range 4000 {
			names += fmt.Sprint(prefix, i, " ")
		}
		return "{" + names + "}"
	}
	for file, want := range map[string]string{
		"p tw 1000000 9999999\n1 2\n": "ends after 1",
		"p tw 5 10000001\n":           "limit",
		"1000000\n0 1 0 0 1\n":        "ends after 5",
		"%%MatrixMarket matrix array real general\n1000000 1000000\n1\n": "ends after 1",
		"*Vertices 1000000\n*Matrix\n0\n":                                "ends after 1",
		"digraph {" + group("a") + " -> " + group("b") + "}":             "limit",
		"digraph " + strings.Repeat("{", 1e5):                            "nesting",
		"graph [ " + strings.Repeat("a [ ", 1e5):                         "nesting",
		"<graphml>" + strings.Repeat("<a>", 1e5):                         "nesting",
		strings.Repeat("[", 1e5):                                         "nesting",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		wantError(t, strings.NewReader(file), graphfile.Options{}, want)
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 8<<20 {
			t.Errorf("%.30q took %d bytes", file, after.TotalAlloc-before.TotalAlloc)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for want, opts := range map[string]graphfile.Options{
		"give --format one of edges": {Format: "parquet"},
		"add or once":                {Repeats: "twice"},
		"contradict":                 {Directed: true, Undirected: true},
		"FROM,TO":                    {Columns: []string{"a"}},
		"different weights":          {Columns: []string{"1", "2", "3"}, Weight: "4"},
		"two different columns":      {Columns: []string{"1", "1"}},
	} {
		wantError(t, strings.NewReader("a b 1"), opts, want)
	}
}

func TestLoadNamesWhatItCannotOpen(t *testing.T) {
	dir := t.TempDir()
	if _, _, err := graphfile.Load(filepath.Join(dir, "no\x1b"), graphfile.Options{}); !errors.Is(err, fs.ErrNotExist) || !isSafe(err.Error()) {
		t.Errorf("a missing file: %q", err)
	}
	if _, _, err := graphfile.Load(dir, graphfile.Options{}); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("a folder: %v", err)
	}
}

func TestEscapeSequencesStayInLabels(t *testing.T) {
	g, info, err := graphfile.Read(strings.NewReader("\x1b[1mTitle\nfrom,to,\x1b[2Jcost\n\x1b[31ma,b,2\n"), "input", graphfile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if g.Label(0) != "\x1b[31ma" || len(info.Notes) == 0 || !isSafe(info.Summary+strings.Join(info.Notes, "")) {
		t.Errorf("got %q and %+v", g.Label(0), info)
	}
}

func TestLabelsThatLookAlikeGetANote(t *testing.T) {
	for other, want := range map[string]string{
		"San\u00a0José": `"San\u00a0Jos\u00e9"`, "San Jose\u0301": `"San Jose\u0301"`, "San \u200bJosé": `"San \u200bJos\u00e9"`,
		"San Jose": "", "Santa\u00a0Fe": "",
	} {
		g, info, err := graphfile.Read(strings.NewReader("San José\tReno\nReno\t"+other+"\n"), "input", graphfile.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(info.Notes, ""); g.N() != 3 || !strings.Contains(notes, want) || (notes == "") != (want == "") {
			t.Errorf("%+q: got %d vertices and the notes %q", other, g.N(), notes)
		}
	}
}

// The manual opens each example with its format, and all show one graph.
func TestManualsExamples(t *testing.T) {
	manual, err := os.ReadFile("../../docs/formats.md")
	if err != nil {
		t.Fatal(err)
	}
	missing := slices.DeleteFunc(graphfile.Formats(), func(name string) bool { return name == "xlsx" }) // which is no text
	for _, block := range regexp.MustCompile("(?s)\n```(\\w+)\r?\n(.*?)```").FindAllStringSubmatch(string(manual), -1) {
		format, file := block[1], block[2]
		if format == "sh" {
			continue
		}
		missing = slices.DeleteFunc(missing, func(name string) bool { return name == format })
		for _, chosen := range []string{"", format} {
			g, info, err := graphfile.Read(strings.NewReader(file), "example", graphfile.Options{Format: chosen})
			if err != nil {
				t.Errorf("%s: %v", format, err)
			} else if g.N() != 3 || g.M() != 2 || chosen == "" && info.Format != format {
				t.Errorf("%s: got %s as %s", format, outline(g), info.Format)
			}
		}
	}
	if len(missing) > 0 {
		t.Errorf("no example of %v", missing)
	}
}
