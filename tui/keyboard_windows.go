package tui

import (
	"os"

	"golang.org/x/sys/windows"
	"golang.org/x/term"
)

// openKeyboard makes the console standard input, if that was a pipe. Bubble Tea
// uses its console reader for nothing else, and only that one sees a resize and
// can be cancelled.
func openKeyboard() (*keyboard, error) {
	piped := os.Stdin
	if term.IsTerminal(int(piped.Fd())) {
		return &keyboard{}, nil
	}
	console, err := os.OpenFile("CONIN$", os.O_RDWR, 0)
	if err != nil {
		return nil, err
	}
	use := func(file *os.File) error {
		os.Stdin = file
		return windows.SetStdHandle(windows.STD_INPUT_HANDLE, windows.Handle(file.Fd()))
	}
	return &keyboard{close: func() { _, _ = use(piped), console.Close() }}, use(console)
}
