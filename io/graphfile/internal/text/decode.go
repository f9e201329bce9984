package text

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	wide "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// Decode turns a file's bytes into UTF-8 text whose lines end in "\n". The note is
// empty unless the encoding had to be guessed.
func Decode(raw string) (src, note string, err error) {
	src = raw
	if enc := wideEncoding(src); enc != nil {
		if src, err = enc.NewDecoder().String(src); err != nil || strings.HasSuffix(src, "\uFFFD") {
			return "", "", errors.New("the UTF-16 text stops within a character; save the file again as UTF-8")
		}
	}
	src = strings.ReplaceAll(strings.ReplaceAll(src, "\r\r\n", "\n"), "\r\n", "\n")
	src = strings.ReplaceAll(src, "\r", "\n")
	if err := refuseNUL(src); err != nil {
		return "", "", err
	}
	if !utf8.ValidString(src) {
		src, note = fromCodePage(src)
	}
	// Joined files have a mark at each seam, and DOS ended files with Ctrl+Z.
	src = strings.ReplaceAll(strings.TrimLeft(src, byteOrderMark), "\n"+byteOrderMark, "\n")
	return unfenced(strings.TrimSuffix(src, "\x1a")), note, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and UTF-16 without
// one by the zero half of its ASCII characters.
func wideEncoding(src string) encoding.Encoding {
	var zeros [2]int
	head := src[:min(len(src), headBytes)]
	for at := range len(head) {
		if head[at] == 0 && head[min(at^1, len(head)-1)] != 0x25 { // U+2500 draws the rules of a table
			zeros[at%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > 1+len(head)/8 && zeros[side] > 8*zeros[1-side] }
	switch {
	case strings.HasPrefix(src, "\xff\xfe\x00\x00"), strings.HasPrefix(src, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(src, "\xff\xfe"), strings.HasPrefix(src, "\xfe\xff"), mostly(1):
		return wide.UTF16(wide.LittleEndian, wide.UseBOM)
	case mostly(0):
		return wide.UTF16(wide.BigEndian, wide.UseBOM)
	}
	return nil
}

// fromCodePage decodes text that is not UTF-8: as it declares, in the manner
// of XML or DOT, or else as Windows-1252.
func fromCodePage(src string) (decoded, note string) {
	declaration := regexp.MustCompile(`(?:<\?xml[^>]*encoding|\bcharset)\s*=\s*["']?([\w-]+)`)
	if match := declaration.FindStringSubmatch(src[:min(len(src), 2*headBytes)]); match != nil {
		if enc, err := htmlindex.Get(match[1]); err == nil {
			if decoded, err := enc.NewDecoder().String(src); err == nil && !strings.Contains(decoded, "\uFFFD") {
				return decoded, ""
			}
		}
	}
	first, strays, sound := surveyBytes(src)
	keepUTF8 := sound >= strays
	var out strings.Builder
	for at := 0; at < len(src); {
		r, size := utf8.DecodeRuneInString(src[at:])
		if size == 1 || !keepUTF8 {
			if r, size = charmap.Windows1252.DecodeByte(src[at]), 1; r == utf8.RuneError {
				r = rune(src[at]) // unassigned bytes must stay distinct
			}
		}
		out.WriteRune(r)
		at += size
	}
	return out.String(), fmt.Sprintf("line %d is not UTF-8, so its encoding was taken as Windows-1252; "+
		"if labels look wrong, save the file as UTF-8", 1+strings.Count(src[:first], "\n"))
}

// surveyBytes finds the first byte that is not UTF-8, and counts such bytes
// and the sound characters outside ASCII.
func surveyBytes(src string) (first, strays, sound int) {
	for at, r := range src {
		if r == utf8.RuneError && !strings.HasPrefix(src[at:], "\uFFFD") {
			if strays++; strays == 1 {
				first = at
			}
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	return first, strays, sound
}

// unfenced blanks the Markdown fence around text that was copied from a page.
func unfenced(src string) string {
	const fence = "```"
	body := strings.TrimSpace(src)
	if !strings.HasPrefix(body, fence) || !strings.HasSuffix(body, "\n"+fence) {
		return src
	}
	return src[:strings.Index(src, fence)] + body[strings.IndexByte(body, '\n'):len(body)-len(fence)]
}
