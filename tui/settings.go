package tui

import (
	"cmp"
	"fmt"
	"strings"

	"cutline/config"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/pane"
)

// DefaultKeys gives the keys of every action, by its name in the settings.
func DefaultKeys() map[string][]string { return pane.KeyTable().Defaults() }

// CheckSettings names the first unknown action, key or colour, or clash of keys.
func CheckSettings(settings config.Settings) error {
	_, err := keys.New(pane.KeyTable(), settings.Keys)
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
