//go:build unix

package tui

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/sys/unix"
)

// suspend hands the terminal to the shell until that continues us. Bubble
// Tea's own would wait for good where there is no such shell, since the kernel
// then drops the signal to stop.
func suspend(ending <-chan struct{}) tea.Cmd {
	return tea.Exec(suspension{ending}, func(err error) tea.Msg { return resumedMsg{err} })
}

type suspension struct{ ending <-chan struct{} }

func (suspension) SetStdin(io.Reader)  {}
func (suspension) SetStdout(io.Writer) {}
func (suspension) SetStderr(io.Writer) {}

func (s suspension) Run() error {
	const patience = 100 * time.Millisecond
	continued, stop := signal.NotifyContext(context.Background(), syscall.SIGCONT)
	defer stop()
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	// One wait can run out while we are stopped, before the signal is passed on.
	for range 2 {
		select {
		case <-continued.Done():
			s.allowEndInBackground(patience)
			return nil
		case <-time.After(patience):
		}
	}
	return errors.New("there is no shell here to suspend to")
}

// allowEndInBackground serves a shell's kill, which continues a job without
// giving it the terminal. Touching that would stop us again before we end.
func (s suspension) allowEndInBackground(patience time.Duration) {
	if owner, err := unix.IoctlGetInt(int(os.Stdout.Fd()), unix.TIOCGPGRP); err != nil || owner == syscall.Getpgrp() {
		return
	}
	select {
	case <-s.ending:
		signal.Ignore(syscall.SIGTTOU, syscall.SIGTTIN)
	case <-time.After(patience):
	}
}
