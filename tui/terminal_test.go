package tui

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/muesli/termenv"
)

func TestTerminalsGetTheirColours(t *testing.T) {
	for _, name := range []string{"COLORTERM", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "WT_SESSION", "TMUX"} {
		t.Setenv(name, "")
	}
	for name, coloured := range map[string]bool{"screen": true, "tmux": true, "foot": true, "rxvt-unicode": true, "xterm": true, "vt100": false, "xterm-mono": false} {
		t.Setenv("TERM", name)
		if got := terminalProfile() != termenv.Ascii; got != coloured && runtime.GOOS != "windows" {
			t.Errorf("%s is coloured: %t", name, got)
		}
	}
	t.Setenv("TERM", "foot")
	if t.Setenv("NO_COLOR", "anything"); terminalProfile() != termenv.Ascii {
		t.Error("NO_COLOR was not heeded")
	}
}

func TestLocalesThatNameAnotherEncoding(t *testing.T) {
	for locale, want := range map[[2]string]bool{
		{"", ""}: false, {"C", "ja_JP.eucJP"}: false, {"", "C.utf8"}: false, {"", "sr_RS.UTF-8@latin"}: false,
		{"ru_RU.KOI8-R", "C.UTF-8"}: true, {"", "de_DE@euro"}: true,
	} {
		if got := namesOtherEncoding(func(name string) string { return map[string]string{"LC_ALL": locale[0], "LANG": locale[1]}[name] }); got != want {
			t.Errorf("%q: got %t", locale, got)
		}
	}
}

func TestReloadingFollowsThePath(t *testing.T) {
	must := func(err error) {
		if t.Helper(); err != nil {
			t.Fatal(err)
		}
	}
	work := filepath.Join(sandbox(t), "work")
	must(os.Mkdir(work, 0o755))
	t.Chdir(work)
	write(t, "one.txt", "a b\n")
	write(t, "two.txt", "a b\nb c\n")
	if err := os.Symlink("one.txt", "link.txt"); err != nil || runtime.GOOS == "windows" {
		t.Skip("this system cannot link files, or remove the working folder")
	}
	d := start(t, "link.txt")
	reloads := func(vertices int) {
		t.Helper()
		d.until("the reload", func() bool { return d.w.Graph().N() == vertices })
	}
	must(errors.Join(os.Remove("link.txt"), os.Symlink("two.txt", "link.txt")))
	reloads(3)
	write(t, "two.txt", "a b\nc d\n")
	reloads(4)
	must(os.RemoveAll(work))
	d.until("the error", func() bool { return d.notice.isError })
	must(os.Mkdir(work, 0o755))
	write(t, filepath.Join(work, "link.txt"), "a b\nc d\ne\n")
	reloads(5)
	write(t, filepath.Join(work, "link.txt"), "a b\n")
	reloads(2)
}
