package draw

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// TeXMacros defines what TeX's output uses.
const TeXMacros = `% A character that the font lacks is shown as its Unicode number in a box. To see
% other scripts, compile with lualatex or xelatex, and \setsansfont to a font that has them.
\providecommand\cutlinecode[2]{\tikz[baseline=-0.35em]\node[anchor=center, draw, line width=0.3pt, inner sep=1pt, scale=0.5,
  align=center, font=\fontsize{10}{8}\ttfamily\mdseries]{#1\\#2};}%
\ifdefined\Umathchar
  \providecommand\cutlinechar[2]{\iffontchar\font"#1#2 \char"#1#2\relax\else\cutlinecode{#1}{#2}\fi}%
\else
  \providecommand\cutlinechar[2]{\cutlinecode{#1}{#2}}%
\fi
`

// TeX writes text so that any LaTeX engine prints it, in any font encoding,
// and none of it acts as a command. The result is ASCII.
func TeX(text string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		out.WriteString(texRune(r))
	}
	return out.String()
}

func texRune(r rune) string {
	if command := texSymbol(r); command != "" {
		return command
	}
	if r >= ' ' && r <= '~' {
		return string(r)
	}
	if name := greekName(r); name != "" {
		return `\ensuremath{\` + name + "}"
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] <= unicode.MaxASCII && unicode.IsLetter(parts[0]) {
		if accent := texAccent(parts[1]); accent != "" {
			return `\` + accent + "{" + string(parts[0]) + "}"
		}
	}
	code := fmt.Sprintf("%04X", r)
	return `\cutlinechar{` + code[:len(code)/2] + "}{" + code[len(code)/2:] + "}"
}

func texSymbol(r rune) string {
	if strings.ContainsRune("#$%&_{}", r) {
		return `\` + string(r)
	}
	if strings.ContainsRune("-,[]", r) { // braces stop ligatures and optional arguments
		return "{" + string(r) + "}"
	}
	named := func(table, format string) string {
		for entry := range strings.FieldsSeq(table) {
			if name, found := strings.CutPrefix(entry, string(r)); found {
				return fmt.Sprintf(format, name)
			}
		}
		return ""
	}
	return named(texTextSymbols, `\%s{}`) + named(texMathSymbols, `\ensuremath{%s}`)
}

// Each entry is a character, then what prints it.
const (
	texTextSymbols = `\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar 'textquotesingle ` + "`textasciigrave" +
		` "texttt{\char34} …dots ·textperiodcentered –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright` +
		` ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi °textdegree €texteuro £pounds §S ©textcopyright ¡textexclamdown ¿textquestiondown`
	texMathSymbols = `≤\leq ≥\geq ≈\approx ≠\neq ×\times −- ±\pm →\rightarrow ←\leftarrow ∞\infty µ\mu ²^2 ³^3 ⁿ^n`
)

func greekName(r rune) string {
	names := strings.Fields("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega")
	capitals := strings.Fields("mathsf{A} mathsf{B} Gamma Delta mathsf{E} mathsf{Z} mathsf{H} Theta mathsf{I} mathsf{K} Lambda mathsf{M} mathsf{N} Xi mathsf{O} Pi mathsf{P} Sigma Sigma mathsf{T} Upsilon Phi mathsf{X} Psi Omega")
	switch {
	case r >= 'α' && r <= 'ω':
		return names[r-'α']
	case r >= 'Α' && r <= 'Ω':
		return capitals[r-'Α']
	}
	return ""
}

func texAccent(mark rune) string {
	return map[rune]string{
		0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`,
		0x30A: "r", 0x30B: "H", 0x30C: "v", 0x323: "d", 0x327: "c",
	}[mark]
}
