// Package help is the overlay that explains the screen and lists the keys.
package help

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
)

const columnWidth, keyWidth = 37, 11

// Help is the list of keys, scrolled to some row.
type Help struct {
	about, first string
	top          int
}

// New explains what is on screen, with the section of keys that matters there first.
func New(about, section string) *Help { return &Help{about: about, first: section} }

// Press scrolls, and any other key closes.
func (h *Help) Press(env ui.Env, key tea.KeyMsg) intent.Intent {
	const page = 10
	rows, scrolls := map[keys.Action]int{keys.Down: 1, keys.Up: -1, keys.NextPage: page, keys.PrevPage: -page, keys.Play: page}[env.Keys.Action(key)]
	if !scrolls {
		return intent.Close{}
	}
	h.scroll(env, rows)
	return intent.Nothing
}

// Point scrolls, and a click closes.
func (h *Help) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	if pointer.Gesture == ui.Click {
		return intent.Close{}
	}
	h.scroll(env, pointer.DY)
	return nil
}

func (h *Help) scroll(env ui.Env, rows int) { h.top = max(0, min(h.top+rows, h.layOut(env).spare)) }

// Guide gives the help's own keys.
func (h *Help) Guide(ui.Env) ui.Guide {
	return ui.Guide{Hints: []ui.Hint{ui.HintFor("scroll", keys.Down, keys.Up), ui.HintFor("close", keys.Cancel)}, Final: true}
}

// line is some keys and what they do, or a section's title, or empty.
type line struct{ keys, text canvas.Span }

type layout struct {
	frame, list canvas.Area
	columns     [][]line
	spare       int // rows that do not fit
}

func (h *Help) layOut(env ui.Env) layout {
	sections := env.Keys.Table
	at := slices.IndexFunc(sections, func(s keys.Section) bool { return s.Title == h.first })
	l := layout{columns: make([][]line, max(1, min(3, (env.Room.W-4)/columnWidth)))}
	rows := 0
	for _, section := range slices.Concat(sections[at:at+1], sections[:at], sections[at+1:]) {
		shortest := &l.columns[0]
		for i := range l.columns {
			if len(l.columns[i]) < len(*shortest) {
				shortest = &l.columns[i]
			}
		}
		*shortest = append(*shortest, line{text: canvas.Bold.Say(section.Title)})
		for _, entry := range section.Entries {
			*shortest = append(*shortest, line{canvas.Accent.Say(cmp.Or(env.Keys.Show(entry.Actions...), "no key")), canvas.Plain.Say(entry.Help)})
		}
		rows, *shortest = max(rows, len(*shortest)), append(*shortest, line{})
	}
	width := len(l.columns)*columnWidth + 4
	aboutRows := len(env.Room.Sub(0, 0, width-4, 1).Wrap(canvas.Plain.Say(h.about))) + 1
	l.frame = env.Room.Centered(width, rows+aboutRows+2)
	l.list = l.frame.Inside().Below(aboutRows)
	l.spare = max(0, rows-l.list.H)
	return l
}

// Draw draws the help over the picture.
func (h *Help) Draw(env ui.Env) {
	l := h.layOut(env)
	top := min(h.top, l.spare)
	env.Room.Fade()
	l.frame.Box(canvas.Accent, canvas.Bold.Say("Help")).Paragraph(0, canvas.Plain.Say(h.about))
	if top < l.spare {
		l.frame.Right(l.frame.W-2, l.frame.H-1, canvas.Accent.Say(" "+env.Keys.Show(keys.Down)+" more "))
	}
	for i, column := range l.columns {
		area := l.list.Sub(i*columnWidth, 0, columnWidth-1, l.list.H)
		for y, line := range column {
			area.Right(keyWidth-1, y-top, line.keys)
			area.Line(keyWidth, y-top, line.text)
		}
	}
}
