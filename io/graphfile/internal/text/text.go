// Package text turns a file's bytes into clean text, and holds what every
// reader needs to walk through it and to word its messages.
package text

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"cutline/model"
)

// MaxDepth limits how deep brackets, subgraphs and elements may nest.
const MaxDepth = 200

// Errorf describes a fault at a line of the file.
func Errorf(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: "+format, append([]any{line}, args...)...)
}

// TooDeep is the error for nesting past MaxDepth.
func TooDeep(line int) error {
	return Errorf(line, "the nesting passes the limit of %d levels; flatten the file", MaxDepth)
}

// Quote shows a piece of the file in a message, short and safe for a terminal.
func Quote(piece string) string { return `"` + Short(piece) + `"` }

// Short is Quote without the quotes.
func Short(piece string) string {
	const most = 40
	count := 0
	for at := range piece {
		if count++; count > most {
			piece = piece[:at] + "…"
			break
		}
	}
	return model.Printable(piece)
}

// QuoteAll lists the first few of some names.
func QuoteAll(names []string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(most, len(names))] {
		quoted = append(quoted, Quote(name))
	}
	if len(names) > most {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}

// Count writes a number with its noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

// Lines yields every line with its number, without the space around it.
func Lines(src string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(src) {
			if number++; !yield(number, strings.TrimSpace(line)) {
				return
			}
		}
	}
}

// Content is Lines without blank lines and those that open with one of the
// comment characters.
func Content(src, comments string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line := range Lines(src) {
			if line != "" && strings.IndexByte(comments, line[0]) < 0 && !yield(number, line) {
				return
			}
		}
	}
}

// FirstContent is the first line of Content, or "".
func FirstContent(src, comments string) string {
	for _, line := range Content(src, comments) {
		return line
	}
	return ""
}

// LastLine is the number of the last line that holds anything.
func LastLine(src string) int {
	return 1 + strings.Count(strings.TrimRight(src, " \t\n"), "\n")
}

// Word splits off the first word of a line.
func Word(line string) (word, rest string) {
	line = strings.TrimSpace(line)
	for at := range len(line) {
		if line[at] == ' ' || line[at] == '\t' {
			return line[:at], strings.TrimSpace(line[at:])
		}
	}
	return line, ""
}

// Words splits a line into at most limit words; the last holds all the rest.
func Words(line string, limit int) []string {
	words := make([]string, 0, limit)
	for line = strings.TrimSpace(line); line != "" && len(words) < limit-1; {
		var word string
		word, line = Word(line)
		words = append(words, word)
	}
	if line != "" {
		words = append(words, line)
	}
	return words
}

// Natural reads a whole number without a sign. One too large for an int comes
// back as the largest, which is past every limit.
func Natural(word string) (int, bool) {
	if word == "" || strings.ContainsFunc(word, func(r rune) bool { return r < '0' || r > '9' }) {
		return 0, false
	}
	n, _ := strconv.Atoi(word)
	return n, true
}

// Naturals reads a line of nothing but whole numbers, at most limit of them.
// It returns nil for any other line.
func Naturals(line string, limit int) []int {
	var numbers []int
	for _, word := range Words(line, limit) {
		n, ok := Natural(word)
		if !ok {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// HasPrefixFold is strings.HasPrefix in any letter case.
func HasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

// Tally counts the lines of some kind, for a note that names the first.
type Tally struct {
	Count, Line int
	Example     string
}

// Add counts one more.
func (t *Tally) Add(line int, example string) {
	if t.Count++; t.Count == 1 {
		t.Line, t.Example = line, example
	}
}

// Where names the first line, and says how many more there are.
func (t *Tally) Where() string {
	if t.Count == 1 {
		return fmt.Sprintf("line %d", t.Line)
	}
	return fmt.Sprintf("line %d and %d more", t.Line, t.Count-1)
}
