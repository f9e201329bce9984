//go:build unix

package table

import (
	"runtime"

	"golang.org/x/sys/unix"
)

func mapPages(bytes int) ([]byte, error) {
	pages, err := unix.Mmap(-1, 0, bytes, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_ANON|unix.MAP_PRIVATE)
	if err == nil && runtime.GOOS == "linux" {
		const hugePages = 14               // MADV_HUGEPAGE, which only Linux names
		_ = unix.Madvise(pages, hugePages) // only a hint
	}
	return pages, err
}

// unmapPages cannot fail on what mapPages gave.
func unmapPages(pages []byte) { _ = unix.Munmap(pages) }
