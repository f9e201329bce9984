package graphfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/archive"
	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// mostParts is how many files of an archive, or sheets of a workbook, are tried.
const mostParts = 16

// openZip finds the one graph in an archive.
func openZip(raw string, opts Options) (*file, error) {
	z, err := archive.Open(raw)
	switch {
	case err != nil:
		return nil, err
	case z.IsWorkbook():
		return openWorkbook(z, opts)
	case z.Has("mimetype") || z.Has("[Content_Types].xml"):
		return nil, errors.New("this is an office document, but no .xlsx workbook; save the sheet as CSV or .xlsx")
	}
	names := z.Names()
	if len(names) == 0 || len(names) > mostParts {
		return nil, fmt.Errorf("the zip archive holds %s that could be a graph; unpack it, and open the one that is", text.Count(len(names), "file", "files"))
	}
	var graphs []*file
	var found []string
	for _, name := range names {
		f, err := openMember(z, name)
		if err != nil && (len(names) == 1 || errors.Is(err, text.ErrTooLarge)) {
			return nil, fmt.Errorf("%s: %w", text.Quote(name), err)
		}
		if err == nil && (len(names) == 1 || f.holdsGraph(opts)) {
			graphs, found = append(graphs, f), append(found, name)
		}
	}
	if len(graphs) != 1 {
		return nil, fmt.Errorf("the zip archive holds %s among %s; unpack it, and open the one that you want",
			text.Count(len(graphs), "graph", "graphs"), text.QuoteAll(names))
	}
	graphs[0].notes = append(graphs[0].notes, "of the zip archive, "+text.Quote(found[0])+" was read")
	return graphs[0], nil
}

func openMember(z *archive.Zip, name string) (*file, error) {
	raw, err := z.Read(name)
	if err == nil {
		raw, err = text.Unpack(strings.NewReader(raw))
	}
	if err != nil {
		return nil, err
	}
	if text.IsZip(raw) {
		return nil, errors.New("this is an archive within an archive; unpack it first")
	}
	return decode(raw, name)
}

// openWorkbook takes the first sheet that is surely a graph, or else the first with cells.
func openWorkbook(z *archive.Zip, opts Options) (*file, error) {
	book, err := z.Workbook()
	if err != nil {
		return nil, err
	}
	var chosen *file
	at := 0
	for i := range min(len(book.Names), mostParts) {
		sheet, err := book.Sheet(i)
		if err != nil {
			return nil, fmt.Errorf("sheet %s: %w", text.Quote(book.Names[i]), err)
		}
		if len(sheet.Sample) == 0 {
			continue
		}
		f := &file{sheet: sheet}
		sure := len(book.Names) == 1 || f.holdsGraph(opts)
		if sure || chosen == nil {
			chosen, at = f, i
		}
		if sure {
			break
		}
	}
	if chosen == nil {
		return nil, build.ErrEmpty
	}
	if others := slices.Delete(book.Names, at, at+1); len(others) > 0 {
		chosen.notes = []string{"the workbook's other sheets were not read: " + text.QuoteAll(others)}
	}
	return chosen, nil
}

// holdsGraph tells a graph from the lists of vertices and the remarks that come with one.
func (f *file) holdsGraph(opts Options) bool {
	g, b, err := f.parse(opts)
	return err == nil && g.M() > 0 && !b.Unjoined
}
