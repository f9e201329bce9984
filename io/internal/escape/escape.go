// Package escape carries a label through a format that cannot hold it as an id.
package escape

import (
	"net/url"
	"strconv"
	"strings"

	"cutline/model"
)

// Attribute is the attribute that holds, percent-encoded, a label that DOT
// or XML cannot carry in an id.
const Attribute = "escaped_label"

// Label encodes a label for Attribute.
func Label(label string) string { return url.QueryEscape(label) }

// Undo undoes Label.
func Undo(escaped string) string {
	label, err := url.QueryUnescape(escaped)
	if err != nil {
		return escaped
	}
	return strings.ToValidUTF8(label, "\uFFFD")
}

// IDs gives each vertex its label as an id, or a made-up id where the label
// has control characters or fails fits.
func IDs(g *model.Graph, fits func(label string) bool) []string {
	ids, taken := make([]string, g.N()), make(map[string]bool, g.N())
	for v := range ids {
		ids[v] = g.Label(v)
		taken[ids[v]] = true
	}
	for v, label := range ids {
		if label == "" || model.Printable(label) != label || !fits(label) {
			ids[v] = "vertex_" + strconv.Itoa(v)
			for taken[ids[v]] {
				ids[v] += "_"
			}
		}
	}
	return ids
}

// DOTIDs is IDs for Graphviz, which takes a name that opens with % for one of
// its own, and does not keep every backslash.
func DOTIDs(g *model.Graph) []string {
	return IDs(g, func(label string) bool { return label[0] != '%' && !strings.Contains(label, `\`) })
}
