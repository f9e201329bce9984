package workspace

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/fsnotify/fsnotify"

	"cutline/tui/internal/runs"
)

// reloadDelay lets an editor finish saving.
const reloadDelay = 150 * time.Millisecond

// Files is the load in progress, and the watch on the open file.
type Files struct {
	loading *runs.Task[*Document]
	Failed  *Request // the last load, if it failed, to try again with other options

	watcher  *runs.Task[struct{}]
	touched  atomic.Bool
	reloadAt time.Time
	seen     os.FileInfo // the file as it was last read or written
}

// IsLoading reports whether a graph is being read.
func (f *Files) IsLoading() bool { return f.loading != nil }

// StopLoading abandons that.
func (f *Files) StopLoading() {
	if f.loading != nil {
		f.loading.Stop()
		f.loading = nil
	}
}

func (f *Files) unwatch() {
	if f.watcher != nil {
		f.watcher.Stop()
		f.watcher, f.reloadAt = nil, time.Time{}
	}
}

// watch follows the open file. It watches the folder, since editors save by
// putting a new file in the old one's place.
func (f *Files) watch(pool *runs.Pool, doc *Document) {
	f.unwatch()
	if !doc.IsFile() {
		return
	}
	path, err := filepath.EvalSymlinks(doc.Source)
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
	f.watcher = runs.Start(pool, func(ctx context.Context) (struct{}, error) {
		for {
			select {
			case <-ctx.Done():
				return struct{}{}, watcher.Close()
			case err := <-watcher.Errors:
				if errors.Is(err, fsnotify.ErrEventOverflow) { // the event may be among those lost
					f.touched.Store(true)
					pool.Ring()
				}
			case event := <-watcher.Events:
				if filepath.Base(event.Name) == filepath.Base(path) {
					f.touched.Store(true)
					pool.Ring()
				}
			}
		}
	})
}

// update reloads the open file once it has changed and then been left alone.
func (f *Files) update(w *Workspace, now time.Time) {
	if f.touched.Swap(false) && f.watcher != nil {
		f.reloadAt = now.Add(reloadDelay)
	}
	if f.reloadAt.IsZero() || now.Before(f.reloadAt) {
		return
	}
	f.reloadAt = time.Time{}
	switch doc := w.Doc; {
	case f.IsAsSeen(doc.Source):
	case doc.IsEdited():
		w.tell(ChangedOnDisk{})
	default:
		w.Load(Request{Source: doc.Source, Read: doc.Read, Params: w.Settings.Params, Turn: Reloaded})
	}
}

// IsAsSeen reports whether path is the open file, and unchanged since it was read or written.
func (f *Files) IsAsSeen(path string) bool {
	now, err := os.Stat(path)
	return err == nil && f.seen != nil && os.SameFile(now, f.seen) && now.ModTime().Equal(f.seen.ModTime()) && now.Size() == f.seen.Size()
}
