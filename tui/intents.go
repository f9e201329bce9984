package tui

import (
	"cmp"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/assets"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/overlay/help"
	"cutline/tui/internal/overlay/menu"
	"cutline/tui/internal/overlay/preview"
	"cutline/tui/internal/overlay/prompt"
	"cutline/tui/internal/workspace"
)

// notice is a message that stays until the next key.
type notice struct {
	text    string
	isError bool
}

// do carries out an intent, and reports whether it went well. If not, it shows why.
func (a *app) do(wanted intent.Intent) bool {
	err := a.carryOut(wanted)
	if err != nil {
		a.notice = notice{err.Error() + command.Advice(a.keymap, err), true}
	}
	return err == nil
}

func (a *app) carryOut(wanted intent.Intent) error {
	switch wanted := wanted.(type) {
	case intent.All:
		for _, next := range wanted {
			if err := a.carryOut(next); err != nil {
				return err
			}
		}
	case intent.Change:
		defer a.react()
		return wanted(a.w)
	case intent.Later:
		defer a.react()
		return a.carryOut(wanted())
	case intent.Poll:
		a.polls = append(a.polls, wanted)
	case intent.Fail:
		return wanted.Err
	case intent.Say:
		a.notice = notice{text: string(wanted)}
	case intent.Preface:
		a.notice.text = strings.TrimSpace(string(wanted) + " " + a.notice.text)
	case intent.Remark:
		a.notice = cmp.Or(a.notice, notice{text: string(wanted)})
	case intent.Act:
		return a.carryOut(a.meaning(keys.Action(wanted)))
	case intent.Show:
		a.panes.show(a.w, keys.Action(wanted))
	case intent.ShowOpening:
		a.panes.showOpening(a.w)
	case intent.ShowPicture:
		a.panes.showPicture(a.w)
	case intent.Back:
		a.panes.back(a.w)
	case intent.FocusSteps:
		a.panes.onSteps = !a.panes.onSteps
	case intent.TakeControl:
		return a.takeControl()
	case intent.Menu:
		a.dialog = menu.New(wanted)
	case intent.Prompt:
		a.prompt = prompt.New(wanted)
	case intent.Help:
		guide := a.guide()
		a.help = help.New(guide.About, guide.Section)
	case intent.Close:
		if top := a.topOverlay(); top != &a.dialog || a.w.Doc != nil {
			*top = nil
		}
	case intent.StartLesson:
		return a.carryOut(a.lesson.Start(a.env(), assets.Lesson(wanted)))
	case intent.StartHunt:
		return a.carryOut(a.hunt.Start(a.env(), int(wanted)))
	case intent.Quit:
		a.queue(tea.Quit)
	}
	return nil
}

func (a *app) takeControl() error {
	for _, mode := range a.modes() {
		if err := a.carryOut(mode.Yield(a.env())); err != nil {
			return err
		}
	}
	return nil
}

// react answers what has happened in the workspace.
func (a *app) react() {
	for _, event := range a.w.TakeEvents() {
		if event == (workspace.Opened{}) {
			a.dialog = nil
			a.lesson.Close()
		}
		if refused, is := event.(workspace.NotLoaded); is && refused.Request.Turn == "" && a.showPreview(preview.OfRefusal(a.w, refused.Request, refused.Err)) {
			continue
		}
		a.do(command.React(a.env(), event))
		if event == (workspace.Opened{}) {
			a.showPreview(preview.OfGuess(a.w))
		}
	}
}

// showPreview reports whether there is one to show.
func (a *app) showPreview(p *preview.Preview, start intent.Intent) bool {
	if p != nil {
		a.dialog, a.notice = p, notice{}
		a.do(start)
	}
	return p != nil
}

func (a *app) askPolls() {
	polls := a.polls
	a.polls = nil
	for _, poll := range polls {
		if answer := poll(); answer != nil {
			a.do(answer)
		} else {
			a.polls = append(a.polls, poll)
		}
	}
}
