package workspace

import "cutline/model"

// Event is something that happened in the workspace, and that the user should hear of.
type Event interface{ isEvent() }

type (
	// Failed is an error of work in the background.
	Failed struct{ Err error }
	// Detoured says why the run is by auto, and not by approx.
	Detoured struct{ Reason error }
	// Stopped says that the run ended before it was done.
	Stopped struct{ Status model.Status }
	// Loaded is a graph that has been read, and waits for Adopt.
	Loaded struct {
		Doc     *Document
		Request Request
	}
	// NotLoaded is a request that failed. The old graph stays.
	NotLoaded struct {
		Request Request
		Err     error
	}
	// Opened says that the graph is another one, and not a new version of the last.
	Opened struct{}
	// ChangedOnDisk says that the open file changed, but was not reloaded over the user's edits.
	ChangedOnDisk struct{}
)

func (Failed) isEvent()        {}
func (Detoured) isEvent()      {}
func (Stopped) isEvent()       {}
func (Loaded) isEvent()        {}
func (NotLoaded) isEvent()     {}
func (Opened) isEvent()        {}
func (ChangedOnDisk) isEvent() {}

// TakeEvents returns what has happened since it was last called.
func (w *Workspace) TakeEvents() []Event {
	events := w.events
	w.events = nil
	return events
}

func (w *Workspace) tell(event Event) { w.events = append(w.events, event) }

// fail tells of err, if there is one, and reports whether there was.
func (w *Workspace) fail(err error) bool {
	if err != nil {
		w.tell(Failed{err})
	}
	return err != nil
}
