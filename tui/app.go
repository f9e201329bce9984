package tui

import (
	"context"
	"image"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"cutline/config"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/mode/hand"
	"cutline/tui/internal/mode/hunt"
	"cutline/tui/internal/mode/lesson"
	"cutline/tui/internal/overlay/preview"
	"cutline/tui/internal/pane"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// app is the root model. It routes messages to its parts, carries out their
// intents, and lays out the window.
type app struct {
	w        *workspace.Workspace
	keymap   keys.Map
	terminal terminal
	clock    clock
	commands []tea.Cmd
	polls    []intent.Poll
	notice   notice
	refusal  error // of the command line's file, while a preview offers other readings

	panes  panes
	hunt   hunt.Mode
	lesson lesson.Mode
	hand   hand.Mode
	// The overlays, from the top. Without a graph, dialog is the start screen.
	prompt, help, dialog ui.Overlay

	pointer image.Point // where the mouse was last, for a drag
}

// newsMsg says that a worker has something new.
type newsMsg struct{}

func newApp(ctx context.Context, settings config.Settings, cores int, profile termenv.Profile) (*app, error) {
	if err := CheckSettings(settings); err != nil {
		return nil, err
	}
	keymap, err := keys.New(pane.KeyTable(), settings.Keys)
	a := &app{w: workspace.New(ctx, settings, cores), keymap: keymap, terminal: terminal{profile: profile}, panes: newPanes()}
	a.terminal.refreshPalette(settings)
	return a, err
}

// begin opens what the command line named.
func (a *app) begin(options Options) error {
	var opening intent.Intent
	switch {
	case options.Lesson != nil:
		opening = intent.StartLesson(*options.Lesson)
	case options.Source != "":
		opening = intent.Change(func(w *workspace.Workspace) error { return w.OpenFirst(options.Source, options.Read) })
	default:
		opening = command.OpenMenu(a.env(), command.ExamplesTab)
	}
	err := a.carryOut(opening)
	if first := (workspace.Request{Source: options.Source, Read: options.Read, Params: a.w.Settings.Params}); a.showPreview(preview.OfRefusal(a.w, first, err)) {
		a.w.Files.Failed, a.refusal, err = &first, err, nil
	}
	if warnings := a.w.Settings.Warnings; len(warnings) > 0 {
		a.notice = notice{strings.Join(warnings, " "), true}
	}
	return err
}

func (a *app) env() ui.Env {
	return ui.Env{W: a.w, Keys: a.keymap, Views: a.panes.views, View: a.panes.view(), Home: a.panes.home, OnSteps: a.panes.onSteps}
}

func (a *app) envIn(room canvas.Area) ui.Env {
	env := a.env()
	env.Room = room
	return env
}

// modes is in the order in which they are offered a key.
func (a *app) modes() []ui.Mode { return []ui.Mode{&a.hunt, &a.lesson, &a.hand} }

func (a *app) Init() tea.Cmd {
	a.terminal.keyboard.askBackground()
	a.queue(a.listen)
	return a.finish()
}

func (a *app) listen() tea.Msg {
	if !a.w.Pool.Wait() {
		return nil
	}
	return newsMsg{}
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	_, isKey := msg.(tea.KeyMsg)
	_, isMouse := msg.(tea.MouseMsg)
	a.w.Pool.Urgent.Store(isKey || isMouse)
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.terminal.resize(msg.Width, msg.Height)
		a.panes.resize(a.w, msg.Height)
	case tea.KeyMsg:
		for i, key := range splitKeys(msg) {
			if i > 0 {
				a.settle()
			}
			a.press(key)
		}
	case tea.MouseMsg:
		a.do(a.point(msg))
	case resumedMsg:
		if a.terminal.mouse = false; msg.err != nil {
			a.notice = notice{msg.err.Error(), true}
		}
	case newsMsg:
		a.queue(a.listen)
	case tickMsg:
		a.clock.ticked(msg)
	}
	return a, a.finish()
}

// finish settles, and returns what Bubble Tea must do next.
func (a *app) finish() tea.Cmd {
	a.settle()
	commands := append(a.commands, a.terminal.setMouse(a.w.Settings.Mouse), a.clock.schedule(a.w.NextChange(time.Now())))
	a.commands = nil
	return tea.Batch(commands...)
}

// settle brings the floors up to date from the bottom: the workspace, then
// those who wait on it, the modes, and last the panes, which see the outcome.
func (a *app) settle() {
	update := intent.Do(func(w *workspace.Workspace) { w.Update(time.Now()) })
	a.do(update)
	a.askPolls()
	a.terminal.refreshPalette(a.w.Settings)
	if a.w.Doc == nil {
		return
	}
	for _, mode := range a.modes() {
		a.do(mode.Follow(a.env()))
	}
	a.do(update)
	for _, placed := range a.measure().panes {
		if follower, follows := placed.pane.(ui.Follower); follows {
			a.do(follower.Follow(a.envIn(placed.room)))
		}
	}
}

func (a *app) queue(command tea.Cmd) { a.commands = append(a.commands, command) }
