// Package graphfile reads the graph files that people have, and writes graphs
// so that they read back unchanged. docs/formats.md gives the rules.
package graphfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// Options override what a file suggests. The zero value overrides nothing.
type Options struct {
	Format               string   // one of Formats, or "" to recognise it
	Directed, Undirected bool     // at most one
	Weight               string   // the column or attribute with the weights, or "none"
	Columns              []string // from, to and perhaps weight: names, or numbers from 1
	Repeats              string   // "add" or "" adds the weights of a repeated arc, and "once" counts it once
}

// Info says how a file was read. Its text is safe to print to a terminal.
type Info struct {
	Format  string   // one of Formats
	Summary string   // one line: what was understood
	Notes   []string // what was merged, skipped, rounded or guessed
	Ranking bool     // an arc means "beats", as in ballots and results
	Doubt   *Doubt   // set if a guess decided which arcs there are
}

// ErrEmpty is matched by the error for a file that names no vertex.
var ErrEmpty = build.ErrEmpty

// Load reads the graph in a file.
func Load(path string, opts Options) (*model.Graph, Info, error) {
	file, err := os.Open(path)
	if err != nil {
		if failure, ok := errors.AsType[*fs.PathError](err); ok {
			err = failure.Err
		}
		return nil, Info{}, fmt.Errorf("cannot open %s: %w; check the path", model.Printable(path), err)
	}
	defer func() { _ = file.Close() }()
	switch stat, err := file.Stat(); {
	case err == nil && stat.IsDir():
		return nil, Info{}, fmt.Errorf("cannot open %s: it is a folder; name a file in it", model.Printable(path))
	case err == nil && stat.Size() > text.MaxBytes:
		return nil, Info{}, fmt.Errorf("%s: %w", model.Printable(path), text.ErrTooLarge)
	}
	return read(file, path, filepath.Base(path), opts)
}

// Read reads a graph from r. The name becomes the graph's and opens every
// error, and its extension is a hint at the format. If the text could be read
// but not understood, the error is a *Doubt.
func Read(r io.Reader, name string, opts Options) (*model.Graph, Info, error) {
	return read(r, name, name, opts)
}

func read(r io.Reader, path, name string, opts Options) (*model.Graph, Info, error) {
	if _, err := opts.choices(); err != nil {
		return nil, Info{}, err
	}
	f, err := open(r, path, opts)
	if err != nil {
		return nil, Info{}, fmt.Errorf("%s: %w", model.Printable(path), err)
	}
	f.path, f.name = path, name
	return f.read(opts)
}

func (o Options) choices() (build.Choices, error) {
	c := build.Choices{Directed: o.Directed, Undirected: o.Undirected, WeightName: strings.TrimSpace(o.Weight)}
	if o.Directed && o.Undirected {
		return c, errors.New("--directed and --undirected contradict each other; give one")
	}
	if c.Once = strings.EqualFold(o.Repeats, "once"); !c.Once && o.Repeats != "" && !strings.EqualFold(o.Repeats, "add") {
		return c, fmt.Errorf("--repeats takes add or once, not %s", text.Quote(o.Repeats))
	}
	columns := slices.Clone(o.Columns)
	for i := range columns {
		columns[i] = strings.TrimSpace(columns[i])
	}
	if len(columns) == 1 || len(columns) > 3 || slices.Contains(columns, "") {
		return c, errors.New("--columns takes FROM,TO or FROM,TO,WEIGHT: names, or numbers from 1")
	}
	if len(columns) > 0 {
		c.From, c.To = columns[0], columns[1]
	}
	if strings.EqualFold(c.WeightName, "none") {
		c.WeightName, c.Unweighted = "", true
	} else if len(columns) == 3 {
		if c.WeightName != "" && !strings.EqualFold(c.WeightName, columns[2]) {
			return c, errors.New("--weight and --columns name different weights; give one")
		}
		c.WeightName = columns[2]
	}
	return c, nil
}
