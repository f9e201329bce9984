package workspace

import (
	"context"
	"errors"
	"sync"
	"time"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/runs"
)

// questionTime bounds each question that is put in the background.
const questionTime = time.Minute

// Questions is what the user has asked of a feedback arc set, and what is known so far.
type Questions struct {
	Others Others
	// Before is the ordering that the run has replaced, if that was by keeping a pair or turning to another answer.
	Before []int

	kept   kept
	survey *Survey
	cycle  cycleSearch
}

// Survey learns in the background what the best answers to a run's question have
// in common. A nil Survey knows nothing.
type Survey struct {
	task *runs.Task[struct{}]

	mu     sync.Mutex
	needs  map[model.Pair]model.Need
	ranges []model.PlaceRange
}

// Survey is the survey of the run, which starts when it is first asked for and
// the optimum is known. For a ranking it begins with the places.
func (q *Questions) Survey(w *Workspace, ranking bool) *Survey {
	result, answered := w.Run.Answer()
	if _, known := w.Optimum(); q.survey != nil || !answered || !known || !result.Params.Problem.Traits().RemovesArcs {
		return q.survey
	}
	s, g := &Survey{needs: map[model.Pair]model.Need{}}, w.Graph()
	result.Params.Threads = 1 // so that the user's next run comes first
	s.task = runs.Start(w.Pool, func(ctx context.Context) (struct{}, error) {
		var err error
		if ranking {
			err = s.learnPlaces(ctx, g, result, w.Pool.Ring)
		}
		return struct{}{}, errors.Join(err, s.learnNeeds(ctx, g, result, w.Pool.Ring))
	})
	q.survey = s
	return s
}

func (s *Survey) learnPlaces(ctx context.Context, g *model.Graph, result model.Result, ring func()) error {
	ctx, cancel := context.WithTimeout(ctx, questionTime)
	defer cancel()
	_, err := algo.Places(ctx, g, result, func(ranges []model.PlaceRange) {
		s.mu.Lock()
		s.ranges = ranges
		s.mu.Unlock()
		ring()
	})
	return err
}

func (s *Survey) learnNeeds(ctx context.Context, g *model.Graph, result model.Result, ring func()) error {
	ctx, cancel := context.WithTimeout(ctx, questionTime)
	defer cancel()
	arcs := model.FeedbackArcs(g, result.Order)
	_, err := algo.Needs(ctx, g, result, func(i int, need model.Need) {
		s.mu.Lock()
		s.needs[model.Pair{Before: arcs[i].From, After: arcs[i].To}] = need
		s.mu.Unlock()
		ring()
	})
	return err
}

// Busy reports whether more may become known.
func (s *Survey) Busy() bool { return s != nil && !s.task.Finished() }

// Need says whether a feedback arc of the run is in every best answer.
func (s *Survey) Need(from, to int) model.Need {
	if s == nil {
		return model.NeedUnknown
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.needs[model.Pair{Before: from, After: to}]
}

// Ranges gives each vertex's places so far, or nil.
func (s *Survey) Ranges() []model.PlaceRange {
	if s == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.ranges
}

func (s *Survey) stop() {
	if s != nil {
		s.task.Stop()
	}
}

// restart ends all work on the answers of a run that is being replaced by one of g.
func (q *Questions) restart(g *model.Graph) {
	q.kept = q.kept.within(g)
	q.survey.stop()
	if q.Others.Busy() {
		q.Others.task.Stop()
	}
	q.survey, q.Others, q.Before = nil, Others{}, nil
}

// IsSurveying reports whether a survey is at work.
func (q *Questions) IsSurveying() bool { return q.survey.Busy() }
