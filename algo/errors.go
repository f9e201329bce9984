package algo

import (
	"errors"
	"fmt"

	"cutline/algo/internal/sketch"
	"cutline/model"
)

// ErrOutOfReach is matched by the error for a run that would need far more time
// or memory than it can have. That error is a *ReachError.
var ErrOutOfReach = errors.New("out of reach")

var errNoGraph = errors.New("there is no graph: build one with model.NewGraph")

// ReachError says why Approx cannot be run, and what would help.
type ReachError struct {
	Obstacle string // such as "cutting 300 vertices is past its limit of 256"
	// Setting and Value, such as "epsilon" and "1/2", name one change that brings
	// the run within reach, and Params has it made. They are unset if none does.
	Setting, Value string
	Params         model.Params
}

func (e *ReachError) Error() string {
	return fmt.Sprintf("approx is %v: %s", ErrOutOfReach, e.Obstacle)
}

// Unwrap returns ErrOutOfReach.
func (e *ReachError) Unwrap() error { return ErrOutOfReach }

// SweepError says that a dial has no effect on the run to be swept.
type SweepError struct {
	Dial   model.Dial
	Reason string // as in Plan.Idle
}

func (e *SweepError) Error() string {
	return fmt.Sprintf("there is nothing to sweep for %s: %s", e.Dial, e.Reason)
}

// MaxHuntVertices is the size of the largest graphs that Hunt searches.
const MaxHuntVertices = sketch.MaxVertices

// The errors of Hunt match these.
var (
	ErrHuntSize      = errors.New("a hunt cannot use")
	ErrNothingToHunt = errors.New("the search engine's cut is exact, so there is nothing to hunt")
	ErrHuntStopped   = errors.New("the hunt stopped")
)
