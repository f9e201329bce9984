package draw

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Cells is the number of columns that text takes in a fixed-width font.
func Cells(text string) (cells int) {
	for _, r := range text {
		cells += runeCells(r)
	}
	return cells
}

func runeCells(r rune) int {
	switch kind := width.LookupRune(r).Kind(); {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return 2
	}
	return 1
}

// Measure estimates the length of text in a sans-serif font of size 1. The
// reader's font is unknown, so it errs on the long side.
func Measure(text string) (length float64) {
	for _, r := range text {
		switch cells := runeCells(r); {
		case cells != 1:
			length += 0.52 * float64(cells)
		case strings.ContainsRune(" .,:;!'|iljI", r):
			length += 0.3
		case strings.ContainsRune("()[]-/\\ftr", r):
			length += 0.38
		case strings.ContainsRune("mwMW@%…", r):
			length += 0.92
		case unicode.IsUpper(r) || r > unicode.MaxLatin1:
			length += 0.74
		default:
			length += 0.58
		}
	}
	return length
}

// Shorten cuts the middle out of text until it measures at most room. Names
// that are alike tend to differ at one end.
func Shorten(text string, room float64) string {
	const mostKept = 200
	runes := []rune(text)
	for keep := min(len(runes)-1, mostKept); keep > 0 && Measure(text) > room; keep-- {
		text = string(runes[:keep-keep/2]) + "…" + string(runes[len(runes)-keep/2:])
	}
	return text
}

// Wrap breaks text at spaces into lines that measure at most room.
func Wrap(text string, room float64, measure func(string) float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && measure(lines[last]+" "+word) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Halve breaks a name into two lines as even as its words allow, which may be
// run together in camelCase. A single word stays one line.
func Halve(name string) []string {
	lines, length, before := []string{name}, Measure(name), ' '
	for i, r := range name {
		if i > 0 && (strings.ContainsRune(" _-/.:,", before) || unicode.IsLower(before) && unicode.IsUpper(r)) {
			if longer := max(Measure(name[:i]), Measure(name[i:])); longer < length {
				lines, length = []string{strings.TrimSpace(name[:i]), name[i:]}, longer
			}
		}
		before = r
	}
	return lines
}
