package cells

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

const (
	// SampleLines is how many lines the evidence for a reading comes from.
	SampleLines = 1000
	// MaxTitleRows is how far down a table may start.
	MaxTitleRows = 12

	longestLook = 4096 // bytes of a line that tell its separator

	// Delimiters are the separators of CSV and its kin, in order of trust.
	Delimiters = "\t;,|"
	// Arrows stands for the separator of "a -> b".
	Arrows = '>'
)

// FindSeparator picks what splits most of the first lines that split at all.
func FindSeparator(src string) byte {
	lines := outlines(src)
	if separator, ok := headerSeparator(lines); ok {
		return separator
	}
	votes, splittable := map[byte]int{}, 0
	for _, line := range lines {
		found := separatorsIn(line)
		for _, separator := range found {
			votes[separator]++
		}
		if len(found) > 0 {
			splittable++
		}
	}
	if 2*votes[Arrows] >= max(1, splittable) {
		return Arrows
	}
	best := byte(Spaces)
	for _, separator := range []byte(Delimiters) {
		if votes[separator] > votes[best] || best == Spaces && 2*votes[separator] >= max(1, splittable) {
			best = separator
		}
	}
	if votes['\t'] > 0 && (best == '\t' || best == Spaces) {
		return tabsOrSpaces(lines)
	}
	// Labels may hold the likeliest separator, as in "gi|12 gi|34".
	if best != Spaces && !joinsUp(lines, best) {
		for _, rival := range []byte(Delimiters + string(Spaces)) {
			if (rival == Spaces || votes[rival] >= votes[best]) && joinsUp(lines, rival) {
				return rival
			}
		}
	}
	return best
}

// joinsUp reports whether a separator makes arcs of which one starts where another ends.
func joinsUp(lines []string, separator byte) bool {
	tails, heads := map[string]bool{}, []string{}
	for _, line := range lines {
		cells := strings.SplitN(line, string(separator), 3)
		if separator == Spaces {
			if cells = text.Words(line, 3); len(cells) == 3 && !IsFigure(cells[2]) && cells[2] != "{}" {
				return false
			}
		}
		if len(cells) > 1 {
			tails[strings.TrimSpace(cells[0])], heads = true, append(heads, strings.TrimSpace(cells[1]))
		}
	}
	return slices.ContainsFunc(heads, func(head string) bool { return head != "" && tails[head] })
}

// outlines gives the first lines, with what is in quotes or braces blotted out.
func outlines(src string) (lines []string) {
	inQuotes := false
	for line := range strings.Lines(src) {
		if trimmed := strings.TrimSpace(line); trimmed == "" || !inQuotes && IsComment(trimmed) && !isMarkedWord(trimmed) {
			continue
		}
		continued := inQuotes
		if line, inQuotes = blot(line[:min(len(line), longestLook)], inQuotes); continued && len(lines) > 0 {
			lines[len(lines)-1] += line
		} else if lines = append(lines, line); len(lines) == SampleLines {
			break
		}
		inQuotes = inQuotes && len(lines[len(lines)-1]) < longestLook
	}
	if unmarked := slices.DeleteFunc(slices.Clone(lines), IsComment); len(unmarked) > 0 {
		return unmarked
	}
	return lines
}

func blot(line string, inQuotes bool) (string, bool) {
	out := []byte(strings.TrimRight(line, " \n"))
	for at, c := range out {
		opens := at == 0 || strings.IndexByte(Delimiters+` ">`, out[at-1]) >= 0
		switch {
		case c == '"' && (inQuotes || opens):
			inQuotes = !inQuotes
		case inQuotes && strings.IndexByte(Delimiters+" -=<>", c) >= 0:
			out[at] = '_'
		case !inQuotes && c == '{' && opens && out[len(out)-1] == '}':
			return string(out[:at]) + "{}", false
		case !inQuotes && c == '#' && at > 0 && out[at-1] == ' ' && strings.HasPrefix(line[at:], "# ") &&
			!strings.ContainsAny(line[:at], Delimiters):
			return strings.TrimSpace(string(out[:at])), false
		}
	}
	return string(out), inQuotes
}

// headerSeparator trusts a line that splits into well-known column names.
func headerSeparator(lines []string) (byte, bool) {
	for _, line := range lines[:min(len(lines), MaxTitleRows)] {
		if hint, ok := strings.CutPrefix(strings.Trim(line, `"`), "sep="); ok && len(hint) == 1 && strings.Contains(Delimiters, hint) {
			return hint[0], true
		}
		for _, separator := range []byte(Delimiters) {
			if from, _ := heading.Ends(strings.Split(line, string(separator))); from >= 0 {
				return separator, true
			}
		}
	}
	return 0, false
}

func separatorsIn(line string) (found []byte) {
	words := strings.Fields(line)
	if at, _ := findArrow(line); at > 0 && !strings.ContainsAny(strings.TrimSpace(line[:at]), "\t;|") &&
		strings.Count(line[:at], ",") == strings.Count(line[:at], ", ") {
		found = append(found, Arrows)
	}
	for _, separator := range []byte(Delimiters) {
		switch {
		case strings.IndexByte(line, separator) < 0:
		case separator == ';' && strings.IndexByte(line, ';') == len(line)-1 && len(words) > 1: // a b;
		case separator == ',' && commasAreInWords(line, words):
		default:
			found = append(found, separator)
		}
	}
	if len(found) == 0 && len(words) > 1 {
		found = append(found, Spaces)
	}
	return found
}

// commasAreInWords recognises "a b 1,5", "1,2 3,4" and "(1, 2) (3, 4)".
func commasAreInWords(line string, words []string) bool {
	if strings.HasPrefix(line, "(") && strings.Contains(line, ") (") {
		return true
	}
	numbers := 0
	for _, word := range words {
		if whole, fraction, ok := strings.Cut(word, ","); ok {
			if !build.IsNumber(whole) || !build.IsNumber(fraction) {
				return false
			}
			numbers++
		}
	}
	return len(words) > 2 || len(words) == 2 && numbers == 2
}

// tabsOrSpaces tells a table whose cells may be empty or hold spaces from a
// list that was typed with both kinds of blank, or aligned with runs of tabs.
func tabsOrSpaces(lines []string) byte {
	spacedCell, spacedLine, aligned, onlyNumbers := false, false, false, true
	widths := map[int]bool{}
	for _, line := range lines {
		line = strings.TrimRight(line, "\t")
		widths[len(strings.Fields(line))] = true
		if !strings.Contains(line, "\t") {
			spacedLine = spacedLine || strings.Contains(strings.TrimSpace(line), " ")
			continue
		}
		aligned = aligned || strings.Contains(line, "\t\t")
		for cell := range strings.SplitSeq(line, "\t") {
			if words := strings.Fields(cell); len(words) > 1 {
				spacedCell = true
				onlyNumbers = onlyNumbers && !slices.ContainsFunc(words, func(w string) bool { return !build.IsNumber(w) })
			}
		}
	}
	cornered := slices.ContainsFunc(lines[:min(len(lines), 2)], func(line string) bool { return strings.HasPrefix(line, "\t") })
	switch {
	case spacedCell && onlyNumbers:
	case spacedCell, cornered:
		return '\t'
	case !spacedLine && (!aligned || len(widths) > 1):
		return '\t'
	}
	return Spaces
}
