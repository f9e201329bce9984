package config

import (
	"encoding/json"
	"fmt"
	"maps"
	"strconv"
	"strings"
)

// Template is the text of a configuration file that Load reads back as s.
// What s leaves at its default is there too, commented out, and so is each
// action of usualKeys that s does not rebind.
func Template(s Settings, usualKeys map[string][]string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "# cutline's settings. A CUTLINE_* variable or a flag overrides each of them.\n"+
		"# To change one, remove its \"#\". `cutline config` shows what is in force.\n\nversion = %d\n", formatVersion)
	entry := func(set bool, name, value string) {
		if !set {
			text.WriteString("# ")
		}
		fmt.Fprintf(&text, "%s = %s\n", name, value)
	}
	for _, setting := range List() {
		fmt.Fprintf(&text, "\n## %s (default: %s)\n", setting.About, setting.Default)
		entry(setting.show(s) != setting.show(Default()), setting.Name, literal(setting.show(s)))
	}
	text.WriteString("\n## Colours by role, over the theme's, such as left = \"#0072B2\".\n[colors]\n")
	for _, role := range sortedKeys(s.Colors) {
		entry(true, role, quote(s.Colors[role]))
	}
	text.WriteString("\n## The explorer's keys, by action.\n[keys]\n")
	bindings := map[string][]string{}
	maps.Copy(bindings, usualKeys)
	maps.Copy(bindings, s.Keys)
	for _, action := range sortedKeys(bindings) {
		keys := make([]string, len(bindings[action]))
		for i, key := range bindings[action] {
			keys[i] = quote(key)
		}
		_, rebound := s.Keys[action]
		entry(rebound, action, "["+strings.Join(keys, ", ")+"]")
	}
	return text.String()
}

func literal(value string) string {
	if _, err := strconv.ParseInt(value, 10, 64); err == nil || value == "true" || value == "false" {
		return value
	}
	return quote(value)
}

// quote relies on every JSON string being a TOML string.
func quote(text string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return strings.TrimSpace(quoted.String())
}
