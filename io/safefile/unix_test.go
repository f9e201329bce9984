//go:build unix

package safefile_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"

	"cutline/io/safefile"
)

func TestModeAndLinksAreKept(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("deep", 0o700))
	link := filepath.Join("deep", "link")
	must(t, os.Symlink("../real", link))
	must(t, safefile.Write(link, says("first")))
	must(t, os.Chmod("real", 0o660))
	must(t, safefile.Write(link, says("second")))
	wantContent(t, "real", "second")
	if stat, err := os.Stat("real"); err != nil || stat.Mode().Perm() != 0o660 {
		t.Errorf("got %v, %v", stat, err)
	}
}

func TestReadOnlyFileIsKept(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may write anything")
	}
	path := filepath.Join(t.TempDir(), "kept")
	must(t, os.WriteFile(path, []byte("old"), 0o400))
	if err := safefile.Write(path, says("new")); err == nil {
		t.Error("no error")
	}
	wantContent(t, path, "old")
}

func TestPipe(t *testing.T) {
	r, w, err := os.Pipe()
	must(t, err)
	must(t, safefile.Write(fmt.Sprint("/dev/fd/", w.Fd()), says("through")))
	must(t, w.Close())
	if got, _ := io.ReadAll(r); string(got) != "through" {
		t.Errorf("got %q", got)
	}
	must(t, r.Close())
}

func TestRedirectedOutputIsAppendedTo(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log")
	log, err := os.Create(path)
	must(t, err)
	must(t, says("before ")(log))
	must(t, safefile.Write(fmt.Sprint("/dev/fd/", log.Fd()), says("after")))
	must(t, log.Close())
	wantContent(t, path, "before after")
}
