package console

import (
	"errors"
	"fmt"

	"cutline/algo"
	"cutline/model"
)

var (
	errNothingToSweep = errors.New("none of epsilon, alpha, k and depth has an effect on this run: sweep --method approx on fas, ola, pathwidth or cut")
	errNothingRemoved = errors.New("only feedback arc set removes arcs: use --problem fas, or --what marked")
)

// withAdvice adds to an error of the library the flags that would help.
func withAdvice(err error) error {
	if reach, ok := errors.AsType[*algo.ReachError](err); ok {
		if reach.Setting == "" {
			return fmt.Errorf("%w; use --method auto", err)
		}
		return fmt.Errorf("%w; use --%s %s or --method auto", err, reach.Setting, reach.Value)
	}
	for _, known := range []struct {
		cause  error
		advice string
	}{
		{model.ErrUndirected, ": use --directed, or --problem cutwidth, ola, pathwidth or cut"},
		{model.ErrTooHeavy, ", or use --weight none"},
		{algo.ErrHuntSize, fmt.Sprintf(": choose --vertices from 2 to %d", algo.MaxHuntVertices)},
		{algo.ErrNothingToHunt, ": use --cut-engine triangle, which rounds weights"},
		{algo.ErrHuntStopped, ": lower --vertices, or raise --timeout or --memory"},
	} {
		if errors.Is(err, known.cause) {
			return fmt.Errorf("%w%s", err, known.advice)
		}
	}
	return err
}
