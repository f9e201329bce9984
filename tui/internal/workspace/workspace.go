// Package workspace is what the explorer holds: the graph, its parameters, the
// run, the cursor and the selection. It knows nothing of keys or drawing, and
// tells what happens by itself as events.
package workspace

import (
	"context"
	"time"

	"cutline/config"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/runs"
)

// Workspace belongs to one goroutine. Its workers only ring the pool's bell.
type Workspace struct {
	Settings config.Settings // Params holds what the user asked for
	Pool     *runs.Pool
	Cores    int

	Doc       *Document // nil until a graph is open, as is Run
	Files     Files
	Run       *runs.Run // only Solve replaces it
	Turn      Turn
	Cursor    Cursor
	Hand      *edit.Hand // if set, the picture shows this and not the cursor's step
	Picture   Picture
	Trials    Trials
	Questions Questions
	Cues      Cues
	Detoured  bool // approx was wanted, but the run is by auto
	Hunting   bool // the graph keeps changing, so its optimum is not worth a search

	reference *runs.Run // looks for the optimum
	reported  bool      // the run's end has been told
	events    []Event
}

// Cues is what a lesson's page hides and points at.
type Cues struct {
	HideLaterSteps, HideOptimum bool
	HideCosts                   bool // nothing beside the picture may sum it up, as while a question is open
	Turning                     bool // the page's step is not known yet, so the last page's picture stays

	Group      model.Role
	Cut, Meter bool
	Selection  Selection // stands in while the user has none
	Entry      int       // of a subset table, from 1; 0 for the whole
	HandName   string    // whose layout Hand is, if not the user's
}

// New makes an empty workspace, whose workers stop with ctx.
func New(ctx context.Context, settings config.Settings, cores int) *Workspace {
	return &Workspace{Settings: settings, Pool: runs.NewPool(ctx), Cores: cores, Cursor: Cursor{speed: defaultSpeed}}
}

// Close stops every worker and waits for them.
func (w *Workspace) Close() { w.Pool.Close() }

// Graph is the open graph, with its edits.
func (w *Workspace) Graph() *model.Graph { return w.Doc.Now }

// Params is the parameters of the run, with their defaults filled in.
func (w *Workspace) Params() model.Params { return w.Run.Plan.Params }

// Update takes in what the workers and the clock have brought. Each line
// depends only on those before it.
func (w *Workspace) Update(now time.Time) {
	w.Pool.Deliver()
	if w.Doc == nil {
		return
	}
	w.Files.update(w)
	w.updateRun()
	w.fail(w.Cursor.update(now))
	if len(w.Cursor.Frames) > 1 { // a layout by hand is of the whole graph, and not of what lies inside a step
		w.Hand = nil
	}
	w.Trials.update(w)
	w.Picture.update(w, now)
	w.Questions.cycle.update(w)
}

// NextChange is when Update will next have something to do unprompted, or zero for never.
func (w *Workspace) NextChange(now time.Time) time.Time {
	const glideInterval, progressInterval = 20 * time.Millisecond, 80 * time.Millisecond
	var next time.Time
	consider := func(applies bool, moment time.Time) {
		if applies && (next.IsZero() || moment.Before(next)) {
			next = moment
		}
	}
	consider(w.Picture.From != nil, now.Add(glideInterval))
	consider(w.BusyRun() != nil || w.Hunting, now.Add(progressInterval))
	consider(w.Cursor.Playing && w.Cursor.NextAt.After(now), w.Cursor.NextAt)
	return next
}

// instantSize is the most vertices and arcs that can be scored and sorted well within a frame.
const instantSize = 3_000

// IsSmall reports whether a pass over g is too quick to be worth a worker.
func IsSmall(g *model.Graph) bool { return g.N()+g.M() <= instantSize }

// soon runs a pass over the graph: at once if that is small, else in the background.
func soon[T any](w *Workspace, work func() (T, error), then func(T, error)) {
	if IsSmall(w.Graph()) {
		then(work())
		return
	}
	runs.Await(w.Pool, runs.Start(w.Pool, func(context.Context) (T, error) { return work() }), then)
}
