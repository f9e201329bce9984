package report

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutline/model"
)

// ErrNoPair is matched by the error for text that is not two labels.
var ErrNoPair = errors.New("is not a pair")

// ParsePairs reads each text as "FROM,TO", with labels quoted as in ParseLabels.
func ParsePairs(g *model.Graph, texts []string) ([]model.Pair, error) {
	index := indexOf(g)
	pairs := make([]model.Pair, len(texts))
	for i, text := range texts {
		labels := index.twoLabels(text)
		if len(labels) != 2 {
			return nil, fmt.Errorf("%.60q %w: write FROM,TO, and quote a label that holds a comma as CSV does", text, ErrNoPair)
		}
		var err error
		if pairs[i], err = index.pair(labels[0], labels[1]); err != nil {
			return nil, err
		}
	}
	return pairs, nil
}

// PairsOf finds in g the ends of each arc of another graph, by their labels.
func PairsOf(g, other *model.Graph) (pairs []model.Pair, err error) {
	index := indexOf(g)
	for _, arc := range slices.Concat(other.Arcs(), other.Loops()) {
		pair, err := index.pair(other.Label(arc.From), other.Label(arc.To))
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

// labelIndex finds a graph's vertices by their labels.
type labelIndex map[string]int

func indexOf(g *model.Graph) labelIndex {
	index := make(labelIndex, g.N())
	for v := range g.N() {
		index[g.Label(v)] = v
	}
	return index
}

func (index labelIndex) lacks(label string) bool {
	_, found := index[label]
	return !found
}

// twoLabels reads text as CSV. Failing that, it takes the one comma or arrow that
// leaves a label on each side.
func (index labelIndex) twoLabels(text string) []string {
	labels := splitLabels(text, index.lacks)
	if len(labels) == 2 && !slices.ContainsFunc(labels, index.lacks) {
		return labels
	}
	var readings [][]string
	for at := range text {
		for _, separator := range []string{",", "->", "→"} {
			rest, parted := strings.CutPrefix(text[at:], separator)
			if from, to := strings.TrimSpace(text[:at]), strings.TrimSpace(rest); parted && !index.lacks(from) && !index.lacks(to) {
				readings = append(readings, []string{from, to})
			}
		}
	}
	if len(readings) == 1 {
		return readings[0]
	}
	return labels
}

func (index labelIndex) pair(before, after string) (model.Pair, error) {
	for _, label := range []string{before, after} {
		if index.lacks(label) {
			return model.Pair{}, fmt.Errorf("no vertex is called %.200q: the nearest is %.200q", label, index.nearest(label))
		}
	}
	return model.Pair{Before: index[before], After: index[after]}, nil
}

// nearest is the label that the fewest slips of the hand, case aside, turn into
// typed. One that holds all of typed, as a path holds a name, counts as one slip.
func (index labelIndex) nearest(typed string) (nearest string) {
	const longest = 200
	typed = strings.ToLower(fmt.Sprintf("%.*s", longest, typed))
	letters, least := []rune(typed), 1<<30
	for label := range index {
		lower := strings.ToLower(label)
		slips := 1
		if lower == typed || len(letters) < 3 || !strings.Contains(lower, typed) {
			slips = editDistance(letters, []rune(lower), least)
		}
		if slips < least || slips == least && index.closer(label, nearest, len(typed)) {
			nearest, least = label, slips
		}
	}
	return nearest
}

// closer breaks a tie by length, then by the file's order.
func (index labelIndex) closer(a, b string, length int) bool {
	off := func(label string) int { return max(len(label)-length, length-len(label)) }
	return off(a) < off(b) || off(a) == off(b) && index[a] < index[b]
}

// editDistance counts insertions, deletions, replacements and swaps of two
// neighbours. Once it must pass limit, it returns any number that does.
func editDistance(a, b []rune, limit int) int {
	if max(len(a)-len(b), len(b)-len(a)) > limit {
		return limit + 1
	}
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			row[j+1] = 1 + min(row[j], above[j+1], above[j])
			if a[i] == b[j] {
				row[j+1] = above[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		if slices.Min(row) > limit {
			return limit + 1
		}
	}
	return row[len(b)]
}
