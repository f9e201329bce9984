package graphfile

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"cutline/io/graphfile/internal/text"
	"cutline/io/safefile"
	"cutline/model"
)

// Write writes g as "edges", "csv", "tsv", "dot", "graphml" or "json". Reading
// the result gives the same graph: direction, labels, order, loops and weights.
func Write(w io.Writer, g *model.Graph, format string) error {
	f, _ := formatNamed(format)
	if f.write == nil {
		return fmt.Errorf("cannot write the format %s; choose %s", text.Quote(format), writable(false))
	}
	for v := range g.N() {
		if !utf8.ValidString(g.Label(v)) {
			return fmt.Errorf("the label of vertex %d is not UTF-8 text; rename it", v)
		}
	}
	buffered := bufio.NewWriter(w)
	if err := f.write(buffered, g); err != nil {
		return err
	}
	return buffered.Flush()
}

// Save writes g to a file, whole or not at all, in the format of its
// extension. After that may come .gz.
func Save(path string, g *model.Graph) error {
	f, _ := formatNamed(extension(path))
	last := strings.ToLower(filepath.Ext(path))
	if f.write == nil || last == ".bz2" {
		return fmt.Errorf("cannot save %s: the extension picks the format; end the name in %s", model.Printable(path), writable(true))
	}
	return safefile.Write(path, func(w io.Writer) error {
		if last != ".gz" {
			return Write(w, g, f.name)
		}
		zipped := gzip.NewWriter(w)
		if err := Write(zipped, g, f.name); err != nil {
			return err
		}
		return zipped.Close()
	})
}

func writable(asExtensions bool) string {
	var names []string
	for _, f := range formats {
		if f.write != nil && asExtensions {
			names = append(names, "."+f.extensions[0])
		} else if f.write != nil {
			names = append(names, f.name)
		}
	}
	return strings.Join(names[:len(names)-1], ", ") + " or " + names[len(names)-1]
}
