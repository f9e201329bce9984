//go:build unix

package tui

import (
	"os"

	"golang.org/x/term"
)

func openKeyboard() (*keyboard, error) {
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return &keyboard{File: os.Stdin}, nil
	}
	file, err := os.Open("/dev/tty")
	return &keyboard{File: file, close: func() { _ = file.Close() }}, err
}
