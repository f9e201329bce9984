package tui

import (
	"cmp"
	"maps"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"cutline/assets"
	"cutline/config"
	"cutline/tui/internal/canvas"
)

// terminal is the window, and how it is drawn on.
type terminal struct {
	width, height int
	profile       termenv.Profile
	notUTF8       bool
	ending        <-chan struct{} // closed by a signal to end
	keyboard      *keyboard
	canvas        canvas.Canvas

	look    look
	palette *canvas.Palette
	mouse   bool // as last asked of the terminal
}

// look is what the palette was made from.
type look struct {
	theme, dots  string
	light, ascii bool
}

// resumedMsg ends a suspension, or says why there was none.
type resumedMsg struct{ err error }

// terminalProfile honours NO_COLOR, but not CI: whoever sees the explorer has a terminal.
func terminalProfile() termenv.Profile {
	output, name := termenv.NewOutput(os.Stdout, termenv.WithTTY(true)), os.Getenv("TERM")
	profile := output.EnvColorProfile()
	if profile != termenv.Ascii || output.EnvNoColor() || strings.HasPrefix(name, "vt") || strings.HasSuffix(name, "-m") || strings.Contains(name, "mono") {
		return profile
	}
	// Termenv knows few terminals by name, and takes the others for colourless.
	switch colorprofile.Env(os.Environ()) {
	case colorprofile.TrueColor:
		return termenv.TrueColor
	case colorprofile.ANSI256:
		return termenv.ANSI256
	case colorprofile.ANSI:
		return termenv.ANSI
	}
	return termenv.Ascii
}

// namesOtherEncoding reads the locale. One that names none, as in most containers, is taken for UTF-8.
func namesOtherEncoding(getenv func(string) string) bool {
	locale, modifier, _ := strings.Cut(strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"))), "@")
	_, encoding, named := strings.Cut(locale, ".")
	return named && strings.ReplaceAll(encoding, "-", "") != "utf8" || !named && modifier == "euro"
}

// resize takes a terminal that does not know its size, such as a serial line, for the usual one.
func (t *terminal) resize(width, height int) {
	stated := func(variable string) int {
		const largest = 1000
		size, _ := strconv.Atoi(os.Getenv(variable))
		return max(0, min(size, largest))
	}
	t.width, t.height = cmp.Or(width, stated("COLUMNS"), 80), cmp.Or(height, stated("LINES"), 24)
}

// frame is what was drawn. Where UTF-8 would be garbled, labels get a ? for each cell outside ASCII.
func (t *terminal) frame() string {
	frame := t.canvas.String()
	if !t.notUTF8 {
		return frame
	}
	var plain strings.Builder
	for frame != "" {
		if frame[0] < utf8.RuneSelf {
			plain.WriteByte(frame[0])
			frame = frame[1:]
			continue
		}
		grapheme, width := ansi.FirstGraphemeCluster(frame, ansi.GraphemeWidth)
		plain.WriteString(strings.Repeat("?", width))
		frame = frame[len(grapheme):]
	}
	return plain.String()
}

// refreshPalette follows the settings and the terminal's background.
func (t *terminal) refreshPalette(settings config.Settings) {
	light, known := t.keyboard.isLight()
	if colors := os.Getenv("COLORFGBG"); !known {
		light = strings.HasSuffix(colors, ";15") || strings.HasSuffix(colors, ";7")
	}
	wanted := look{settings.Theme, settings.Dots, light, settings.Theme == "ascii" || t.notUTF8}
	if t.palette != nil && wanted == t.look {
		return
	}
	colors, err := assets.Theme(wanted.theme)
	if err != nil { // auto and ascii go by the background
		colors, _ = assets.Theme(map[bool]string{false: "dark", true: "light"}[light])
	}
	maps.Copy(colors, settings.Colors)
	t.look, t.palette = wanted, canvas.NewPalette(canvas.Look{
		Colors: colors, Profile: t.profile, ASCII: wanted.ascii, AllBold: wanted.theme == "projector", Dots: canvas.DotStyle(wanted.dots),
	})
}

// setMouse turns the mouse on or off, unless it is so already.
func (t *terminal) setMouse(on bool) tea.Cmd {
	if on == t.mouse {
		return nil
	}
	if t.mouse = on; on {
		return tea.EnableMouseCellMotion
	}
	return tea.DisableMouse
}

// splitKeys parts keys that were typed so fast that they came as one message.
func splitKeys(msg tea.KeyMsg) []tea.KeyMsg {
	if msg.Type != tea.KeyRunes || msg.Paste || msg.Alt {
		return []tea.KeyMsg{msg}
	}
	presses := make([]tea.KeyMsg, len(msg.Runes))
	for i, r := range msg.Runes {
		presses[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
	}
	return presses
}
