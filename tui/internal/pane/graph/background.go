package graph

import (
	"context"
	"slices"
	"sync/atomic"

	"cutline/algo/plane"
	"cutline/model"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/workspace"
)

// subject is what a layout is of.
type subject struct {
	graph  *model.Graph
	cycles workspace.CycleChoice
}

// layoutJob lays out one subject.
type layoutJob struct {
	subject
	latest   atomic.Pointer[layout] // nil, then rough, then final
	finished bool
	err      error
	stop     func()
}

// serves reports whether the job gives, or has given, the drawing that is wanted.
func (j *layoutJob) serves(wanted subject) bool {
	l := j.latest.Load()
	return j.subject == wanted || j.graph == wanted.graph && l != nil && j.cycles == workspace.CyclesIfFew && l.CyclesOnly == (wanted.cycles == workspace.CyclesOnly)
}

// layouts keeps the last few, the latest first, so that going back to one is instant.
type layouts []*layoutJob

// want gives the job for a subject, starting it if need be, and cancels any other.
func (ls *layouts) want(pool *runs.Pool, wanted subject) *layoutJob {
	const kept = 3
	if len(*ls) > 0 && (*ls)[0].serves(wanted) {
		return (*ls)[0]
	}
	var job *layoutJob
	others := slices.DeleteFunc(*ls, func(other *layoutJob) bool {
		switch {
		case other.serves(wanted):
			job = other
		case !other.finished:
			other.stop()
		default:
			return false
		}
		return true
	})
	if job == nil {
		job = startLayout(pool, wanted)
	}
	*ls = append(layouts{job}, others[:min(len(others), kept-1)]...)
	return job
}

func startLayout(pool *runs.Pool, of subject) *layoutJob {
	const instant = 100 // vertices and arcs that are laid out well within a frame
	job := &layoutJob{subject: of}
	task := runs.Start(pool, func(ctx context.Context) (*layout, error) {
		options := of.cycles.Options()
		options.Rough = func(rough model.Drawing) {
			job.latest.Store(newLayout(of.graph, rough))
			pool.Ring()
		}
		drawing, err := plane.Draw(ctx, of.graph, options)
		if err != nil {
			return nil, err
		}
		return newLayout(of.graph, drawing), nil
	})
	job.stop = task.Stop
	finish := func(final *layout, err error) {
		job.latest.Store(final)
		job.finished, job.err = true, err
	}
	if of.graph.N()+of.graph.M() <= instant {
		finish(task.Result())
	} else {
		runs.Await(pool, task, finish)
	}
	return job
}
