package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"time"

	"cutline/algo"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/view"
)

// Questions holds the flags that ask more of solve than the first answer.
type Questions struct {
	Explain      bool
	alternatives *int
	failAbove    *big.Rat
	failText     string
}

// SetAlternatives takes the value of --alternatives.
func (q *Questions) SetAlternatives(text string) error {
	count, err := strconv.Atoi(text)
	if err != nil || count < 0 {
		return errors.New("give a whole number, 0 or more")
	}
	q.alternatives = &count
	return nil
}

// SetFailAbove takes the value of --fail-above.
func (q *Questions) SetFailAbove(text string) error {
	limit, isNumber := new(big.Rat).SetString(text)
	if !isNumber || limit.Sign() < 0 || strings.Trim(text, "0123456789.eE+-") != "" {
		return errors.New("give a number, 0 or more, such as 3 or 2.5")
	}
	q.failAbove, q.failText = limit, text
	return nil
}

// check is the error for a value above --fail-above, if it is.
func (q Questions) check(quality report.Numbers) error {
	above := func(decimal string) bool {
		number, _ := new(big.Rat).SetString(decimal)
		return number.Cmp(q.failAbove) > 0
	}
	switch {
	case q.failAbove == nil || !above(quality.Value):
		return nil
	case above(quality.LowerBound):
		return exitError{fmt.Errorf("the value %s is above --fail-above %s", quality.Value, q.failText), statusAbove}
	}
	return exitError{fmt.Errorf("the value %s is above --fail-above %s, though the optimum may be as low as %s", quality.Value, q.failText, quality.LowerBound), statusAbove}
}

// inquiry is a run of solve with the questions that follow it.
type inquiry struct {
	*Console
	Questions
	g      *model.Graph
	result model.Result
	// deadline is when the run's timeout ends, or zero.
	deadline time.Time
}

// run solves g. A search that could use up the timeout leaves a tenth of it for the explanation.
func (q *inquiry) run(ctx context.Context, params model.Params) error {
	plan, err := algo.Prepare(q.g, params)
	if err != nil {
		return err
	}
	timeout := plan.Params.Timeout
	if timeout > 0 {
		q.deadline = time.Now().Add(timeout)
	}
	if q.Explain {
		params.Timeout = timeout - timeout/10
	}
	q.result, err = q.solve(ctx, q.g, params, nil)
	q.result.Params.Timeout = timeout
	return err
}

// within ends ctx at the run's deadline. Only exact may take for ever.
func (q *inquiry) within(ctx context.Context) (context.Context, context.CancelFunc) {
	if q.deadline.IsZero() && q.result.Params.Method == model.Exact {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, cmp.Or(q.deadline, time.Now().Add(usualTimeout)))
}

// answer works on the questions. stop is the error for having been cut short.
func (q *inquiry) answer(parent context.Context) (findings report.Findings, stop, err error) {
	if !q.Explain && q.alternatives == nil {
		return findings, nil, nil
	}
	ctx, cancel := q.within(parent)
	defer cancel()
	status := startStatus(q.Err, func(elapsed time.Duration) string { return roughly(elapsed) + " · answering the further questions" })
	var unfinished []string
	if q.Explain {
		findings.Explanation = new(model.Explanation)
		if *findings.Explanation, err = algo.Explain(ctx, q.g, q.result); !findings.Explanation.Complete {
			unfinished = append(unfinished, "--explain")
		}
	}
	var shortfall string
	if q.alternatives != nil && err == nil {
		if findings.Alternatives, shortfall, err = q.others(ctx); shortfall != "" && ctx.Err() != nil {
			unfinished, shortfall = append(unfinished, "--alternatives"), ""
		}
	}
	status.stop()
	if err != nil {
		return findings, nil, err
	}
	if shortfall != "" {
		q.warn(shortfall)
	}
	q.warnOfBetter(findings.Alternatives)
	return findings, q.cutShort(parent, strings.Join(unfinished, " and ")), nil
}

// cutShort tells of questions left unfinished. As for the run itself, reaching
// auto's limit, or one that the user did not set, is no early stop.
func (q *inquiry) cutShort(ctx context.Context, flags string) error {
	switch {
	case flags == "":
		return nil
	case ctx.Err() != nil:
		return stopped("interrupted, so %s gave only what was found by then", flags)
	}
	note := fmt.Sprintf("the %s ran out, so %s gave only what was found by then: raise --timeout to go on", cmp.Or(q.result.Params.Timeout, usualTimeout), flags)
	if q.deadline.IsZero() || q.result.Params.Method == model.Auto {
		q.warn(note)
		return nil
	}
	return stopped("%s", note)
}

// others looks for one more than was asked, to learn whether the list is complete.
// shortfall says why it neither found that one nor ruled it out.
func (q *inquiry) others(ctx context.Context) (others *report.Alternatives, shortfall string, err error) {
	others, more := &report.Alternatives{}, false
	fit := q.result.Params.Memory / bytesToReport(q.g)
	others.Complete, err = algo.Alternatives(ctx, q.g, q.result, func(order []int) bool {
		more = len(others.Orders) == *q.alternatives || int64(len(others.Orders)) == fit
		if !more {
			others.Orders = append(others.Orders, order)
		}
		return !more
	})
	switch {
	case others.Complete || more && len(others.Orders) == *q.alternatives:
	case more:
		shortfall = fmt.Sprintf("only %s fit in memory: raise --memory for more", view.Plural(len(others.Orders), "alternative", "alternatives"))
	case q.g.Rounded():
		shortfall = "the alternatives are best for the rounded weights, so it is not proven that there are no others"
	default:
		shortfall = "there may be more alternatives: comparing them is out of reach for this memory, or for weights this large"
	}
	return others, shortfall, err
}

// bytesToReport is about what one more ordering of g takes on its way out.
func bytesToReport(g *model.Graph) int64 {
	const copies, perVertex = 6, 40
	bytes := int64(perVertex * (g.N() + g.M()/2))
	for v := range g.N() {
		bytes += copies * int64(len(g.Label(v)))
	}
	return bytes
}

func (q *inquiry) warnOfBetter(others *report.Alternatives) {
	if others == nil || len(others.Orders) == 0 {
		return
	}
	if best, err := model.Score(q.g, q.result.Params.Problem, others.Orders[0], 0); err == nil && best < q.result.Value {
		q.warn(fmt.Sprintf("the answer by %s is not optimal: the alternatives are, with the value %s", q.result.Params.Method, q.g.FormatWeight(best)))
	}
}
