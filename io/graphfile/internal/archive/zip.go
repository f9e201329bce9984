// Package archive opens zip files, and the workbooks that are zip files inside.
package archive

import (
	"archive/zip"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// Zip is an open archive. All that is read from it counts towards one limit.
type Zip struct {
	files []*zip.File
	room  uint64
}

// Open reads the list of an archive's files.
func Open(raw string) (*Zip, error) {
	r, err := zip.NewReader(strings.NewReader(raw), int64(len(raw)))
	if err != nil {
		return nil, damaged(err)
	}
	return &Zip{files: r.File, room: text.MaxBytes}, nil
}

func damaged(err error) error {
	return fmt.Errorf("the workbook or zip archive is damaged or cut short (%s); fetch or save it again", text.Quote(err.Error()))
}

// Names lists the files that could hold a graph, which leaves out what usually comes with one.
func (z *Zip) Names() (names []string) {
	for _, f := range z.files {
		base := strings.ToLower(path.Base(f.Name))
		isPaper := slices.ContainsFunc([]string{".", "readme", "license", "licence", "copying", "citation"}, func(prefix string) bool { return strings.HasPrefix(base, prefix) }) ||
			slices.Contains([]string{".html", ".htm", ".pdf", ".png", ".jpg", ".svg", ".bib"}, path.Ext(base))
		if !isPaper && !strings.HasSuffix(f.Name, "/") && !strings.HasPrefix(f.Name, "__MACOSX/") {
			names = append(names, f.Name)
		}
	}
	return names
}

// Has reports whether there is a file of that name.
func (z *Zip) Has(name string) bool { return z.find(name) != nil }

func (z *Zip) find(name string) *zip.File {
	for _, f := range z.files {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// Read unpacks a file.
func (z *Zip) Read(name string) (string, error) {
	f := z.find(name)
	switch {
	case f == nil:
		return "", fmt.Errorf("the workbook lacks its part %s; save it again", text.Quote(name))
	case f.Flags&1 != 0:
		return "", fmt.Errorf("%s is locked with a password; unpack it first", text.Quote(name))
	case f.UncompressedSize64 > z.room: // the library holds a file to the size that it states
		return "", text.ErrTooLarge
	}
	z.room -= f.UncompressedSize64
	r, err := f.Open()
	if err != nil {
		return "", damaged(err)
	}
	defer func() { _ = r.Close() }()
	var content strings.Builder
	if _, err := io.Copy(&content, r); err != nil {
		return "", damaged(err)
	}
	return content.String(), nil
}
