package proof

import (
	"testing"

	"cutline/model"
)

func TestEveryProblemHasItsReasoning(t *testing.T) {
	for _, problem := range model.Problems() {
		if row := reasonings[problem]; row.code == nil || row.proof == nil {
			t.Errorf("%s lacks its pseudo-code or its proof", problem)
		}
	}
}
