package build

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// noteLookalikes warns of labels that look the same on screen. They stay
// different vertices, since labels are kept as typed.
func (b *Builder) noteLookalikes(labels []string) {
	if !slices.ContainsFunc(labels, func(label string) bool { return looks(label) != label }) {
		return
	}
	firstWith := make(map[string]string, len(labels))
	for _, label := range labels {
		look := looks(label)
		if other, seen := firstWith[look]; seen {
			b.Note("%+.60q and %+.60q look alike but are different vertices; if they are one, make them equal", other, label)
			return
		}
		firstWith[look] = label
	}
}

// looks drops what pasting leaves in a label unseen: the kind of a space,
// characters of no width, and whether an accent is a character of its own.
func looks(label string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r <= unicode.MaxASCII:
			return r
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, label))
}
