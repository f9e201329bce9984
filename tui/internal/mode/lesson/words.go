package lesson

import (
	"slices"
	"strconv"

	"cutline/tui/internal/canvas"
)

// writeQuestion writes the page as it stands before any answer is settled: its
// text, any choices, and after a miss the hint.
func (m *Mode) writeQuestion() {
	page := m.page()
	m.shown.text = [][]canvas.Span{slices.Concat(m.fill(page.Say, canvas.Plain), m.fill(page.Ask, canvas.Accent|canvas.Bold))}
	if page.Choices.Line > 0 {
		m.shown.text = append(m.shown.text, m.choiceSpans())
	}
	if miss := m.attempt().miss; miss != "" {
		again := " Try again."
		if page.Hint.Line > 0 {
			again = " Try again:"
		}
		m.shown.text = append(m.shown.text, append([]canvas.Span{(canvas.Bad | canvas.Bold).Say(miss + again)}, m.fill(page.Hint, canvas.Plain)...))
	}
}

func (m *Mode) choiceSpans() (spans []canvas.Span) {
	page := m.page()
	for i, choice := range page.choices() {
		text, err := m.shown.facts.fillPlain(choice)
		m.failed(page.Choices, err)
		// A short choice moves to the next line whole. A long one must be free to wrap.
		const short = 34
		if text += " "; len([]rune(text)) <= short {
			text = canvas.Unbroken(text)
		}
		spans = append(spans, (canvas.Accent | canvas.Bold).Say(canvas.Unbroken("["+strconv.Itoa(i+1)+"] ")), canvas.Plain.Say(text+" "))
	}
	return spans
}

// writeAnswer writes the verdict and the page's reason.
func (m *Mode) writeAnswer() {
	verdict := m.attempt().verdict
	opening := canvas.Bold.Say(verdict.Text)
	if verdict.Right {
		opening = (canvas.Good | canvas.Bold).Say("✓ " + verdict.Text)
	}
	m.shown.text = [][]canvas.Span{append([]canvas.Span{opening}, m.fill(m.page().Reason, canvas.Plain)...)}
}

func (m *Mode) fill(field Field, ink canvas.Ink) []canvas.Span {
	text, err := m.shown.facts.Fill(" "+field.Text, ink)
	m.failed(field, err)
	return text
}
