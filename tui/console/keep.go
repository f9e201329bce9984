package console

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
)

// keptPairs reads --keep and --keep-file for g, each pair once.
func (c *Console) keptPairs(ctx context.Context, g *model.Graph, params model.Params) ([]model.Pair, error) {
	listed, filed := c.applies(g, params, "--keep", len(c.Keep) > 0), c.applies(g, params, "--keep-file", c.KeepFile != "")
	if !listed && !filed {
		return nil, nil
	}
	pairs, err := report.ParsePairs(g, c.Keep)
	if errors.Is(err, report.ErrNoPair) {
		return nil, Usage(fmt.Errorf("--keep: %w", err))
	} else if err != nil {
		return nil, fmt.Errorf("--keep: %w", err)
	}
	if filed {
		var more []model.Pair
		if err := await(ctx, func() (err error) {
			more, err = c.readKeepFile(g)
			return err
		}); err != nil {
			return nil, fmt.Errorf("--keep-file: %w", err)
		}
		pairs = append(pairs, more...)
	}
	seen := map[model.Pair]bool{}
	return slices.DeleteFunc(pairs, func(pair model.Pair) bool {
		again := seen[pair]
		seen[pair] = true
		return again
	}), nil
}

// applies reports whether a flag for feedback arc set was given and has a use.
func (c *Console) applies(g *model.Graph, params model.Params, flag string, given bool) bool {
	problem := params.ProblemFor(g)
	if given && !problem.Traits().RemovesArcs {
		c.warn(fmt.Sprintf("%s has no effect: only feedback arc set has a use for it, and this is --problem %s", flag, problem))
	}
	return given && problem.Traits().RemovesArcs
}

func (c *Console) readKeepFile(g *model.Graph) ([]model.Pair, error) {
	options := graphfile.Options{Directed: c.Read.Directed, Weight: "none"}
	// The file is often some rows of the graph's own, and then needs its columns.
	if ends := c.Read.Columns; len(ends) >= 2 && c.KeepFile != "-" {
		alike := options
		alike.Columns = ends[:2]
		if _, _, err := graphfile.Load(c.KeepFile, alike); err == nil {
			options = alike
		}
	}
	pairs, info, err := assets.Open(c.KeepFile, c.In, options, c.Settings.Params.Seed)
	switch {
	case errors.Is(err, graphfile.ErrEmpty):
		c.warn(c.KeepFile + " is empty, so it keeps no pair")
		return nil, nil
	case err != nil:
		return nil, err
	case !pairs.Directed():
		return nil, fmt.Errorf("%s is undirected, so it puts no vertex before another: add --directed to read each edge as written", c.KeepFile)
	}
	c.say(fmt.Sprintf("%s: %s", pairs.Name(), info.Summary))
	for _, note := range info.Notes {
		c.warn(pairs.Name() + ": " + note)
	}
	found, err := report.PairsOf(g, pairs)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", c.KeepFile, err)
	}
	return found, nil
}
