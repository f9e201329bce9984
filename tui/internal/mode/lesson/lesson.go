// Package lesson is the mode in which a lesson drives the explorer. It reads lesson
// files, fills their text with a run's numbers and judges answers. docs/teaching.md
// gives the format.
package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/workspace"
)

// Lesson is a parsed lesson.
type Lesson struct {
	Name, Title string
	Pages       []Page
}

// Field is a value, and the line that gave it. Line is 0 if none did.
type Field struct {
	Text string
	Line int
}

// Page is one state of the explorer, and what to say about it.
type Page struct {
	Title  Field
	Graph  *model.Graph
	Source string // "" for a graph written into the lesson
	Params model.Params

	View, Step, Light Field
	Say               Field

	// A page may ask for a number, for one of its choices, or for a try by hand.
	Ask, Answer, Choices, Try Field
	Hint, Reason              Field
	Then, ThenView            Field
	Start                     []int // the ordering that a try starts from, if not the step's
}

// Asks reports whether the page waits for an answer.
func (p Page) Asks() bool { return p.Ask.Line > 0 }

// needsOptimum reports whether the page cannot be written until the optimum is known.
func (p Page) needsOptimum() bool {
	text := p.Say.Text + p.Ask.Text + p.Choices.Text + p.Hint.Text + p.Reason.Text + "{" + p.Answer.Text + "}"
	return p.Try.Line > 0 || strings.Contains(text, "{optimum}") || strings.Contains(text, "{ratio}")
}

// choices lists what the question offers, if anything.
func (p Page) choices() []string {
	if p.Choices.Line == 0 {
		return nil
	}
	choices := strings.Split(p.Choices.Text, "|")
	for i, choice := range choices {
		choices[i] = strings.TrimSpace(choice)
	}
	return choices
}

// Fault is an error in a lesson's text.
func Fault(name string, line int, problem error) error {
	return fmt.Errorf("%s, line %d: %w", model.Printable(name), line, problem)
}

var stepKinds = []model.StepKind{
	model.StepStart, model.StepGroups, model.StepSplit, model.StepScale, model.StepWindow, model.StepCut,
	model.StepPrefix, model.StepPart, model.StepReverse, model.StepJoin, model.StepLevel, model.StepCandidate,
	model.StepTable, model.StepChoice, model.StepComponents, model.StepOrdering, model.StepBound, model.StepEnd, "skipped", "last",
}

// parseStep reads "KIND" or "KIND N", where N counts from 1.
func parseStep(text string) (kind model.StepKind, nth int, err error) {
	name, count, numbered := strings.Cut(text, " ")
	kind, nth = model.StepKind(name), 1
	if numbered {
		nth, _ = strconv.Atoi(strings.TrimSpace(count))
	}
	if !slices.Contains(stepKinds, kind) || nth < 1 {
		return "", 0, fmt.Errorf("%q is no step: write one of %s, and perhaps a number from 1", text, strings.Trim(fmt.Sprint(stepKinds), "[]"))
	}
	return kind, nth, nil
}

// FindStep is the index of the step that a field names, or 0 if it names none.
func FindStep(field Field, steps []model.Step) (int, error) {
	if field.Line == 0 {
		return 0, nil
	}
	kind, nth, err := parseStep(field.Text)
	if err != nil || kind == "last" {
		return max(0, len(steps)-1), err
	}
	for i, step := range steps {
		if step.Kind == kind || kind == "skipped" && step.Kind == model.StepCandidate && step.Candidate.Skipped {
			if nth--; nth == 0 {
				return i, nil
			}
		}
	}
	return 0, fmt.Errorf("this run has no step %q: solve it with --trace to see its steps", field.Text)
}

// cues is what the page points at.
func (p Page) cues() (workspace.Cues, error) {
	switch what, which, _ := strings.Cut(p.Light.Text, " "); what {
	case "", "cut", "meter":
		return workspace.Cues{Cut: what == "cut", Meter: what == "meter"}, nil
	case "L", "R", "P", "rest", "V1", "V2", "V3":
		return workspace.Cues{Group: model.Role(what)}, nil
	case "gap":
		if gap, _ := strconv.Atoi(which); gap >= 1 && gap < p.Graph.N() {
			return workspace.Cues{Selection: workspace.GapAt(gap - 1)}, nil
		}
		return workspace.Cues{}, fmt.Errorf("there is no gap %q: use 1 to %d", which, p.Graph.N()-1)
	case "vertex":
		if v, err := edit.Vertex(p.Graph, which); err == nil {
			return workspace.Cues{Selection: workspace.VertexAt(v)}, nil
		}
		return workspace.Cues{}, fmt.Errorf("no vertex is called %q: use one of this page's graph", which)
	case "arc":
		arc, err := p.findArc(which)
		return workspace.Cues{Selection: arc}, err
	default:
		return workspace.Cues{}, fmt.Errorf("%q cannot be lit: use cut, meter, L, R, P, rest, V1, V2, V3, gap N, vertex NAME or arc FROM TO", what)
	}
}

// findArc reads "FROM TO". A name may hold spaces, so each is tried as the one between them.
func (p Page) findArc(ends string) (workspace.Selection, error) {
	words := strings.Fields(ends)
	for i := 1; i < len(words); i++ {
		tail, tailErr := edit.Vertex(p.Graph, strings.Join(words[:i], " "))
		head, headErr := edit.Vertex(p.Graph, strings.Join(words[i:], " "))
		if tailErr == nil && headErr == nil && slices.ContainsFunc(p.Graph.Out(tail), func(n model.Neighbor) bool { return n.Vertex == head }) {
			return workspace.ArcAt(tail, head), nil
		}
	}
	return workspace.Selection{}, fmt.Errorf("there is no arc %q: name the two ends of one in this page's graph", ends)
}
