package tui

import (
	"errors"
	"fmt"
	"maps"
	"slices"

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
	if bad, is := errors.AsType[keys.BindingError](err); is {
		return withOrigin(err, settings, "keys.", bad.Actions...)
	}
	for _, role := range slices.Sorted(maps.Keys(settings.Colors)) {
		if err := canvas.CheckColor(role, settings.Colors[role]); err != nil {
			return withOrigin(err, settings, "colors.", role)
		}
	}
	return err
}

// withOrigin says where the user wrote the first of a table's entries that err is about.
func withOrigin(err error, settings config.Settings, table string, entries ...string) error {
	for _, entry := range entries {
		if origin := settings.Origin(table + entry); origin != "default" {
			return fmt.Errorf("%s: %w", origin, err)
		}
	}
	return err
}
