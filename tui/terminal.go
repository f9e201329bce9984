package tui

import (
	"maps"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"cutline/assets"
	"cutline/config"
	"cutline/tui/internal/canvas"
)

// terminal is the window, and how it is drawn on.
type terminal struct {
	width, height int
	profile       termenv.Profile
	keyboard      *keyboard
	canvas        canvas.Canvas

	look    look
	palette *canvas.Palette
	mouse   bool // as last asked of the terminal
}

// look is what the palette was made from.
type look struct {
	theme, dots string
	light       bool
}

// terminalProfile honours NO_COLOR, but not CI: whoever sees the explorer has a terminal.
func terminalProfile() termenv.Profile {
	return termenv.NewOutput(os.Stdout, termenv.WithTTY(true)).EnvColorProfile()
}

// refreshPalette follows the settings and the terminal's background.
func (t *terminal) refreshPalette(settings config.Settings) {
	light, known := t.keyboard.isLight()
	if colors := os.Getenv("COLORFGBG"); !known {
		light = strings.HasSuffix(colors, ";15") || strings.HasSuffix(colors, ";7")
	}
	wanted := look{settings.Theme, settings.Dots, light}
	if t.palette != nil && wanted == t.look {
		return
	}
	colors, err := assets.Theme(wanted.theme)
	if err != nil { // auto and ascii go by the background
		colors, _ = assets.Theme(map[bool]string{false: "dark", true: "light"}[light])
	}
	maps.Copy(colors, settings.Colors)
	t.look, t.palette = wanted, canvas.NewPalette(canvas.Look{
		Colors: colors, Profile: t.profile, ASCII: wanted.theme == "ascii", AllBold: wanted.theme == "projector", Dots: canvas.DotStyle(wanted.dots),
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
