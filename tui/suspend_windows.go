package tui

import tea "github.com/charmbracelet/bubbletea"

// suspend does nothing, as Windows has no job control.
func suspend(<-chan struct{}) tea.Cmd { return nil }
