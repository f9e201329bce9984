package cells

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// printedFrame cuts a data frame as R and pandas print it: a number before
// each row, and every cell flush right below its heading. Only the places of
// the cells tell a space in a name from one between two.
func printedFrame(src string) (*Sheet, bool) {
	top, body, _ := strings.Cut(src, "\n")
	if !strings.HasPrefix(top, "  ") || len(top) > longestLook || strings.ContainsAny(top, "\t\"") {
		return nil, false
	}
	header := []rune(strings.TrimRight(top, " "))
	var ends []int
	for end := 1; end <= len(header); end++ {
		if endsWord(header, end) {
			ends = append(ends, end)
		}
	}
	for _, line := range text.Content(body, "") {
		first, _, _ := strings.Cut(line, " ")
		row := []rune(line)
		if _, numbered := text.Natural(first); !numbered || len(row) != len(header) {
			return nil, false
		}
		ends = slices.DeleteFunc(ends, func(end int) bool { return end <= len(first) || !endsWord(row, end) }) // a heading may hold a space
	}
	if len(ends) < 2 {
		return nil, false
	}
	var grid Grid
	for number, line := range text.Content(src, "") {
		if number == 1 {
			line = string(header)
		}
		first, _, _ := strings.Cut(line, " ")
		row, cells, start := []rune(line), []string{first}, len(first)
		for _, end := range ends {
			cells, start = append(cells, strings.TrimSpace(string(row[start:end]))), end
		}
		grid.Add(number, cells)
	}
	frame := alignedSheet(&grid)
	return frame, len(frame.Sample) > 1
}

func endsWord(line []rune, end int) bool {
	return line[end-1] != ' ' && (end == len(line) || line[end] == ' ')
}
