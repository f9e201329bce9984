package algo

import (
	"testing"
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestAMillionImprovementsMakeFewStepsThatEndOnTheLast(t *testing.T) {
	const changes = 1_000_000
	var steps []model.Step
	order := testgraph.Identity(3)
	log := improvements{began: time.Now(), observe: func(step model.Step) { steps = append(steps, step) }}
	for i := range int64(changes) {
		log.record(job.Change{Order: order, Value: 2*changes - i, Bound: i, NewOrder: i%2 == 0, By: "a test"})
	}
	log.end(solution{order: order, value: changes + 1, bound: changes - 1})

	if len(steps) > 63 || steps[len(steps)-4].LowerBound < changes/4 {
		t.Fatalf("%d steps, not spread over the run: %+v", len(steps), steps)
	}
	for i, kind := range []model.StepKind{model.StepOrdering, model.StepBound, model.StepEnd} {
		if step := steps[len(steps)-3+i]; step.Kind != kind || step.Cost != changes+1 || &step.Order[0] != &order[0] {
			t.Errorf("got %+v, want the result as %s", step, kind)
		}
	}
}

func TestALateImprovementGetsAStep(t *testing.T) {
	var thin sampler
	for range 1000 {
		thin.admits("", time.Millisecond)
	}
	if thin.admits("", 2*time.Millisecond) || !thin.admits("", time.Second) {
		t.Error("a burst should be thinned, and what comes long after it shown")
	}
}
