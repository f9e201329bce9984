// Package tui is cutline's explorer: a cursor over a solver's steps, with
// every parameter on a key.
package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/term"

	"cutline/assets"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/tui/internal/quiet"
)

func init() { quiet.Restore() }

// spareThreads run beside the solvers' one for each core, so that a key never
// waits for Go's scheduler to preempt a solver.
const spareThreads = 4

// ErrNoTerminal means that the explorer has no screen to draw on.
var ErrNoTerminal = errors.New("the explorer needs a terminal: in a script or a pipe, use `cutline solve GRAPH`")

// Options says what the explorer opens with.
type Options struct {
	Settings config.Settings
	// Source is a path, example:NAME, "-" for standard input, or "" for the start screen.
	Source string
	Read   graphfile.Options
	Lesson *assets.Lesson // if set, it opens instead of Source
}

// Run shows the explorer until the user quits or ctx ends. A fault in the
// options is returned before the terminal is touched, unless a preview of the
// file can mend it; then it is returned if the user leaves without a graph.
func Run(ctx context.Context, options Options) error {
	cores := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(cores + spareThreads)
	defer runtime.GOMAXPROCS(cores)

	a, err := newApp(ctx, options.Settings, cores, terminalProfile())
	if err != nil {
		return err
	}
	defer a.w.Close()
	if err := a.begin(options); err != nil {
		return err
	}
	if !term.IsTerminal(int(os.Stdout.Fd())) || os.Getenv("TERM") == "dumb" {
		return cmp.Or(a.refusal, ErrNoTerminal)
	}
	keyboard, err := openKeyboard()
	if err != nil {
		return cmp.Or(a.refusal, ErrNoTerminal)
	}
	if keyboard.close != nil {
		defer keyboard.close()
	}
	a.terminal.keyboard, a.terminal.notUTF8 = keyboard, namesOtherEncoding(os.Getenv)

	// Bubble Tea's own signal handler can deadlock if the program is already ending.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	a.terminal.ending = ctx.Done()
	program := tea.NewProgram(a, append(keyboard.options(a.w.Pool.Ring), tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithFPS(120))...)
	defer context.AfterFunc(ctx, program.Quit)()
	_, err = program.Run()
	if rescued, rescueErr := a.w.RescueEdits(); rescueErr != nil {
		return rescueErr
	} else if rescued != "" {
		fmt.Fprintln(os.Stderr, "cutline: your unsaved graph is in", rescued)
	}
	if ctx.Err() != nil {
		return nil
	}
	if a.w.Doc == nil {
		return cmp.Or(err, a.refusal)
	}
	return err
}
