package text

import (
	"html"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"cutline/model"
)

// EscapedLabel is the attribute that holds, percent-encoded, a label that DOT
// or XML cannot carry in an id.
const EscapedLabel = "escaped_label"

// Escape encodes a label for EscapedLabel.
func Escape(label string) string { return url.QueryEscape(label) }

// Unescape undoes Escape.
func Unescape(escaped string) string {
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

var entity = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`&#?\w+;`) })

// WithoutEntities decodes "&amp;" and its like, but only with the semicolon.
func WithoutEntities(label string) string {
	if !strings.Contains(label, "&") {
		return label
	}
	return entity().ReplaceAllStringFunc(label, html.UnescapeString)
}
