package report

import (
	"encoding/json"
	"fmt"
	"slices"

	"cutline/model"
)

// Findings are the answers to further questions about a feedback arc set. A
// question that was not asked is nil, and leaves no trace in a report.
type Findings struct {
	Explanation  *model.Explanation
	Alternatives *Alternatives
}

// Alternatives holds an ordering for each of some other best answers.
type Alternatives struct {
	Orders   [][]int
	Complete bool // it is proven that there are no more
}

type findingsJSON struct {
	Cycles               [][]string        `json:"cycles,omitzero"`
	Packing              []packedJSON      `json:"packing,omitzero"`
	ExplanationComplete  *bool             `json:"explanation_complete,omitzero"`
	Alternatives         []alternativeJSON `json:"alternatives,omitzero"`
	AlternativesComplete *bool             `json:"alternatives_complete,omitzero"`
}

type packedJSON struct {
	Cycle  []string    `json:"cycle"`
	Amount json.Number `json:"amount"`
}

type alternativeJSON struct {
	Order        []string    `json:"order"`
	Value        json.Number `json:"value"`
	FeedbackArcs [][2]string `json:"feedback_arcs"`
}

func (f Findings) object(g *model.Graph, problem model.Problem) (object findingsJSON, err error) {
	if why := f.Explanation; why != nil {
		object.Cycles, object.Packing, object.ExplanationComplete = make([][]string, len(why.Cycles)), []packedJSON{}, &why.Complete
		for i, cycle := range why.Cycles {
			if cycle != nil {
				object.Cycles[i] = labelsOf(g, cycle)
			}
		}
		for _, packed := range why.Packing {
			object.Packing = append(object.Packing, packedJSON{labelsOf(g, packed.Cycle), json.Number(g.FormatWeight(packed.Amount))})
		}
	}
	if others := f.Alternatives; others != nil {
		object.Alternatives, object.AlternativesComplete = []alternativeJSON{}, &others.Complete
		for _, order := range others.Orders {
			value, err := model.FileScore(g, problem, order, 0)
			if err != nil {
				return object, err
			}
			object.Alternatives = append(object.Alternatives, alternativeJSON{labelsOf(g, order), json.Number(value), feedbackField(g, problem, order)})
		}
	}
	return object, nil
}

func (s sheet) findings(g *model.Graph, f Findings) {
	if why := f.Explanation; why != nil {
		var cycles, packing []string
		for _, cycle := range why.Cycles {
			cycles = append(cycles, cycleLine(g, cycle, why.Complete))
		}
		for _, packed := range why.Packing {
			packing = append(packing, cycleLine(g, packed.Cycle, true)+"  ("+g.FormatWeight(packed.Amount)+")")
		}
		s.rows("cycles", cycles)
		s.rows("packing", packing)
		s.row("packed", g.FormatWeight(why.Packed()))
	}
	if others := f.Alternatives; others != nil {
		for i, order := range others.Orders {
			s.row(fmt.Sprintf("alternative %d ", i+1), model.Printable(Labels(g, order)))
			s.rows("  cuts", feedbackLines(g, order))
		}
		count := fmt.Sprintf("%d, and there may be more", len(others.Orders))
		if others.Complete {
			count = fmt.Sprintf("%d, and there are no more", len(others.Orders))
		}
		s.row("alternatives", count)
	}
}

// cycleLine goes all the way round, and so ends as it began.
func cycleLine(g *model.Graph, cycle []int, searched bool) string {
	switch {
	case cycle != nil:
		return model.Printable(joinLabels(g, append(slices.Clip(cycle), cycle[0]), " -> "))
	case searched:
		return "none"
	}
	return "not found in the time"
}

func pairLine(g *model.Graph, from, to int) string {
	return model.Printable(joinLabels(g, []int{from, to}, " -> "))
}
