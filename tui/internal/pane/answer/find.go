package answer

import (
	"cmp"
	"fmt"
	"strings"

	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

func (p *pane) askWhatToFind(env ui.Env) intent.Intent {
	hint := "A name, or part of one."
	if p.sought != "" {
		hint += fmt.Sprintf(" Enter alone finds the next %q.", p.sought)
	}
	return intent.Prompt{Label: "Find", Hint: hint, Submit: func(text string) intent.Intent {
		if text = cmp.Or(strings.TrimSpace(text), p.sought); text == "" || p.sheet == nil {
			return intent.Nothing
		}
		matches := matches(p.sheet, text)
		if len(matches) == 0 {
			return intent.Fail{Err: fmt.Errorf("no label holds %q: try fewer letters", text)}
		}
		next := 0
		for i, match := range matches {
			if text == p.sought && match == env.W.Picture.Selection {
				next = (i + 1) % len(matches)
			}
		}
		p.sought = text
		return intent.All{intent.Select(matches[next]), intent.Say(fmt.Sprintf("Match %d of %d for %q.", next+1, len(matches), text))}
	}}
}

// matches lists what a text could mean, the likeliest first: a whole label
// before part of one, and within each, whatever leads the view.
func matches(s *sheet, text string) (found []workspace.Selection) {
	const whole, part = 1, 2
	text = strings.ToLower(text)
	fit := make([]uint8, s.N())
	var vertices, arcs [part + 1][]workspace.Selection
	for place, v := range s.Step.Order {
		if label := strings.ToLower(s.Label(place)); label == text {
			fit[place] = whole
		} else if strings.Contains(label, text) {
			fit[place] = part
		} else {
			continue
		}
		vertices[fit[place]] = append(vertices[fit[place]], workspace.VertexAt(v))
	}
	for _, e := range s.entries {
		best := max(fit[e.tail], fit[e.head])
		if fit[e.tail] == whole || fit[e.head] == whole {
			best = whole
		}
		if best > 0 {
			arcs[best] = append(arcs[best], s.selectionOf(e))
		}
	}
	if s.ranking {
		arcs, vertices = vertices, arcs
	}
	for _, how := range []int{whole, part} {
		found = append(append(found, arcs[how]...), vertices[how]...)
	}
	return found
}
