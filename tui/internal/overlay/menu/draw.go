package menu

import (
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
)

// height is the rows that the menu would like at some width.
func (m *Menu) height(a canvas.Area) int {
	rows := 0
	for _, tab := range m.Tabs {
		rows = max(rows, len(tab.Items)+len(a.Wrap(canvas.Plain.Say(tab.Note))))
	}
	return rows + 3 + min(len(m.Tabs)-1, 1)*4
}

// Draw draws the menu over the picture, or under the logo on the start screen.
func (m *Menu) Draw(env ui.Env) {
	const logoRows = 6
	a := env.Room
	if env.W.Doc != nil {
		width := min(a.W-4, 64)
		if len(m.Tabs) > 1 {
			width = min(a.W-4, 100)
		}
		a.Fade()
		m.drawBox(a.Centered(width, min(a.H-2, m.height(a.Sub(0, 0, width-4, 1)))))
		return
	}
	if a = a.Centered(min(a.W-2, 104), logoRows+m.height(a)); a.H >= 18 {
		view.Logo(a.Sub(0, 0, a.W, logoRows))
		a = a.Below(logoRows)
	}
	m.drawBox(a)
}

func (m *Menu) drawBox(a canvas.Area) {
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
		a.Below(a.H-2).Paragraph(0, canvas.Plain.Say(items[m.Row].Detail))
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
		a.Sub(x, 0, end-x, 1).Hot(hitTab, i)
		x = end + 1
	}
}

func (m *Menu) drawItems(a canvas.Area, items []intent.Item) {
	first := view.Window(m.Row, len(items), a.H)
	shown := items[first:min(len(items), first+a.H)]
	nameWidth := 0
	for _, item := range items[:min(len(items), 200)] {
		nameWidth = max(nameWidth, a.Width(canvas.Plain.Say(item.Name)))
	}
	nameWidth = min(max(nameWidth, 12), a.W*3/5)
	for y, item := range shown {
		ink := canvas.Plain
		if first+y == m.Row {
			ink = canvas.Accent | canvas.Bold
			a.Put(0, y, "▶", ink)
		}
		a.Text(2, y, a.Shorten(item.Name, nameWidth), ink)
		a.Sub(0, 0, a.W-2, a.H).Line(nameWidth+4, y, canvas.Dim.Say(item.Detail))
		a.Sub(0, y, a.W, 1).Hot(hitItem, first+y)
	}
	if first > 0 {
		a.Put(a.W-1, 0, "↑", canvas.Accent)
	}
	if first+len(shown) < len(items) {
		a.Put(a.W-1, a.H-1, "↓", canvas.Accent)
	}
}
