// Package export turns a run into files: figures for slides, marked graphs and
// tables. In every format a label stays text, and never acts as markup, a TeX
// command or a spreadsheet formula.
package export

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"cutline/io/safefile"
	"cutline/model"
)

// Kind names what to export.
type Kind string

// The kinds, and the fields of Subject that each needs beside Graph and Result.
const (
	Step       Kind = "step"       // Steps and At
	Drawing    Kind = "drawing"    // Steps, At and Drawing
	Run        Kind = "run"        // Steps
	Marked     Kind = "marked"     // none
	Acyclic    Kind = "acyclic"    // none; for feedback arc set only
	Ordering   Kind = "ordering"   // none
	Comparison Kind = "comparison" // Trials
	Sweep      Kind = "sweep"      // Trials
	Command    Kind = "command"    // Command
)

// Kinds lists every kind.
func Kinds() []Kind {
	return []Kind{Step, Drawing, Run, Marked, Acyclic, Ordering, Comparison, Sweep, Command}
}

// Title describes the kind, for a menu.
func (k Kind) Title() string {
	return map[Kind]string{
		Step: "This step as a figure", Run: "The whole run as Beamer slides", Marked: "The graph with the result marked",
		Acyclic: "The graph without its feedback arcs", Ordering: "The ordering", Comparison: "The comparison of methods",
		Sweep: "The sweep's numbers", Command: "The command line", Drawing: "This step on a drawing of the graph",
	}[k]
}

// Extensions lists the formats that the kind comes in, such as ".svg", with the usual one first.
func (k Kind) Extensions() []string {
	var extensions []string
	for _, f := range k.formats() {
		extensions = append(extensions, f.extension)
	}
	return extensions
}

type format struct {
	extension string
	write     func(io.Writer, Subject) error
}

func (k Kind) formats() []format {
	switch k {
	case Step:
		return []format{{".svg", whole(stepSVG)}, {".tex", whole(stepTikZ)}, {".txt", whole(stepText)}}
	case Drawing:
		return []format{{".svg", whole(drawingSVG)}, {".tex", whole(drawingTikZ)}}
	case Run:
		return []format{{".tex", whole(runBeamer)}}
	case Marked:
		return []format{{".dot", whole(markedDOT)}, {".gv", whole(markedDOT)}}
	case Acyclic:
		return []format{{".dot", acyclicDOT}, {".gv", acyclicDOT}}
	case Ordering:
		return []format{{".csv", orderingCSV}, {".json", orderingJSON}}
	case Comparison, Sweep:
		return []format{{".csv", trialsCSV}, {".json", trialsJSON}}
	case Command:
		return []format{{".sh", whole(commandLine)}, {".txt", whole(commandLine)}}
	}
	return nil
}

func whole(render func(Subject) string) func(io.Writer, Subject) error {
	return func(w io.Writer, s Subject) error {
		_, err := io.WriteString(w, render(s))
		return err
	}
}

func commandLine(s Subject) string { return "cutline " + s.Command + "\n" }

// Subject is what there is to export.
type Subject struct {
	Graph   *model.Graph
	Result  model.Result // for a run still going, Params is enough for Step and Run
	Steps   []model.Step
	At      int // the index of the step to draw
	Trials  []model.Trial
	Command string // the arguments after "cutline"

	Drawing model.Drawing // where the vertices lie, from algo/plane
	Bare    bool          // figures and slides leave out their titles and captions
}

// Save writes a file whole or not at all. Its extension picks the format.
func Save(path string, kind Kind, subject Subject) error {
	f, err := subject.format(kind, filepath.Ext(path))
	if err != nil {
		return fmt.Errorf("%s: %w", model.Printable(path), err)
	}
	return safefile.Write(path, func(w io.Writer) error { return f.write(w, subject) })
}

// Write is Save for a stream, in the format of one of the kind's extensions.
func Write(w io.Writer, kind Kind, extension string, subject Subject) error {
	f, err := subject.format(kind, extension)
	if err != nil {
		return err
	}
	return f.write(w, subject)
}

func (s Subject) format(kind Kind, extension string) (format, error) {
	extensions := kind.Extensions()
	at := slices.Index(extensions, strings.ToLower(extension))
	switch {
	case extensions == nil:
		return format{}, fmt.Errorf("there is no export %q: use one of %v", kind, Kinds())
	case at < 0:
		return format{}, fmt.Errorf("the extension picks the format: end the name with %s", strings.Join(extensions, " or "))
	}
	return kind.formats()[at], s.check(kind)
}

func (s Subject) check(kind Kind) error {
	if s.Graph == nil {
		return errors.New("there is no graph: open one first")
	}
	incomplete := func(step model.Step) bool { return len(step.Order) != s.Graph.N() }
	switch kind {
	case Step, Drawing, Run:
		if kind == Drawing && (len(s.Drawing.Points) != s.Graph.N() || len(s.Drawing.Component) != s.Graph.N()) {
			return errors.New("there is no drawing of this graph: make one with plane.Draw")
		}
		if len(s.Steps) == 0 || slices.ContainsFunc(s.Steps, incomplete) || kind != Run && (s.At < 0 || s.At >= len(s.Steps)) {
			return errors.New("there is no such step to draw: start a run first")
		}
	case Marked, Acyclic, Ordering:
		if kind == Acyclic && !s.Result.Params.ProblemFor(s.Graph).Traits().RemovesArcs {
			return errors.New("only feedback arc set removes arcs: solve that problem, or export the marked graph")
		}
		if len(s.Result.Order) != s.Graph.N() {
			return errors.New("there is no result yet: let the run finish, or stop it")
		}
	case Comparison, Sweep:
		if len(s.Trials) == 0 {
			return fmt.Errorf("there is no %s yet: run it first", kind)
		}
	case Command:
		if s.Command == "" {
			return errors.New("no command opens this graph: save it first")
		}
	}
	return nil
}
