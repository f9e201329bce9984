package workspace

import (
	"context"

	"cutline/algo"
	"cutline/tui/internal/runs"
)

// Others is the user's way through the best answers. The solver's own is number 0.
type Others struct {
	At    int // the one on screen
	Count int // how many there are, or 0 until that is proven

	first *runs.Run
	task  *runs.Task[otherAnswer]
}

type otherAnswer struct {
	order    []int // nil if there is none of that number
	seen     int
	complete bool
}

// Busy reports whether an answer is being looked for.
func (o Others) Busy() bool { return o.task != nil }

// ShowAnswer replaces a run that is proven optimal by its best answer of some
// number, and calls then with whether it found one. Past the last comes the first.
func (q *Questions) ShowAnswer(w *Workspace, number int, then func(found bool)) {
	o := &q.Others
	if o.first == nil {
		o.first = w.Run
	}
	first := o.first
	result, _ := first.Answer()
	// Keeping every ordering would take too much room, and listing them again is quick beside reading one.
	task := runs.Start(w.Pool, func(ctx context.Context) (found otherAnswer, err error) {
		if number == 0 {
			return found, nil
		}
		ctx, cancel := context.WithTimeout(ctx, questionTime)
		defer cancel()
		found.complete, err = algo.Alternatives(ctx, first.Graph, result, func(order []int) bool {
			if found.seen++; found.seen == number {
				found.order = order
			}
			return found.order == nil
		})
		return found, err
	})
	o.task = task
	runs.Await(w.Pool, task, func(found otherAnswer, err error) {
		if o.task != task {
			return
		}
		o.task = nil
		if found.complete {
			o.Count = found.seen + 1
		}
		switch {
		case w.fail(err):
			return
		case found.order != nil:
			q.showInstead(w, w.Pool.Instead(first, found.order), number)
		case number == 0 || found.complete && o.At > 0:
			q.showInstead(w, first, 0)
		default:
			then(false)
			return
		}
		then(true)
	})
}

func (q *Questions) showInstead(w *Workspace, run *runs.Run, number int) {
	q.survey.stop()
	before, _ := w.Run.Answer()
	q.Before = before.Order
	w.Run, q.Others.At, q.survey, w.Hand, w.Turn = run, number, nil, nil, Turn{}
	w.Cursor.Restart(run)
}
