package report

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"cutline/model"
)

func labelsOf(g *model.Graph, vertices []int) []string {
	labels := make([]string, len(vertices))
	for i, v := range vertices {
		labels[i] = g.Label(v)
	}
	return labels
}

// Labels lists vertices as "a, b, c", quoting as CSV does, for ParseLabels to
// read back. Show the list through model.Printable.
func Labels(g *model.Graph, vertices []int) string { return joinLabels(g, vertices, ", ") }

func joinLabels(g *model.Graph, vertices []int, separator string) string {
	labels := labelsOf(g, vertices)
	for i, label := range labels {
		labels[i] = quotedLabel(label)
	}
	return strings.Join(labels, separator)
}

func quotedLabel(label string) string {
	if label == "" || label != strings.TrimSpace(label) || strings.ContainsAny(label, ",\"\r\n") || strings.Contains(label, "->") {
		return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
	}
	return label
}

// ParseLabels finds the distinct vertices that text lists. Their labels stand
// one to a line, or are parted by commas as in CSV, or else by spaces. The text
// may also be a result as JSON wrote it.
func ParseLabels(g *model.Graph, text string) ([]int, error) {
	index := indexOf(g)
	unknown := index.lacks
	text = strings.TrimPrefix(text, "\uFEFF")
	labels := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	var result struct{ Order []string }
	if json.Unmarshal([]byte(text), &result) == nil && result.Order != nil {
		labels = result.Order
	} else if slices.ContainsFunc(labels, unknown) {
		labels = splitLabels(text, unknown)
	}
	if len(labels) == 0 {
		return nil, errors.New("the list is empty: write labels such as " + model.Printable(joinLabels(g, []int{0, 1, 2}[:min(g.N(), 3)], ",")))
	}
	vertices, listed := make([]int, len(labels)), make([]bool, g.N())
	for i, label := range labels {
		v, found := index[label]
		switch {
		case !found:
			return nil, fmt.Errorf("entry %d: no vertex is called %.60q: write labels as the graph does, such as %.60q", i+1, label, g.Label(0))
		case listed[v]:
			return nil, fmt.Errorf("entry %d: %.60q is there twice: list each vertex once", i+1, label)
		}
		vertices[i], listed[v] = v, true
	}
	return vertices, nil
}

// splitLabels reads text as CSV, and parts a field that is no label at its spaces.
func splitLabels(text string, unknown func(string) bool) (labels []string) {
	rows := csv.NewReader(strings.NewReader(text))
	rows.FieldsPerRecord, rows.LazyQuotes, rows.TrimLeadingSpace = -1, true, true
	for {
		row, err := rows.Read()
		if errors.Is(err, io.EOF) { // lazy quotes leave no other error
			return labels
		}
		for _, field := range row {
			switch words, trimmed := strings.Fields(field), strings.TrimSpace(field); {
			case !unknown(field):
				labels = append(labels, field)
			case !unknown(trimmed) || len(row) > 1 && len(words) > 0:
				labels = append(labels, trimmed)
			default:
				labels = append(labels, words...)
			}
		}
	}
}
