// Package safefile writes a file whole or not at all.
package safefile

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"cutline/model"
)

const maxLinks = 40

// Write gives path the bytes that write produces. If anything fails, an
// existing file is left as it was and no new one remains. The file keeps its
// permissions, and a symbolic link is followed. A device or pipe, such as
// /dev/stdout, gets the bytes only once write has succeeded.
func Write(path string, write func(io.Writer) error) error {
	if err := save(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", model.Printable(path), explained(err))
	}
	return nil
}

func save(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	case path == "":
		return errors.New("the name is empty; give a file name")
	case old != nil && old.IsDir():
		return errors.New("it is a folder; give a file name")
	}
	target, err := resolve(path)
	if err != nil {
		return err
	}
	if isDescriptor(target) || old != nil && !old.Mode().IsRegular() {
		return stream(path, write)
	}
	if old != nil {
		// A rename would replace even a file that its owner made read-only.
		probe, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		_ = probe.Close()
	}
	return replace(target, old, write)
}

// resolve follows links to the real file, which need not exist yet.
func resolve(path string) (string, error) {
	for range maxLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(dir + ".")
		if err != nil {
			return "", err
		}
		path = filepath.Join(dir, name)
		link, notLink := os.Readlink(path)
		if notLink != nil || isDescriptor(path) {
			return path, nil //nolint:nilerr // Anything but a link ends the chain.
		}
		if path = link; !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
	return "", errors.New("its links form a loop; choose another name")
}

// isDescriptor reports whether path names an open file. The shell may have
// opened it for appending, so it must not be replaced.
func isDescriptor(path string) bool {
	return strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/") && strings.Contains(path, "/fd/")
}

func stream(path string, write func(io.Writer) error) error {
	var whole bytes.Buffer
	if err := write(&whole); err != nil {
		return err
	}
	if path == "/dev/stdout" {
		// Opening it anew would not move the offset that later output uses.
		_, err := whole.WriteTo(os.Stdout)
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = whole.WriteTo(file)
	return firstOf(err, file.Close())
}

func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	draft := filepath.Join(filepath.Dir(path), ".cutline-"+rand.Text()+".tmp")
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() { // also after a panic; both fail harmlessly after success
		_ = file.Close()
		_ = os.Remove(draft)
	}()
	if old != nil {
		_ = file.Chmod(mode) // undoes the umask; some file systems have no modes
	}
	buffered := bufio.NewWriter(file)
	if err := write(buffered); err != nil {
		return err
	}
	if err := firstOf(buffered.Flush(), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

func firstOf(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}

// explained drops the draft's name from a system error and adds the way out.
func explained(err error) error {
	if link, ok := errors.AsType[*os.LinkError](err); ok {
		return fmt.Errorf("%w; choose another place", link.Err)
	}
	failure, ok := errors.AsType[*fs.PathError](err)
	switch {
	case !ok:
		return err
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%w; create its folder first", failure.Err)
	default:
		return fmt.Errorf("%w; choose another place", failure.Err)
	}
}
