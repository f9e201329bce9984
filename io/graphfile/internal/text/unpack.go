package text

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
)

// MaxBytes limits a file's size after unzipping.
const MaxBytes = 512 << 20

// ErrTooLarge is the error for a file past MaxBytes.
var ErrTooLarge = fmt.Errorf("the text passes the limit of %d MB; use a part of the graph", MaxBytes>>20)

const (
	headBytes   = 512
	maxWrappers = 3

	saveAsCSV = "save its table of arcs as CSV"
	unpackIt  = "unpack it first; only zip, gzip and bzip2 are read directly"
	useSource = "use the graph file that it was made from"
)

// binaries lists files that people take for graph files, by their signature.
var binaries = []struct {
	offset           int
	magic, what, fix string
}{
	{0, "\xd0\xcf\x11\xe0", "an old or locked Excel workbook, or another Office file", "save the sheet as CSV or .xlsx"},
	{0, "%PDF-", "a PDF document", useSource},
	{0, "\x89PNG", "a PNG picture", useSource},
	{0, "\xff\xd8\xff", "a JPEG picture", useSource},
	{0, "{\\rtf", "a rich text document", "save it as plain text"},
	{0, "\xfd7zXZ", "an xz archive", unpackIt},
	{0, "\x28\xb5\x2f\xfd", "a Zstandard archive", unpackIt},
	{0, "7z\xbc\xaf", "a 7-Zip archive", unpackIt},
	{257, "ustar\x00", "a tar archive", unpackIt},
	{257, "ustar  \x00", "a tar archive", unpackIt},
	{0, "PAR1\x15", "a Parquet table", saveAsCSV},
	{0, "SQLite format 3\x00", "an SQLite database", saveAsCSV},
	{0, "MATLAB 5.0 MAT", "a MATLAB file", saveAsCSV},
	{0, "\x93NUMPY", "a NumPy array", saveAsCSV},
	{0, "\x80\x04\x95", "a Python pickle", saveAsCSV},
	{0, "\x80\x05\x95", "a Python pickle", saveAsCSV},
}

var errBinary = errors.New("this is a binary file, not text; export the graph as an edge list, CSV, DOT or GraphML")

// IsZip recognises a zip archive, which a workbook is too.
func IsZip(raw string) bool { return strings.HasPrefix(raw, "PK\x03\x04") }

// Unpack reads all of r, through gzip or bzip2 if need be.
func Unpack(r io.Reader) (string, error) { return unpack(r, MaxBytes) }

// unpack reads all of r, unzipping it if need be. A binary file is refused
// after its first bytes.
func unpack(r io.Reader, limit int) (string, error) {
	for wrappers := range maxWrappers {
		buffered := bufio.NewReader(r)
		head, err := buffered.Peek(headBytes)
		if err != nil && !errors.Is(err, io.EOF) {
			return "", unreadable(err, wrappers > 0)
		}
		switch {
		case bytes.HasPrefix(head, []byte("\x1f\x8b")):
			if r, err = gzip.NewReader(buffered); err != nil {
				return "", unreadable(err, true)
			}
		case bytes.HasPrefix(head, []byte("BZh")) && bytes.Contains(head, []byte("1AY&SY")):
			r = bzip2.NewReader(buffered)
		default:
			if err := refuseBinary(string(head)); err != nil {
				return "", err
			}
			return readAll(buffered, limit, wrappers > 0)
		}
	}
	return "", errors.New("this is an archive of archives; unpack it first")
}

func refuseBinary(head string) error {
	for _, kind := range binaries {
		if strings.HasPrefix(head[min(kind.offset, len(head)):], kind.magic) {
			return fmt.Errorf("this is %s, not a graph in text; %s", kind.what, kind.fix)
		}
	}
	if wideEncoding(head) != nil || IsZip(head) {
		return nil
	}
	return refuseNUL(head)
}

func refuseNUL(src string) error {
	if at := strings.IndexByte(src, 0); at >= 0 {
		return Errorf(1+strings.Count(src[:at], "\n"), "a NUL byte: %w", errBinary)
	}
	return nil
}

// readAll reads in chunks, so that a refused file costs no more than the limit.
func readAll(r io.Reader, limit int, zipped bool) (string, error) {
	const firstChunk, largestChunk = 4 << 10, 4 << 20
	var chunks []string
	for size, total := firstChunk, 0; ; size = min(2*size, largestChunk) {
		var chunk strings.Builder
		chunk.Grow(size)
		read, err := io.CopyN(&chunk, r, int64(size))
		chunks = append(chunks, chunk.String())
		switch total += int(read); {
		case total > limit:
			return "", ErrTooLarge
		case errors.Is(err, io.EOF):
			return strings.Join(chunks, ""), nil
		case err != nil:
			return "", unreadable(err, zipped)
		}
	}
}

func unreadable(err error, zipped bool) error {
	if zipped {
		return fmt.Errorf("the archive is damaged or cut short (%w); fetch or zip it again", err)
	}
	return fmt.Errorf("reading failed: %w", err)
}
