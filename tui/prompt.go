package tui

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/menu"
)

// prompt is a question on the last lines of the screen.
type prompt struct {
	label, hint string
	// complete, if set, gives the texts that could be meant, and a hint for them.
	complete func(text string) (options []string, hint string)
	// submit keeps the prompt open by returning an error.
	submit func(text string) error
	// yieldsToPages lets a presenter's clicker, which has no other keys, get out.
	yieldsToPages bool

	input   *menu.Input
	options []string
}

func (a *app) ask(p *prompt, text string) {
	p.input, a.prompt = menu.NewInput(text), p
	p.refresh()
}

func (p *prompt) refresh() {
	if p.complete != nil {
		p.options, p.hint = p.complete(p.input.Text())
	}
}

// ghost is what tab would add: as much as all the options share.
func (p *prompt) ghost() string {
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

func (a *app) pressInPrompt(key tea.KeyMsg) {
	p := a.prompt
	if action := a.keymap.Action(key); p.yieldsToPages && len(key.Runes) == 0 && (action == keys.NextPage || action == keys.PrevPage) {
		a.prompt = nil
		a.act(action)
		return
	}
	switch key.Type {
	case tea.KeyEsc:
		a.prompt = nil
	case tea.KeyEnter:
		a.prompt = nil
		if a.complain(p.submit(strings.TrimSpace(p.input.Text()))) {
			a.prompt = p
		}
	case tea.KeyTab:
		p.input.Set(p.input.Text() + p.ghost())
	default:
		p.input.Press(key)
	}
	p.refresh()
}

func (p *prompt) draw(a canvas.Area) {
	x := a.Text(1, 0, p.label+": ", canvas.Accent|canvas.Bold)
	p.input.Draw(a.Sub(x, 0, a.W, 1), p.ghost())
	a.Line(1, 1, canvas.Dim.Say(p.hint))
}

func (a *app) askPath(label, hint, suggestion string, then func(path string)) {
	a.ask(&prompt{
		label:    label,
		complete: func(text string) ([]string, string) { return pathsStarting(text), hint },
		submit: func(path string) error {
			if path == "" {
				return errors.New("type a file name, or press esc")
			}
			then(expandHome(path))
			return nil
		},
	}, suggestion)
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}

// pathsStarting lists the files and folders whose path starts with text.
func pathsStarting(text string) []string {
	dir, start := filepath.Split(text)
	entries, _ := os.ReadDir(expandHome(dir) + ".")
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
			if entry.IsDir() {
				name += string(filepath.Separator)
			}
			paths = append(paths, dir+name)
		}
	}
	return paths
}
