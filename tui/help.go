package tui

import (
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
)

// help is the list of keys, scrolled to some row.
type help struct{ top int }

func (a *app) pressInHelp(action keys.Action) {
	const page = 10
	if rows, scrolls := map[keys.Action]int{keys.Down: 1, keys.Up: -1, keys.NextPage: page, keys.PrevPage: -page, keys.Play: page}[action]; scrolls {
		a.help.top += rows
	} else {
		a.help = nil
	}
}

// helpContext says what is on screen, and which keys matter most there.
func (a *app) helpContext() (about, section string) {
	switch {
	case a.menu != nil:
		return "Choose with the arrows and enter. In a filter you can also type a path, or a size such as grid:5x6.", keys.GeneralSection
	case a.class.isOnPage():
		return "The lesson drives the explorer. Turn the page to see an answer, or give your own first. Any dial leaves the page, and one key returns.", keys.LessonsSection
	case a.hand != nil:
		return "The ordering is yours: select a vertex and move it, with the cost live. Enter lets the solver order both sides of your cut.", keys.HandSection
	}
	return [...]string{
		orderingPane: "The vertices stand in order. Arcs above them point backward and cost; heavy ones cross the cut. Bars give the cut at each gap. A filled vertex has its final place in its part.",
		matrixPane:   "Rows and columns follow the ordering. An arc runs from its row to its column, so a good ordering has little below the diagonal.",
		whyPane:      "The algorithm, with its current line lit, and the reason for its promise in this run's own numbers.",
		comparePane:  "Each method on this graph. Choose a row to go to that run.",
		sweepPane:    "One run for each value of a dial. Choose a point to go to that run.",
	}[a.pane], map[bool]string{false: keys.StepsSection, true: keys.ViewsSection}[a.pane.hasTrials()]
}

func (a *app) drawHelp(screen canvas.Area) {
	const columnWidth, keyWidth = 37, 11
	about, first := a.helpContext()
	sections := keys.Sections()
	at := slices.IndexFunc(sections, func(s keys.Section) bool { return s.Title == first })
	sections = slices.Concat(sections[at:at+1], sections[:at], sections[at+1:])

	columns := make([][][]canvas.Span, max(1, min(3, (screen.W-4)/columnWidth)))
	for _, section := range sections {
		shortest := 0
		for i := range columns {
			if len(columns[i]) < len(columns[shortest]) {
				shortest = i
			}
		}
		lines := [][]canvas.Span{{canvas.Plain.Say(""), canvas.Bold.Say(section.Title)}}
		for _, entry := range section.Entries {
			lines = append(lines, []canvas.Span{canvas.Accent.Say(a.keymap.Show(entry.Actions...)), canvas.Plain.Say(entry.Help)})
		}
		columns[shortest] = append(append(columns[shortest], lines...), nil)
	}
	rows := 0
	for _, column := range columns {
		rows = max(rows, len(column)-1)
	}
	width := len(columns)*columnWidth + 4
	aboutRows := len(screen.Sub(0, 0, width-4, 1).Wrap(canvas.Plain.Say(about))) + 1
	frame := screen.Centered(width, rows+aboutRows+2)
	box := frame.Box(canvas.Accent, canvas.Bold.Say("Help"))
	box.Paragraph(0, canvas.Plain.Say(about))
	list := box.Below(aboutRows)
	a.help.top = max(0, min(a.help.top, rows-list.H))
	if a.help.top < rows-list.H {
		frame.Right(frame.W-2, frame.H-1, canvas.Accent.Say(" "+a.keymap.Show(keys.Down)+" more "))
	}
	for i, column := range columns {
		area := list.Sub(i*columnWidth, 0, columnWidth-1, list.H)
		for y, line := range column {
			if line != nil {
				area.Right(keyWidth-1, y-a.help.top, line[0])
				area.Line(keyWidth, y-a.help.top, line[1])
			}
		}
	}
}
