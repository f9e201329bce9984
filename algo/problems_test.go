package algo

import (
	"testing"

	"cutline/model"
)

func TestEveryProblemHasAWholeRow(t *testing.T) {
	for _, problem := range model.Problems() {
		a := algorithms[problem]
		hasParts := !problem.Traits().AtK
		if a.plan == nil || a.needs == nil || a.unused == nil || a.solve == nil || a.cutter.exact == nil || a.exactBase == 0 || hasParts && (a.optimum == nil || a.exactPace == pace{}) {
			t.Errorf("%s: got %+v", problem, a)
		}
	}
}
