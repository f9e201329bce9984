package tui

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/fsnotify/fsnotify"

	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
)

const (
	reloaded = "reloaded"
	// reloadDelay lets an editor finish saving.
	reloadDelay = 150 * time.Millisecond
)

// files is the load in progress, and the watch on the open file.
type files struct {
	loading *runs.Task[*document]
	failed  *request // the last load, if it failed, to try again with other options

	watcher  *runs.Task[struct{}]
	touched  atomic.Bool
	reloadAt time.Time
	seen     os.FileInfo // the file as it was last read or written
}

func (f *files) stopLoading() {
	if f.loading != nil {
		f.loading.Stop()
		f.loading = nil
	}
}

func (f *files) unwatch() {
	if f.watcher != nil {
		f.watcher.Stop()
		f.watcher, f.reloadAt = nil, time.Time{}
	}
}

// watch follows the open file. It watches the folder, since editors save by
// putting a new file in the old one's place.
func (a *app) watch() {
	f := &a.files
	f.unwatch()
	if !a.doc.isFile() {
		return
	}
	path, err := filepath.EvalSymlinks(a.doc.source)
	if f.seen, _ = os.Stat(path); err != nil || f.seen == nil || !f.seen.Mode().IsRegular() {
		return
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return // Reloading is a convenience, and the graph is open all the same.
	}
	if watcher.Add(filepath.Dir(path)) != nil {
		_ = watcher.Close()
		return
	}
	f.watcher = runs.Start(a.pool, func(ctx context.Context) (struct{}, error) {
		for {
			select {
			case <-ctx.Done():
				return struct{}{}, watcher.Close()
			case err := <-watcher.Errors:
				if errors.Is(err, fsnotify.ErrEventOverflow) { // the event may be among those lost
					f.touched.Store(true)
					a.pool.Ring()
				}
			case event := <-watcher.Events:
				if filepath.Base(event.Name) == filepath.Base(path) {
					f.touched.Store(true)
					a.pool.Ring()
				}
			}
		}
	})
}

// followFile reloads the open file once it has changed and then been left alone.
func (a *app) followFile() {
	f := &a.files
	if f.touched.Swap(false) && f.watcher != nil {
		f.reloadAt = time.Now().Add(reloadDelay)
	}
	if f.reloadAt.IsZero() || time.Now().Before(f.reloadAt) {
		return
	}
	f.reloadAt = time.Time{}
	switch {
	case f.isAsSeen(a.doc.source):
	case a.doc.isEdited():
		a.say("The file changed on disk, but your edits stay. To drop them, type " + a.keymap.Show(keys.Prompt) + "reload.")
	default:
		a.reload()
	}
}

// isAsSeen reports whether path is the open file, and unchanged since it was read or written.
func (f *files) isAsSeen(path string) bool {
	now, err := os.Stat(path)
	return err == nil && f.seen != nil && os.SameFile(now, f.seen) && now.ModTime().Equal(f.seen.ModTime()) && now.Size() == f.seen.Size()
}

func (a *app) reload() {
	a.load(request{source: a.doc.source, read: a.doc.read, params: a.settings.Params, change: reloaded})
}
