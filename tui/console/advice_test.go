package console

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"cutline/algo"
	"cutline/model"
)

func TestAdviceNamesTheFlags(t *testing.T) {
	for want, err := range map[string]error{
		"far; use --epsilon 1/2 or --method auto": &algo.ReachError{Obstacle: "far", Setting: "epsilon", Value: "1/2"},
		"far; use --method auto":                  fmt.Errorf("level 2: %w", &algo.ReachError{Obstacle: "far"}),
		"graph: use --directed":                   model.ErrUndirected,
		"down, or use --weight none":              model.ErrTooHeavy,
		"--vertices from 2 to 26":                 algo.ErrHuntSize,
		"--cut-engine triangle":                   algo.ErrNothingToHunt,
		"raise --timeout":                         algo.ErrHuntStopped,
	} {
		if got := withAdvice(err); !errors.Is(got, err) || !strings.Contains(got.Error(), want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
