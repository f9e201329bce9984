package workspace

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"cutline/config"
	"cutline/io/graphfile"
	"cutline/io/safefile"
)

const maxRecent = 20

// ownFile is a path beside the settings. It makes their folder if it is to be written.
func ownFile(name string, toWrite bool) (string, error) {
	dir, err := config.Dir()
	if err == nil && toWrite {
		err = os.MkdirAll(dir, 0o755)
	}
	return filepath.Join(dir, name), err
}

// RecentFiles lists the files opened last that still exist, newest first.
func RecentFiles() []string {
	path, err := ownFile("recent.txt", false)
	if err != nil {
		return nil
	}
	text, _ := os.ReadFile(path)
	return slices.DeleteFunc(strings.Split(string(text), "\n"), func(file string) bool { return !IsRegular(file) })
}

// IsRegular reports whether path is a plain file.
func IsRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// rememberFile fails quietly: a read-only home must not get in the way of a graph.
func rememberFile(doc *Document) {
	file, err := filepath.Abs(doc.Source)
	if err != nil || !doc.IsFile() || !IsRegular(file) || strings.Contains(file, "\n") {
		return
	}
	recent := append([]string{file}, slices.DeleteFunc(RecentFiles(), func(old string) bool { return old == file })...)
	if path, err := ownFile("recent.txt", true); err == nil {
		_ = safefile.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, strings.Join(recent[:min(len(recent), maxRecent)], "\n")+"\n")
			return err
		})
	}
}

// RescueEdits saves edits that the user had no chance to be asked about, as
// when the terminal closes. It returns the file's path, or "" if there were none.
func (w *Workspace) RescueEdits() (string, error) {
	if !w.Doc.IsEdited() {
		return "", nil
	}
	name := fmt.Sprintf("unsaved-%s-%d.txt", time.Now().Format("20060102-150405"), os.Getpid())
	path, err := ownFile(name, true)
	if err != nil || graphfile.Save(path, w.Graph()) != nil {
		path = filepath.Join(os.TempDir(), "cutline-"+name)
		if err := graphfile.Save(path, w.Graph()); err != nil {
			return "", fmt.Errorf("the unsaved graph could not be rescued: %w", err)
		}
	}
	rememberFile(NewDocument(w.Graph(), path))
	return path, nil
}
