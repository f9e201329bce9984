// Package heading knows what the names of a table's columns say about them.
package heading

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
	{winners, losers},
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
	{{"dependent"}, {"dependency"}},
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

// Words splits a name such as "FromNodeId" or "from_node" into lower-case words.
func Words(name string) []string {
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

// Plain drops case, punctuation and spaces from a name.
func Plain(name string) string { return strings.Join(Words(name), "") }

// Stem also drops the words that say only that a column holds vertices or edges.
func Stem(name string) string {
	name = Plain(name)
	for _, filler := range []string{"id", "name", "label", "node", "vertex", "edge"} {
		if short := strings.TrimPrefix(strings.TrimSuffix(name, filler), filler); short != "" {
			name = short
		}
	}
	return name
}

// Ends finds the columns of an arc's ends by their names, or gives -1.
func Ends(names []string) (from, to int) {
	const mostColumns = 500
	stems := make([]string, min(len(names), mostColumns))
	for i := range stems {
		stems[i] = Stem(names[i])
	}
	if slices.ContainsFunc(stems, mayNameTable) {
		if from, to = foreignKeys(names[:len(stems)]); from >= 0 {
			return from, to
		}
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
		from = slices.IndexFunc(names, func(name string) bool { return Plain(name) == pair[0] })
		to = slices.IndexFunc(names, func(name string) bool { return Plain(name) == pair[1] })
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
		parts := Words(name)
		if len(parts) < 2 || parts[1] != "code" && IsBookkeeping(parts[1]) || Has(parts[1], "lat latitude lon lng long longitude x y") {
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

// IsBookkeeping recognises a column of numbers that is no weight.
func IsBookkeeping(name string) bool {
	parts := Words(name)
	return len(parts) == 0 || slices.ContainsFunc(parts, func(word string) bool { return slices.Contains(bookkeepingWords, word) })
}

// IsCommonEnd reports whether a column's name is one that hardly any vertex has.
func IsCommonEnd(name string) bool { return slices.Contains(endNames[0][0], Stem(name)) }

// IsHalfOfEnds recognises a name that is one of a trusted pair.
func IsHalfOfEnds(name string) bool {
	return slices.Contains(slices.Concat(endNames[0][0], endNames[0][1], winners, losers), Stem(name))
}

var (
	winners = []string{"winner", "win", "winnertie", "winningteam", "wteam", "won", "preferred", "chosen"}
	losers  = []string{"loser", "lose", "losertie", "losingteam", "lteam", "lost", "rejected"}
)

// IsWinner recognises the column of those who won.
func IsWinner(name string) bool { return slices.Contains(winners, Stem(name)) }

// IsWeight recognises a column that holds weights when none is called "weight".
func IsWeight(name string) bool { return slices.Contains(weightNames, Stem(name)) }

// Has reports whether a name holds one of some words, perhaps in the plural or
// with a number. The words are separated by spaces.
func Has(name, words string) bool {
	for _, word := range Words(name) {
		word = strings.TrimRight(word, "0123456789")
		for wanted := range strings.FieldsSeq(words) {
			if word == wanted || strings.TrimSuffix(word, "s") == wanted {
				return true
			}
		}
	}
	return false
}

const (
	dependencyWords = "dependency dependencie dep depend dependson require requirement prerequisite prereq predecessor " +
		"import include need use call child children successor neighbor neighbour reference link blocked after upstream"
	kindWords = "name id item thing node vertex table module package library lib class file component service project task job step " +
		"page course team player home away person user source target from to parent model object entity left right white black opponent " +
		"first second column col follower followee followed predator prey who whom ticket issue required dependent pkg employee manager"
)

// IsDependencies recognises the column or key of what something points to.
func IsDependencies(name string) bool { return Has(name, dependencyWords) }

// IsGeneric reports whether a name is a word for a kind of thing, which heads a
// column more often than it names a vertex.
func IsGeneric(name string) bool {
	return !strings.ContainsAny(name, "./@") && (Has(name, kindWords) || IsDependencies(name))
}
