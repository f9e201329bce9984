package cells

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// groupMarks set thousands apart in any convention.
const groupMarks = " '’\u00a0\u202f"

// Figures is how a table writes numbers: 1,234.5 or 1.234,5.
type Figures struct{ decimalComma bool }

// Standard rewrites a number with a decimal point and no groups. Anything
// else comes back as it is.
func (f Figures) Standard(cell string) string {
	number, _ := f.convert(strings.TrimSpace(cell))
	return number
}

func (f Figures) convert(cell string) (number string, ok bool) {
	point, group := ".", ","
	if f.decimalComma {
		point, group = ",", "."
	}
	if !strings.ContainsFunc(cell, func(r rune) bool { return r != '.' && (r < '0' || r > '9') || r == '.' && f.decimalComma }) {
		return cell, strings.Count(cell, ".") < 2 && strings.Trim(cell, ".") != ""
	}
	whole, fraction, pointed := strings.Cut(cell, point)
	if strings.ContainsAny(whole, group+groupMarks) {
		groups := strings.FieldsFunc(whole, func(r rune) bool { return strings.ContainsRune(group+groupMarks, r) })
		if !areThousands(groups) {
			return cell, false
		}
		whole = strings.Join(groups, "")
	}
	if number = whole; pointed {
		number += "." + fraction
	}
	if !build.IsNumber(number) {
		return cell, false
	}
	return number, true
}

func areThousands(groups []string) bool {
	for i, group := range groups {
		if i == 0 {
			group = strings.TrimLeft(group, "+-−")
		}
		if _, ok := text.Natural(group); !ok || len(group) > 3 || i > 0 && len(group) < 3 || i == 0 && group[0] == '0' {
			return false
		}
	}
	return len(groups) > 1
}

// IsFigure reports whether a cell is a number in either convention.
func IsFigure(cell string) bool {
	_, byPoint := Figures{}.convert(cell)
	if byPoint {
		return true
	}
	_, byComma := Figures{decimalComma: true}.convert(cell)
	return byComma
}

// Unambiguous rewrites a number that can only have a decimal comma.
func Unambiguous(cell string) string {
	if _, byPoint := (Figures{}).convert(cell); byPoint {
		return cell
	}
	return Figures{decimalComma: true}.Standard(cell)
}

// Figures settles the convention for some columns. One number that only a
// single convention allows decides for all the doubtful ones, such as 1,234.
func (t *Sheet) Figures(b *build.Builder, start, firstColumn, endColumn int) (Figures, error) {
	if b.Unweighted && endColumn == firstColumn+1 || t.Separator != ';' && !strings.Contains(t.Src, ",") {
		return Figures{}, nil
	}
	var point, comma, eitherPoint, eitherComma text.Tally
	for r := range t.Rows(start) {
		for _, cell := range r.Cells[min(firstColumn, len(r.Cells)):min(endColumn, len(r.Cells))] {
			if !strings.ContainsAny(cell, ".,") {
				continue
			}
			_, byPoint := Figures{}.convert(cell)
			_, byComma := Figures{decimalComma: true}.convert(cell)
			switch {
			case byPoint && byComma && strings.Contains(cell, ","):
				eitherComma.Add(r.Line, cell)
			case byPoint && byComma:
				eitherPoint.Add(r.Line, cell)
			case byPoint:
				point.Add(r.Line, cell)
			case byComma:
				comma.Add(r.Line, cell)
			}
		}
	}
	switch {
	case point.Count > 0 && comma.Count > 0:
		return Figures{}, text.Errorf(comma.Line, "%s has a decimal comma, but %s on line %d has a decimal point; write all numbers alike",
			text.Quote(comma.Example), text.Quote(point.Example), point.Line)
	case comma.Count > 0:
		b.Fact("decimal commas")
		return Figures{decimalComma: true}, nil
	case point.Count > 0:
		return Figures{}, nil
	}
	return t.guessFigures(b, eitherPoint, eitherComma)
}

// guessFigures goes by the separator: spreadsheets use semicolons where the comma is decimal.
func (t *Sheet) guessFigures(b *build.Builder, points, commas text.Tally) (Figures, error) {
	switch {
	case commas.Count > 0 && t.Separator == ';':
		b.Note("the comma in %s (%s) was read as a decimal comma", text.Quote(commas.Example), commas.Where())
		return Figures{decimalComma: true}, nil
	case commas.Count > 0 && t.Separator == ',':
		b.Note("the comma in %s (%s) was read as setting thousands apart", text.Quote(commas.Example), commas.Where())
	case commas.Count > 0:
		return Figures{}, build.Advise(text.Errorf(commas.Line, "the comma in %s may be decimal or set thousands apart; "+
			"write a decimal point or no comma", text.Quote(commas.Example)), build.NoWeights)
	case points.Count > 0 && t.Separator == ';':
		b.Note("the point in %s (%s) was read as a decimal point", text.Quote(points.Example), points.Where())
	}
	return Figures{}, nil
}
