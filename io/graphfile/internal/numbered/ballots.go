package numbered

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/ballot"
	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffPrefLib recognises PrefLib's metadata, its layout before 2022, or bare ballots.
func SniffPrefLib(src string) bool {
	for _, line := range text.Content(src, "") {
		if line[0] != '#' {
			break
		}
		if key, _ := metadata(line); key == "NUMBER ALTERNATIVES" || strings.HasPrefix(key, "ALTERNATIVE NAME") {
			return true
		}
	}
	_, old := oldHeader(src)
	_, matching := oldMatching(src)
	return old || matching || areBareBallots(src)
}

// areBareBallots recognises lines "count: ranking" that each rank all of 1 to n.
func areBareBallots(src string) bool {
	n := 0
	for _, line := range text.Content(src, "#") {
		count, order, _ := strings.Cut(line, ":")
		if n == 0 {
			n = strings.Count(order, ",") + 1
		}
		if _, ok := text.Natural(count); !ok || n < 2 || n > ballot.MaxAlternatives {
			return false
		}
		ranking := text.Naturals(strings.ReplaceAll(order, ",", " "), n)
		if slices.Sort(ranking); len(slices.Compact(ranking)) != n || ranking[0] != 1 || ranking[n-1] != n {
			return false
		}
	}
	return n > 0
}

// ResemblesPrefLib recognises ballots without their metadata.
func ResemblesPrefLib(src string) bool { return strings.ContainsAny(text.FirstContent(src, "#"), ":") }

func metadata(line string) (key, value string) {
	key, value, _ = strings.Cut(line[1:], ":")
	return strings.ToUpper(strings.Join(text.Words(strings.ReplaceAll(key, "\u00a0", " "), 4), " ")), strings.TrimSpace(value)
}

// oldHeader recognises a count n, the lines "1,name" to "n,name", and
// "voters,votes,ballots". It gives the line of the last.
func oldHeader(src string) (end int, ok bool) {
	n, seen := 0, 0
	for number, line := range text.Content(src, "#") {
		index, _, named := strings.Cut(line, ",")
		switch {
		case seen == 0:
			if n, ok = text.Natural(line); !ok || n < 2 {
				return 0, false
			}
		case seen > n:
			if strings.Count(line, ",") != 2 || len(text.Naturals(strings.ReplaceAll(line, ",", " "), 3)) != 3 {
				return 0, false
			}
			return number, true
		case !named || strings.TrimSpace(index) != strconv.Itoa(seen):
			return 0, false
		}
		seen++
	}
	return 0, false
}

// oldMatching recognises "n,m", the lines "1,name" to "n,name", and an arc with its weight.
func oldMatching(src string) (counts []int, ok bool) {
	seen := 0
	for _, line := range text.Content(src, "#") {
		index, name, _ := strings.Cut(line, ",")
		switch {
		case seen == 0:
			if counts = text.Naturals(index+" "+name, 3); len(counts) != 2 || counts[0] < 2 {
				return nil, false
			}
		case seen > counts[0]:
			return counts, strings.Count(line, ",") == 2
		case index != strconv.Itoa(seen) || build.IsNumber(name) || strings.Contains(name, ","):
			return nil, false
		}
		seen++
	}
	return nil, false
}

// readOldMatching allows that such files list their vertices from 1, but mostly count them from 0 in the arcs.
func readOldMatching(src string, counts []int, b *build.Builder) error {
	first, seen := 1, 0
	if strings.Contains(src, "\n0,") || strings.Contains(src, ",0,") {
		first = 0
	}
	b.Number(counts[0], first, 1)
	for number, line := range text.Content(src, "#") {
		if _, name, _ := strings.Cut(line, ","); seen > counts[0] {
			addPair(b, text.Words(strings.ReplaceAll(line, ",", " "), 3), build.Arc, number)
		} else if seen > 0 {
			b.Caption(seen-1, name)
		}
		seen++
	}
	b.Expect(counts[1], b.Links(), "arcs", 1)
	return nil
}
