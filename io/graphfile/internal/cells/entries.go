package cells

import (
	"slices"
	"strings"
)

// IsBlankEntry recognises the ways to write "no arc" in a matrix, other than 0.
func IsBlankEntry(cell string) bool {
	return cell == "" || len(cell) <= 3 && (cell[0] > '9' || cell[0] < '0') &&
		slices.Contains([]string{"na", "n/a", "-", "--", "–", "—", ".", "·"}, strings.ToLower(cell))
}

// IsMark recognises a tick or a cross.
func IsMark(cell string) bool {
	switch strings.TrimSuffix(cell, "\uFE0F") {
	case "X", "x", "✓", "✔", "✅", "√", "×", "✕", "✗", "✘", "❌", "•", "●", "■", "*", "true", "True", "TRUE":
		return true
	}
	return false
}

// IsEntry reports whether a cell could stand in a matrix, if only on its diagonal.
func IsEntry(cell string) bool {
	return IsBlankEntry(cell) || IsFigure(cell) || IsMark(cell) || cell == `\` || strings.EqualFold(cell, "false")
}

// AreEntries is IsEntry for all of some cells.
func AreEntries(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !IsEntry(cell) })
}
