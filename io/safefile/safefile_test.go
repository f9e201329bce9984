package safefile_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cutline/io/safefile"
)

func says(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func TestFailureKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path, full := filepath.Join(dir, "graph.txt"), errors.New("disk full")
	must(t, safefile.Write(path, says("older")))
	must(t, safefile.Write(path, says("old")))
	err := safefile.Write(path, func(w io.Writer) error {
		_ = says(strings.Repeat("new", 1e5))(w)
		return full
	})
	if !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
	func() {
		defer func() { _ = recover() }()
		_ = safefile.Write(path, func(io.Writer) error { panic("fault") })
	}()
	wantContent(t, path, "old")
	if files, _ := os.ReadDir(dir); len(files) != 1 {
		t.Errorf("a draft was left: %v", files)
	}
}

func TestErrorsNameThePathAndTheWayOut(t *testing.T) {
	dir := t.TempDir()
	lost := filepath.Join(dir, "missing", "graph.txt")
	if err := safefile.Write(lost, says("")); !errors.Is(err, fs.ErrNotExist) || !strings.Contains(err.Error(), lost+": ") ||
		!strings.Contains(err.Error(), "create its folder") {
		t.Errorf("got %v", err)
	}
	if err := safefile.Write(dir, says("")); err == nil || !strings.Contains(err.Error(), "is a folder") {
		t.Errorf("got %v", err)
	}
}
