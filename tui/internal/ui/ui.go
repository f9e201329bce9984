// Package ui is the contract between the explorer's root and its parts: panes,
// modes and overlays. A part owns its state, reads an Env and returns intents.
// Only Act, Press, Point and Follow may change that state; drawing never does.
package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/workspace"
)

// Env is what a part may read.
type Env struct {
	W    *workspace.Workspace
	Keys keys.Map

	Views   []View
	View    View        // the one on screen
	Home    keys.Action // the one that the graph opened in
	OnSteps bool        // the list of steps has the focus instead
	// Room is the part's place on screen. Outside Draw it is only for measuring.
	Room canvas.Area
}

// View is a row of the table of views.
type View struct {
	Name    keys.Action // in the settings, and in a lesson's view:
	Key     string
	Title   string
	Brief   string // for the list of keys, if the name does not say enough
	About   string // for the help
	Section string // of the help, if the keys for steps are not what matters most
	New     func() Pane

	NoTab    bool             // its key shows it and returns from it
	Picture  bool             // it draws the ordering, so the selection and moves by hand show in it
	Outcome  bool             // it is about the result: it opens at the last step, and takes the room of the steps and their caption
	Explains bool             // it has the pseudo-code, which the list of steps then leaves out
	Series   workspace.Series // the trials that it shows, which run while it is on screen
	// Companion, if set, names a view to share this many rows with.
	Companion func(g *model.Graph, rows int) Companion
}

// HasTab reports whether the view is always among the tabs.
func (v View) HasTab() bool { return v.Key != "" && !v.NoTab }

// Companion is a second picture on a large screen. The zero value is none.
type Companion struct {
	Name  keys.Action
	Rows  int // unless the view is a Sizer, which leaves it the room that it does not want
	Above bool
}

// Pane is a view at work. It may also be a Pointee, a Follower and a Guider.
type Pane interface {
	// Act is offered each key that no mode has taken.
	Act(Env, keys.Action) intent.Intent
	// Draw draws into the Env's Room.
	Draw(Env)
	// Hints lists the keys that matter, the most useful first.
	Hints(Env) []Hint
}

// Sizer knows how much of a room it can use.
type Sizer interface {
	Wants(room canvas.Area) (width, height int)
}

// Pointee takes the mouse within its room.
type Pointee interface {
	Point(Env, Pointer) intent.Intent
}

// Follower is told after every message that the workspace or its room may have changed.
type Follower interface {
	Follow(Env) intent.Intent
}

// Guider is a pane with words of its own, such as a caption in place of the step's.
type Guider interface {
	Guide(Env) Guide
}

// Mode gives keys another meaning for a while. Each is always there, and stays silent while it is off.
type Mode interface {
	Follower
	// Act is offered each key before the pane.
	Act(Env, keys.Action) intent.Intent
	// Yield is told that the user is about to change the run.
	Yield(Env) intent.Intent
	Guide(Env) Guide
}

// Overlay takes all keys and clicks while it is on top.
type Overlay interface {
	Pointee
	Press(Env, tea.KeyMsg) intent.Intent
	Draw(Env)
	Guide(Env) Guide
}

// Guide is what a mode or an overlay has to say round the picture. The zero value is nothing.
type Guide struct {
	Hints []Hint
	Final bool // no hints follow these

	About, Section string // for the help: what is going on, and which of its sections matters

	Caption *Caption // in place of the step's
	Status  *Status  // in place of the cursor's
}

// Caption is the box under the picture.
type Caption struct {
	Title string
	Text  []canvas.Span
	More  [][]canvas.Span // further paragraphs
	Page  bool            // it is a lesson's page: always shown, and the mouse cannot move the cursor
}

// Status is the line over the hints.
type Status struct {
	Share float64 // for a bar, if above 0
	Text  []canvas.Span
}

// Gesture is what the mouse did.
type Gesture int

// The gestures.
const (
	Click Gesture = iota
	Wheel
	Drag
)

// Pointer is the mouse at work.
type Pointer struct {
	Gesture Gesture
	Target  canvas.Target
	X, Y    int // within the Room
	DX, DY  int // of a drag, in cells; for the wheel, one of them is 1 or -1
}

// Picks is the item, among those of some kind of target, that a click names or the wheel turns to from the current one.
func (p Pointer) Picks(kind string, current int) (int, bool) {
	if p.Gesture == Wheel {
		return current + p.Notches(), true
	}
	return p.Target.Index, p.Gesture == Click && p.Target.Kind == kind
}

// Notches is how far the wheel turned, whichever way it lies.
func (p Pointer) Notches() int { return p.DX + p.DY }
