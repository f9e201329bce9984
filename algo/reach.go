package algo

import (
	"errors"
	"fmt"

	"cutline/algo/internal/subset"
	"cutline/model"
)

// ErrOutOfReach is matched by the error for a run that would need far more time
// or memory than it can have. Its message says what would work instead.
var ErrOutOfReach = errors.New("out of reach")

func checkReach(g *model.Graph, r recipe, need needs) error {
	if need.seconds > 1e6 || need.memory() > r.Params.Memory || r.boosts() && g.N() > subset.MaxVertices {
		return fmt.Errorf("approx is %w on %d vertices: use --method auto", ErrOutOfReach, g.N())
	}
	return nil
}
