package table

import (
	"slices"
	"strings"
	"unicode"
)

// endNames pairs the usual names of an arc's two ends, the most trusted first.
var endNames = [][2][]string{
	{
		{"source", "src", "from", "origin", "orig"},
		{"target", "tgt", "trg", "dst", "dest", "destination", "to", "sink"},
	},
	{{"winner", "win"}, {"loser", "lose"}},
	{{"parent"}, {"child"}},
	{{"caller"}, {"callee"}},
	{{"importer"}, {"imported"}},
	{{"citing"}, {"cited"}},
	{{"predecessor"}, {"successor"}},
	{{"before"}, {"after"}},
	{{"sender"}, {"receiver", "recipient"}},
	{{"actor", "initiator"}, {"receiver", "recipient"}},
	{{"ego"}, {"alter"}},
	{{"package", "module", "task"}, {"dependency", "dependson", "depends", "requires", "imports"}},
	{{"von", "quelle"}, {"nach", "ziel"}},
	{{"origen", "origem", "origine"}, {"destino", "destination", "destinazione"}},
	{{"tail"}, {"head"}},
	{{"start"}, {"end"}},
}

// weightNames are columns that hold weights when none is called "weight".
var weightNames = []string{
	"w", "wt", "weights", "value", "count", "cost", "capacity", "amount", "frequency", "freq", "strength",
	"n", "wins", "gewicht", "poids", "peso",
}

// bookkeepingWords mark a column of numbers that is no weight.
var bookkeepingWords = []string{
	"id", "key", "index", "idx", "no", "nr", "row", "line", "seq", "sequence", "order", "rank", "round", "period",
	"time", "timestamp", "ts", "date", "year", "season", "month", "week", "day", "hour",
	"type", "kind", "class", "group", "layer", "label", "code", "color", "colour", "port", "version", "unnamed",
}

// words splits a name such as "FromNodeId" or "from_node" into lower-case words.
func words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name[:min(len(name), 100)] {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// plain drops case, punctuation and spaces from a name.
func plain(name string) string { return strings.Join(words(name), "") }

// stem also drops the words that say only that a column holds vertices or edges.
func stem(name string) string {
	name = plain(name)
	for _, filler := range []string{"id", "name", "label", "node", "vertex", "edge"} {
		if short := strings.TrimPrefix(strings.TrimSuffix(name, filler), filler); short != "" {
			name = short
		}
	}
	return name
}

// endColumns finds the columns of an arc's ends by their names, or gives -1.
func endColumns(names []string) (from, to int) {
	const mostColumns = 500
	stems := make([]string, min(len(names), mostColumns))
	for i := range stems {
		stems[i] = stem(names[i])
	}
	for _, pair := range endNames {
		if from, to = firstNamed(stems, pair[0]), firstNamed(stems, pair[1]); from >= 0 && to >= 0 {
			return from, to
		}
	}
	if from, to = likeNamed(names[:len(stems)]); from >= 0 {
		return from, to
	}
	for _, pair := range [][2]string{{"node1", "node2"}, {"vertex1", "vertex2"}, {"id1", "id2"}, {"nodea", "nodeb"}} {
		from = slices.IndexFunc(names, func(name string) bool { return plain(name) == pair[0] })
		to = slices.IndexFunc(names, func(name string) bool { return plain(name) == pair[1] })
		if from >= 0 && to >= 0 {
			return from, to
		}
	}
	return -1, -1
}

// likeNamed finds a pair such as "from_airport" and "to_airport".
func likeNamed(names []string) (from, to int) {
	sources, targets := map[string]int{}, map[string]int{}
	for i, name := range names {
		parts := words(name)
		if len(parts) < 2 || parts[1] != "code" && isBookkeeping(parts[1]) {
			continue
		}
		rest := strings.Join(parts[1:], " ")
		if slices.Contains(endNames[0][0], parts[0]) {
			sources[rest] = i + 1
		} else if slices.Contains(endNames[0][1], parts[0]) {
			targets[rest] = i + 1
		}
		if sources[rest] > 0 && targets[rest] > 0 {
			return sources[rest] - 1, targets[rest] - 1
		}
	}
	return -1, -1
}

func firstNamed(stems, wanted []string) int {
	for _, name := range wanted {
		if at := slices.Index(stems, name); at >= 0 {
			return at
		}
	}
	return -1
}

func isBookkeeping(name string) bool {
	parts := words(name)
	return len(parts) == 0 || slices.ContainsFunc(parts, func(word string) bool { return slices.Contains(bookkeepingWords, word) })
}

// isCommonEnd reports whether a column's name is one that hardly any vertex has.
func isCommonEnd(name string) bool { return slices.Contains(endNames[0][0], stem(name)) }
