package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"cutline/algo"
	"cutline/algo/plane"
	"cutline/io/export"
	"cutline/io/report"
	"cutline/model"
)

// ExportRequest holds the flags of the export command.
type ExportRequest struct {
	Path string // "-" for standard output
	Kind string // if empty, the other fields decide
	Step int    // from 1; 0 for the last
	Dial string // to sweep; if empty, the first that has an effect

	Bare       bool // a figure has no title and no caption
	CyclesOnly bool // a drawing leaves out what lies on no cycle
}

// Export solves the graph that source names, and writes what is requested.
func (c *Console) Export(ctx context.Context, source string, request ExportRequest) error {
	kind, extension, err := request.format()
	if err != nil {
		return Usage(err)
	}
	if err := checkDestination(request.Path, source); err != nil {
		return err
	}
	g, params, err := c.open(ctx, source)
	if err != nil {
		return err
	}
	subject := export.Subject{Graph: g, Command: report.Command(g, source, c.Read, params), Bare: request.Bare}
	if request.CyclesOnly && !g.Directed() {
		return Usage(errors.New("--cycles-only needs a directed graph: leave it out, or add --directed"))
	}
	switch kind {
	case export.Drawing:
		if subject.Drawing, err = plane.Draw(ctx, g, plane.Options{CyclesOnly: request.CyclesOnly}); err == nil {
			err = c.runFor(ctx, &subject, params, kind, request.Step)
		}
	case export.Command:
		err = params.Check(g)
	case export.Comparison, export.Sweep:
		subject.Trials, subject.Result, err = c.runTrials(ctx, g, params, kind, request.Dial)
	default:
		err = c.runFor(ctx, &subject, params, kind, request.Step)
	}
	if err != nil {
		return err
	}
	if extension == ".tex" {
		c.warnOfScripts(g)
	}
	if request.Path == "-" {
		err = c.print(func(w io.Writer) error { return export.Write(w, kind, extension, subject) })
	} else if err = export.Save(request.Path, kind, subject); err == nil {
		c.say(fmt.Sprintf("Wrote %s: %s", request.Path, describe(kind, subject)))
	}
	if err != nil || subject.Result.Status == "" {
		return err
	}
	return earlyStop(subject.Result)
}

func (r ExportRequest) format() (kind export.Kind, extension string, err error) {
	kinds, extension := export.Kinds(), strings.ToLower(filepath.Ext(r.Path))
	if kind = export.Kind(r.Kind); kind == "" && r.Dial != "" {
		kind = export.Sweep
	} else if kind == "" && r.CyclesOnly {
		kind = export.Drawing
	}
	switch {
	case r.Path == "":
		return "", "", errors.New("name the file to write, as in -o figure.svg, or use -o - for standard output")
	case kind != "" && !slices.Contains(kinds, kind):
		return "", "", fmt.Errorf("--what: there is no export %q: use one of %s", kind, strings.Trim(fmt.Sprint(kinds), "[]"))
	case r.Step < 0 || r.Step > 0 && !showsOneStep(cmp.Or(kind, export.Step)):
		return "", "", errors.New("--step counts from 1, and goes only with --what step or drawing")
	case r.CyclesOnly && kind != export.Drawing:
		return "", "", errors.New("--cycles-only goes only with --what drawing")
	case r.Bare && kind != export.Run && !showsOneStep(cmp.Or(kind, export.Step)):
		return "", "", errors.New("--bare goes only with --what step, drawing or run")
	case r.Dial != "" && (kind != export.Sweep || !slices.Contains(sweepDials(), model.Dial(r.Dial))):
		return "", "", errors.New("--sweep takes epsilon, alpha, k or depth, and goes only with --what sweep")
	case kind != "":
		kinds = []export.Kind{kind}
	case r.Step > 0 || r.Bare:
		kinds = []export.Kind{export.Step}
	}
	var known []string
	for _, kind := range kinds {
		extensions := kind.Extensions()
		switch {
		case r.Path == "-" && kind == export.Step:
			return kind, ".txt", nil
		case r.Path == "-":
			return kind, extensions[0], nil
		case slices.Contains(extensions, extension):
			return kind, extension, nil
		}
		known = append(known, extensions...)
	}
	slices.Sort(known)
	return "", "", fmt.Errorf("%s: the extension picks the format: end the name with one of %s", r.Path, strings.Join(slices.Compact(known), " "))
}

func showsOneStep(kind export.Kind) bool { return kind == export.Step || kind == export.Drawing }

// checkDestination fails before a long run, where the write after it would.
func checkDestination(path, source string) error {
	if path == "-" {
		return nil
	}
	existing, err := os.Stat(path)
	if err != nil {
		if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
			return fmt.Errorf("%s: there is no folder %s: create it, or write somewhere else", path, filepath.Dir(path))
		}
		return nil
	}
	if existing.IsDir() {
		return fmt.Errorf("%s is a folder: name a file in it", path)
	}
	if graph, err := os.Stat(source); err == nil && os.SameFile(existing, graph) {
		return fmt.Errorf("%s is the graph itself: write to another file", path)
	}
	return nil
}

// runFor fills in the result and, for figures, the steps. Figures show the
// paper's algorithm where it is quick, as the explorer does.
func (c *Console) runFor(ctx context.Context, subject *export.Subject, params model.Params, kind export.Kind, step int) (err error) {
	g := subject.Graph
	if kind == export.Acyclic && params.Problem == "" {
		params.Problem = model.Problems()[slices.IndexFunc(model.Problems(), func(p model.Problem) bool { return p.Traits().RemovesArcs })]
	} else if kind == export.Acyclic && !params.Problem.Traits().RemovesArcs {
		return errNothingRemoved
	}
	var keep func(model.Step)
	if showsOneStep(kind) || kind == export.Run {
		keep = func(step model.Step) { subject.Steps = append(subject.Steps, step) }
		approx := params
		approx.Method = model.Approx
		if plan, err := algo.Prepare(g, approx); params.Method == "" && err == nil && plan.Time < longRun {
			params = approx
		}
	}
	if err := c.announce(g, params); err != nil {
		return err
	}
	if subject.Result, err = c.solve(ctx, g, params, keep); err != nil {
		return err
	}
	if step > len(subject.Steps) {
		return fmt.Errorf("--step %d is past the end: this run has steps 1 to %d, which --trace lists", step, len(subject.Steps))
	}
	subject.At = cmp.Or(step, len(subject.Steps)) - 1
	return nil
}

func describe(kind export.Kind, subject export.Subject) string {
	method := subject.Result.Params.Method
	switch kind {
	case export.Step, export.Drawing:
		return fmt.Sprintf("step %d of %d by %s", subject.At+1, len(subject.Steps), method)
	case export.Run:
		return fmt.Sprintf("a run of %d steps by %s", len(subject.Steps), method)
	}
	title := kind.Title()
	return strings.ToLower(title[:1]) + title[1:]
}

func (c *Console) warnOfScripts(g *model.Graph) {
	foreign := func(r rune) bool {
		return r > unicode.MaxLatin1 && unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Greek)
	}
	if slices.ContainsFunc(g.Spec().Labels, func(label string) bool { return strings.ContainsFunc(label, foreign) }) {
		c.warn("pdflatex shows letters other than Latin and Greek as their numbers: export SVG, or see the comment in the file")
	}
}
