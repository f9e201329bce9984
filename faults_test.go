//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
)

// endless is a run that will not finish by itself.
var endless = []string{"solve", "example:dense-graph:120", "--problem", "ola", "--timeout", "1h", "--threads", "1", "--json"}

// readUntil consumes a stream up to the first place where it has said a word.
func readUntil(t *testing.T, stream io.Reader, word string) {
	t.Helper()
	var said []byte
	for reader := bufio.NewReader(stream); !strings.HasSuffix(string(said), word); {
		next, err := reader.ReadByte()
		if err != nil {
			t.Fatalf("wanted %q, but got %q and then %v", word, said, err)
		}
		said = append(said, next)
	}
}

func mustSucceed(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func checkInterrupted(t *testing.T, state *os.ProcessState, output string) {
	t.Helper()
	var result struct {
		Status string
		Order  []string
	}
	if err := json.Unmarshal([]byte(output), &result); err != nil || result.Status != "interrupted" || len(result.Order) != 120 || state.ExitCode() != 3 {
		t.Errorf("%v with %.200s", state, output)
	}
}

func TestSignalsStopWithTheBestSoFar(t *testing.T) {
	for _, sent := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		var output strings.Builder
		command := cutlineCommand(t, append(endless, "--trace")...)
		command.Stdout = &output
		trace, err := command.StderrPipe()
		mustSucceed(t, err)
		mustSucceed(t, command.Start())
		readUntil(t, trace, "Start")
		mustSucceed(t, command.Process.Signal(sent))
		_, _ = io.Copy(io.Discard, trace)
		_ = command.Wait() // the status is checked below
		checkInterrupted(t, command.ProcessState, output.String())
	}
}

func TestProgressShowsOnATerminalWhoseClosingLosesNothing(t *testing.T) {
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("under nohup, a closed terminal stops nothing")
	}
	var output strings.Builder
	command := cutlineCommand(t, endless...)
	command.Stdout = &output
	terminal, err := pty.StartWithSize(command, &pty.Winsize{Rows: 24, Cols: 80})
	mustSucceed(t, err)
	readUntil(t, terminal, "≤ optimum ≤")
	mustSucceed(t, terminal.Close())
	_ = command.Wait() // the status is checked below
	checkInterrupted(t, command.ProcessState, output.String())
}

func TestCtrlCEndsAWaitForInput(t *testing.T) {
	command := cutlineCommand(t, "solve", "-")
	// A terminal discards its pending output on Ctrl+C, so listen elsewhere.
	said, err := command.StderrPipe()
	mustSucceed(t, err)
	terminal, err := pty.Start(command)
	mustSucceed(t, err)
	defer func() { _ = terminal.Close() }()
	readUntil(t, said, "Ctrl+D")
	_, err = terminal.WriteString("\x03")
	mustSucceed(t, err)
	readUntil(t, said, "interrupted while reading")
	if err := command.Wait(); command.ProcessState.ExitCode() != 3 {
		t.Errorf("got %v", err)
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	mustSucceed(t, err)
	mustSucceed(t, reader.Close())
	defer func() { _ = writer.Close() }()
	var complaints strings.Builder
	command := cutlineCommand(t, "examples")
	command.Stdout, command.Stderr = writer, &complaints
	err = command.Run()
	if status, _ := command.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != syscall.SIGPIPE || complaints.Len() > 0 {
		t.Errorf("got %v and %q", err, complaints.String())
	}
}
