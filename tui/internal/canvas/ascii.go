package canvas

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"
)

// standIns maps each ASCII glyph to those that it replaces, cell for cell.
var standIns = map[rune]string{
	'-': "─╴╶−–┄", '=': "━╸╺╾╼", '|': "│╵╷▏", '#': "□┃╹╻█▇▆■▓", ':': "┊▒", '.': "·░▁▂▄▃▅",
	'+': "╮┑┒┓╭┬┭┎┰┱┍┮┯┏┲┳╯┙┤┥╽┧┪╰┴┵├┼┽┟╁╅┕┶┷┝┾┿┢╆╈┚┛╿┦┩┨┫┖┸┹┞╀╃┠╂╉┗┺┻┡╄╇┣╊╋✓",
	'v': "▼↓", '^': "▲↑", '>': "▶›→", '<': "◀‹←", 'o': "●○•", '@': "↺", '*': "◇◆★", '~': "…≈", '"': "▀“”", 'x': "×✗", '\'': "′", '\\': "╲", '/': "╱",
}

var asciiGlyphs = sync.OnceValue(func() map[rune]rune {
	glyphs := map[rune]rune{}
	for plain, fancy := range standIns {
		for _, glyph := range fancy {
			glyphs[glyph] = plain
		}
	}
	return glyphs
})

var asciiWords = strings.NewReplacer(
	"ε", "eps", "α", "alpha", "ω", "omega", "≤", "<=", "≥", ">=", "ⁿ", "^n", "µ", "u", "⌊", "floor(", "⌋", ")",
	" → ", " -> ", " ← ", " <- ", "←/→", "left/right", "↓/↑", "down/up", " · ", ", ",
	"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
)

var exponents = regexp.MustCompile("[⁰¹²³⁴-⁹]+")

func asciiGlyph(glyph rune) rune {
	if plain, known := asciiGlyphs()[glyph]; known {
		return plain
	}
	return glyph
}

// asciiText spells out cutline's own symbols. Other scripts, as in labels, stay.
func asciiText(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	return strings.Map(asciiGlyph, asciiWords.Replace(exponents.ReplaceAllString(text, "^$0")))
}
