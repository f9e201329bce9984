package dot

import (
	"strings"

	"cutline/io/graphfile/internal/text"
)

type class uint8

const (
	end     class = iota // of the file, or after a fault
	symbol               // punctuation or an edge operator
	keyword              // in lower case
	bare                 // a name or numeral
	quoted
	markup // an HTML string
)

type token struct {
	class class
	text  string
	line  int
}

func (t token) isID() bool { return t.class >= bare }

func (t token) is(text string) bool {
	return (t.class == symbol || t.class == keyword) && t.text == text
}

func (t token) String() string {
	if t.class == end {
		return "the end of the file"
	}
	return text.Quote(t.text)
}

// lexer holds one token of look-ahead.
type lexer struct {
	rest  string
	line  int
	token token
	err   error
	runOn text.Tally // numerals that run into a name
}

func newLexer(src string) *lexer {
	l := &lexer{rest: src, line: 1, token: token{line: 1}}
	l.advance()
	return l
}

func (l *lexer) fail(err error) {
	if l.err == nil {
		l.err = err
	}
	l.rest, l.token.class = "", end
}

func (l *lexer) take(n int) string {
	piece := l.rest[:n]
	l.rest = l.rest[n:]
	l.line += strings.Count(piece, "\n")
	return piece
}

// advance returns the current token and moves on.
func (l *lexer) advance() token {
	current := l.token
	if l.skipSpace(); l.rest == "" {
		l.token = token{line: current.line}
		return current
	}
	l.token.line = l.line
	switch c := l.rest[0]; {
	case c == '"':
		l.token.class = quoted
		l.token.text = l.quoted()
	case c == '<':
		l.token.class = markup
		l.token.text = l.markup()
	case isLetter(c):
		l.token.class, l.token.text = classify(l.take(span(l.rest, func(c byte) bool { return isLetter(c) || isDigit(c) })))
	case strings.HasPrefix(l.rest, "->"), strings.HasPrefix(l.rest, "--"):
		l.token.class, l.token.text = symbol, l.take(2)
	default:
		l.numeralOrSymbol()
	}
	return current
}

func (l *lexer) skipSpace() {
	for {
		l.take(span(l.rest, func(c byte) bool { return c == ' ' || c >= '\t' && c <= '\r' }))
		switch {
		case strings.HasPrefix(l.rest, "\u00a0"): // indentation copied from a page
			l.take(len("\u00a0"))
		case strings.HasPrefix(l.rest, "//"), strings.HasPrefix(l.rest, "#"):
			l.take(span(l.rest, func(c byte) bool { return c != '\n' }))
		case strings.HasPrefix(l.rest, "/*"):
			length := strings.Index(l.rest[2:], "*/")
			if length < 0 {
				l.fail(text.Errorf(l.line, "this comment never ends; close it with */"))
				return
			}
			l.take(length + len("/**/"))
		default:
			return
		}
	}
}

func (l *lexer) numeralOrSymbol() {
	length := 0
	if l.rest[0] == '-' {
		length++
	}
	digits := span(l.rest[length:], isDigit)
	if length += digits; strings.HasPrefix(l.rest[length:], ".") {
		fraction := span(l.rest[length+1:], isDigit)
		length, digits = length+1+fraction, digits+fraction
	}
	if digits == 0 {
		l.token.class, l.token.text = symbol, l.take(1)
		return
	}
	l.token.class, l.token.text = bare, l.take(length)
	if l.rest != "" && (isLetter(l.rest[0]) || l.rest[0] == '.') {
		l.runOn.Add(l.line, l.token.text)
	}
}

// quoted reads a string. Only \" and a backslash before a line break are
// escapes; \\ stays two backslashes.
func (l *lexer) quoted() string {
	for at := 1; at < len(l.rest); at++ {
		switch l.rest[at] {
		case '\\':
			at++
		case '"':
			body := l.take(at + 1)[1:at]
			if strings.Contains(body, `\`) {
				return unescaper.Replace(body)
			}
			return body
		}
	}
	l.fail(text.Errorf(l.line, `this string never ends; close it with "`))
	return ""
}

var unescaper = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

func (l *lexer) markup() string {
	depth := 0
	for at := range len(l.rest) {
		switch l.rest[at] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return l.take(at + 1)[1:at]
			}
		}
	}
	l.fail(text.Errorf(l.line, "this HTML string never ends; close it with >"))
	return ""
}

func classify(word string) (class, string) {
	for _, reserved := range [...]string{"node", "edge", "graph", "digraph", "subgraph", "strict"} {
		if len(word) == len(reserved) && strings.EqualFold(word, reserved) {
			return keyword, reserved
		}
	}
	return bare, word
}

func span(s string, in func(byte) bool) int {
	n := 0
	for n < len(s) && in(s[n]) {
		n++
	}
	return n
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c >= 0x80 }
