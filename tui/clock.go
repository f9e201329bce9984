package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// tickMsg is the moment that it was scheduled for.
type tickMsg time.Time

// clock keeps at most one useful tick under way, and none while nothing moves.
type clock struct{ due time.Time }

func (c *clock) ticked(msg tickMsg) {
	if c.due.Equal(time.Time(msg)) {
		c.due = time.Time{}
	}
}

// schedule asks for a tick at some moment, or for none if that is zero.
func (c *clock) schedule(due time.Time) tea.Cmd {
	if due.IsZero() || !c.due.IsZero() && !due.Before(c.due) {
		return nil
	}
	c.due = due
	return tea.Tick(time.Until(due), func(time.Time) tea.Msg { return tickMsg(due) })
}
