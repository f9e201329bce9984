package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cutline/algo"
	"cutline/io/report"
	"cutline/model"
)

// longRun is the estimate from which a run is announced.
const longRun = 5 * time.Second

// Solve solves the graph that source names, and prints the result.
func (c *Console) Solve(ctx context.Context, source string) error {
	g, params, err := c.open(ctx, source)
	if err != nil {
		return err
	}
	if err := c.announce(g, params); err != nil {
		return err
	}
	q := inquiry{Console: c, Questions: c.Ask, g: g}
	q.Explain = c.applies(g, params, "--explain", q.Explain)
	if !c.applies(g, params, "--alternatives", q.alternatives != nil) {
		q.alternatives = nil
	}
	if err := q.run(ctx, params); err != nil {
		return err
	}
	findings, unfinished, err := q.answer(ctx)
	if err != nil {
		return err
	}
	if err := q.report(ctx, findings); err != nil {
		return err
	}
	// The first of these gives the exit status.
	return errors.Join(q.check(report.Quality(g, q.result)), earlyStop(q.result), unfinished)
}

func (q *inquiry) report(ctx context.Context, findings report.Findings) error {
	if width, height, isTerminal := terminalSize(q.Out); isTerminal && !q.JSON {
		text, err := q.forReader(ctx, findings, width, height)
		return cmp.Or(err, q.printText(text))
	}
	return q.print(func(w io.Writer) error {
		if q.JSON {
			return findings.JSON(w, q.g, q.result, q.warnings)
		}
		return findings.Text(w, q.g, q.result)
	})
}

// announce warns of flags that will do nothing, and of a long wait.
func (c *Console) announce(g *model.Graph, params model.Params) error {
	plan, err := algo.Prepare(g, params)
	if err != nil {
		return err
	}
	for _, dial := range slices.Sorted(maps.Keys(plan.Idle)) {
		if flag := "--" + string(dial); c.Settings.Origin(string(dial)) == flag {
			c.warn(flag + " has no effect: " + plan.Idle[dial])
		}
	}
	if len(params.Left) > 0 && plan.Params.Method != model.Approx && plan.Params.Method != model.Recursive {
		c.warn("--left has no effect: only --method approx and recursive start from a cut")
	}
	if plan.Time >= longRun && plan.Params.Timeout == 0 {
		needs := roughly(plan.Time)
		if plan.Memory > 0 {
			needs += " and " + humanize.IBytes(uint64(plan.Memory)) + " of memory"
		}
		c.say("This may take about " + needs + ". Ctrl+C stops it with the best answer so far.")
	}
	return nil
}

// solve runs a solver under a progress bar. keep, if set, receives each step.
func (c *Console) solve(ctx context.Context, g *model.Graph, params model.Params, keep func(model.Step)) (model.Result, error) {
	problem, progress := params.ProblemFor(g), new(model.Progress)
	status := startStatus(c.Err, func(elapsed time.Duration) string { return progressLine(g, problem, progress.Read(), elapsed) })
	defer status.stop()
	observer := model.Observer{Progress: progress, Step: keep}
	if count := 0; c.Trace {
		observer.Step = func(step model.Step) {
			count++
			status.interject(fmt.Sprintf("%3d  %s%s: %s", count, strings.Repeat("  ", step.Depth),
				report.Title(g, problem, step), report.Sentence(g, problem, step)))
			if keep != nil {
				keep(step)
			}
		}
	}
	return algo.Solve(ctx, g, params, observer)
}

// earlyStop is nil if the run gave what was asked for. Auto is asked for the
// best answer within its limits, so only an interruption stops it early.
func earlyStop(result model.Result) error {
	const soFar = "so this is the best answer so far"
	switch {
	case result.Status == model.Interrupted:
		return stopped("interrupted, %s", soFar)
	case result.Status == model.Done || result.Params.Method == model.Auto:
		return nil
	case result.Status == model.TooLarge:
		return stopped("the graph is too large to prove, %s: --method auto goes on improving it", soFar)
	case result.Status == model.Timeout:
		return stopped("the %s ran out, %s: raise --timeout to go on", result.Params.Timeout, soFar)
	}
	return stopped("going on needs more than %s of memory, %s: raise --memory, or use --method auto",
		humanize.IBytes(uint64(result.Params.Memory)), soFar)
}
