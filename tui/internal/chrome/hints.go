package chrome

import (
	"strings"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
)

// hitKey starts the kind of a click that stands for a key; the action follows.
const hitKey = "action:"

func markKey(area canvas.Area, action keys.Action) { area.Hot(hitKey+string(action), 0) }

// KeyAt is the action that a click on a chip, a tab or a hint stands for.
func KeyAt(target canvas.Target) (keys.Action, bool) {
	action, is := strings.CutPrefix(target.Kind, hitKey)
	return keys.Action(action), is
}

// Hints draws as many hints as fit, and the keys for help and quit if they are wanted.
func Hints(area canvas.Area, keymap keys.Map, hints []ui.Hint, withHelp bool) {
	if len(hints) > 0 && len(hints[0].Actions) == 0 {
		area.Line(0, 0, canvas.Dim.Say(hints[0].Text))
		return
	}
	spansOf := func(h ui.Hint) []canvas.Span {
		return []canvas.Span{canvas.Bold.Say(keymap.Show(h.Actions...)), canvas.Dim.Say(" " + h.Text)}
	}
	mark := func(h ui.Hint, start, end int) {
		markKey(area.Sub(start, 0, end-start, 1), h.Actions[len(h.Actions)-1])
	}
	end := area.W
	if withHelp {
		for _, h := range []ui.Hint{ui.HintFor("quit", keys.Quit), ui.HintFor("help", keys.Help)} {
			start := area.Right(end, 0, spansOf(h)...)
			mark(h, start, end)
			end = start - 2
		}
	}
	x := 0
	for _, h := range hints {
		if x+area.Width(spansOf(h)...) > end {
			return
		}
		next := area.Line(x, 0, spansOf(h)...)
		mark(h, x, next)
		x = next + 2
	}
}
