package tui

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"cutline/assets"
	"cutline/config"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
)

// DefaultKeys gives the keys of every action, by its name in the settings.
func DefaultKeys() map[string][]string { return keys.Defaults() }

// CheckSettings names the first unknown action, key or colour, or clash of keys.
func CheckSettings(settings config.Settings) error {
	_, err := keys.New(settings.Keys)
	if err = cmp.Or(err, canvas.CheckColors(settings.Colors)); err == nil {
		return nil
	}
	for word := range strings.FieldsSeq(err.Error()) {
		if origin := settings.Origin(strings.TrimSuffix(word, ":")); strings.Contains(word, ".") && origin != "default" {
			return fmt.Errorf("%s: %w", origin, err)
		}
	}
	return err
}

// terminalProfile honours NO_COLOR, but not CI: whoever sees the explorer has a terminal.
func terminalProfile() termenv.Profile {
	return termenv.NewOutput(os.Stdout, termenv.WithTTY(true)).EnvColorProfile()
}

// screenLook is what the palette was made from.
type screenLook struct {
	theme string
	light bool
}

// refreshPalette follows the theme setting and the terminal's background.
func (a *app) refreshPalette() {
	light, known := a.keyboard.isLight()
	if colors := os.Getenv("COLORFGBG"); !known {
		light = strings.HasSuffix(colors, ";15") || strings.HasSuffix(colors, ";7")
	}
	wanted := screenLook{a.settings.Theme, light}
	if a.palette != nil && wanted == a.look {
		return
	}
	colors, err := assets.Theme(wanted.theme)
	if err != nil { // auto and ascii go by the background
		colors, _ = assets.Theme(map[bool]string{false: "dark", true: "light"}[light])
	}
	maps.Copy(colors, a.settings.Colors)
	a.look, a.palette = wanted, canvas.NewPalette(canvas.Look{
		Colors: colors, Profile: a.profile, ASCII: wanted.theme == "ascii", AllBold: wanted.theme == "projector",
	})
}

func (a *app) nextTheme() {
	a.settings.Theme = cycle([]string{"auto", "dark", "light", "projector", "ascii"}, a.settings.Theme, 1)
	a.say("Theme: " + a.settings.Theme + ".")
}

func (a *app) toggleMouse() {
	a.settings.Mouse = !a.settings.Mouse
	a.applyMouse()
	if a.settings.Mouse {
		a.say("The mouse is on.")
	} else {
		a.say("The mouse is off, so you can select text.")
	}
}

func (a *app) applyMouse() {
	if a.settings.Mouse {
		a.queue(tea.EnableMouseCellMotion)
	} else {
		a.queue(tea.DisableMouse)
	}
}

// cycle is the choice some places after current, wrapping round.
func cycle[T comparable](choices []T, current T, by int) T {
	return choices[(slices.Index(choices, current)+by+len(choices))%len(choices)]
}
