package ui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
)

// Input is one line of typed text.
type Input struct{ field textinput.Model }

// NewInput starts with some text, and the cursor after it.
func NewInput(text string) *Input {
	field := textinput.New()
	field.CharLimit = 4096
	field.KeyMap.Paste.SetEnabled(false) // the terminal's own paste needs no other program
	field.Cursor.SetMode(cursor.CursorStatic)
	field.Focus()
	input := &Input{field}
	input.Set(text)
	return input
}

// Text is what has been typed.
func (i *Input) Text() string { return i.field.Value() }

// Set replaces the text.
func (i *Input) Set(text string) {
	i.field.SetValue(text)
	i.field.CursorEnd()
}

// Press edits the text.
func (i *Input) Press(key tea.KeyMsg) { i.field, _ = i.field.Update(key) }

// Draw draws the text, scrolled to its cursor, with ghost after it.
func (i *Input) Draw(a canvas.Area, ghost string) {
	typed := []rune(i.Text())
	before, after := string(typed[:i.field.Position()]), typed[i.field.Position():]
	afterInk := canvas.Bold
	if len(after) == 0 {
		after, afterInk = []rune(ghost+" "), canvas.Dim
	}
	x := a.Text(min(0, a.W-2-a.Width(canvas.Plain.Say(before))), 0, before, canvas.Bold)
	a.Line(x, 0, (afterInk | canvas.Reverse).Say(string(after[:1])), afterInk.Say(string(after[1:])))
}
