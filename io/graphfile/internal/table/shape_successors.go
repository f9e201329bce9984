package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/cells"
)

// offerSuccessors reads rows that each hold a vertex and then its successors.
func offerSuccessors(t *table) offer {
	o := offer{evidence: "a vertex and its successors on each line", read: readSuccessors}
	if t.isNetworkX() {
		o.fit = likely
	} else if len(t.head.header.Cells) == 0 && t.Separator != cells.Arrows || t.head.guessed && !t.Delimited() {
		o.fit = t.fitOfSuccessors()
	}
	return o
}

// isNetworkX recognises the time stamp above networkx's adjacency lists.
func (t *table) isNetworkX() bool {
	_, second, _ := strings.Cut(t.typed, "\n")
	return strings.HasPrefix(t.typed, "#") && strings.HasPrefix(second, "# GMT ")
}

// fitOfSuccessors tells such rows from arcs with weights, remarks or spaces in their labels.
func (t *table) fitOfSuccessors() fit {
	heads, widths, numbers := names{}, map[int]bool{}, false
	for _, r := range t.Sample {
		if heads[r.Cells[0]] || r.Cells[0] == "" || len(t.Sample) < 2 || hasRepeats(r.Cells[1:]) {
			return unfit
		}
		heads[r.Cells[0]], widths[len(r.Cells)] = true, true
		numbers = numbers || slices.ContainsFunc(r.Cells, cells.IsFigure)
	}
	if !slices.ContainsFunc(t.Sample, func(r cells.Row) bool {
		return len(r.Cells) > 2 && slices.ContainsFunc(r.Cells[2:], func(cell string) bool { return heads[cell] })
	}) || !t.Delimited() && t.hasNameInTwoWords(heads) {
		return unfit
	}
	paths := all(t.Sample, func(r cells.Row) bool { return strings.Contains(r.Cells[0], "/") })
	if len(widths) == 1 && !paths && t.hasColumnApart() {
		return unfit
	}
	if numbers || len(widths) < 3 && !paths {
		return conceivable
	}
	return likely
}

// hasColumnApart looks for a column such as one of verbs or scores, whose words stand in no other.
func (t *table) hasColumnApart() bool {
	l := layout{data: t.Sample}.shortened()
	joined := map[int]bool{0: true}
	for _, p := range l.pairs(func(int) bool { return true }) {
		if l.shared(p[0], p[1]) > 0 {
			joined[p[0]], joined[p[1]] = true, true
		}
	}
	return len(joined) < min(l.width(), mostColumns)
}

func hasRepeats(values []string) bool {
	seen := make(names, len(values))
	for _, value := range values {
		if value != "" && seen[value] {
			return true
		}
		seen[value] = true
	}
	return false
}

// hasNameInTwoWords looks for a capitalised word that recurs, always before the same other, as "New" before "York".
func (t *table) hasNameInTwoWords(heads names) bool {
	next, uses := map[string]string{}, map[string]int{}
	for _, r := range t.Sample {
		for i, word := range r.Cells {
			if uses[word]++; uses[word] == 1 {
				next[word] = r.Cell(i + 1)
			} else if next[word] != r.Cell(i+1) {
				next[word] = ""
			}
		}
	}
	for word := range heads {
		if second := next[word]; uses[word] > 1 && second != "" && uses[second] == uses[word] && strings.ToLower(word) != word {
			return true
		}
	}
	return false
}

func readSuccessors(t *table) error {
	t.b.Fact("adjacency lists")
	t.b.SetDirected(!t.Preamble.Undirected)
	return t.each(1, func(r cells.Row) {
		if strings.HasPrefix(r.Cell(1), "{") && t.isNetworkX() {
			t.b.Fail(r.Line, "networkx's adjacency lists of several lines are not read; save the graph with write_edgelist")
		}
		v := t.b.Vertex(r.Cells[0], r.Line)
		for _, to := range r.Cells[1:] {
			if to != "" {
				t.b.Connect(v, to, r.Line)
			}
		}
	})
}
