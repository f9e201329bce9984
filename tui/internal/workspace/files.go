package workspace

import (
	"context"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"cutline/tui/internal/runs"
)

const (
	// lookEvery is how often the open file is looked at.
	lookEvery = 200 * time.Millisecond
	// settleTime lets an editor finish saving.
	settleTime = 100 * time.Millisecond
)

// Files is the load in progress, and the watch on the open file.
type Files struct {
	loading *runs.Task[*Document]
	Failed  *Request // the last load, if it failed, to try again with other options

	watcher      *runs.Task[struct{}]
	touched      atomic.Bool
	source, path string      // the open file as it was named, and from the root
	seen         os.FileInfo // the file as it was last read or written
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
		f.watcher = nil
	}
}

// watch follows the open file's path. It looks by the clock, because the
// system's notices are tied to a file or folder and end when that is replaced,
// or when any link on the way is.
func (f *Files) watch(pool *runs.Pool, doc *Document) {
	f.unwatch()
	if !doc.IsFile() {
		return
	}
	f.source, f.path = doc.Source, f.locate(doc.Source)
	if folder, err := os.Getwd(); err == nil && !filepath.IsAbs(f.path) {
		f.path = folder + string(filepath.Separator) + f.path // not cleaned, as ".." may follow a link
	}
	if f.seen, _ = os.Stat(f.path); f.seen == nil || !f.seen.Mode().IsRegular() {
		return
	}
	path, last := f.path, f.seen
	f.watcher = runs.Start(pool, func(ctx context.Context) (struct{}, error) {
		for wait := lookEvery; ; {
			select {
			case <-ctx.Done():
				return struct{}{}, nil
			case <-time.After(wait):
			}
			if now, _ := os.Stat(path); !isSame(now, last) {
				last, wait = now, settleTime
			} else if wait == settleTime {
				wait = lookEvery
				f.touched.Store(true)
				pool.Ring()
			}
		}
	})
}

// locate finds the open file again after the working folder was removed and made anew.
func (f *Files) locate(source string) string {
	if source != f.source {
		return source
	}
	if _, err := os.Stat(source); err != nil {
		return f.path
	}
	return source
}

// isSame compares two looks at a path, with nil for no file.
func isSame(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.ModTime().Equal(b.ModTime()) && a.Size() == b.Size()
}

// update reloads the open file once it has changed and then been left alone.
func (f *Files) update(w *Workspace) {
	if !f.touched.Swap(false) || f.watcher == nil {
		return
	}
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
	now, err := os.Stat(f.locate(path))
	return err == nil && isSame(now, f.seen)
}
