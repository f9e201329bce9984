package nested

import (
	"iter"
	"slices"

	"cutline/io/graphfile/internal/cells"
)

// Sheet lays JSON out as a table, if it is a list of flat objects or of lists.
func Sheet(src string) (*cells.Sheet, bool) {
	if !SniffJSON(src) || validate(src) != nil {
		return nil, false
	}
	top := slices.Collect(value{src, 1}.sequence())
	if len(top) == 1 {
		return sheetOf(top[0].items())
	}
	return sheetOf(slices.Values(top))
}

func sheetOf(elements iter.Seq[value]) (*cells.Sheet, bool) {
	const mostKeys = 200
	var keys []string
	for element := range elements {
		for key := range element.members() {
			if len(keys) < mostKeys && !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	var grid cells.Grid
	if keys != nil {
		grid.Add(1, keys)
	}
	for element := range elements {
		if element.isObject() != (keys != nil) || !element.isObject() && !element.isArray() {
			return nil, false
		}
		row := make([]string, len(keys))
		for key, v := range element.members() {
			if at := slices.Index(keys, key); at >= 0 {
				row[at] = v.String()
			}
		}
		for item := range element.items() {
			row = append(row, item.String())
		}
		grid.Add(element.line, row)
	}
	sheet := grid.Sheet("as a table")
	if keys != nil {
		sheet.Header = 1
	}
	return sheet, len(keys) != 1 && len(sheet.Sample) > 0
}
