package cells

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"cutline/io/graphfile/internal/text"
)

const (
	bars       = "|│┃║┆"
	horizontal = "-=─━═╌"
)

// isRule recognises a line that is drawn across a table.
func isRule(line string) bool {
	strokes := 0
	for _, r := range line {
		switch {
		case strings.ContainsRune(horizontal, r):
			strokes++
		case !strings.ContainsRune("+|: \t", r) && (r < '─' || r > '╿'):
			return false
		}
	}
	return strokes > 1 && (strings.Contains(line, "|") || len(line) > 2*len(strings.Fields(line)))
}

// IsRowCount recognises "(6 rows)", "6 rows in set" and their like.
func IsRowCount(line string) bool {
	count, rest := text.Word(strings.Trim(line, "() "+bars))
	_, isCount := text.Natural(count)
	return isCount && (text.HasPrefixFold(rest, "row") || strings.HasPrefix(line, "(") && !strings.ContainsAny(rest, " "+bars))
}

// box is a table as a database's shell or Markdown draws it: a header, a rule,
// and rows that are split by bars or else line up with the gaps in the rule.
type box struct {
	top, header int
	framed      bool  // bars close each row at both ends
	starts      []int // where each column begins on the screen, without bars
}

func findBox(src string) (b box, ok bool) {
	var above string
	for number, line := range text.Lines(src) {
		if number > MaxTitleRows {
			break
		}
		if !isRule(line) {
			if above = line; b.top > 0 && b.header == 0 {
				b.header, b.framed = number, strings.IndexAny(line, bars) == 0
				if b.framed {
					return b, true
				}
				b = box{}
			}
			continue
		}
		switch {
		case strings.ContainsAny(above, bars):
			return box{top: number - 1, header: number - 1, framed: strings.IndexAny(above, bars) == 0}, true
		case above != "" && !IsComment(above) && len(strings.Fields(line)) > 1:
			return box{top: number - 1, header: number - 1, starts: columnStarts(rawLine(src, number))}, true
		}
		b.top, above = number, ""
	}
	return box{}, false
}

func rawLine(src string, number int) string {
	for line := range strings.Lines(src) {
		if number--; number == 0 {
			return strings.TrimRight(line, " \n")
		}
	}
	return ""
}

func columnStarts(rule string) (starts []int) {
	previous := ' '
	for at, r := range []rune(rule) {
		if previous == ' ' && r != ' ' {
			starts = append(starts, at)
		}
		previous = r
	}
	return starts
}

func unbox(src string) (*Sheet, bool) {
	b, ok := findBox(src)
	if !ok {
		return nil, false
	}
	var grid Grid
	var outside text.Tally
	number, rules, ended := 0, 0, false
	for raw := range strings.Lines(src) {
		number++
		line := strings.TrimSpace(raw)
		switch {
		case line == "":
		case isRule(line):
			if number > b.header {
				rules++
			}
		case number > b.header && IsRowCount(line) && len(b.split(raw)) < 2+len(b.starts):
			ended = true
		case ended, number < b.top, b.starts == nil && !strings.ContainsAny(line, bars):
			outside.Add(number, line)
		default:
			if row := b.split(raw); rules > 0 && !strings.Contains(line, "┆") || number == b.header || !areTypes(row) {
				grid.Add(number, row)
			} else {
				outside.Add(number, line)
			}
		}
	}
	t := grid.Sheet("boxed table")
	t.Boxed, t.outside = true, outside
	if rules > 1 || rules == 1 && b.top == b.header { // else the only rule closes the box
		t.Header = b.header
	}
	return t, true
}

// areTypes recognises the row below a header that gives each column's type.
func areTypes(row []string) bool {
	return !slices.ContainsFunc(row, func(cell string) bool {
		return !slices.Contains([]string{"", "---", "varchar", "str", "int", "i", "f", "double", "float", "boolean", "bool", "date", "timestamp"}, strings.TrimRight(cell, "0123456789"))
	})
}

var anyBar = strings.NewReplacer(`\|`, "\x00", "│", "|", "┃", "|", "║", "|", "┆", "|")

func (b box) split(line string) (row []string) {
	if b.starts != nil {
		row = b.splitAtStarts(line)
	} else {
		if line = anyBar.Replace(strings.TrimSpace(line)); b.framed {
			line = strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|")
		}
		row = strings.SplitN(line, "|", MaxCells+1)
	}
	for i, cell := range row {
		if row[i] = strings.ReplaceAll(strings.TrimSpace(cell), "\x00", "|"); row[i] == "NULL" {
			row[i] = ""
		} else if b.top == b.header && b.starts == nil {
			row[i] = withoutMarkup(row[i])
		}
	}
	return row
}

// withoutMarkup drops Markdown's marks for code and bold, where they come in pairs.
func withoutMarkup(cell string) string {
	for _, mark := range []string{"`", "**"} {
		if strings.HasPrefix(cell, mark) && len(cell) > 2*len(mark) && strings.Count(cell, mark)%2 == 0 {
			cell = strings.ReplaceAll(cell, mark, "")
		}
	}
	return cell
}

// splitAtStarts cuts at the last space before each column, since a rule may be
// narrower than a column that is set to the right.
func (b box) splitAtStarts(line string) (row []string) {
	column, start, space := 0, 0, 0
	for at, r := range line {
		for len(row)+1 < len(b.starts) && column >= b.starts[len(row)+1] {
			row, start = append(row, line[start:space]), space
		}
		if r == ' ' {
			space = at
		}
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			column += 2
		case !unicode.Is(unicode.Mn, r):
			column++
		}
	}
	return append(row, line[start:])
}
