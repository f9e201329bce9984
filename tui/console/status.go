package console

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/dustin/go-humanize"
	"golang.org/x/term"

	"cutline/model"
)

const (
	redrawEvery  = 100 * time.Millisecond
	barCells     = 16
	usualColumns = 80
	usualRows    = 24
)

// terminalSize reports whether stream is a terminal, and its size.
func terminalSize(stream any) (columns, rows int, isTerminal bool) {
	file, ok := stream.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0, 0, false
	}
	if columns, rows, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
		return columns, rows, true
	}
	return usualColumns, usualRows, true
}

func terminalWidth(stream any) (columns int, isTerminal bool) {
	columns, _, isTerminal = terminalSize(stream)
	return columns, isTerminal
}

// statusLine is a line that is redrawn in place on a terminal, and never drawn
// elsewhere. It needs no escape sequence, so it suits any terminal.
type statusLine struct {
	out     io.Writer
	quit    chan struct{}
	drawing sync.WaitGroup

	mu    sync.Mutex
	shown int // columns in use
}

func startStatus(out io.Writer, text func(elapsed time.Duration) string) *statusLine {
	s := &statusLine{out: out, quit: make(chan struct{})}
	if _, isTerminal := terminalWidth(out); !isTerminal {
		return s
	}
	began := time.Now()
	s.drawing.Go(func() {
		ticker := time.NewTicker(redrawEvery)
		defer ticker.Stop()
		for {
			select {
			case <-s.quit:
				return
			case <-ticker.C:
				s.draw(text(time.Since(began)))
			}
		}
	})
	return s
}

func (s *statusLine) draw(text string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	columns, _ := terminalWidth(s.out)
	room := max(columns-1, 0) // the last column would wrap
	text = ansi.Truncate(text, room, "")
	width := ansi.StringWidth(text)
	fmt.Fprint(s.out, "\r"+text+strings.Repeat(" ", max(min(s.shown, room)-width, 0)))
	s.shown = width
}

// erase needs s.mu. It goes two columns further, for the echo of Ctrl+C.
func (s *statusLine) erase() {
	if s.shown > 0 {
		columns, _ := terminalWidth(s.out)
		fmt.Fprint(s.out, "\r"+strings.Repeat(" ", max(min(s.shown+2, columns-1), 0))+"\r")
	}
	s.shown = 0
}

// interject prints a line that stays, above the status.
func (s *statusLine) interject(line string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
	fmt.Fprintln(s.out, model.Printable(line))
}

func (s *statusLine) stop() {
	close(s.quit)
	s.drawing.Wait()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
}

// progressLine has a bar only where the total is known, and else the work done.
func progressLine(g *model.Graph, problem model.Problem, now model.Reading, elapsed time.Duration) string {
	parts := []string{roughly(elapsed)}
	if now.Total > 0 {
		parts = append(parts, bar(float64(now.Done)/float64(now.Total)))
		if now.Left >= time.Second {
			parts = append(parts, roughly(now.Left)+" left")
		}
	}
	if now.HasBounds {
		parts = append(parts, g.FormatCost(problem, now.LowerBound)+" ≤ optimum ≤ "+g.FormatCost(problem, now.Value))
	}
	if now.Task != "" {
		parts = append(parts, now.Task)
	}
	if now.Total == 0 {
		parts = append(parts, "work "+humanize.Comma(now.Work.Total()))
	}
	return strings.Join(parts, " · ")
}

func bar(share float64) string {
	share = min(max(share, 0), 1)
	full := int(share * barCells)
	return fmt.Sprintf("%s%s %d%%", strings.Repeat("█", full), strings.Repeat("░", barCells-full), int(share*100))
}

func roughly(span time.Duration) string {
	const day = 24 * time.Hour
	switch {
	case span < 10*time.Second:
		return fmt.Sprintf("%.1f s", span.Seconds())
	case span < 2*time.Minute:
		return fmt.Sprintf("%.0f s", span.Seconds())
	case span < 2*time.Hour:
		return fmt.Sprintf("%.0f min", span.Minutes())
	case span < 2*day:
		return fmt.Sprintf("%.0f hours", span.Hours())
	}
	return fmt.Sprintf("%d days", span/day)
}
