package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync/atomic"
	"time"

	"github.com/dustin/go-humanize"

	"cutline/algo"
	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
)

// Hunt searches for a graph on which approx does badly. It saves the graph at
// path, or prints it as an edge list if path is empty or "-".
func (c *Console) Hunt(ctx context.Context, vertices int, path string) error {
	params := c.Settings.Params
	params.Method, params.Timeout = model.Approx, cmp.Or(params.Timeout, usualTimeout)
	path = cmp.Or(path, "-")
	if err := checkDestination(path, ""); err != nil {
		return err
	}
	var latest atomic.Pointer[algo.Find]
	latest.Store(new(algo.Find))
	status := startStatus(c.Err, func(elapsed time.Duration) string {
		return bar(float64(elapsed)/float64(params.Timeout)) + " · " + huntLine(*latest.Load(), params)
	})
	find, err := algo.Hunt(ctx, params, vertices, !c.Read.Undirected, func(find algo.Find) { latest.Store(&find) })
	status.stop()
	if ctx.Err() != nil && find.Graph == nil {
		return stopped("interrupted before any graph was tried")
	}
	if err != nil {
		return err
	}
	c.say(huntLine(find, params))
	if err := c.keepFind(find.Graph, params, path); err != nil || ctx.Err() == nil {
		return err
	}
	return stopped("interrupted, so this is the worst case so far")
}

func (c *Console) keepFind(g *model.Graph, params model.Params, path string) error {
	list := func(w io.Writer) error { return graphfile.Write(w, g, "edges") }
	if path == "-" {
		return c.print(list)
	}
	if err := graphfile.Save(path, g); err != nil {
		if c.print(list) == nil {
			return errors.Join(err, errors.New("so that it is not lost, the graph went to standard output"))
		}
		return err
	}
	params.Timeout, params.Seed = 0, 0
	c.say(fmt.Sprintf("Wrote %s. To watch it: cutline %s", path, report.Command(g, path, graphfile.Options{}, params)))
	return nil
}

func huntLine(find algo.Find, params model.Params) string {
	tried := humanize.Comma(find.Tried) + " graphs tried"
	if find.Graph == nil {
		return tried
	}
	g, ratio := find.Graph, 1.0
	if find.Optimum > 0 {
		ratio = float64(find.Value) / float64(find.Optimum)
	}
	problem := params.ProblemFor(g)
	line := fmt.Sprintf("ratio %.4g: approx %s, optimum %s", ratio, g.FormatCost(problem, find.Value), g.FormatCost(problem, find.Optimum))
	if find.Guarantee.IsSet() {
		line += ", guarantee " + find.Guarantee.String()
	}
	return fmt.Sprintf("%s · %d vertices · %s", line, g.N(), tried)
}
