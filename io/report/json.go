package report

import (
	"encoding/json"
	"io"
	"strconv"

	"cutline/io/internal/jsontext"
	"cutline/model"
)

// resultJSON is a contract: fields may be added, but never changed.
type resultJSON struct {
	Problem      model.Problem `json:"problem"`
	Method       model.Method  `json:"method"`
	Status       model.Status  `json:"status"`
	Graph        graphJSON     `json:"graph"`
	K            *int          `json:"k,omitzero"`
	Depth        int           `json:"depth,omitzero"`
	Order        []string      `json:"order"`
	Value        json.Number   `json:"value"`
	LowerBound   json.Number   `json:"lower_bound"`
	Guarantee    *json.Number  `json:"guarantee"`
	Optimal      bool          `json:"optimal"`
	FeedbackArcs [][2]string   `json:"feedback_arcs,omitzero"`
	Kept         [][2]string   `json:"kept,omitzero"`
	findingsJSON
	Work     workJSON    `json:"work"`
	Warnings []string    `json:"warnings"`
	Seconds  json.Number `json:"seconds"`
}

type graphJSON struct {
	Vertices int  `json:"vertices"`
	Arcs     int  `json:"arcs"`
	Directed bool `json:"directed"`
	Weighted bool `json:"weighted"`
}

type workJSON struct {
	Subsets         int64 `json:"subsets"`
	Nodes           int64 `json:"nodes"`
	Multiplications int64 `json:"multiplications"`
}

// JSON writes a result as the object that `cutline solve --json` prints.
func JSON(w io.Writer, g *model.Graph, result model.Result, warnings []string) error {
	return Findings{}.JSON(w, g, result, warnings)
}

// JSON is the function JSON, with the findings as further fields.
func (f Findings) JSON(w io.Writer, g *model.Graph, result model.Result, warnings []string) error {
	quality, problem := Quality(g, result), result.Params.ProblemFor(g)
	findings, err := f.object(g, problem)
	if err != nil {
		return err
	}
	object := resultJSON{
		Problem: problem, Method: result.Params.Method, Status: result.Status, Graph: graphObject(g),
		K: leftSizeField(g, result.Params), Depth: result.Depth, Order: labelsOf(g, result.Order),
		Value: json.Number(quality.Value), LowerBound: json.Number(quality.LowerBound), Optimal: quality.Optimal,
		FeedbackArcs: feedbackField(g, problem, result.Order), findingsJSON: findings,
		Work: workJSON(result.Work), Warnings: append([]string{}, warnings...),
		Seconds: json.Number(strconv.FormatFloat(result.Elapsed.Seconds(), 'f', 6, 64)),
	}
	for _, pair := range result.Params.Keep {
		object.Kept = append(object.Kept, [2]string{g.Label(pair.Before), g.Label(pair.After)})
	}
	if quality.Guarantee != "" {
		object.Guarantee = new(json.Number(quality.Guarantee))
	}
	return jsontext.Write(w, object)
}

// ScoreJSON writes the cost of an ordering, with the fields of JSON that apply.
func ScoreJSON(w io.Writer, g *model.Graph, params model.Params, order []int, warnings []string) error {
	problem := params.ProblemFor(g)
	value, err := model.FileScore(g, problem, order, params.K)
	if err != nil {
		return err
	}
	return jsontext.Write(w, struct {
		Problem      model.Problem `json:"problem"`
		Graph        graphJSON     `json:"graph"`
		K            *int          `json:"k,omitzero"`
		Order        []string      `json:"order"`
		Value        json.Number   `json:"value"`
		FeedbackArcs [][2]string   `json:"feedback_arcs,omitzero"`
		Warnings     []string      `json:"warnings"`
	}{
		problem, graphObject(g), leftSizeField(g, params), labelsOf(g, order),
		json.Number(value), feedbackField(g, problem, order), append([]string{}, warnings...),
	})
}

func graphObject(g *model.Graph) graphJSON {
	return graphJSON{g.N(), g.M(), g.Directed(), g.Weighted()}
}

func leftSizeField(g *model.Graph, params model.Params) *int {
	if !params.Problem.Traits().AtK {
		return nil
	}
	return new(params.LeftSize(g))
}

// feedbackField is nil for the other problems, and else never.
func feedbackField(g *model.Graph, problem model.Problem, order []int) [][2]string {
	if !problem.Traits().RemovesArcs {
		return nil
	}
	pairs := [][2]string{}
	for _, arc := range model.FeedbackArcs(g, order) {
		pairs = append(pairs, [2]string{g.Label(arc.From), g.Label(arc.To)})
	}
	return pairs
}
