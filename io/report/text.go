package report

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cutline/model"
)

const shownDigits = 4

// sheet writes rows of a name and a value. Its writer keeps the first error.
type sheet struct{ *bufio.Writer }

func (s sheet) row(name, value string) {
	_, _ = s.WriteString(strings.TrimRight(fmt.Sprintf("%-15s%s", name, value), " ") + "\n")
}

// rows writes a list under one name.
func (s sheet) rows(name string, values []string) {
	if len(values) == 0 {
		s.row(name, "none")
	}
	for _, value := range values {
		s.row(name, value)
		name = ""
	}
}

// Text writes a whole result as rows of a name and a value. The long lists come
// first, so that the numbers stay on the screen.
func Text(w io.Writer, g *model.Graph, result model.Result) error {
	return Findings{}.Text(w, g, result)
}

// Text is the function Text, with the findings as further rows.
func (f Findings) Text(w io.Writer, g *model.Graph, result model.Result) error {
	s, quality := sheet{bufio.NewWriter(w)}, Quality(g, result)
	s.ordering(g, result.Params, result.Order)
	if keep := result.Params.Keep; len(keep) > 0 {
		lines := make([]string, len(keep))
		for i, pair := range keep {
			lines[i] = pairLine(g, pair.Before, pair.After)
		}
		s.rows("kept", lines)
	}
	s.findings(g, f)
	s.row("problem", result.Params.ProblemFor(g).Title())
	s.row("method", methodLine(result))
	s.row("value", quality.Value)
	s.row("lower bound", quality.LowerBound)
	if quality.Guarantee != "" {
		s.row("guarantee", roundedUp(exactly(quality.Guarantee), shownDigits))
	}
	if note := FactorNote(g, result.Params); note != "" && quality.Guarantee != "" {
		s.row("factor", note)
	}
	s.row("optimal", verdictLine(g, result, quality))
	s.row("status", statusLine(result))
	return s.Flush()
}

// ScoreText writes the cost of an ordering for people.
func ScoreText(w io.Writer, g *model.Graph, params model.Params, order []int) error {
	value, err := model.FileScore(g, params.ProblemFor(g), order, params.K)
	if err != nil {
		return err
	}
	s := sheet{bufio.NewWriter(w)}
	s.ordering(g, params, order)
	s.row("problem", params.ProblemFor(g).Title())
	s.row("value", value)
	return s.Flush()
}

func (s sheet) ordering(g *model.Graph, params model.Params, order []int) {
	problem := params.ProblemFor(g)
	if k := params.LeftSize(g); problem.Traits().AtK {
		s.row("left", model.Printable(Labels(g, order[:k])))
		s.row("right", model.Printable(Labels(g, order[k:])))
	} else {
		s.row("order", model.Printable(Labels(g, order)))
	}
	if problem.Traits().RemovesArcs {
		s.rows("feedback arcs", feedbackLines(g, order))
	}
}

func feedbackLines(g *model.Graph, order []int) (lines []string) {
	position := model.Positions(order)
	for i, arc := range slices.Concat(g.Arcs(), g.Loops()) {
		if position[arc.From] < position[arc.To] {
			continue
		}
		line := pairLine(g, arc.From, arc.To)
		if g.Weighted() {
			line += "  (" + g.FileWeight(i) + ")"
		}
		lines = append(lines, line)
	}
	return lines
}

func methodLine(result model.Result) string {
	params := result.Params
	line, approx := string(params.Method), params.Method == model.Approx
	if !approx && params.Method != model.Recursive {
		return line
	}
	if result.Depth > 0 {
		line += fmt.Sprint(", depth ", result.Depth)
	}
	if approx && params.Epsilon.IsSet() {
		line += ", epsilon " + params.Epsilon.String()
	}
	if params.Alpha.IsSet() {
		line += ", alpha " + params.Alpha.String()
	}
	if approx && params.Engine != "" && params.Engine != model.Search {
		line += ", cut engine " + string(params.Engine)
	}
	if len(params.Left) > 0 {
		line += ", from the given cut"
	}
	return line
}

// FactorNote says what a given ε stands for, where that is not the factor 1+ε.
func FactorNote(g *model.Graph, params model.Params) string {
	if params.Method != model.Approx || !params.ProblemFor(g).Traits().OneDial || !params.Epsilon.IsSet() || params.Alpha.IsSet() {
		return ""
	}
	if g.Directed() {
		return "for a directed arrangement the paper's factor is 2+ε, not 1+ε"
	}
	return "for an undirected arrangement the paper's factor is 3/2+ε, not 1+ε"
}

func verdictLine(g *model.Graph, result model.Result, quality Numbers) string {
	switch bound := exactly(quality.LowerBound); {
	case quality.Optimal:
		return "yes"
	case g.Rounded() && result.Optimal():
		return "not proven: only for the rounded weights"
	case bound.Sign() == 0:
		return "not proven"
	default:
		return "not proven: at most " + roundedUp(new(big.Rat).Quo(exactly(quality.Value), bound), shownDigits) + " times the optimum"
	}
}

func statusLine(result model.Result) string {
	line := map[model.Status]string{
		model.Done: "done in", model.Timeout: "timeout after", model.OutOfMemory: "memory limit reached after", model.Interrupted: "interrupted after",
		model.TooLarge: "too large to prove, stopped after",
	}[result.Status]
	precision := time.Microsecond
	for result.Elapsed > 1000*precision && precision < time.Second {
		precision *= 10
	}
	line += " " + result.Elapsed.Round(precision).String()
	for _, work := range []struct {
		name  string
		count int64
	}{{"subsets", result.Work.Subsets}, {"nodes", result.Work.Nodes}, {"multiplications", result.Work.Multiplications}} {
		if work.count > 0 {
			line += fmt.Sprintf("; %s: %s", work.name, humanize.Comma(work.count))
		}
	}
	return line
}
