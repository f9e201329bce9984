package chrome

import (
	"slices"
	"strings"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
)

// Tabs names the views, and the list of steps if that has no room beside them.
func Tabs(area canvas.Area, env ui.Env, withSteps bool) {
	tabs := slices.DeleteFunc(slices.Clone(env.Views), func(v ui.View) bool { return !v.HasTab() && v.Name != env.View.Name })
	current := env.View.Name
	// A view without a tab of its own borrows the room of the steps' tab.
	if withSteps && (env.View.HasTab() || env.OnSteps) {
		if tabs = append(tabs, ui.View{Name: keys.Pane, Title: "Steps"}); env.OnSteps {
			current = keys.Pane
		}
	}
	spansOf := func(tab ui.View, form tabForm) []canvas.Span {
		key := strings.TrimLeft(env.Keys.Show(tab.Name)+" ", " ")
		switch {
		case tab.Name == current:
			lead := canvas.Plain.Say(strings.Repeat(" ", 1-len(form.padding))) // the tab before it has no padding
			return []canvas.Span{lead, (canvas.Accent | canvas.Reverse).Say(" " + key), (canvas.Accent | canvas.Reverse | canvas.Bold).Say(tab.Title + " ")}
		case form.titled:
			return []canvas.Span{canvas.Dim.Say(" " + key), canvas.Plain.Say(tab.Title + form.padding)}
		}
		return []canvas.Span{canvas.Plain.Say(" " + strings.TrimSpace(key))}
	}
	// The tabs give up their padding, and then their titles, until all are in sight.
	var form tabForm
	for _, form = range []tabForm{{" ", 1, true}, {" ", 0, true}, {"", 0, true}, {"", 0, false}} {
		width := 0
		for _, tab := range tabs {
			width += area.Width(spansOf(tab, form)...) + form.gap
		}
		if width <= area.W {
			break
		}
	}
	x := 0
	for _, tab := range tabs {
		end := area.Line(x, 0, spansOf(tab, form)...)
		markKey(area.Sub(x, 0, end-x, 1), tab.Name)
		area.Repeat(end, 0, 1-len(form.padding), " ", canvas.Plain)
		x = end + form.gap
	}
}

type tabForm struct {
	padding string
	gap     int
	titled  bool
}

// FrameInk is the ink of a box's border.
func FrameInk(focused bool) canvas.Ink {
	if focused {
		return canvas.Accent
	}
	return canvas.Border
}
