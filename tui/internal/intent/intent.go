// Package intent is what panes, modes and overlays ask of the explorer. They
// read the workspace and return intents; only the root carries those out.
package intent

import (
	"cutline/assets"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/workspace"
)

// Intent is one of this package's types. Where a key is offered, nil means "not mine".
type Intent interface{ isIntent() }

type (
	// All is intents in order. The first that fails ends it.
	All []Intent
	// Change changes the workspace. Its error is shown to the user.
	Change func(*workspace.Workspace) error
	// Later is decided when its turn comes, after the intents before it.
	Later func() Intent
	// Poll is asked after every message, until it returns an intent.
	Poll func() Intent

	// Say shows a notice until the next key.
	Say string
	// Preface puts words before the notice, if there is one.
	Preface string
	// Remark is a notice that gives way to any other.
	Remark string
	// Fail shows an error.
	Fail struct{ Err error }
	// Act does what a key would.
	Act keys.Action
	// Show turns to a view by its name.
	Show keys.Action
	// ShowOpening turns to the view that best shows the graph and its answer.
	ShowOpening struct{}
	// ShowPicture gives the focus to a view in which the selection shows.
	ShowPicture struct{}
	// Back returns from a view that has no tab to the one before it.
	Back struct{}
	// FocusSteps moves the focus to the list of steps, or back.
	FocusSteps struct{}
	// TakeControl tells the modes that the user is about to change the run. One may refuse.
	TakeControl struct{}

	// Help opens the help.
	Help struct{}
	// Close closes the topmost overlay.
	Close struct{}
	// StartLesson plays a lesson.
	StartLesson assets.Lesson
	// StartHunt looks for a worst case of so many vertices.
	StartHunt int
	// Quit ends the program without asking.
	Quit struct{}
)

// Nothing takes a key and does nothing with it.
var Nothing Intent = All{}

func (All) isIntent()         {}
func (Change) isIntent()      {}
func (Later) isIntent()       {}
func (Poll) isIntent()        {}
func (Say) isIntent()         {}
func (Preface) isIntent()     {}
func (Remark) isIntent()      {}
func (Fail) isIntent()        {}
func (Act) isIntent()         {}
func (Show) isIntent()        {}
func (ShowOpening) isIntent() {}
func (ShowPicture) isIntent() {}
func (Back) isIntent()        {}
func (FocusSteps) isIntent()  {}
func (TakeControl) isIntent() {}
func (Help) isIntent()        {}
func (Close) isIntent()       {}
func (StartLesson) isIntent() {}
func (StartHunt) isIntent()   {}
func (Quit) isIntent()        {}
func (Menu) isIntent()        {}
func (Prompt) isIntent()      {}
