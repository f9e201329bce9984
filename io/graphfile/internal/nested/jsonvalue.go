package nested

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"strings"

	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// value is a piece of JSON that encoding/json has found valid. Walking the
// text keeps each value's line, the order of keys and every digit of a number,
// and builds no tree. The zero value is one that is missing.
type value struct {
	raw  string
	line int
}

// validate checks that src is one JSON value or several. It allows the NaN
// and Infinity that Python writes.
func validate(src string) error {
	data, depth, inString := []byte(src), 0, false
	for at := 0; at < len(data); at++ {
		switch c := data[at]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			at++
		case inString:
		case c == '[' || c == '{':
			if depth++; depth > text.MaxDepth {
				return text.TooDeep(1 + strings.Count(src[:at], "\n"))
			}
		case c == ']' || c == '}':
			depth--
		case strings.HasPrefix(src[at:], "NaN"):
			copy(data[at:], "111")
		case strings.HasPrefix(src[at:], "Infinity"):
			copy(data[at:], "11111111")
		}
	}
	if json.Valid(data) {
		return nil
	}
	for decoder := json.NewDecoder(bytes.NewReader(data)); ; {
		start := decoder.InputOffset()
		switch err := decoder.Decode(new(json.RawMessage)); {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return syntaxError(src, data, start)
		}
	}
}

// syntaxError describes the fault in the value that opens at start.
func syntaxError(src string, data []byte, start int64) error {
	syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data[start:], new(json.RawMessage)))
	if !ok || strings.Contains(syntax.Error(), "end of JSON") {
		return text.Errorf(text.LastLine(src), "the JSON ends before its brackets close; get the whole file")
	}
	line := 1 + strings.Count(src[:max(0, start+syntax.Offset-1)], "\n")
	return text.Errorf(line, "expected JSON, but met an %s; correct it (JSON has double quotes, no comments and no last comma)", model.Printable(syntax.Error()))
}

func (v value) isObject() bool { return strings.HasPrefix(v.raw, "{") }
func (v value) isArray() bool  { return strings.HasPrefix(v.raw, "[") }
func (v value) isString() bool { return strings.HasPrefix(v.raw, `"`) }
func (v value) exists() bool   { return v.raw != "" && v.raw != "null" }

// String gives a string's text, "" for null, and anything else as it is written.
func (v value) String() string {
	switch {
	case !v.exists():
		return ""
	case v.isArray(): // networkx's tuples
		var compact bytes.Buffer
		if json.Compact(&compact, []byte(v.raw)) == nil {
			return compact.String()
		}
	case v.isString() && strings.Contains(v.raw, `\`):
		var s string
		if json.Unmarshal([]byte(v.raw), &s) == nil {
			return s
		}
	case v.isString():
		return v.raw[1 : len(v.raw)-1]
	}
	return v.raw
}

// sequence yields the values that follow each other in v.raw.
func (v value) sequence() iter.Seq[value] {
	return func(yield func(value) bool) {
		rest, line := v.raw, v.line
		for rest != "" {
			switch rest[0] {
			case '\n':
				line++
				fallthrough
			case ' ', '\t', ',', ':':
				rest = rest[1:]
				continue
			}
			raw := rest[:valueLength(rest)]
			if !yield(value{raw, line}) {
				return
			}
			rest, line = rest[len(raw):], line+strings.Count(raw, "\n")
		}
	}
}

func valueLength(s string) int {
	if s[0] != '"' && s[0] != '[' && s[0] != '{' {
		if end := strings.IndexAny(s[1:], " \t\n,\"[{"); end >= 0 {
			return end + 1
		}
		return len(s)
	}
	depth, inString := 0, false
	for at := 0; at < len(s); at++ {
		switch c := s[at]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			at++
		case inString:
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
		}
		if depth == 0 && !inString {
			return at + 1
		}
	}
	return len(s)
}

func (v value) inside() value { return value{v.raw[1 : len(v.raw)-1], v.line} }

// items yields an array's values; anything else has none.
func (v value) items() iter.Seq[value] {
	if !v.isArray() {
		return value{}.sequence()
	}
	return v.inside().sequence()
}

func (v value) first() value {
	for item := range v.items() {
		return item
	}
	return value{}
}

// members yields an object's keys and values; anything else has none.
func (v value) members() iter.Seq2[string, value] {
	return func(yield func(string, value) bool) {
		if !v.isObject() {
			return
		}
		var key value
		for item := range v.inside().sequence() {
			if key.raw == "" {
				key = item
				continue
			}
			if !yield(key.String(), item) {
				return
			}
			key = value{}
		}
	}
}

type member struct {
	key string
	value
}

// object is the members of an object, for look-up.
type object []member

func (o object) with(v value) object {
	for key, item := range v.members() {
		o = append(o, member{key, item})
	}
	return o
}

// get finds the first of some keys that has a value. Its exact name beats one in another case.
func (o object) get(keys ...string) value {
	for _, key := range keys {
		var other value
		for _, m := range o {
			if m.key == key && m.exists() {
				return m.value
			}
			if !other.exists() && len(m.key) == len(key) && strings.EqualFold(m.key, key) {
				other = m.value
			}
		}
		if other.exists() {
			return other
		}
	}
	return value{}
}
