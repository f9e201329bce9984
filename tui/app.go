package tui

import (
	"context"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"cutline/config"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/menu"
	"cutline/tui/internal/runs"
)

// app is the root model. It routes messages, and each part has its own file.
type app struct {
	settings config.Settings // Params holds what the user asked for
	keymap   keys.Map
	keyboard *keyboard
	cores    int

	width, height int
	profile       termenv.Profile
	look          screenLook
	palette       *canvas.Palette
	canvas        canvas.Canvas

	pool     *runs.Pool
	awaiting []func() bool // each reports whether it is done
	commands []tea.Cmd
	clock    clock

	doc     *document // nil on the start screen
	files   files
	solving solving
	cursor  cursor
	stage   stage
	board   board
	pane    pane
	onSteps bool // the list of steps has the focus
	hand    *hand
	shelf   handShelf
	class   *class
	hunt    *runs.Hunt

	menu   *menu.Menu
	prompt *prompt
	help   *help
	notice notice
}

// notice is a message that stays until the next key.
type notice struct {
	text    string
	isError bool
}

// newsMsg says that a worker has something new.
type newsMsg struct{}

func newApp(ctx context.Context, settings config.Settings, cores int, profile termenv.Profile) (*app, error) {
	if err := CheckSettings(settings); err != nil {
		return nil, err
	}
	keymap, err := keys.New(settings.Keys)
	a := &app{settings: settings, keymap: keymap, cores: cores, profile: profile, pool: runs.NewPool(ctx)}
	a.cursor.speed = defaultSpeed
	return a, err
}

// begin opens what the command line named.
func (a *app) begin(options Options) error {
	defer func() {
		if len(a.settings.Warnings) > 0 {
			a.notice = notice{strings.Join(a.settings.Warnings, " "), true}
		}
	}()
	switch {
	case options.Lesson != nil:
		return a.startLesson(*options.Lesson)
	case options.Source != "":
		return a.openFirst(options.Source, options.Read)
	}
	a.showOpenMenu(examplesTab)
	return nil
}

func (a *app) close() {
	a.files.unwatch()
	a.pool.Close()
}

func (a *app) Init() tea.Cmd {
	a.keyboard.askBackground()
	a.applyMouse()
	a.queue(a.listen)
	return a.settle()
}

func (a *app) listen() tea.Msg {
	if !a.pool.Wait() {
		return nil
	}
	return newsMsg{}
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.KeyMsg:
		for _, key := range splitKeys(msg) {
			a.press(key)
			a.catchUp()
		}
	case tea.MouseMsg:
		a.point(msg)
	case tea.ResumeMsg:
		a.applyMouse()
	case newsMsg:
		a.queue(a.listen)
	case tickMsg:
		a.clock.ticked(msg)
	}
	return a, a.settle()
}

// splitKeys parts keys that were typed so fast that they came as one message.
func splitKeys(msg tea.KeyMsg) []tea.KeyMsg {
	if msg.Type != tea.KeyRunes || msg.Paste || msg.Alt {
		return []tea.KeyMsg{msg}
	}
	presses := make([]tea.KeyMsg, len(msg.Runes))
	for i, r := range msg.Runes {
		presses[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
	}
	return presses
}

// settle brings every part up to date, and returns what Bubble Tea must do next.
func (a *app) settle() tea.Cmd {
	a.catchUp()
	a.queue(a.clock.schedule(a.nextChange()))
	commands := a.commands
	a.commands = nil
	return tea.Batch(commands...)
}

func (a *app) catchUp() {
	a.refreshPalette()
	waiting := a.awaiting
	a.awaiting = nil
	waiting = slices.DeleteFunc(waiting, func(done func() bool) bool { return done() })
	a.awaiting = append(waiting, a.awaiting...)
	a.followFile()
	a.followHunt()
	if a.doc != nil {
		a.followRun()
		a.followLesson()
		a.followSteps(time.Now())
		a.followTrials()
		a.followScene()
	}
}

func (a *app) queue(command tea.Cmd) { a.commands = append(a.commands, command) }

func (a *app) say(text string) { a.notice = notice{text: text} }

// complain shows err, if there is one, and reports whether there was.
func (a *app) complain(err error) bool {
	if err != nil {
		a.notice = notice{err.Error(), true}
	}
	return err != nil
}

// inBackground runs work in a worker, and hands its outcome to then on the
// screen's goroutine. Quitting waits for work, so a file is never half written.
func inBackground[T any](a *app, work func() (T, error), then func(T, error)) {
	await(a, runs.Start(a.pool, func(context.Context) (T, error) { return work() }), then)
}

func await[T any](a *app, task *runs.Task[T], then func(T, error)) {
	a.awaiting = append(a.awaiting, func() bool {
		if !task.Finished() {
			return false
		}
		then(task.Result())
		return true
	})
}

// instantSize is the most vertices and arcs that one pass can cover well within a frame.
const instantSize = 20_000

// soon runs a pass over the graph: at once if that is small, else in the background.
func soon[T any](a *app, work func() (T, error), then func(T, error)) {
	if g := a.graph(); g.N()+g.M() > instantSize {
		inBackground(a, work, then)
		return
	}
	then(work())
}
