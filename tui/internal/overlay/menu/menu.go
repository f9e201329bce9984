// Package menu is the overlay that lists choices, with tabs and a filter.
package menu

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
)

// What a click can hit.
const (
	hitItem = "menu item"
	hitTab  = "menu tab"
)

// Menu is a choice in progress.
type Menu struct {
	intent.Menu
	filter *ui.Input
	typed  []intent.Item
}

// New opens a menu.
func New(asked intent.Menu) *Menu {
	m := &Menu{Menu: asked}
	m.move(0)
	return m
}

// items is the current tab's, or those of all tabs that hold every word of the filter.
func (m *Menu) items() []intent.Item {
	if m.filter == nil || m.filter.Text() == "" {
		return m.Tabs[m.Tab].Items
	}
	var byName, byDetail []intent.Item
	for i := range m.Tabs {
		for _, item := range m.Tabs[(m.Tab+i)%len(m.Tabs)].Items {
			if holdsAll(item.Name, m.filter.Text()) {
				byName = append(byName, item)
			} else if holdsAll(item.Name+" "+item.Detail, m.filter.Text()) {
				byDetail = append(byDetail, item)
			}
		}
	}
	return append(append(m.typed[:len(m.typed):len(m.typed)], byName...), byDetail...)
}

func holdsAll(text, words string) bool {
	text = strings.ToLower(text)
	for word := range strings.FieldsSeq(strings.ToLower(words)) {
		if !strings.Contains(text, word) {
			return false
		}
	}
	return true
}

// Press returns nil for a key that it has no use for.
func (m *Menu) Press(env ui.Env, key tea.KeyMsg) intent.Intent {
	action := env.Keys.Action(key)
	if m.filter != nil {
		action = map[tea.KeyType]keys.Action{
			tea.KeyEnter: keys.Enter, tea.KeyUp: keys.Up, tea.KeyDown: keys.Down, tea.KeyPgUp: keys.PrevPage, tea.KeyPgDown: keys.NextPage,
		}[key.Type]
		if action == "" {
			m.edit(key)
			return intent.Nothing
		}
	}
	const page, far = 10, 1 << 30
	if rows, moves := map[keys.Action]int{keys.Down: 1, keys.Up: -1, keys.NextPage: page, keys.PrevPage: -page, keys.Last: far, keys.First: -far}[action]; moves {
		m.move(rows)
		return intent.Nothing
	}
	switch action {
	case keys.Enter, keys.Play:
		return m.choose(m.Row)
	case keys.Pane, keys.Next:
		m.Tab, m.Row = (m.Tab+1)%len(m.Tabs), 0
	case keys.Previous:
		m.Tab, m.Row = (m.Tab+len(m.Tabs)-1)%len(m.Tabs), 0
	case keys.Find:
		m.filter, m.typed = ui.NewInput(""), nil
	case keys.Out:
		return intent.All{m.Tabs[m.Tab].Up}
	default:
		return nil
	}
	return intent.Nothing
}

func (m *Menu) edit(key tea.KeyMsg) {
	m.Row = 0
	if key.Type == tea.KeyEsc || key.Type == tea.KeyBackspace && m.filter.Text() == "" {
		m.filter = nil
		return
	}
	if m.filter.Press(key); m.Typed != nil {
		m.typed = m.Typed(m.filter.Text())
	}
}

func (m *Menu) move(rows int) { m.Row = max(0, min(m.Row+rows, len(m.items())-1)) }

func (m *Menu) choose(row int) intent.Intent {
	items := m.items()
	if row >= len(items) {
		return intent.Nothing
	}
	m.Row = row
	if items[row].StaysOpen {
		return intent.All{items[row].Choose}
	}
	return intent.All{intent.Close{}, items[row].Choose}
}

// Point scrolls, turns to a tab or chooses an item.
func (m *Menu) Point(_ ui.Env, pointer ui.Pointer) intent.Intent {
	switch {
	case pointer.Gesture == ui.Wheel:
		m.move(pointer.Notches())
	case pointer.Gesture != ui.Click:
	case pointer.Target.Kind == hitTab:
		m.Tab, m.Row, m.filter = pointer.Target.Index, 0, nil
	case pointer.Target.Kind == hitItem:
		return m.choose(pointer.Target.Index)
	}
	return nil
}

// Guide gives the menu's keys.
func (m *Menu) Guide(env ui.Env) ui.Guide {
	guide := ui.Guide{
		About: "Choose with the arrows and enter. In a filter you can also type a path, or a size such as grid:5x6.", Section: keys.GeneralSection,
		Hints: []ui.Hint{ui.HintFor("choose", keys.Enter), ui.HintFor("move", keys.Down, keys.Up)}, Final: true,
	}
	if len(m.Tabs) > 1 {
		guide.Hints = append(guide.Hints, ui.HintFor("next tab", keys.Pane), ui.HintFor("filter or path", keys.Find))
	}
	if env.W.Doc != nil {
		guide.Hints = append(guide.Hints, ui.HintFor("close", keys.Cancel))
	}
	if m.filter != nil {
		guide.Hints = []ui.Hint{ui.HintFor("Type a name or a path. Enter chooses, and esc leaves the filter.")}
	}
	return guide
}
