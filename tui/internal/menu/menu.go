// Package menu is the explorer's list to choose from, with tabs and a filter,
// and its line of typed text.
package menu

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

// What a click can hit.
const (
	HitItem = "menu item"
	HitTab  = "menu tab"
)

// Item is one choice.
type Item struct {
	Name, Detail string
	Choose       func()
	StaysOpen    bool // choosing it changes the menu instead of closing it
}

// Tab is a titled list.
type Tab struct {
	Title string
	Note  string // above the items
	Items []Item
	Up    func() // what going up a level does, if anything
}

// Menu is a choice in progress.
type Menu struct {
	Title string
	Tabs  []Tab
	Tab   int
	// Typed, if set, makes items of the filter's own text, such as a path.
	Typed func(text string) []Item

	row    int
	filter *Input
	typed  []Item
}

// Filtering reports whether keys are text for the filter.
func (m *Menu) Filtering() bool { return m.filter != nil }

// Show replaces a tab and turns to it.
func (m *Menu) Show(index int, tab Tab) { m.Tabs[index], m.Tab, m.row, m.filter = tab, index, 0, nil }

// items is the current tab's, or those of all tabs that hold every word of the filter.
func (m *Menu) items() []Item {
	if m.filter == nil || m.filter.Text() == "" {
		return m.Tabs[m.Tab].Items
	}
	var byName, byDetail []Item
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

// Press handles a key. It returns the item chosen, and whether it used the key.
func (m *Menu) Press(key tea.KeyMsg, action keys.Action) (chosen *Item, used bool) {
	if m.filter != nil {
		action = map[tea.KeyType]keys.Action{
			tea.KeyEnter: keys.Enter, tea.KeyUp: keys.Up, tea.KeyDown: keys.Down, tea.KeyPgUp: keys.PrevPage, tea.KeyPgDown: keys.NextPage,
		}[key.Type]
		if action == "" {
			m.edit(key)
			return nil, true
		}
	}
	const page, far = 10, 1 << 30
	if rows, moves := map[keys.Action]int{keys.Down: 1, keys.Up: -1, keys.NextPage: page, keys.PrevPage: -page, keys.Last: far, keys.First: -far}[action]; moves {
		m.Move(rows)
		return nil, true
	}
	switch action {
	case keys.Enter, keys.Play:
		return m.Click(canvas.Target{Kind: HitItem, Index: m.row}), true
	case keys.Pane, keys.Next:
		m.Tab, m.row = (m.Tab+1)%len(m.Tabs), 0
	case keys.Previous:
		m.Tab, m.row = (m.Tab+len(m.Tabs)-1)%len(m.Tabs), 0
	case keys.Find:
		m.filter, m.typed = NewInput(""), nil
	case keys.Out:
		if up := m.Tabs[m.Tab].Up; up != nil {
			up()
		}
	default:
		return nil, false
	}
	return nil, true
}

func (m *Menu) edit(key tea.KeyMsg) {
	m.row = 0
	if key.Type == tea.KeyEsc || key.Type == tea.KeyBackspace && m.filter.Text() == "" {
		m.filter = nil
		return
	}
	if m.filter.Press(key); m.Typed != nil {
		m.typed = m.Typed(m.filter.Text())
	}
}

// Move moves the cursor by some rows.
func (m *Menu) Move(rows int) { m.row = max(0, min(m.row+rows, len(m.items())-1)) }

// Click turns to a tab, or returns the item that was hit.
func (m *Menu) Click(target canvas.Target) *Item {
	if target.Kind == HitTab {
		m.Tab, m.row, m.filter = target.Index, 0, nil
	}
	if items := m.items(); target.Kind == HitItem && target.Index < len(items) {
		m.row = target.Index
		return &items[target.Index]
	}
	return nil
}

// Height is the rows that the menu would like at some width.
func (m *Menu) Height(a canvas.Area) int {
	rows := 0
	for _, tab := range m.Tabs {
		rows = max(rows, len(tab.Items)+len(a.Wrap(canvas.Plain.Say(tab.Note))))
	}
	return rows + 3 + min(len(m.Tabs)-1, 1)*4
}

// Draw draws the menu in a box that fills a.
func (m *Menu) Draw(a canvas.Area) {
	a = a.Box(canvas.Accent, canvas.Bold.Say(m.Title))
	switch note := m.Tabs[m.Tab].Note; {
	case m.filter != nil:
		m.filter.Draw(a.Sub(a.Text(0, 0, "/ ", canvas.Accent), 0, a.W, 1), "")
		a = a.Below(min(len(m.Tabs), 2))
	case len(m.Tabs) > 1:
		m.drawTabs(a)
		a.Text(0, 1, a.Shorten(note, a.W), canvas.Dim)
		a = a.Below(2)
	case note != "":
		a = a.Below(a.Paragraph(0, canvas.Plain.Say(note)) + 1)
	}
	items := m.items()
	if len(items) == 0 {
		a.Line(2, 0, canvas.Dim.Say("Nothing here."))
		return
	}
	if len(m.Tabs) > 1 && a.H > 6 {
		a.Repeat(0, a.H-3, a.W, "┄", canvas.Border)
		a.Below(a.H-2).Paragraph(0, canvas.Plain.Say(items[m.row].Detail))
		a = a.Sub(0, 0, a.W, a.H-3)
	}
	m.drawItems(a, items)
}

func (m *Menu) drawTabs(a canvas.Area) {
	x := 0
	for i, tab := range m.Tabs {
		ink := canvas.Dim
		if i == m.Tab {
			ink = canvas.Accent | canvas.Bold | canvas.Reverse
		}
		end := a.Text(x, 0, " "+tab.Title+" ", ink)
		a.Sub(x, 0, end-x, 1).Hot(HitTab, i)
		x = end + 1
	}
}

func (m *Menu) drawItems(a canvas.Area, items []Item) {
	first := view.Window(m.row, len(items), a.H)
	shown := items[first:min(len(items), first+a.H)]
	nameWidth := 0
	for _, item := range items[:min(len(items), 200)] {
		nameWidth = max(nameWidth, a.Width(canvas.Plain.Say(item.Name)))
	}
	nameWidth = min(max(nameWidth, 12), a.W*3/5)
	for y, item := range shown {
		ink := canvas.Plain
		if first+y == m.row {
			ink = canvas.Accent | canvas.Bold
			a.Put(0, y, "▶", ink)
		}
		a.Text(2, y, a.Shorten(item.Name, nameWidth), ink)
		a.Sub(0, 0, a.W-2, a.H).Line(nameWidth+4, y, canvas.Dim.Say(item.Detail))
		a.Sub(0, y, a.W, 1).Hot(HitItem, first+y)
	}
	if first > 0 {
		a.Put(a.W-1, 0, "↑", canvas.Accent)
	}
	if first+len(shown) < len(items) {
		a.Put(a.W-1, a.H-1, "↓", canvas.Accent)
	}
}
