package numbered

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// SniffMarket recognises the banner of Matrix Market, which some archives write with one %.
func SniffMarket(src string) bool {
	line := text.FirstContent(src, "")
	return strings.HasPrefix(line, "%") && text.HasPrefixFold(strings.TrimLeft(line, "% "), "MatrixMarket")
}

// ResemblesMarket recognises a size line whose banner is lost.
func ResemblesMarket(src string) bool {
	n := text.Naturals(text.FirstContent(src, "%"), 3)
	return len(n) == 3 && n[0] == n[1]
}

type market struct {
	sparse
	banner         []string
	header, side   int
	entries, found int
	row, column    int // the next place of a dense matrix
	patternsOnly   bool
}

// ReadMarket reads a square matrix in Matrix Market's coordinate or array format.
func ReadMarket(src string, b *build.Builder) error {
	m := market{sparse: sparse{b: b}}
	if SniffMarket(src) {
		m.readBanner(text.FirstContent(src, ""))
	}
	for number, line := range text.Content(src, "%") {
		switch {
		case b.Err() != nil:
			return nil
		case m.header == 0:
			m.readSizes(number, line)
		case m.dense:
			m.addNext(number, text.Words(line, 3))
		default:
			m.addPlaced(number, text.Words(line, 5))
		}
	}
	if m.header > 0 {
		b.Expect(m.entries, m.found, "entries", m.header)
	}
	return nil
}

func (m *market) has(word string) bool { return slices.Contains(m.banner, word) }

func (m *market) readBanner(line string) {
	m.banner = text.Words(strings.ToLower(line), 8)
	m.dense, m.skew, m.patternsOnly = m.has("array"), m.has("skew-symmetric"), m.has("pattern")
	m.triangle = m.skew || m.has("symmetric") || m.has("hermitian")
	m.complex = m.has("complex")
	if !m.dense && !m.has("coordinate") || m.has("vector") {
		m.b.Fail(1, `expected a banner such as "%%%%MatrixMarket matrix coordinate real general"; correct it`)
	}
}

func (m *market) readSizes(number int, line string) {
	n := text.Naturals(line, 3)
	if m.header = number; len(n) < 2 || len(n) == 2 != m.dense {
		m.b.Fail(number, "expected the numbers of rows, columns and (unless dense) entries, found %s; correct the line", text.Quote(line))
		return
	}
	if n[0] != n[1] {
		m.b.Keep(notSquare(number, n[0], n[1]))
	}
	if m.open(n[0], number); m.b.Err() != nil {
		return
	}
	switch m.side = n[0]; {
	case !m.dense:
		m.entries = n[2]
		m.b.Claim(m.entries, number)
	case m.skew:
		m.entries, m.row = m.side*(m.side-1)/2, 1
	case m.triangle:
		m.entries = m.side * (m.side + 1) / 2
	default:
		m.entries = m.side * m.side
	}
}

func (m *market) addPlaced(line int, words []string) {
	if len(words) < 2 || len(words) == 2 && !m.patternsOnly && m.banner != nil {
		m.b.Fail(line, "expected a row, a column and a value, found %s; complete the line", text.Quote(strings.Join(words, " ")))
		return
	}
	if m.patternsOnly {
		words = words[:2]
	}
	m.found++
	m.add(m.b.Numbered(words[0], line), m.b.Numbered(words[1], line), words[2:], line)
}

// addNext goes down each column, from the diagonal if only a triangle is stored.
func (m *market) addNext(line int, words []string) {
	if m.found == m.entries || len(words) > 1 && !m.complex {
		m.b.Fail(line, "expected %d values, one on each line; correct the file", m.entries)
		return
	}
	m.found++
	m.add(m.row, m.column, words, line)
	if m.row++; m.row == m.side {
		if m.row, m.column = 0, m.column+1; m.skew {
			m.row = m.column + 1
		} else if m.triangle {
			m.row = m.column
		}
	}
}
