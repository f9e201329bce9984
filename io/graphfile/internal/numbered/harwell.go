package numbered

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// harwellHeader is the first four lines of a Harwell–Boeing or Rutherford–Boeing file.
type harwellHeader struct {
	cards   []int  // the lines in all, of pointers, of indices, of values, and of right-hand sides
	kind    string // such as "rua": real, unsymmetric, assembled
	sizes   []int  // rows, columns, entries
	formats string
	rest    string
}

func parseHarwellHeader(src string) (h harwellHeader, ok bool) {
	lines := strings.SplitN(src, "\n", 5)
	if len(lines) < 5 {
		return h, false
	}
	kind, sizes := text.Word(lines[2])
	h = harwellHeader{text.Naturals(lines[1], 5), strings.ToLower(kind), text.Naturals(sizes, 4), strings.ToUpper(lines[3]), lines[4]}
	return h, len(h.cards) >= 4 && len(h.sizes) >= 3 && len(h.kind) == 3 && strings.Contains("rcpiq", h.kind[:1]) &&
		strings.Contains("suhzr", h.kind[1:2]) && strings.HasPrefix(strings.TrimSpace(h.formats), "(")
}

// SniffHarwell recognises the header of Harwell–Boeing.
func SniffHarwell(src string) bool {
	_, ok := parseHarwellHeader(src)
	return ok
}

// fieldWidth finds the 16 in the Fortran format with an index, such as (1P,5E16.8).
func (h harwellHeader) fieldWidth(index int) int {
	formats := strings.SplitAfter(h.formats, ")")
	formats = slices.DeleteFunc(formats, func(format string) bool { return !strings.ContainsAny(format, "IEDFG") })
	if index >= len(formats) {
		return 0
	}
	digits := formats[index][strings.LastIndexAny(formats[index], "IEDFG")+1:]
	width, _ := text.Natural(digits[:len(digits)-len(strings.TrimLeft(digits, "0123456789"))])
	return width
}

// field is a number as it is written, with its line.
type field struct {
	text string
	line int
}

type harwell struct {
	harwellHeader
	b    *build.Builder
	line int
}

// section reads the numbers of the pointers (0), indices (1) or values (2).
// Fortran may run them together, while other writers ignore the width.
func (h *harwell) section(index, wanted int, things string) (fields []field) {
	first, width := h.line+1, h.fieldWidth(index)
	var lines []string
	words := 0
	for len(lines) < h.cards[index+1] && h.rest != "" {
		var line string
		line, h.rest, _ = strings.Cut(h.rest, "\n")
		lines, h.line, words = append(lines, strings.TrimRight(line, " ")), h.line+1, words+len(strings.Fields(line))
	}
	for i, line := range lines {
		if words == wanted || width == 0 {
			for word := range strings.FieldsSeq(line) {
				fields = append(fields, field{word, first + i})
			}
			continue
		}
		for ; line != "" && len(fields) < wanted; line = line[min(width, len(line)):] {
			fields = append(fields, field{strings.ReplaceAll(line[:min(width, len(line))], " ", ""), first + i})
		}
	}
	h.b.Expect(wanted, len(fields), things, 3)
	return fields
}

// ReadHarwell reads a square sparse matrix that is stored by columns.
func ReadHarwell(src string, b *build.Builder) error {
	header, ok := parseHarwellHeader(src)
	switch {
	case !ok:
		return text.Errorf(1, `expected four lines of header, the third such as "RUA 5 5 15 0"; correct them`)
	case header.kind[2] != 'a':
		return text.Errorf(3, "the matrix is stored as finite elements; assemble it first")
	case header.sizes[0] != header.sizes[1]:
		return notSquare(3, header.sizes[0], header.sizes[1])
	}
	h := harwell{harwellHeader: header, b: b, line: 4}
	if len(h.cards) > 4 && h.cards[4] > 0 {
		_, h.rest, _ = strings.Cut(h.rest, "\n")
		h.line++
		b.Note("the right-hand sides were skipped")
	}
	m := sparse{b: b, triangle: strings.Contains("shz", h.kind[1:2]), skew: h.kind[1] == 'z', complex: h.kind[0] == 'c'}
	side, entries, perEntry := h.sizes[0], h.sizes[2], map[byte]int{'r': 1, 'i': 1, 'c': 2}[h.kind[0]]
	m.open(side, 3)
	if b.Claim(entries, 3); b.Err() != nil {
		return nil
	}
	pointers, rows := h.section(0, side+1, "column pointers"), h.section(1, entries, "row indices")
	values := h.section(2, entries*perEntry, "values")
	entry := 0
	for column := -1; column < side && b.Err() == nil; column++ {
		pointer := pointers[column+1]
		end, ok := text.Natural(pointer.text)
		if !ok || end <= entry || end > entries+1 || column < 0 && end != 1 || column == side-1 && end != entries+1 {
			return text.Errorf(pointer.line, "expected column pointers that rise from 1 to %d, found %s; correct them", entries+1, text.Quote(pointer.text))
		}
		for ; entry < end-1; entry++ {
			var parts []string
			for _, value := range values[entry*perEntry : (entry+1)*perEntry] {
				parts = append(parts, value.text)
			}
			m.add(b.Numbered(rows[entry].text, rows[entry].line), column, parts, rows[entry].line)
		}
	}
	return nil
}
