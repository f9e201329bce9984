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
	tabs := slices.DeleteFunc(slices.Clone(env.Views), func(v ui.View) bool { return v.Key == "" && v.Name != env.View.Name })
	current := env.View.Name
	if withSteps {
		if tabs = append(tabs, ui.View{Name: keys.Pane, Title: "Steps"}); env.OnSteps {
			current = keys.Pane
		}
	}
	x := 0
	for _, tab := range tabs {
		key, title := canvas.Dim, canvas.Plain
		if tab.Name == current {
			key, title = canvas.Accent|canvas.Reverse, canvas.Accent|canvas.Reverse|canvas.Bold
		}
		end := area.Line(x, 0, key.Say(strings.TrimRight(" "+env.Keys.Show(tab.Name), " ")+" "), title.Say(tab.Title+" "))
		markKey(area.Sub(x, 0, end-x, 1), tab.Name)
		x = end + 1
	}
}

// FrameInk is the ink of a box's border.
func FrameInk(focused bool) canvas.Ink {
	if focused {
		return canvas.Accent
	}
	return canvas.Border
}
