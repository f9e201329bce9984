package tui

import (
	"bytes"
	"os"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"
)

// keyboard is the terminal's input. It also picks out the terminal's answer
// about its background colour whenever that comes, so nothing waits for one.
type keyboard struct {
	*os.File // nil on Windows, where Bubble Tea reads the console itself

	close    func() // nil if nothing was opened
	light    atomic.Pointer[bool]
	answered func()
	held     []byte // the start of an answer
}

// options gives none on Windows, where any would cost Bubble Tea's console reader.
func (k *keyboard) options(answered func()) []tea.ProgramOption {
	if k.answered = answered; k.File == nil {
		return nil
	}
	return []tea.ProgramOption{tea.WithInput(k)}
}

// askBackground must run once the terminal is raw, or the answer is echoed.
func (k *keyboard) askBackground() {
	if k != nil && k.File != nil {
		_, _ = os.Stdout.WriteString("\x1b]11;?\a")
	}
}

// isLight reports the background, if the terminal has told it. k may be nil.
func (k *keyboard) isLight() (light, known bool) {
	if k == nil || k.light.Load() == nil {
		return false, false
	}
	return *k.light.Load(), true
}

func (k *keyboard) Read(buffer []byte) (int, error) {
	held := copy(buffer, k.held)
	count, err := k.File.Read(buffer[held:])
	return copy(buffer, k.sift(buffer[:held+count])), err
}

var (
	answerPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("\x1b]11;([^\a\x1b]*)(\a|\x1b\\\\)") })
	colorPattern  = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^rgba?:([[:xdigit:]]{2})[[:xdigit:]]*/([[:xdigit:]]{2})[[:xdigit:]]*/([[:xdigit:]]{2})`)
	})
)

// sift returns the input without the answer.
func (k *keyboard) sift(input []byte) []byte {
	const longestAnswer = 40
	k.held = nil
	if answer := answerPattern().FindSubmatch(input); answer != nil {
		if channels := colorPattern().FindSubmatch(answer[1]); channels != nil {
			var luma uint64
			for i, share := range []uint64{30, 59, 11} {
				value, _ := strconv.ParseUint(string(channels[i+1]), 16, 8)
				luma += share * value
			}
			k.light.Store(new(luma > 100*127))
			k.answered()
		}
		return answerPattern().ReplaceAll(input, nil)
	}
	if start := bytes.Index(input, []byte("\x1b]1")); start >= 0 && len(input)-start < longestAnswer && k.light.Load() == nil {
		k.held = bytes.Clone(input[start:])
		return input[:start]
	}
	return input
}
