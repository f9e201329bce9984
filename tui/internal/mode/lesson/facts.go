package lesson

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// Facts is a finished run, seen from one of its steps.
type Facts struct {
	Graph   *model.Graph
	Plan    model.Plan
	Steps   []model.Step
	At      int
	Result  model.Result
	Optimum *model.Result // nil if it is not known
}

// fact writes one number or name of a run, or "" if the run has none such.
type fact func(Facts) string

func (f Facts) cost(cost int64) string { return f.Graph.FormatCost(f.Plan.Params.Problem, cost) }

// from reads the step at hand if it is of this kind, and else the run's last that is.
func from(kind model.StepKind, read func(Facts, model.Step) string) fact {
	return func(f Facts) string {
		if f.Steps[f.At].Kind == kind {
			return read(f, f.Steps[f.At])
		}
		for _, step := range slices.Backward(f.Steps) {
			if step.Kind == kind {
				return read(f, step)
			}
		}
		return ""
	}
}

func costFrom(kind model.StepKind, pick func(model.Step) int64) fact {
	return from(kind, func(f Facts, step model.Step) string { return f.cost(pick(step)) })
}

func countFrom[N int | int64](kind model.StepKind, pick func(model.Step) N) fact {
	return from(kind, func(_ Facts, step model.Step) string { return fmt.Sprint(pick(step)) })
}

func withOptimum(write func(f Facts, optimum int64) string) fact {
	return func(f Facts) string {
		if f.Optimum == nil {
			return ""
		}
		return write(f, f.Optimum.Value)
	}
}

func members(role model.Role) fact {
	return func(f Facts) string {
		step := f.Steps[f.At]
		var labels []string
		for _, group := range step.Groups {
			for _, v := range step.Order[group.Start:group.End] {
				if group.Role == role {
					labels = append(labels, f.Graph.Label(v))
				}
			}
		}
		return strings.Join(labels, " ")
	}
}

func fraction(f model.Fraction) string {
	if !f.IsSet() {
		return ""
	}
	return f.String()
}

func positive(count int) string {
	if count < 1 {
		return ""
	}
	return strconv.Itoa(count)
}

// numberFacts can be asked for, as well as shown.
var numberFacts = map[string]fact{
	"n":         func(f Facts) string { return strconv.Itoa(f.Graph.N()) },
	"m":         func(f Facts) string { return strconv.Itoa(f.Graph.M()) },
	"value":     func(f Facts) string { return f.cost(f.Result.Value) },
	"bound":     func(f Facts) string { return f.cost(f.Result.LowerBound) },
	"cost":      func(f Facts) string { return f.cost(f.Steps[f.At].Cost) },
	"optimum":   withOptimum(Facts.cost),
	"guarantee": func(f Facts) string { return fraction(f.Result.Guarantee) },
	"epsilon":   func(f Facts) string { return fraction(f.Plan.Epsilon) },
	"alpha":     func(f Facts) string { return fraction(f.Plan.Alpha) },
	"levels":    func(f Facts) string { return strconv.Itoa(len(f.Plan.Levels)) },
	"depth":     func(f Facts) string { return positive(f.Result.Depth) },

	"cut":        costFrom(model.StepCut, func(s model.Step) int64 { return s.Cost }),
	"ties":       countFrom(model.StepCut, func(s model.Step) int { return s.Cut.Ties }),
	"first":      costFrom(model.StepJoin, func(s model.Step) int64 { return s.Join.First }),
	"second":     costFrom(model.StepJoin, func(s model.Step) int64 { return s.Join.Second }),
	"cut-bound":  costFrom(model.StepJoin, func(s model.Step) int64 { return s.Join.CutBound }),
	"from-parts": costFrom(model.StepJoin, func(s model.Step) int64 { return s.Join.FromParts }),
	"from-cut":   costFrom(model.StepJoin, func(s model.Step) int64 { return s.Join.FromCut }),

	"prefixes":    countFrom(model.StepChoice, func(s model.Step) int64 { return s.Boost.Prefixes }),
	"prefix-size": countFrom(model.StepChoice, func(s model.Step) int { return s.Boost.PrefixSize }),
	"tried":       countFrom(model.StepChoice, func(s model.Step) int64 { return s.Boost.Tried }),
	"skipped":     countFrom(model.StepChoice, func(s model.Step) int64 { return s.Boost.Skipped }),
	"star-cut":    costFrom(model.StepChoice, func(s model.Step) int64 { return s.Boost.CheapestCut }),

	"low":      countFrom(model.StepWindow, func(s model.Step) int { return s.Window.Low }),
	"high":     countFrom(model.StepWindow, func(s model.Step) int { return s.Window.High }),
	"winner":   countFrom(model.StepWindow, func(s model.Step) int { return s.Window.Winner }),
	"kept":     costFrom(model.StepReverse, func(s model.Step) int64 { return s.Reversal.Kept }),
	"reversed": costFrom(model.StepReverse, func(s model.Step) int64 { return s.Reversal.Reversed }),

	"nodes":   countFrom(model.StepSplit, func(s model.Step) int64 { return s.Split.Nodes[0] + s.Split.Nodes[1] + s.Split.Nodes[2] }),
	"unit":    costFrom(model.StepScale, func(s model.Step) int64 { return s.Scale.Unit }),
	"rounded": costFrom(model.StepScale, func(s model.Step) int64 { return s.Scale.Rounded }),
	"lost":    costFrom(model.StepScale, func(s model.Step) int64 { return s.Cost - s.Scale.Rounded }),
}

// textFacts can only be shown.
var textFacts = map[string]fact{
	"L": members(model.RoleLeft), "R": members(model.RoleRight), "P": members(model.RolePrefix),
	"ratio":   withOptimum(func(f Facts, optimum int64) string { return view.Ratio(f.Result.Value, optimum) }),
	"work":    func(f Facts) string { return view.Count(float64(f.Result.Work.Total())) },
	"subsets": func(f Facts) string { return view.Count(math.Exp2(float64(f.Graph.N()))) },
	"time":    func(f Facts) string { return view.Base(f.Plan.Base) },
	"sizes": from(model.StepSplit, func(_ Facts, s model.Step) string {
		return fmt.Sprintf("%d + %d + %d", s.Split.Sizes[0], s.Split.Sizes[1], s.Split.Sizes[2])
	}),
}

var placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{([A-Za-z-]+)\}`) })

func factOf(name string) fact {
	if known := numberFacts[name]; known != nil {
		return known
	}
	return textFacts[name]
}

func factNames(facts map[string]fact) string {
	return strings.Join(slices.Sorted(maps.Keys(facts)), ", ")
}

func (f Facts) get(name string) (string, error) {
	if value := factOf(name)(f); value != "" {
		return value, nil
	}
	return "", fmt.Errorf("this page's run has no {%s}: change its problem, method or step", name)
}

// Fill puts the run's numbers into text, in bold.
func (f Facts) Fill(text string, ink canvas.Ink) ([]canvas.Span, error) {
	var spans []canvas.Span
	done := 0
	for _, match := range placeholder().FindAllStringSubmatchIndex(text, -1) {
		value, err := f.get(text[match[2]:match[3]])
		if err != nil {
			return nil, err
		}
		spans, done = append(spans, ink.Say(text[done:match[0]]), (ink|canvas.Bold).Say(value)), match[1]
	}
	return append(spans, ink.Say(text[done:])), nil
}

func (f Facts) fillPlain(text string) (string, error) {
	spans, err := f.Fill(text, canvas.Plain)
	var filled strings.Builder
	for _, span := range spans {
		filled.WriteString(span.Text)
	}
	return filled.String(), err
}
