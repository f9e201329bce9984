// Package prompt is the overlay that asks for a line of text.
package prompt

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
)

// Prompt is a question being answered.
type Prompt struct {
	intent.Prompt
	input   *ui.Input
	options []string
}

// New asks a question.
func New(asked intent.Prompt) *Prompt {
	p := &Prompt{Prompt: asked, input: ui.NewInput(asked.Text)}
	p.complete()
	return p
}

func (p *Prompt) complete() {
	if p.Complete != nil {
		p.options, p.Hint = p.Complete(p.input.Text())
	}
}

// ghost is what tab would add: as much as all the options share.
func (p *Prompt) ghost() string {
	if len(p.options) == 0 {
		return ""
	}
	shared := []rune(p.options[0])
	for _, option := range p.options {
		for !strings.HasPrefix(option, string(shared)) {
			shared = shared[:len(shared)-1]
		}
	}
	rest, extends := strings.CutPrefix(string(shared), p.input.Text())
	if !extends {
		return ""
	}
	return rest
}

// Press edits or submits the text.
func (p *Prompt) Press(env ui.Env, key tea.KeyMsg) intent.Intent {
	if action := env.Keys.Action(key); p.YieldsToPages && len(key.Runes) == 0 && (action == keys.NextPage || action == keys.PrevPage) {
		return intent.All{intent.Close{}, intent.Act(action)}
	}
	switch key.Type {
	case tea.KeyEsc:
		return intent.Close{}
	case tea.KeyEnter:
		text := strings.TrimSpace(p.input.Text())
		return intent.All{intent.Close{}, intent.Later(func() intent.Intent { return p.Submit(text) })}
	case tea.KeyTab:
		p.input.Set(p.input.Text() + p.ghost())
	default:
		p.input.Press(key)
	}
	p.complete()
	return intent.Nothing
}

// Point ignores the mouse.
func (p *Prompt) Point(ui.Env, ui.Pointer) intent.Intent { return nil }

// Guide has nothing to add: the prompt draws its own hint.
func (p *Prompt) Guide(ui.Env) ui.Guide { return ui.Guide{} }

// Draw takes two rows.
func (p *Prompt) Draw(env ui.Env) {
	a := env.Room
	x := a.Text(1, 0, p.Label+": ", canvas.Accent|canvas.Bold)
	p.input.Draw(a.Sub(x, 0, a.W, 1), p.ghost())
	a.Line(1, 1, canvas.Dim.Say(p.Hint))
}
