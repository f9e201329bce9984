package text

import (
	"html"
	"regexp"
	"strings"
	"sync"
)

var entity = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`&#?\w+;`) })

// WithoutEntities decodes "&amp;" and its like, but only with the semicolon.
func WithoutEntities(label string) string {
	if !strings.Contains(label, "&") {
		return label
	}
	return entity().ReplaceAllStringFunc(label, html.UnescapeString)
}
