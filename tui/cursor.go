package tui

import (
	"time"

	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/view"
)

// paces is how long playback shows each step, from slow to fast.
var paces = []time.Duration{8 * time.Second, 5 * time.Second, 3 * time.Second, 2 * time.Second, time.Second, 500 * time.Millisecond, 200 * time.Millisecond}

const defaultSpeed = 3

// frame is a place among one run's steps.
type frame struct {
	run *runs.Run
	at  int
}

// cursor is the step on screen. Stepping into a candidate adds a frame.
type cursor struct {
	frames    []frame
	playing   bool
	following bool // it stays on the newest step
	speed     int
	nextAt    time.Time // when playback moves on
	since     time.Time // when the run began
}

func (c *cursor) top() *frame { return &c.frames[len(c.frames)-1] }

// restart follows a new run, so that a turned dial shows its outcome at once.
func (c *cursor) restart(run *runs.Run) {
	for len(c.frames) > 1 {
		c.pop()
	}
	c.frames, c.playing, c.following, c.since = []frame{{run: run}}, false, true, time.Now()
}

func (c *cursor) pop() {
	c.top().run.Cancel()
	c.frames = c.frames[:len(c.frames)-1]
}

func (c *cursor) play() {
	c.playing, c.following, c.nextAt = true, false, time.Now().Add(paces[c.speed])
}

func (a *app) followSteps(now time.Time) {
	c := &a.cursor
	top := c.top()
	finished := top.run.Finished()
	last := max(0, len(top.run.Steps())-1)
	if c.following {
		top.at = last
	}
	if c.playing && !now.Before(c.nextAt) && top.at < last {
		top.at, c.nextAt = top.at+1, now.Add(paces[c.speed])
		if top.run.Steps()[top.at].Depth > 0 {
			c.nextAt = now.Add(paces[c.speed] / 2)
		}
	}
	if finished && top.at == last {
		c.playing = false
	}
	if finished && len(c.frames) > 1 {
		if _, err := top.run.Result(); a.complain(err) {
			c.pop()
		}
	}
}

func (a *app) togglePlay() {
	c := &a.cursor
	switch top := c.top(); {
	case c.playing:
		c.playing = false
	case top.at >= len(top.run.Steps())-1:
		top.at = 0
		c.play()
	default:
		top.at++
		c.play()
	}
}

func (a *app) stepBy(steps int) { a.stepTo(a.cursor.top().at + steps) }

func (a *app) stepTo(step int) {
	c := &a.cursor
	c.top().at = max(0, min(step, len(c.top().run.Steps())-1))
	c.playing, c.following, a.hand = false, false, nil
}

func (a *app) stepToEnd() { a.cursor.playing, a.cursor.following = false, true }

func (a *app) changeSpeed(by int) {
	c := &a.cursor
	c.speed = max(0, min(c.speed+by, len(paces)-1))
	c.nextAt = time.Now().Add(paces[c.speed])
	a.say("Playing shows each step for " + view.Duration(paces[c.speed]) + ".")
}

// step is the step under the cursor, if its run has got that far.
func (f frame) step() (model.Step, bool) {
	if steps := f.run.Steps(); f.at < len(steps) {
		return steps[f.at], true
	}
	return model.Step{}, false
}

func (a *app) stepInto() {
	c := &a.cursor
	step, _ := c.top().step()
	if step.Candidate == nil {
		a.say("Only a boosting candidate has steps inside. Feedback arc set has some once " + a.keymap.Show(keys.EpsilonDown) + " lowers ε.")
		return
	}
	c.frames = append(c.frames, frame{run: a.pool.Expand(a.solving.run, step)})
	c.playing, c.following = false, false
}

func (a *app) stepOut() {
	if c := &a.cursor; len(c.frames) > 1 {
		c.pop()
		c.playing, c.following = false, false
	}
}

// walk is the cursor as the views see it.
func (a *app) walk() view.Walk {
	frames := a.cursor.frames
	top := a.cursor.top()
	walk := view.Walk{
		Graph: top.run.Graph, Plan: top.run.Plan, Working: !top.run.Finished(), Steps: top.run.Steps(), At: top.at,
		Secret: a.class.isOnPage(), Optimum: view.Unknown,
	}
	for _, outer := range frames[:len(frames)-1] {
		candidate, _ := outer.step()
		walk.Trail = append(walk.Trail, candidate)
	}
	if optimum, known := a.optimum(); known && len(frames) == 1 && !a.class.hidesOptimum() {
		walk.Optimum = optimum.Value - walk.Loops()
	}
	return walk
}
