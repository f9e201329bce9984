package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffPetit recognises n, m, and a line of n degrees that add up to 2m.
func SniffPetit(src string) bool {
	lines := strings.SplitN(strings.TrimLeft(src, " \n"), "\n", 4)
	if len(lines) < 4 {
		return false
	}
	n, _ := text.Natural(strings.TrimSpace(lines[0]))
	m, isCount := text.Natural(strings.TrimSpace(lines[1]))
	if !isCount {
		return false
	}
	degrees, sum := 0, 0
	for word := range strings.FieldsSeq(lines[2]) {
		degree, _ := text.Natural(word)
		degrees, sum = degrees+1, sum+degree
	}
	return n > 0 && degrees == n && sum == 2*m && (n > 3 || strings.Contains(lines[3], "-1"))
}

// ReadPetit reads the .gra files of Petit's arrangement benchmarks: n, m, the
// degrees, all lists of neighbours from 0, then -1 and where each list starts.
func ReadPetit(src string, b *build.Builder) error {
	var counts []int // n, m and the degrees
	v, listed, total := 0, 0, 0
	entries(src, 0, func(word string, line int) bool {
		if len(counts) < 2 || len(counts)-2 < counts[0] {
			n, ok := text.Natural(word)
			if counts = append(counts, n); !ok {
				b.Fail(line, "expected the numbers of vertices and edges and then each degree, found %s; correct it", text.Quote(word))
			} else if len(counts) == 1 {
				b.Number(n, 0, line)
			} else if b.Claim(n, line); len(counts) > 2 {
				total += n
			}
			return b.Err() == nil
		}
		for v < counts[0] && listed == counts[2+v] {
			v, listed = v+1, 0
		}
		if v == counts[0] {
			if word != "-1" {
				b.Fail(line, "expected -1 after the lists of neighbours, found %s; correct the degrees", text.Quote(word))
			}
			return false
		}
		listed++
		b.Add(build.Link{From: v, To: b.Numbered(word, line), Line: line})
		return b.Err() == nil
	})
	if len(counts) < 2 || len(counts)-2 < counts[0] {
		return text.Errorf(text.LastLine(src), "the file ends before the last degree; get the whole file")
	}
	b.Expect(max(total, 2*counts[1]), b.Links(), "neighbours", 2)
	if b.SetDirected(false); b.Err() == nil && !b.Symmetric() {
		return text.Errorf(4, "expected each edge to be listed from both ends; correct the lists")
	}
	return nil
}
