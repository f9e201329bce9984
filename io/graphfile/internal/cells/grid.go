package cells

import "strings"

// Grid collects rows that were split some other way, as in a workbook.
type Grid struct {
	csv   strings.Builder
	lines int
}

var oneLine = strings.NewReplacer(`"`, `""`, "\r\n", " ", "\n", " ", "\r", " ")

// Add puts a row on a line, or on the next free one.
func (g *Grid) Add(line int, cells []string) {
	for ; g.lines+1 < line; g.lines++ {
		g.csv.WriteByte('\n')
	}
	for i, cell := range cells {
		if i > 0 {
			g.csv.WriteByte(',')
		}
		if cell != "" {
			g.csv.WriteByte('"')
			_, _ = oneLine.WriteString(&g.csv, cell) // a strings.Builder cannot fail
			g.csv.WriteByte('"')
		}
	}
	g.csv.WriteByte('\n')
	g.lines++
}

// Size is the room that the rows take, in bytes.
func (g *Grid) Size() int { return g.csv.Len() }

// Sheet ends the grid. The kind opens the summary.
func (g *Grid) Sheet(kind string) *Sheet {
	t := &Sheet{Src: g.csv.String(), dialect: dialect{Separator: ','}, kind: kind}
	t.takeSample()
	return t
}
