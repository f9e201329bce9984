package graphfile

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/table"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// file is the text of a graph file, or the cells of one sheet of a workbook.
type file struct {
	path, name string // for errors, and for the graph
	extension  string
	src        string
	sheet      *cells.Sheet
	notes      []string // on how it was found and decoded
}

// open unpacks and decodes. Of an archive it takes the part that holds the graph.
func open(r io.Reader, path string, opts Options) (*file, error) {
	if _, known := formatNamed(opts.Format); !known && opts.Format != "" && opts.Format != "auto" {
		return nil, fmt.Errorf("there is no format %s; give --format one of %s", text.Quote(opts.Format), strings.Join(Formats(), ", "))
	}
	raw, err := text.Unpack(r)
	if err != nil {
		return nil, err
	}
	if text.IsZip(raw) {
		return openZip(raw, opts)
	}
	return decode(raw, path)
}

func decode(raw, path string) (*file, error) {
	src, note, err := text.Decode(raw)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(src) == "" {
		return nil, build.ErrEmpty
	}
	f := &file{extension: extension(path), src: src}
	if note != "" {
		f.notes = []string{note}
	}
	return f, nil
}

// read makes the graph. Its error offers the other readings that work.
func (f *file) read(opts Options) (*model.Graph, Info, error) {
	g, b, err := f.parse(opts)
	doubt := &Doubt{file: f, opts: opts, columns: b.Columns, ways: slices.Concat(build.Advice(err), b.Ways)}
	if err != nil {
		doubt.err = fmt.Errorf("%s: %w", model.Printable(f.path), err)
		doubt.tried() // now, so that printing the error takes no time
		return nil, Info{}, doubt
	}
	info := Info{Format: b.Format, Summary: b.Summary(), Notes: b.Notes(), Ranking: b.Ranking && g.Directed()}
	if b.Guess != "" {
		info.Doubt, doubt.chosen, doubt.err = doubt, g, fmt.Errorf("%s: %s", model.Printable(f.path), b.Guess)
	}
	return g, info, nil
}

func (f *file) parse(opts Options) (*model.Graph, *build.Builder, error) {
	choices, err := opts.choices()
	b := build.New(choices)
	for _, note := range f.notes {
		b.Note("%s", note)
	}
	if err == nil {
		err = f.feed(b, opts.Format)
	}
	if err = cmp.Or(b.Err(), err); err != nil {
		return nil, b, err
	}
	g, err := b.Finish(f.name)
	return g, b, err
}

func (f *file) feed(b *build.Builder, formatName string) (err error) {
	format, chosen := formatNamed(formatName)
	if f.sheet != nil {
		err = table.ReadSheet(f.sheet, format.name, b)
		b.Format = "xlsx"
		return err
	}
	if !chosen {
		if format, err = detect(f.src, f.extension, b); err != nil {
			return err
		}
	}
	if b.Format = format.name; format.title != "" {
		b.Fact("%s", format.title)
	}
	if chosen {
		b.Ways = append(b.Ways, build.Way{Format: "auto"})
	}
	return format.read(f.src, b)
}
