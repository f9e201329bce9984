package export

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cutline/io/internal/jsontext"
	"cutline/io/report"
	"cutline/model"
)

// textCell keeps a spreadsheet from running text as a formula, even one that splits the row at semicolons.
func textCell(text string) string {
	parts := strings.Split(model.Printable(text), ";")
	for i, part := range parts {
		if trimmed := strings.TrimLeftFunc(part, func(r rune) bool { return unicode.IsSpace(r) || r == '"' }); strings.IndexAny(trimmed, "=+-@＝＋－＠") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}

func orderingCSV(w io.Writer, s Subject) error {
	g, params, order := s.Graph, s.Result.Params, s.Result.Order
	sh := newSheet(g, params, model.Step{Order: order})
	rows := [][]string{{"position", "label", sh.Traits.GapWord + "_after"}}
	for place, v := range order {
		rows = append(rows, []string{strconv.Itoa(place + 1), textCell(g.Label(v)), ""})
		if place < len(sh.Profile) {
			rows[place+1][2] = sh.fullCost(sh.Profile[place])
		}
	}
	if sh.Traits.AtK {
		rows[0] = append(rows[0], "side")
		for place := range sh.N() {
			role := sh.GroupAt(place).Role
			rows[place+1] = append(rows[place+1], string(role))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func orderingJSON(w io.Writer, s Subject) error { return report.JSON(w, s.Graph, s.Result, nil) }

// figureCell is a number, or null in JSON and blank in CSV if it is empty.
type figureCell string

func (c figureCell) MarshalJSON() ([]byte, error) {
	if c == "" {
		return []byte("null"), nil
	}
	return json.Marshal(json.Number(c))
}

// trialRow is a run of a comparison or a sweep.
type trialRow struct {
	Name            string     `json:"name"`
	Method          string     `json:"method"`
	Epsilon         figureCell `json:"epsilon"`
	Alpha           figureCell `json:"alpha"`
	K               figureCell `json:"k"`
	Status          string     `json:"status"`
	Value           figureCell `json:"value"`
	LowerBound      figureCell `json:"lower_bound"`
	Guarantee       figureCell `json:"guarantee"`
	Ratio           figureCell `json:"ratio"`
	Base            figureCell `json:"base"`
	Subsets         figureCell `json:"subsets"`
	Nodes           figureCell `json:"nodes"`
	Multiplications figureCell `json:"multiplications"`
	Seconds         figureCell `json:"seconds"`
	Error           string     `json:"error"`
}

func trialsJSON(w io.Writer, s Subject) error { return jsontext.Write(w, s.trialRows()) }

func trialsCSV(w io.Writer, s Subject) error {
	rows := [][]string{strings.Fields("name method epsilon alpha k status value lower_bound guarantee ratio base subsets nodes multiplications seconds error")}
	for _, r := range s.trialRows() {
		rows = append(rows, []string{
			textCell(r.Name), r.Method, string(r.Epsilon), string(r.Alpha), string(r.K), r.Status, string(r.Value), string(r.LowerBound), string(r.Guarantee),
			string(r.Ratio), string(r.Base), string(r.Subsets), string(r.Nodes), string(r.Multiplications), string(r.Seconds), textCell(r.Error),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func (s Subject) trialRows() []trialRow {
	results := []model.Result{s.Result}
	for _, trial := range s.Trials {
		results = append(results, trial.Result)
	}
	rows := make([]trialRow, len(s.Trials))
	for i, trial := range s.Trials {
		plan, result := trial.Plan, trial.Result
		row := trialRow{
			Name: trial.Name, Method: string(plan.Params.Method), Status: "not run",
			Epsilon: positive(plan.Epsilon.Float()), Alpha: positive(plan.Alpha.Float()), Base: positive(plan.Base),
		}
		if plan.Params.Problem.Traits().AtK {
			row.K = count(int64(plan.Params.LeftSize(s.Graph)))
		}
		if trial.Err != nil {
			row.Error = trial.Err.Error()
		} else if result.Order != nil {
			quality := report.Quality(s.Graph, result)
			row.Status, row.Ratio = string(result.Status), trueRatio(result, results)
			row.Value, row.LowerBound, row.Guarantee = figureCell(quality.Value), figureCell(quality.LowerBound), figureCell(quality.Guarantee)
			row.Subsets, row.Nodes, row.Multiplications = count(result.Work.Subsets), count(result.Work.Nodes), count(result.Work.Multiplications)
			row.Seconds = figureCell(strconv.FormatFloat(result.Elapsed.Seconds(), 'f', 6, 64))
		}
		rows[i] = row
	}
	return rows
}

func count(n int64) figureCell { return figureCell(strconv.FormatInt(n, 10)) }

// positive writes a parameter, for which 0 means none.
func positive(x float64) figureCell {
	if x <= 0 {
		return ""
	}
	return figureCell(strconv.FormatFloat(x, 'g', 8, 64))
}

// trueRatio is value over optimum, if one of the results proves that optimum.
func trueRatio(result model.Result, results []model.Result) figureCell {
	proof := slices.IndexFunc(results, func(other model.Result) bool {
		return other.Order != nil && other.Optimal() && other.Params.Problem == result.Params.Problem &&
			(!result.Params.Problem.Traits().AtK || other.Params.K == result.Params.K)
	})
	switch {
	case proof < 0 || results[proof].Value == 0 && result.Value > 0:
		return ""
	case result.Value == 0:
		return "1"
	}
	ratio, _ := big.NewRat(result.Value, results[proof].Value).Float64()
	return positive(ratio)
}
