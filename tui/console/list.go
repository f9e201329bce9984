package console

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"cutline/assets"
	"cutline/model"
)

// Examples lists the built-in graphs.
func (c *Console) Examples() error {
	rows := [][]string{{"GRAPH", "SUITS", "ABOUT"}}
	for _, example := range assets.Examples() {
		rows = append(rows, []string{example.Usage, string(example.Problem), example.About})
	}
	return c.printText(c.table(rows) + "\nOpen one with `cutline example:grid:4x5`. A size left out gets a small default; --seed picks among random graphs.\n")
}

// table aligns rows of equal length. On a terminal the last column wraps in place.
func (c *Console) table(rows [][]string) string {
	const gutter, narrowest = 2, 24
	last := len(rows[0]) - 1
	widths, indent := make([]int, last), 0
	for column := range widths {
		for _, row := range rows {
			widths[column] = max(widths[column], ansi.StringWidth(model.Printable(row[column]))+gutter)
		}
		indent += widths[column]
	}
	columns, _ := terminalWidth(c.Out)
	var text strings.Builder
	for _, row := range rows {
		for column, width := range widths {
			cell := model.Printable(row[column])
			text.WriteString(cell + strings.Repeat(" ", width-ansi.StringWidth(cell)))
		}
		cell := model.Printable(row[last])
		if room := columns - indent - 1; room >= narrowest {
			cell = strings.ReplaceAll(ansi.Wordwrap(cell, room, ""), "\n", "\n"+strings.Repeat(" ", indent))
		}
		fmt.Fprintln(&text, cell)
	}
	return text.String()
}

// Lessons lists the built-in lessons.
func (c *Console) Lessons() error {
	rows := [][]string{{"", "NAME", "LESSON"}}
	for i, lesson := range assets.Lessons() {
		rows = append(rows, []string{fmt.Sprint(i + 1), lesson.Name, lesson.Title})
	}
	return c.printText(c.table(rows) + "\nStart one with `cutline lesson NAME`, or your own with `cutline lesson FILE`.\n")
}
