// Package assets holds what is built into cutline: example graphs, graph
// families, lessons and themes.
package assets

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"cutline/io/graphfile"
	"cutline/model"
)

//go:generate go run ./internal/generate

const examplePrefix = "example:"

// Each file here is an edge list, and is listed under its name. Comments at
// its top describe it: "# about: one line" and "# problem: fas", and
// "# points: 0,0 1,0" gives the coordinates of its vertices.
//
//go:embed examples/*.txt
var exampleFiles embed.FS

// Example is an entry of the catalogue.
type Example struct {
	Source  string        // what Open takes, such as "example:grid:4x5"
	Usage   string        // its general form, such as "example:grid:RxC"
	About   string        // one line
	Problem model.Problem // the problem that it suits best, if any
	Random  bool          // the seed changes it
}

// Examples lists the paper's figures, the real graphs, the families, and then
// the worst cases.
func Examples() []Example {
	var figures, others, worst []Example
	files, _ := fs.Glob(exampleFiles, "examples/*.txt") // the pattern is sound
	for _, file := range files {
		name := strings.TrimSuffix(path.Base(file), ".txt")
		switch example := describe(name); {
		case strings.HasPrefix(name, "figure-"):
			figures = append(figures, example)
		case strings.HasPrefix(name, "worst-"):
			worst = append(worst, example)
		default:
			others = append(others, example)
		}
	}
	for _, f := range families() {
		others = append(others, Example{f.source(f.usual()), f.usage(), f.about, f.problem, f.random})
	}
	return slices.Concat(figures, others, worst)
}

func exampleText(name string) ([]byte, bool) {
	text, err := exampleFiles.ReadFile("examples/" + name + ".txt")
	return text, err == nil
}

func describe(name string) Example {
	text, _ := exampleText(name)
	return Example{
		Source: examplePrefix + name, Usage: examplePrefix + name,
		About: heading(text, "about"), Problem: model.Problem(heading(text, "problem")),
	}
}

// heading is the value of a comment "# name: value" at the top of an example.
func heading(text []byte, name string) string {
	for line := range bytes.Lines(text) {
		comment, isComment := strings.CutPrefix(string(line), "#")
		if !isComment {
			break
		}
		if key, value, _ := strings.Cut(comment, ":"); strings.EqualFold(strings.TrimSpace(key), name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// Open reads the graph that source names: a path, "-" for stdin, or
// example:NAME[:SIZE]. The seed picks among random examples; 0 means 1.
func Open(source string, stdin io.Reader, opts graphfile.Options, seed uint64) (*model.Graph, graphfile.Info, error) {
	name, size, isExample := splitSource(source)
	switch {
	case isExample:
		g, info, err := openExample(name, size, opts, max(seed, 1))
		if err != nil {
			err = fmt.Errorf("%s: %w", model.Printable(source), err)
		}
		return g, info, err
	case source == "-" && stdin == nil:
		return nil, graphfile.Info{}, errors.New("standard input cannot be read here: name a file or an example")
	case source == "-":
		return graphfile.Read(stdin, "stdin", opts)
	}
	g, info, err := graphfile.Load(source, opts)
	if errors.Is(err, fs.ErrNotExist) && isExampleName(source) {
		err = fmt.Errorf("%s: there is no such file: for the built-in example, write %s%[1]s", model.Printable(source), examplePrefix)
	}
	return g, info, err
}

func splitSource(source string) (name, size string, isExample bool) {
	rest, isExample := strings.CutPrefix(source, examplePrefix)
	name, size, _ = strings.Cut(strings.ToLower(rest), ":")
	return name, size, isExample
}

func isExampleName(source string) bool {
	name, _, _ := splitSource(examplePrefix + source)
	_, isFile := exampleText(name)
	_, isFamily := findFamily(name)
	return isFile || isFamily
}

func openExample(name, size string, opts graphfile.Options, seed uint64) (*model.Graph, graphfile.Info, error) {
	if err := checkOptions(opts); err != nil {
		return nil, graphfile.Info{}, err
	}
	if f, found := findFamily(name); found {
		return f.open(size, opts, seed)
	}
	text, found := exampleText(name)
	switch {
	case !found:
		return nil, graphfile.Info{}, unknownExample(name)
	case size != "":
		return nil, graphfile.Info{}, fmt.Errorf("this example has one size only: write %s%s", examplePrefix, name)
	}
	g, info, err := graphfile.Read(bytes.NewReader(text), name, opts)
	if err != nil {
		return nil, info, err
	}
	info.Format, info.Summary = exampleFormat, summary(g)
	g, err = withPoints(g, heading(text, "points"))
	return g, info, err
}

const exampleFormat = "example"

func checkOptions(opts graphfile.Options) error {
	switch {
	case opts.Directed && opts.Undirected:
		return errors.New("--directed and --undirected contradict each other: give one")
	case opts.Format != "" || len(opts.Columns) > 0:
		return errors.New("an example is not a file: leave out --format and --columns")
	case opts.Weight != "" && !strings.EqualFold(opts.Weight, "none"):
		return errors.New("an example has no named weights: leave out --weight, or use --weight none")
	}
	return nil
}

func summary(g *model.Graph) string {
	direction, weights := "undirected", "unweighted"
	if g.Directed() {
		direction = "directed"
	}
	if g.Weighted() {
		weights = "weighted"
	}
	return fmt.Sprintf("built-in example, %s, %s", direction, weights)
}

func unknownExample(name string) error {
	const telling = 3 // letters in common that make a suggestion worth giving
	var alike []string
	for _, example := range Examples() {
		if known, _, _ := splitSource(example.Source); len(name) >= telling && strings.Contains(known, name[:telling]) {
			alike = append(alike, example.Source)
		}
	}
	if len(alike) > 0 {
		return fmt.Errorf("there is no such example: try %s, or see `cutline examples`", strings.Join(alike[:min(len(alike), telling)], " or "))
	}
	return errors.New("there is no such example: `cutline examples` lists them")
}
