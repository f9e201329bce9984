package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	glideInterval    = 20 * time.Millisecond
	progressInterval = 80 * time.Millisecond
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

// nextChange is when the screen will next change by itself, or zero for never.
func (a *app) nextChange() time.Time {
	var next time.Time
	consider := func(applies bool, moment time.Time) {
		if applies && (next.IsZero() || moment.Before(next)) {
			next = moment
		}
	}
	now := time.Now()
	consider(a.stage.From != nil, now.Add(glideInterval))
	consider(a.busyRun() != nil || a.hunt != nil, now.Add(progressInterval))
	consider(a.cursor.playing && a.cursor.nextAt.After(now), a.cursor.nextAt)
	consider(!a.files.reloadAt.IsZero(), a.files.reloadAt)
	return next
}
