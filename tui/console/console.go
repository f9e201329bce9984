// Package console does the work of the commands that need no screen. Results
// go to standard output; errors, warnings and progress to standard error.
package console

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"cutline/assets"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
)

// Console holds the streams, the settings, and the flags that commands share.
type Console struct {
	In       io.Reader
	Out, Err io.Writer
	Settings config.Settings
	Read     graphfile.Options
	Left     string   // labels for Params.Left
	Keep     []string // pairs of labels for Params.Keep
	KeepFile string   // a graph whose arcs are more of them
	Ask      Questions
	JSON     bool
	Trace    bool

	warnings []string
	info     graphfile.Info // of the graph last opened
}

// The exit statuses, other than 0.
const (
	statusFailed  = 1
	statusUsage   = 2
	statusStopped = 3
	statusAbove   = 4
)

// exitError is an error with an exit status other than statusFailed.
type exitError struct {
	error
	status int
}

func stopped(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), statusStopped}
}

// Usage marks err, unless it is nil, as a mistake in the command line.
func Usage(err error) error {
	if err == nil {
		return nil
	}
	return exitError{err, statusUsage}
}

// Run calls command with a context that ends on Ctrl+C, a request to terminate
// or the terminal closing. It prints any error and returns the exit status.
func (c *Console) Run(command func(context.Context) error) int {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	defer stop()
	// If the command is stuck, as on a full pipe, a later signal ends the process.
	defer context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, stop) })()
	err := command(ctx)
	if err == nil {
		return 0
	}
	for line := range strings.Lines(withAdvice(err).Error()) {
		c.say("cutline: " + strings.TrimSuffix(line, "\n"))
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.status
	}
	return statusFailed
}

// Configure loads the settings as config.Load does, and holds the process to their memory.
func (c *Console) Configure(path string, flags map[string]string) (err error) {
	if c.Read.Directed && c.Read.Undirected {
		return Usage(errors.New("--directed and --undirected contradict each other: give one"))
	}
	if c.Settings, err = config.Load(path, flags); errors.Is(err, config.ErrBadFlag) {
		return Usage(err)
	} else if err != nil {
		return err
	}
	for _, warning := range c.Settings.Warnings {
		c.warn(warning)
	}
	limitMemory(c.Settings.Params)
	return nil
}

func (c *Console) say(line string) { fmt.Fprintln(c.Err, model.Printable(line)) }

func (c *Console) warn(warning string) {
	c.warnings = append(c.warnings, warning)
	c.say("note: " + warning)
}

// print writes a result, and explains a failure to do so.
func (c *Console) print(write func(io.Writer) error) error {
	err := write(c.Out)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write to standard output: %w: send it somewhere else", failure.Err)
	}
	return err
}

func (c *Console) printText(text string) error {
	return c.print(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// open reads a graph, says what was understood, and gives the parameters for it.
func (c *Console) open(ctx context.Context, source string) (*model.Graph, model.Params, error) {
	params := c.Settings.Params
	if source == "-" && c.KeepFile == "-" {
		return nil, params, Usage(errors.New("the graph and the kept pairs cannot both come from standard input: put one in a file"))
	}
	if _, typed := terminalWidth(c.In); typed && source == "-" {
		c.say("Type one arc a line, such as `a b`, then Ctrl+D.")
	}
	var g *model.Graph
	var info graphfile.Info
	if err := await(ctx, func() (err error) {
		g, info, err = assets.Open(source, c.In, c.Read, params.Seed)
		return err
	}); err != nil {
		return nil, params, err
	}
	c.say(fmt.Sprintf("%s: %s", g.Name(), info.Summary))
	for _, note := range info.Notes {
		c.warn(note)
	}
	makeRoomFor(g)
	c.info = info
	var err error
	if c.Left != "" {
		if params.Left, err = report.ParseLabels(g, c.Left); err != nil {
			return nil, params, fmt.Errorf("--left: %w", err)
		}
	}
	params.Keep, err = c.keptPairs(ctx, g, params)
	return g, params, err
}

// ResolveLeft puts Left and the kept pairs into the settings, for an explorer that will open source.
func (c *Console) ResolveLeft(ctx context.Context, source string) error {
	flag := "--left"
	switch {
	case c.Left != "":
	case len(c.Keep) > 0:
		flag = "--keep"
	case c.KeepFile != "":
		flag = "--keep-file"
	default:
		return nil
	}
	if source == "" || source == "-" {
		return Usage(fmt.Errorf("%s needs a file or an example: name one, or use `cutline solve -`", flag))
	}
	g, params, err := c.open(ctx, source)
	if err != nil {
		return err
	}
	if len(params.Keep) > 0 {
		params.Problem = params.ProblemFor(g) // and not the one that an example suggests
		err = params.Check(g)
	}
	c.Settings.Params = params
	return err
}

// await runs a read that cannot be cancelled, such as one from an idle pipe.
// If ctx ends first, the read is left to the process's exit.
func await(ctx context.Context, read func() error) error {
	done := make(chan error, 1)
	go func() { done <- read() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return stopped("interrupted while reading, so there is no answer")
	}
}
