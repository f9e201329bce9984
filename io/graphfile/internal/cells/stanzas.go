package cells

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// cutField splits "Depends: a", "table = a" or "child | a".
func cutField(line string) (key, value string, ok bool) {
	at := strings.IndexAny(line, ":=|")
	if at <= 0 || at+1 < len(line) && line[at+1] != ' ' {
		return "", "", false
	}
	key = strings.TrimSpace(line[:at])
	return key, strings.TrimSpace(line[at+1:]), !strings.ContainsAny(key, " \t,#")
}

func endsStanza(line string) bool {
	return line == "" || strings.HasPrefix(line, "-[") || strings.HasPrefix(line, "---") || strings.HasPrefix(line, "***")
}

// hasStanzas recognises a block of fields, and then another that opens with the same key.
func hasStanzas(src string) bool {
	first, fields, ended := "", 0, false
	for number, line := range text.Lines(src) {
		key, _, isField := cutField(line)
		switch {
		case number > SampleLines:
			return false
		case endsStanza(line):
			ended = fields > 0
		case ended:
			return fields > 1 && isField && key == first
		case fields == 0 && !isField, fields > 0 && isField && key == first:
			return false
		case fields == 0:
			first, fields = key, 1
		case isField:
			fields++
		}
	}
	return false
}

// fromStanzas makes a row of each block of fields, as package indices and database shells print them.
func fromStanzas(src string) *Sheet {
	const mostKeys = 100
	var keys []string
	var rows []Row
	var unread text.Tally
	number, column := 0, -1
	for raw := range strings.Lines(src) {
		number++
		line := strings.TrimSpace(raw)
		key, value, isField := cutField(line)
		switch at := slices.Index(keys, key); {
		case endsStanza(line):
			column = -1
		case isField && (at >= 0 || len(keys) < mostKeys):
			if column < 0 {
				rows = append(rows, Row{Line: number})
			}
			if column = at; at < 0 {
				keys, column = append(keys, key), len(keys)
			}
			r := &rows[len(rows)-1]
			r.Cells = append(r.Cells, make([]string, max(0, column+1-len(r.Cells)))...)
			r.Cells[column] = value
		case column >= 0 && raw[0] == ' ' && strings.HasSuffix(rows[len(rows)-1].Cells[column], ",") && len(rows[len(rows)-1].Cells[column]) < longestLook:
			rows[len(rows)-1].Cells[column] += " " + line
		default:
			unread.Add(number, line)
		}
	}
	var grid Grid
	grid.Add(1, keys)
	for _, r := range rows {
		grid.Add(r.Line, r.Cells)
	}
	t := grid.Sheet("blocks of fields")
	t.Header, t.Boxed, t.outside = 1, true, unread
	return t
}
