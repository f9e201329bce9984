// Package graph is the view of the graph in the plane. A layout, made in the
// background, is projected onto the screen, and each step only colours that.
package graph

import (
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// Name is the view's name in the settings and in lessons.
const Name keys.Action = "graph"

type pane struct {
	layouts layouts
	job     *layoutJob
	camera  camera

	// Each of these is kept until what it was made from changes.
	fitted       point
	fittedTo     fitKey
	projection   *projection
	emphasis     emphasis
	emphasizedIn emphasisKey
	followed     workspace.Selection
}

type fitKey struct {
	layout  *layout
	w, h    int
	palette *canvas.Palette
}

type emphasisKey struct {
	layout *layout
	scene  *scene.Scene
	gap    int
}

// New makes the pane, which shows the whole graph.
func New() ui.Pane { return &pane{} }

// split divides a room into the picture and, if it can spare one, a line below.
func split(room canvas.Area) (picture, footer canvas.Area) {
	if room.H < 6 {
		return room, room.Below(room.H)
	}
	return room.Sub(0, 0, room.W, room.H-1), room.Below(room.H - 1)
}

// Follow does all that takes time in proportion to the graph, and only what has changed.
func (p *pane) Follow(env ui.Env) intent.Intent {
	s := view.StageOf(env.W)
	room, _ := split(env.Room)
	if s.Scene == nil || room.W < 2 || room.H < 2 {
		p.projection = nil
		return nil
	}
	if job := p.layouts.want(env.W.Pool, subject{s.Graph, env.W.Cycles()}); job != p.job {
		p.replace(job)
	}
	l := p.job.latest.Load()
	if l == nil || len(l.vertices) == 0 {
		p.projection = nil
		return nil
	}
	if key := (fitKey{l, room.W, room.H, room.Palette()}); key != p.fittedTo {
		p.fitted, p.fittedTo, p.projection = fit(l, room), key, nil
	}
	if p.projection != nil && s.Selection != p.followed {
		p.reveal(s)
	}
	p.followed = s.Selection
	if p.camera = p.camera.within(l); p.projection == nil || p.projection.camera != p.camera {
		p.projection = project(l, room, p.camera, p.fitted, p.projection)
		p.projection.addArcs(room)
	}
	if key := (emphasisKey{l, s.Scene, chosenGap(s)}); key != p.emphasizedIn {
		p.emphasis.update(l, s.Scene, key.gap)
		p.emphasizedIn = key
	}
	return nil
}

// replace turns to another layout. If only the problem has changed, and that
// leaves out nothing more or less, the view stays where it is.
func (p *pane) replace(job *layoutJob) {
	if p.job == nil || p.job.graph != job.graph || p.cyclesOnly() || job.cycles == workspace.CyclesOnly {
		p.camera = camera{}
	}
	p.job = job
}

func (p *pane) cyclesOnly() bool {
	if p.job == nil {
		return false
	}
	l := p.job.latest.Load()
	return p.job.cycles == workspace.CyclesOnly || l != nil && l.CyclesOnly
}

// stage is the picture to draw, and whether the pane is ready for it.
func (p *pane) stage(env ui.Env) (view.Stage, bool) {
	s := view.StageOf(env.W)
	return s, p.projection != nil && s.Scene == p.emphasizedIn.scene
}

func (p *pane) Draw(env ui.Env) {
	room, footer := split(env.Room)
	switch s, ready := p.stage(env); {
	case ready && room.W == p.projection.w && room.H == p.projection.h:
		f := frame{Stage: s, emphasis: p.emphasis, p: p.projection, area: room}
		f.draw()
		// Beside a lesson's picture, the legend's counts could answer its question.
		if alone := env.View.Name == Name; alone || !env.W.Cues.HideCosts {
			f.drawFooter(footer, !p.job.finished, alone)
		}
	case s.Scene == nil || p.job == nil || !p.job.finished:
		view.Message(room, view.Working)
	case p.job.err != nil:
		view.Message(room, "The graph could not be drawn: "+p.job.err.Error()+".")
	case len(p.job.latest.Load().vertices) == 0:
		view.Message(room, "Nothing lies on a cycle. "+env.Keys.Show(keys.Cycles)+" shows the whole graph.")
	}
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	s, ready := p.stage(env)
	switch {
	case action == keys.Cycles:
		return p.toggleCycles(env.W)
	case !ready:
		return nil
	}
	page := point{float64(p.projection.w / 4), float64(p.projection.h / 4)}
	switch action {
	case keys.Down:
		return p.advance(s, 1)
	case keys.Up:
		return p.advance(s, -1)
	case keys.SelectKind:
		return p.selectNextKind(s)
	case keys.ZoomIn:
		p.zoomToward(s, 1)
	case keys.ZoomOut:
		p.camera.zoom--
	case keys.Labels:
		p.toggleNames(s, env.Room)
	case keys.ScrollLeft:
		p.pan(-page.x, 0)
	case keys.ScrollRight:
		p.pan(page.x, 0)
	case keys.ScrollUp:
		p.pan(0, -page.y)
	case keys.ScrollDown:
		p.pan(0, page.y)
	default:
		return nil
	}
	return intent.Nothing
}

func (p *pane) toggleCycles(w *workspace.Workspace) intent.Intent {
	if !w.Params().Problem.Traits().RemovesArcs {
		return intent.Say("Cycles matter only for feedback arc set.")
	}
	choice := workspace.CyclesOnly
	if p.cyclesOnly() {
		choice = workspace.WholeGraph
	}
	return intent.Do(func(w *workspace.Workspace) { w.Doc.Cycles = choice })
}

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	s, ready := p.stage(env)
	at := point{float64(pointer.X) + 0.5, float64(pointer.Y) + 0.5}
	switch {
	case !ready:
	case pointer.Gesture == ui.Drag:
		p.pan(-float64(pointer.DX), -float64(pointer.DY))
	case pointer.Gesture == ui.Wheel && pointer.DX != 0:
		p.pan(4*float64(pointer.DX), 0)
	case pointer.Gesture == ui.Wheel:
		p.zoomAround(at, -pointer.DY)
	case pointer.Y < p.projection.h:
		return p.click(s, at, env.W.Hand != nil)
	}
	return nil
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	s, ready := p.stage(env)
	var first, own []ui.Hint
	if ready && p.camera.zoom > 0 {
		first = append(first, ui.HintFor("fit", keys.Labels), ui.HintFor("pan", keys.ScrollLeft, keys.ScrollRight), ui.HintFor("pan", keys.ScrollUp, keys.ScrollDown))
	} else if ready && p.projection.detail != names {
		first = append(first, ui.HintFor("names", keys.Labels))
	}
	if p.cyclesOnly() {
		first = append(first, ui.HintFor("whole graph", keys.Cycles))
	} else if ready && s.Traits.RemovesArcs && p.projection.detail != names {
		first = append(first, ui.HintFor("cycles", keys.Cycles))
	}
	walk := map[workspace.Kind]string{workspace.Nothing: "sweep", workspace.Gap: "sweep", workspace.Vertex: "vertices", workspace.Arc: "arcs"}
	own = append(own, ui.HintFor(walk[s.Selection.Kind], keys.Down, keys.Up), ui.HintFor("zoom", keys.ZoomIn, keys.ZoomOut), ui.HintFor("select", keys.SelectKind))
	hints := ui.StepHints(env)
	at := min(len(hints), 2) // after play and step
	return slices.Insert(slices.Insert(hints, min(len(hints), at+3), own...), at, first...)
}
