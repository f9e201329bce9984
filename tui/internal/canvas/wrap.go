package canvas

import (
	"cmp"
	"slices"
	"strings"
)

const noBreakSpace = "\u00a0"

// Unbroken keeps text on one line when it is wrapped.
func Unbroken(text string) string { return strings.ReplaceAll(text, " ", noBreakSpace) }

// Wrap breaks spans into lines of a's width, at spaces where it can.
func (a Area) Wrap(spans ...Span) [][]Span {
	var lines [][]Span
	var line, word []Span
	used := 0
	endWord := func() {
		width := a.Width(word...)
		if used > 0 && used+1+width > a.W {
			lines, line, used = append(lines, line), nil, 0
		}
		if used > 0 && len(word) > 0 {
			line, used = append(line, Plain.Say(" ")), used+1
		}
		line, used, word = append(line, word...), used+width, nil
	}
	for _, span := range spans {
		for i, piece := range strings.Split(span.Text, " ") {
			if i > 0 {
				endWord()
			}
			for j, part := range a.divide(strings.ReplaceAll(piece, noBreakSpace, " ")) {
				if j > 0 {
					endWord()
				}
				word = append(word, span.Ink.Say(part))
			}
		}
	}
	endWord()
	if len(line) > 0 {
		lines = append(lines, line)
	}
	return lines
}

// Paragraph draws wrapped spans from row y, and returns the row after them.
func (a Area) Paragraph(y int, spans ...Span) int {
	lines := a.Wrap(spans...)
	for i, line := range lines {
		if y == a.H-1 && i < len(lines)-1 {
			line = append(line, Dim.Say(" …"))
		}
		a.Line(0, y, line...)
		y++
	}
	return y
}

// joints join the words of a long name, such as a path.
const joints = "/\\._-: "

// wordsOf splits a name after each joint.
func wordsOf(name string) (words []string) {
	for name != "" {
		end := cmp.Or(strings.IndexAny(name, joints)+1, len(name))
		words, name = append(words, name[:end]), name[end:]
	}
	return words
}

// divide breaks a name that is wider than a into lines, at its joints.
func (a Area) divide(name string) (lines []string) {
	if name != "" && a.Width(Plain.Say(name)) <= a.W {
		return []string{name}
	}
	used := 0
	for _, word := range wordsOf(name) {
		width := a.Width(Plain.Say(word))
		if used += width; len(lines) == 0 || used > a.W {
			lines, used = append(lines, ""), width
		}
		lines[len(lines)-1] += a.Shorten(word, max(a.W, 1))
	}
	return lines
}

// Tail fits a name into width cells by leaving out whole words from its start, which long paths have in common.
func (a Area) Tail(name string, width int) string {
	if a.Width(Plain.Say(name)) <= width {
		return name
	}
	tail := ""
	for _, word := range slices.Backward(wordsOf(name)) {
		if tail != "" && a.Width(Plain.Say("…"+word+tail)) > width {
			return "…" + tail
		}
		tail = word + tail
	}
	return name
}
