//go:build unix

package main

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/term"
)

// terminal runs the real binary in a pseudo-terminal that answers no question.
type terminal struct {
	t            *testing.T
	command      *exec.Cmd
	ours, theirs *os.File
	before       *term.State
	home         string

	mu     sync.Mutex
	screen *vt.Emulator
	output bytes.Buffer
}

func openTerminal(t *testing.T, stdin io.Reader, args ...string) *terminal {
	return openSized(t, 80, 24, stdin, args...)
}

func openSized(t *testing.T, width, height uint16, stdin io.Reader, args ...string) *terminal {
	return runInTerminal(t, width, height, stdin, exec.Command("cutline", args...))
}

// openInShell runs a script, with job control.
func openInShell(t *testing.T, script string) *terminal {
	return runInTerminal(t, 80, 24, nil, exec.Command("sh", "-mc", script))
}

func runInTerminal(t *testing.T, width, height uint16, stdin io.Reader, command *exec.Cmd) *terminal {
	ours, theirs, err := pty.Open()
	if err != nil {
		t.Skip("this machine has no pseudo-terminals:", err)
	}
	tty := &terminal{t: t, ours: ours, theirs: theirs, home: t.TempDir(), screen: vt.NewEmulator(int(width), int(height)), command: command}
	tty.must(pty.Setsize(ours, &pty.Winsize{Cols: width, Rows: height}))
	tty.before, err = term.GetState(int(theirs.Fd()))
	tty.must(err)
	tty.command.Stdin, tty.command.Stdout, tty.command.Stderr = theirs, theirs, theirs
	if stdin != nil {
		tty.command.Stdin = stdin
	}
	tty.command.Dir, tty.command.Env = tty.home, []string{"TERM=xterm-256color", "COLORTERM=truecolor", "HOME=" + tty.home, "PATH=" + os.Getenv("PATH")}
	tty.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	tty.must(tty.command.Start())
	go func() { _, _ = io.Copy(io.Discard, tty.screen) }()
	go func() { _, _ = io.Copy(tty, ours) }()
	t.Cleanup(func() {
		_ = tty.command.Process.Kill()
		_, _ = theirs.Close(), ours.Close()
	})
	return tty
}

func (tty *terminal) must(err error) {
	if tty.t.Helper(); err != nil {
		tty.t.Fatal(err)
	}
}

func (tty *terminal) Write(output []byte) (int, error) {
	tty.mu.Lock()
	defer tty.mu.Unlock()
	tty.output.Write(output)
	return tty.screen.Write(output)
}

func (tty *terminal) eventually(what string, holds func(screen, output string) bool) *terminal {
	tty.t.Helper()
	for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(5 * time.Millisecond) {
		tty.mu.Lock()
		screen, output := tty.screen.String(), tty.output.String()
		tty.mu.Unlock()
		if holds(screen, output) {
			return tty
		}
		if time.Now().After(deadline) {
			tty.t.Fatalf("gave up waiting for %s:\n%s", what, screen)
		}
	}
}

func (tty *terminal) shows(text string) *terminal {
	tty.t.Helper()
	return tty.eventually(text, func(screen, _ string) bool { return strings.Contains(screen, text) })
}

func (tty *terminal) types(keys string) *terminal {
	_, err := tty.ours.WriteString(keys)
	tty.must(err)
	return tty
}

// isRestored waits until every mode that the explorer set is unset.
func (tty *terminal) isRestored() {
	tty.t.Helper()
	tty.eventually("the terminal to be as it was", func(_, output string) bool {
		for on, off := range map[string]string{"?1049h": "?1049l", "?25l": "?25h", "?1002h": "?1002l", "?2004h": "?2004l"} {
			if strings.LastIndex(output, on) >= strings.LastIndex(output, off) {
				return false
			}
		}
		after, err := term.GetState(int(tty.ours.Fd()))
		return err == nil && reflect.DeepEqual(after, tty.before)
	})
}

func (tty *terminal) endsCleanly() {
	tty.t.Helper()
	defer time.AfterFunc(20*time.Second, func() { _ = tty.command.Process.Kill() }).Stop()
	tty.must(tty.command.Wait())
	tty.isRestored()
}

func TestTheExplorerInATerminal(t *testing.T) {
	const right, home, pageDown = "\x1b[C", "\x1b[H", "\x1b[6~"

	t.Run("it opens, steps, changes ε and quits", func(t *testing.T) {
		tty := openTerminal(t, nil).shows("Examples")
		// The stall comes from waiting for the cursor's position, which ends Lip Gloss's query.
		tty.eventually("no query that blocks", func(_, output string) bool { return !strings.Contains(output, "\x1b[6n") })
		tty.types("\r").shows("playing").types(home + right).shows("Cut into 3 + 3")
		tty.types("e").shows("value 2 → 1").types("q").endsCleanly()
	})
	t.Run("it reads a pipe and the keyboard", func(t *testing.T) {
		tty := openTerminal(t, strings.NewReader("app lib\nlib util\nutil app\n"), "-").shows("util")
		tty.types("4").shows("heuristic").types("\x03").endsCleanly()
	})
	t.Run("a lesson turns its pages", func(t *testing.T) {
		tty := openTerminal(t, nil, "lesson", "1").shows("Stand the 6 vertices")
		tty.types(pageDown).shows("An ordering").types(pageDown).shows("Can an ordering have none?").types("2").shows("Right: no").types("q").endsCleanly()
	})
	t.Run("it follows a resize and a light background", func(t *testing.T) {
		tty := openTerminal(t, nil, "example:figure-2").shows("tab Steps")
		tty.types("\x1b]11;rgb:ffff/ffff/ffff\a").eventually("the light theme", func(_, output string) bool { return strings.Contains(output, "38;2;75;50;176") })
		tty.must(pty.Setsize(tty.ours, &pty.Winsize{Cols: 30, Rows: 10}))
		tty.shows("cutline needs").types("q").endsCleanly()
	})
	t.Run("Ctrl+Z gives the terminal back", func(t *testing.T) {
		tty := openInShell(t, "cutline example:figure-2; echo in the shell; read line; fg").shows("tab Steps")
		tty.types("\x1a").shows("in the shell").isRestored()
		tty.types("\n").shows("tab Steps").types("q").endsCleanly()
	})
	t.Run("Ctrl+Z without a shell goes on", func(t *testing.T) {
		openTerminal(t, nil, "example:figure-2").shows("figure-2").types("\x1a").shows("no shell").types("q").endsCleanly()
	})
	t.Run("a terminal without a size gets the usual one", func(t *testing.T) {
		openInShell(t, "stty rows 0 cols 0; cutline example:figure-2").shows("tab Steps").types("q").endsCleanly()
	})
	t.Run("another encoding gets ASCII", func(t *testing.T) {
		tty := openInShell(t, "echo Köln Ulm | LC_ALL=de_DE.ISO-8859-1 cutline -").shows("K?ln")
		tty.eventually("nothing but ASCII", func(_, output string) bool {
			return !strings.ContainsFunc(output, func(r rune) bool { return r > 127 })
		})
		tty.types("q").endsCleanly()
	})
	t.Run("leaving the preview of a refused file is an error", func(t *testing.T) {
		openInShell(t, "echo a b -1 | cutline -; echo status $?").shows("How should").types("q").shows("negative").shows("status 1")
	})
	t.Run("a terminal that closes in mid-run ends it, and loses no edit", func(t *testing.T) {
		tty := openTerminal(t, nil, "example:tournament:90").shows("tournament").types(":vertex mine\r").shows("unsaved")
		tty.must(tty.ours.Close())
		tty.must(tty.command.Process.Signal(syscall.SIGHUP))
		defer time.AfterFunc(20*time.Second, func() { _ = tty.command.Process.Kill() }).Stop()
		_ = tty.command.Wait()
		rescued := false
		tty.must(filepath.WalkDir(tty.home, func(_ string, entry fs.DirEntry, err error) error {
			rescued = rescued || strings.HasPrefix(entry.Name(), "unsaved-")
			return err
		}))
		if !rescued || !tty.command.ProcessState.Exited() {
			t.Errorf("it ended with %v; edits rescued: %t", tty.command.ProcessState, rescued)
		}
	})
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		t.Run("in mid-run, "+signal.String()+" rescues the edits", func(t *testing.T) {
			tty := openTerminal(t, nil, "example:tournament:90").shows("tournament").types(":vertex mine\r").shows("unsaved")
			tty.must(tty.command.Process.Signal(signal))
			tty.endsCleanly()
			tty.shows("your unsaved graph is in")
		})
	}
}
