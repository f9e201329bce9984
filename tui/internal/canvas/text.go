package canvas

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"cutline/model"
)

// graphemes yields each visible grapheme with its width. All text on screen
// passes through here, so none of it can steer the terminal.
func (a Area) graphemes(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		rest := model.Printable(text)
		if a.Palette().ASCII {
			rest = asciiText(rest)
		}
		for rest != "" {
			grapheme, width := rest[:1], 1
			if rest[0] >= utf8.RuneSelf || len(rest) > 1 && rest[1] >= utf8.RuneSelf {
				grapheme, width = ansi.FirstGraphemeCluster(rest, ansi.GraphemeWidth)
			}
			rest = rest[len(grapheme):]
			if width > 0 && !yield(grapheme, width) {
				return
			}
		}
	}
}

// Width is the number of cells that the spans take.
func (a Area) Width(spans ...Span) int {
	total := 0
	for _, span := range spans {
		for _, width := range a.graphemes(span.Text) {
			total += width
		}
	}
	return total
}

// Text draws text, clipped at the edges, and returns the column after it.
func (a Area) Text(x, y int, text string, ink Ink) int {
	for grapheme, width := range a.graphemes(text) {
		if x+width > a.W {
			return a.W + 1
		}
		if a.holds(x, y, width) {
			cells := a.canvas.claim(a.x+x, a.y+y, width)
			for i := range cells {
				cells[i] = cell{glyph: covered, ink: ink}
			}
			cells[0].glyph = a.canvas.glyphOf(grapheme)
		}
		x += width
	}
	return x
}

// Line draws spans, and returns the column after them. If they do not fit, an
// ellipsis follows the last whole word, or cuts the first if even that is too long.
func (a Area) Line(x, y int, spans ...Span) int {
	start := x
	if start >= a.W {
		return a.W
	}
	for _, span := range spans {
		if x = a.Text(x, y, span.Text, span.Ink); x > a.W {
			end := a.lastWordEnd(start, y)
			a.Repeat(end, y, a.W, " ", Plain)
			a.Put(end, y, "…", span.Ink)
			return a.W
		}
	}
	return x
}

// lastWordEnd is the last blank after a word that lies past column start. Failing
// that it is the column after the last joint, or else the last column.
func (a Area) lastWordEnd(start, y int) int {
	end := a.W - 1
	for x := start + 1; x < a.W; x++ {
		if a.holds(x-1, y, 1) && !a.Blank(x-1, y) && strings.ContainsRune(joints, a.cell(x-1, y).glyph) {
			end = x
		}
	}
	for x := start + 1; x < a.W; x++ {
		if a.Blank(x, y) && !a.Blank(x-1, y) {
			end = x
		}
	}
	return end
}

// Right draws spans that end before column end, and returns where they start.
func (a Area) Right(end, y int, spans ...Span) int {
	x := max(0, end-a.Width(spans...))
	a.Sub(0, 0, end, a.H).Line(x, y, spans...)
	return x
}

// Center draws spans around column x, shifted if need be to stay inside.
func (a Area) Center(x, y int, spans ...Span) {
	width := a.Width(spans...)
	a.Line(max(0, min(x-width/2, a.W-width)), y, spans...)
}

// Shorten fits text into width cells. It keeps both ends, since long labels
// and paths often differ only at one of them.
func (a Area) Shorten(text string, width int) string {
	if a.Width(Plain.Say(text)) <= width {
		return text
	}
	var pieces []string
	var widths []int
	for grapheme, w := range a.graphemes(text) {
		pieces, widths = append(pieces, grapheme), append(widths, w)
	}
	head, tail := 0, len(pieces)
	for room := width - 1; ; {
		next := tail - 1
		if head < len(pieces)-tail {
			next = head
		}
		if room -= widths[next]; room < 0 {
			return strings.Join(pieces[:head], "") + "…" + strings.Join(pieces[tail:], "")
		}
		if next == head {
			head++
		} else {
			tail--
		}
	}
}
