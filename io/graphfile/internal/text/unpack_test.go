package text

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
)

type endless byte

func (e endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(e)
	}
	return len(p), nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	const limit = 1 << 16
	if _, err := unpack(endless('a'), limit); !errors.Is(err, ErrTooLarge) {
		t.Errorf("text: got %v", err)
	}
	if _, err := unpack(endless(0), limit); !errors.Is(err, errBinary) {
		t.Errorf("zeros: got %v", err)
	}
	var bomb bytes.Buffer
	w := gzip.NewWriter(&bomb)
	_, _ = io.CopyN(w, endless('a'), 2*limit)
	_ = w.Close()
	if _, err := unpack(&bomb, limit); !errors.Is(err, ErrTooLarge) {
		t.Errorf("the limit counts after unzipping: got %v", err)
	}
}

func TestBzip2(t *testing.T) {
	const archive = "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\x0a\xe4\xec\xc4\x00\x00\x01\x51\x00\x00\x10\x40\x00\x30\x00\x20\x00\x21\x9a\x68\x33\x4d\x17\x3c\x5d\xc9\x14\xe1\x42\x40\x2b\x93\xb3\x10"
	got, err := unpack(strings.NewReader(archive), MaxBytes)
	if got != "a b\n" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
