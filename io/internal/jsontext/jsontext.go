// Package jsontext writes JSON that is easy to read and safe to print: one
// field or row to a line, and no raw character that could steer a terminal.
package jsontext

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"
)

// Write encodes value, and starts a line at each of its top-level entries.
func Write[T any](w io.Writer, value T) error {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := w.Write(spread(compact.String()))
	return err
}

func spread(compact string) []byte {
	text := make([]byte, 0, len(compact)+len(compact)/4)
	depth, quoted, escaped := 0, false, false
	for _, r := range compact {
		if quoted {
			quoted, escaped = escaped || r != '"', !escaped && r == '\\'
			text = appendSafely(text, r)
			continue
		}
		if r == '}' || r == ']' {
			if depth--; depth == 0 {
				text = append(text, '\n')
			}
		}
		text = append(text, byte(r))
		opens := r == '{' || r == '['
		if opens {
			depth++
		}
		switch {
		case depth == 1 && (opens || r == ','):
			text = append(text, "\n  "...)
		case r == ',' || r == ':':
			text = append(text, ' ')
		}
		quoted = r == '"'
	}
	return text
}

// appendSafely escapes what encoding/json lets through: DEL, the C1 controls
// and changes of writing direction.
func appendSafely(text []byte, r rune) []byte {
	if r > '~' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
		return fmt.Appendf(text, `\u%04x`, r)
	}
	return utf8.AppendRune(text, r)
}
