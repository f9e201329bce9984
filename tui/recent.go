package tui

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutline/config"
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

// recentFiles lists the files opened last that still exist, newest first.
func recentFiles() []string {
	path, err := ownFile("recent.txt", false)
	if err != nil {
		return nil
	}
	text, _ := os.ReadFile(path)
	return slices.DeleteFunc(strings.Split(string(text), "\n"), func(file string) bool { return !isRegular(file) })
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// rememberFile fails quietly: a read-only home must not get in the way of a graph.
func rememberFile(doc *document) {
	file, err := filepath.Abs(doc.source)
	if err != nil || !doc.isFile() || !isRegular(file) || strings.Contains(file, "\n") {
		return
	}
	recent := append([]string{file}, slices.DeleteFunc(recentFiles(), func(old string) bool { return old == file })...)
	if path, err := ownFile("recent.txt", true); err == nil {
		_ = safefile.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, strings.Join(recent[:min(len(recent), maxRecent)], "\n")+"\n")
			return err
		})
	}
}
