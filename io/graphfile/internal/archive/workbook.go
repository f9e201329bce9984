package archive

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// The cells' values are all that a graph needs. Reading those takes less code
// than would pay for a spreadsheet library, which every run would have to load.

const workbookPart = "xl/workbook.xml"

// IsWorkbook recognises an .xlsx file.
func (z *Zip) IsWorkbook() bool { return z.Has(workbookPart) }

// Workbook is the visible sheets of an .xlsx file.
type Workbook struct {
	Names  []string
	zip    *Zip
	parts  []string
	shared []string
}

// richText is a string in a workbook, whole or in runs of one style each.
type richText struct {
	Text string   `xml:"t"`
	Runs []string `xml:"r>t"`
}

func (r richText) String() string {
	return strings.ReplaceAll(r.Text+strings.Join(r.Runs, ""), "_x000D_", "")
}

// Workbook reads the list of sheets.
func (z *Zip) Workbook() (*Workbook, error) {
	w, targets := &Workbook{zip: z}, map[string]string{}
	type relationship struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	}
	type sheet struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	}
	sharedPart := ""
	err := each(z, "xl/_rels/workbook.xml.rels", "Relationship", func(r relationship) error {
		part, absolute := strings.CutPrefix(r.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		if targets[r.ID] = part; path.Base(r.Type) == "sharedStrings" {
			sharedPart = part
		}
		return nil
	})
	if err == nil && sharedPart != "" {
		err = each(z, sharedPart, "si", func(s richText) error {
			w.shared = append(w.shared, s.String())
			return nil
		})
	}
	return w, cmp.Or(err, each(z, workbookPart, "sheet", func(s sheet) error {
		if s.State == "" || s.State == "visible" {
			w.Names, w.parts = append(w.Names, s.Name), append(w.parts, targets[s.ID])
		}
		return nil
	}))
}

// each decodes the elements of one name in a part, one at a time.
func each[T any](z *Zip, part, name string, read func(T) error) error {
	content, err := z.Read(part)
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(strings.NewReader(content))
	for depth := 0; depth <= text.MaxDepth; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damaged(err)
		}
		switch token := token.(type) {
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if token.Name.Local != name {
				depth++
				continue
			}
			var element T
			if err := decoder.DecodeElement(&element, &token); err != nil {
				return damaged(err)
			}
			if err := read(element); err != nil {
				return err
			}
		}
	}
	return text.TooDeep(1)
}

type sheetCell struct {
	Place  string   `xml:"r,attr"`
	Type   string   `xml:"t,attr"`
	Value  *string  `xml:"v"`
	Rule   *string  `xml:"f"`
	Inline richText `xml:"is"`
}

type sheetRow struct {
	Number int         `xml:"r,attr"`
	Cells  []sheetCell `xml:"c"`
}

// Sheet reads the sheet with an index. Its lines are the rows' numbers.
func (w *Workbook) Sheet(index int) (*cells.Sheet, error) {
	const mostRows, mostColumns = 1 << 20, 1 << 14 // of the format
	var grid cells.Grid
	err := each(w.zip, w.parts[index], "row", func(r sheetRow) error {
		var values []string
		size := 0
		for _, c := range r.Cells {
			column := max(columnOf(c.Place), len(values))
			value, err := w.value(c, max(1, r.Number))
			if size += len(value); err != nil || column >= mostColumns || r.Number > mostRows || grid.Size()+size > text.MaxBytes {
				return cmp.Or(err, text.ErrTooLarge)
			}
			values = append(append(values, make([]string, column-len(values))...), value)
		}
		grid.Add(r.Number, values)
		return nil
	})
	return grid.Sheet("sheet " + text.Quote(w.Names[index])), err
}

// columnOf reads the "AB" of "AB12" as a column from 0.
func columnOf(place string) int {
	column := 0
	for _, r := range place[:min(len(place), 4)] {
		if r >= 'A' && r <= 'Z' {
			column = 26*column + int(r-'A') + 1
		}
	}
	return column - 1
}

func (w *Workbook) value(c sheetCell, line int) (string, error) {
	switch {
	case c.Rule != nil && (c.Value == nil || *c.Value == "" && c.Type != "str"):
		return "", text.Errorf(line, "the formula in %s was never calculated; open the workbook in a spreadsheet and save it", text.Quote(c.Place))
	case c.Value == nil:
		return c.Inline.String(), nil
	case c.Type == "s":
		if at, ok := text.Natural(*c.Value); ok && at < len(w.shared) {
			return w.shared[at], nil
		}
		return "", text.Errorf(line, "the text of the cell %s is missing; save the workbook again", text.Quote(c.Place))
	case c.Type == "b":
		return strings.ToUpper(strconv.FormatBool(*c.Value == "1")), nil
	}
	// A spreadsheet stores 0.1 as 0.10000000000000001, and shows 15 digits.
	if number, err := strconv.ParseFloat(*c.Value, 64); err == nil && (c.Type == "" || c.Type == "n") && strings.Contains(*c.Value, ".") {
		return strconv.FormatFloat(number, 'g', 15, 64), nil
	}
	return *c.Value, nil
}
