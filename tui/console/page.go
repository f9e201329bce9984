package console

import (
	"fmt"
	"strings"

	"cutline/tui/internal/view"

	"github.com/charmbracelet/x/ansi"
)

// page is text for a terminal, in sections that share its height.
type page struct {
	width, height int
	sections      []section
}

// section is a heading and entries. Those that do not fit give way to a count.
type section struct {
	heading   string
	count     int
	entry     func(i int) string // may hold several lines
	one, many string             // name what is counted
	// left counts what remains after so many entries, where an entry holds several.
	left  func(shown int) int
	minor bool // it gets one entry, and more only if the others need no room
}

func (p *page) say(text string) { p.sections = append(p.sections, section{heading: text}) }

// wrap breaks text at spaces only, so that names stay whole, and indents what follows a break.
func (p *page) wrap(text string) (lines []string) {
	for paragraph := range strings.Lines(text) {
		body := strings.TrimSpace(paragraph)
		margin := strings.Repeat(" ", strings.Index(paragraph, body))
		line := margin
		for i, word := range words(body) {
			switch {
			case i == 0:
				line += word
			case word != "" && ansi.StringWidth(line)+1+ansi.StringWidth(word) >= p.width:
				lines, line = append(lines, strings.TrimRight(line, " ")), margin+"  "+word
			default:
				line += " " + word
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// words splits text at its spaces, but leaves a short last column in one piece.
func words(text string) []string {
	const short = 32
	at := strings.LastIndex(text, "  ")
	if at < 0 || len(text)-at > short {
		return strings.Split(text, " ")
	}
	return append(strings.Split(text[:at+1], " "), text[at+2:])
}

// text is the whole page if that is not much above its height, and else as much as fits.
func (p *page) text() (text string, whole bool) {
	if text, whole = p.within(p.height * 3 / 2); whole {
		return text, true
	}
	return p.within(p.height)
}

// within deals out the rows an entry at a time, and reports whether all were shown.
func (p *page) within(rows int) (text string, whole bool) {
	shown, lines, room := make([]int, len(p.sections)), make([][]string, len(p.sections)), rows
	for i, s := range p.sections {
		lines[i] = p.wrap(s.heading)
		room -= len(lines[i]) + 1 + min(s.count, 1) // a blank line, and perhaps the count
	}
	for _, minor := range []bool{false, true} {
		for dealt := true; dealt; {
			dealt = false
			for i, s := range p.sections {
				if shown[i] == s.count || shown[i] > 0 && s.minor && !minor {
					continue
				}
				next := p.wrap(s.entry(shown[i]))
				isLast := shown[i] == s.count-1 // so the count needs no row
				if len(next) <= room || isLast && len(next) <= room+1 || shown[i] == 0 && len(next) <= rows/2 {
					lines[i], room, dealt = append(lines[i], next...), room-len(next), true
					shown[i]++
				}
			}
		}
	}
	var blocks []string
	whole = true
	for i, s := range p.sections {
		if left := s.count - shown[i]; left > 0 {
			if s.left != nil {
				left = s.left(shown[i])
			}
			lines[i], whole = append(lines[i], fmt.Sprintf("  … and %s", view.Plural(left, "more "+s.one, "more "+s.many))), false
		}
		blocks = append(blocks, strings.Join(lines[i], "\n"))
	}
	return strings.Join(blocks, "\n\n") + "\n", whole
}

// columns aligns rows of cells, for a page. A column is as wide as those of its
// first cells that leave room for the others; a longer cell pushes them along.
func (p *page) columns(count int, row func(i int) []string) func(i int) string {
	var widths []int
	for i := range min(count, 2*p.height) {
		cells := row(i)
		if widths == nil {
			widths = make([]int, len(cells))
		}
		wider, total := make([]int, len(cells)), 0
		for column, cell := range cells {
			if wider[column] = max(widths[column], ansi.StringWidth(cell)); wider[column] > 0 {
				total += 2 + wider[column]
			}
		}
		if total < p.width {
			widths = wider
		}
	}
	return func(i int) (line string) {
		end := 0
		for column, cell := range row(i) {
			if cell != "" {
				line += strings.Repeat(" ", 2+max(0, end-ansi.StringWidth(line))) + cell
			}
			if widths[column] > 0 {
				end += 2 + widths[column]
			}
		}
		return line
	}
}
