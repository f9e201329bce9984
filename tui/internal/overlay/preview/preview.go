// Package preview is the overlay for a file that was refused or read by a
// guess: its first lines beside the arcs of each way to read it.
package preview

import (
	"context"
	"errors"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// The roles of the columns, which are the last rows of the list.
const (
	from = iota
	to
	weight
	roles
)

// mostLines is more than any window shows.
const mostLines = 200

// outcome is what some options make of the file.
type outcome struct {
	graph *model.Graph
	info  graphfile.Info
	err   error
}

// Preview is a choice of reading in progress.
type Preview struct {
	doubt   *graphfile.Doubt
	request workspace.Request
	guessed bool // the first reading is the open graph
	lines   []string
	columns []string

	readings []graphfile.Options
	picked   [roles]int // a column for each role; -1 for no weights
	row      int        // among the readings, then the roles

	shown     graphfile.Options
	outcome   outcome
	isReading bool
}

// OfRefusal gives a preview if the error leaves something to choose, or else nil.
func OfRefusal(w *workspace.Workspace, request workspace.Request, err error) (*Preview, intent.Intent) {
	doubt, is := errors.AsType[*graphfile.Doubt](err)
	if !is || len(doubt.Readings()) == 0 && len(doubt.Columns()) < 3 {
		return nil, nil
	}
	p := newPreview(doubt, request)
	p.readings, p.outcome.err = doubt.Readings(), doubt.Unwrap()
	if len(p.readings) > 0 {
		p.pickAsIn(p.readings[0])
	}
	return p, p.read(w)
}

// OfGuess gives a preview of the open file if it was read by a guess and the user has not chosen already, or else nil.
func OfGuess(w *workspace.Workspace) (*Preview, intent.Intent) {
	doc := w.Doc
	doubt := doc.Info.Doubt
	if doubt == nil || doc.Read.Format != "" || doc.Read.Weight != "" || doc.Read.Columns != nil || len(doubt.Columns()) < 2 {
		return nil, nil
	}
	p := newPreview(doubt, workspace.Request{Source: doc.Source, Read: doc.Read, Params: w.Settings.Params})
	p.guessed, p.readings, p.outcome = true, []graphfile.Options{doc.Read}, outcome{graph: doc.Now, info: doc.Info}
	return p, inBackground(w, doubt.Readings, func(others []graphfile.Options) intent.Intent {
		if p.row > 0 {
			p.row += len(others)
		}
		p.readings = append(p.readings, others...)
		return intent.Nothing
	})
}

func newPreview(doubt *graphfile.Doubt, request workspace.Request) *Preview {
	p := &Preview{doubt: doubt, request: request, shown: request.Read, lines: doubt.Lines(mostLines), picked: [roles]int{0, 1, -1}}
	if columns := doubt.Columns(); len(columns) > 1 {
		p.columns = columns
	}
	return p
}

// pickAsIn starts the ends from those of a reading, if it names any.
func (p *Preview) pickAsIn(opts graphfile.Options) {
	for role, name := range opts.Columns[:min(len(opts.Columns), weight)] {
		column := slices.Index(p.columns, name)
		if number, err := strconv.Atoi(name); err == nil {
			column = number - 1
		}
		if column >= 0 && column < len(p.columns) {
			p.pick(role, column)
		}
	}
}

// inBackground does work that quitting need not wait for.
func inBackground[T any](w *workspace.Workspace, work func() T, then func(T) intent.Intent) intent.Intent {
	return intent.Later(func() intent.Intent {
		task := runs.Start(w.Pool, func(ctx context.Context) (T, error) {
			return runs.Abandonable(ctx, func() (T, error) { return work(), nil })
		})
		return intent.Poll(func() intent.Intent {
			if !task.Finished() {
				return nil
			}
			result, err := task.Result()
			if err != nil {
				return intent.Fail{Err: err}
			}
			return then(result)
		})
	})
}

func (p *Preview) rows() int { return len(p.readings) + roles*min(len(p.columns), 1) }

// role is that of the row under the cursor, or negative on a reading.
func (p *Preview) role() int { return p.row - len(p.readings) }

func (p *Preview) wanted() graphfile.Options {
	if p.role() < 0 {
		return p.readings[p.row]
	}
	opts := p.request.Read
	opts.Columns, opts.Weight = []string{strconv.Itoa(p.picked[from] + 1), strconv.Itoa(p.picked[to] + 1)}, "none"
	if p.picked[weight] >= 0 {
		opts.Weight = strconv.Itoa(p.picked[weight] + 1)
	}
	return opts
}

func same(a, b graphfile.Options) bool {
	return a.Format == b.Format && a.Weight == b.Weight && slices.Equal(a.Columns, b.Columns)
}

// read catches up with the cursor, one reading at a time.
func (p *Preview) read(w *workspace.Workspace) intent.Intent {
	opts := p.wanted()
	if p.isReading || same(opts, p.shown) {
		return intent.Nothing
	}
	p.isReading = true
	return inBackground(w, func() (o outcome) {
		o.graph, o.info, o.err = p.doubt.Read(opts)
		if doubt, is := errors.AsType[*graphfile.Doubt](o.err); is {
			o.err = doubt.Unwrap()
		}
		return o
	}, func(o outcome) intent.Intent {
		p.shown, p.outcome, p.isReading = opts, o, false
		return p.read(w)
	})
}

// pick gives a role a column. The ends swap rather than meet.
func (p *Preview) pick(role, column int) {
	if other := from + to - role; role != weight && p.picked[other] == column {
		p.picked[other] = p.picked[role]
	}
	p.picked[role] = column
}

func (p *Preview) turn(by int) {
	if role := p.role(); role == weight {
		p.pick(role, (p.picked[role]+2+by+len(p.columns))%(len(p.columns)+1)-1)
	} else if role >= 0 {
		p.pick(role, (p.picked[role]+by+len(p.columns))%len(p.columns))
	}
}

// Press returns nil for a key that it has no use for.
func (p *Preview) Press(env ui.Env, key tea.KeyMsg) intent.Intent {
	switch action := env.Keys.Action(key); action {
	case keys.Down, keys.Pane:
		p.row = (p.row + 1) % p.rows()
	case keys.Up:
		p.row = (p.row + p.rows() - 1) % p.rows()
	case keys.Next:
		p.turn(1)
	case keys.Previous:
		p.turn(-1)
	case keys.Enter, keys.Play:
		return p.open(env.W)
	case keys.Prompt, keys.Open:
		return intent.Act(action)
	case keys.Cancel:
		if env.W.Doc == nil {
			return intent.Quit{}
		}
		return nil
	default:
		return nil
	}
	return p.read(env.W)
}

// open waits for the reading under the cursor, and makes it the open graph.
func (p *Preview) open(w *workspace.Workspace) intent.Intent {
	if p.guessed && p.row == 0 {
		return intent.Close{}
	}
	request, before := p.request, w.Doc
	request.Read = p.wanted()
	return intent.Poll(func() intent.Intent {
		switch {
		case p.isReading:
			return nil
		case !same(p.shown, request.Read) || w.Doc != before:
			return intent.Nothing
		case p.outcome.err != nil:
			return intent.Say("The file cannot be read in that way.")
		}
		doc := workspace.NewDocument(p.outcome.graph, request.Source)
		doc.Read, doc.Info = request.Read, p.outcome.info
		doc.Info.Doubt = nil
		return intent.Change(func(w *workspace.Workspace) error { return w.Adopt(doc, request) })
	})
}

// What a click can hit.
const (
	hitReading = "preview reading"
	hitColumn  = "preview column" // the index is roles × (column + 1) + role
)

// Point shows a reading, opens the one that is shown, or picks a column.
func (p *Preview) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	switch index := pointer.Target.Index; {
	case pointer.Gesture == ui.Wheel:
		p.row = max(0, min(p.row+pointer.Notches(), p.rows()-1))
	case pointer.Gesture != ui.Click:
	case pointer.Target.Kind == hitReading && index == p.row:
		return p.open(env.W)
	case pointer.Target.Kind == hitReading:
		p.row = index
	case pointer.Target.Kind == hitColumn:
		p.row = len(p.readings) + index%roles
		p.pick(index%roles, index/roles-1)
	}
	return p.read(env.W)
}

// Guide gives the preview's keys.
func (p *Preview) Guide(env ui.Env) ui.Guide {
	hints := []ui.Hint{ui.HintFor("open it so", keys.Enter), ui.HintFor("other reading", keys.Down, keys.Up)}
	if p.role() >= 0 {
		hints = append(hints, ui.HintFor("column", keys.Previous, keys.Next))
	}
	if env.W.Doc != nil {
		hints = append(hints, ui.HintFor("close", keys.Cancel))
	} else {
		hints = append(hints, ui.HintFor("other file", keys.Open))
	}
	return ui.Guide{
		About:   "The file can be read in several ways. Move through them, compare the arcs with the file, and open the one that is right.",
		Section: keys.GeneralSection, Hints: hints, Final: true,
	}
}
