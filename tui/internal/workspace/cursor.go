package workspace

import (
	"time"

	"cutline/model"
	"cutline/tui/internal/runs"
)

// paces is how long playback shows each step, from slow to fast.
var paces = []time.Duration{8 * time.Second, 5 * time.Second, 3 * time.Second, 2 * time.Second, time.Second, 500 * time.Millisecond, 200 * time.Millisecond}

const defaultSpeed = 3

// Frame is a place among one run's steps.
type Frame struct {
	Run *runs.Run
	At  int
}

// Step is the step at that place, if the run has got that far.
func (f Frame) Step() (model.Step, bool) {
	if steps := f.Run.Steps(); f.At < len(steps) {
		return steps[f.At], true
	}
	return model.Step{}, false
}

// Cursor is the step on screen. Stepping into a step adds a frame.
type Cursor struct {
	Frames    []Frame
	Playing   bool
	Following bool      // it stays on the newest step
	NextAt    time.Time // when playback moves on
	Since     time.Time // when the run began

	speed int
}

// Top is the innermost frame.
func (c *Cursor) Top() Frame { return c.Frames[len(c.Frames)-1] }

func (c *Cursor) moveTo(step int) { c.Frames[len(c.Frames)-1].At = step }

// Restart follows a run, so that a turned dial shows its outcome at once.
func (c *Cursor) Restart(run *runs.Run) {
	for len(c.Frames) > 1 {
		c.Leave()
	}
	c.Frames, c.Playing, c.Following, c.Since = []Frame{{Run: run}}, false, true, time.Now()
}

// Enter goes to the first step of a run that lies inside the step on screen.
func (c *Cursor) Enter(inside *runs.Run) {
	c.Frames, c.Playing, c.Following = append(c.Frames, Frame{Run: inside}), false, false
}

// Leave goes back out, if the cursor is inside a step.
func (c *Cursor) Leave() {
	if len(c.Frames) > 1 {
		c.Top().Run.Cancel()
		c.Frames, c.Playing, c.Following = c.Frames[:len(c.Frames)-1], false, false
	}
}

// To stops at a step, or at the nearest that exists.
func (c *Cursor) To(step int) {
	c.moveTo(max(0, min(step, len(c.Top().Run.Steps())-1)))
	c.Playing, c.Following = false, false
}

// ToEnd follows the newest step.
func (c *Cursor) ToEnd() { c.Playing, c.Following = false, true }

func (c *Cursor) play() {
	c.Playing, c.Following, c.NextAt = true, false, time.Now().Add(paces[c.speed])
}

// TogglePlay pauses, or plays on; from the last step, it plays from the first.
func (c *Cursor) TogglePlay() {
	switch top := c.Top(); {
	case c.Playing:
		c.Playing = false
	case top.At >= len(top.Run.Steps())-1:
		c.moveTo(0)
		c.play()
	default:
		c.moveTo(top.At + 1)
		c.play()
	}
}

// ChangeSpeed plays some notches faster.
func (c *Cursor) ChangeSpeed(by int) {
	c.speed = max(0, min(c.speed+by, len(paces)-1))
	c.NextAt = time.Now().Add(c.Pace())
}

// Pace is how long playback shows each step.
func (c *Cursor) Pace() time.Duration { return paces[c.speed] }

// update plays on. It leaves an inner run that has failed, and returns why.
func (c *Cursor) update(now time.Time) error {
	run := c.Top().Run
	finished := run.Finished()
	last := max(0, len(run.Steps())-1)
	if c.Following {
		c.moveTo(last)
	}
	if next := c.Top().At + 1; c.Playing && !now.Before(c.NextAt) && next <= last {
		c.moveTo(next)
		c.NextAt = now.Add(c.Pace())
		if run.Steps()[next].Depth > 0 {
			c.NextAt = now.Add(c.Pace() / 2)
		}
	}
	if finished && c.Top().At == last {
		c.Playing = false
	}
	if !finished || len(c.Frames) == 1 {
		return nil
	}
	_, err := run.Result()
	if err != nil {
		c.Leave()
	}
	return err
}
