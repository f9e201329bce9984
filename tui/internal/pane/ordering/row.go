package ordering

import (
	"cmp"
	"strings"
	"unicode"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// row is where the visible vertices lie.
type row struct {
	first, count        int
	nodeWidth, nodeRows int
	pitch, margin       int
	y                   int // the vertices' top line
}

func (r row) shows(place int) bool { return place >= r.first && place < r.first+r.count }

func (r row) x(place int) int { return r.margin + (place-r.first)*r.pitch + r.nodeWidth/2 }

// gapX is the middle of the space after a place.
func (r row) gapX(gap int) int {
	return r.margin + (gap-r.first)*r.pitch + r.nodeWidth + (r.pitch-r.nodeWidth-1)/2
}

// laneY is the line of a lane, counted from the free line that holds the arrowheads.
func (r row) laneY(lane int) int {
	if lane > 0 {
		return r.y - 1 - lane
	}
	return r.y + r.nodeRows - lane
}

// layRow shows the whole graph if its labels can be folded to fit, and else a stretch of it.
func layRow(a canvas.Area, s stage) row {
	const narrowest, whenScrolling, widestGap = 5, 8, 13
	longest := max(1, a.Width(canvas.Plain.Say(s.Index.Longest)))
	for place := range min(s.N(), 64) {
		longest = max(longest, a.Width(canvas.Plain.Say(s.Label(place))))
	}
	gap := 1
	if s.ShowsWeights() {
		gap = 3
	} else if longest > 3 {
		gap = 2
	}
	label := (a.W+gap)/s.N() - 2 - gap
	if label < narrowest {
		label = whenScrolling
	}
	if s.FullLabels {
		label = max(whenScrolling, a.W/2-6)
	}
	label = min(label, longest)
	r := row{nodeWidth: label + 2, nodeRows: min((longest+label-1)/label, 1+min(a.H/12, 2)), count: s.N()}
	r.pitch = min(r.nodeWidth+widestGap, (a.W-r.nodeWidth)/max(s.N()-1, 1))
	if r.pitch < r.nodeWidth+gap {
		r.pitch = r.nodeWidth + 2
		if s.ShowsWeights() || label < 3 {
			r.pitch++
		}
		r.count = min(s.N(), max(1, (a.W+1)/r.pitch))
		r.first = view.Window(s.middle(), s.N(), r.count)
	}
	r.margin = (a.W - (r.count-1)*r.pitch - r.nodeWidth) / 2
	return r
}

// middle is the place to centre on.
func (s stage) middle() int {
	if s.Center >= 0 {
		return s.Center
	}
	if gap := s.MarkedGap(); gap >= 0 {
		return gap
	}
	return cmp.Or(s.Split, s.Widest)
}

// foldLabel breaks a label into at most rows lines: between its words where
// that fits, else anywhere, and last by leaving out the middle of what remains.
func foldLabel(a canvas.Area, label string, width, rows int) []string {
	for _, betweenWords := range []bool{true, false} {
		var lines []string
		rest := []rune(label)
		for len(lines) < rows-1 && a.Width(canvas.Plain.Say(string(rest))) > width {
			end := lineEnd(a, rest, width, betweenWords)
			lines, rest = append(lines, strings.TrimSpace(string(rest[:end]))), rest[end:]
		}
		if last := strings.TrimSpace(string(rest)); !betweenWords || a.Width(canvas.Plain.Say(last)) <= width {
			return append(lines, a.Shorten(last, width))
		}
	}
	return nil
}

func lineEnd(a canvas.Area, text []rune, width int, betweenWords bool) int {
	end, wordEnd := 1, 0
	for next := 1; next < len(text) && a.Width(canvas.Plain.Say(string(text[:next]))) <= width; next++ {
		before, after := text[next-1], text[next]
		if unicode.In(after, unicode.M, unicode.Cf) || unicode.Is(unicode.Cf, before) {
			continue // they form one character
		}
		end = next
		if unicode.IsLower(before) && unicode.IsUpper(after) || unicode.IsPunct(before) || before == ' ' || after == ' ' {
			wordEnd = next
		}
	}
	if betweenWords && wordEnd > 0 {
		return wordEnd
	}
	return end
}
