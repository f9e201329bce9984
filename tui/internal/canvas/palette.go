package canvas

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Look is everything that decides how inks reach the terminal.
type Look struct {
	Colors  map[string]string // by role
	Profile termenv.Profile   // Ascii drops the colours, but keeps bold and reverse
	ASCII   bool              // draw with ASCII characters only
	AllBold bool
	Dots    DotStyle // ASCII overrides it
}

// Palette turns inks into escape sequences. It is not safe for concurrent use.
type Palette struct {
	Look
	renderer *lipgloss.Renderer
	openings [inkCount]*string
}

var colorPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(#[0-9a-fA-F]{6}|#[0-9a-fA-F]{3}|1?\d?\d|2[0-4]\d|25[0-5])$`)
})

// CheckColor names an unknown role or a malformed colour.
func CheckColor(role, color string) error {
	if !slices.Contains(Roles(), role) {
		return fmt.Errorf("colors.%s is no colour role: use one of %s", role, strings.Join(Roles(), ", "))
	}
	if !colorPattern().MatchString(color) {
		return fmt.Errorf("colors.%s is %q: write a colour as #rrggbb, or as a number from 0 to 255", role, color)
	}
	return nil
}

// NewPalette prepares a look.
func NewPalette(look Look) *Palette {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(look.Profile)
	if look.Profile == termenv.Ascii {
		look.Colors = nil
		renderer.SetColorProfile(termenv.ANSI)
	}
	return &Palette{Look: look, renderer: renderer}
}

// Color is the colour of an ink's role, or "" for the terminal's own.
func (p *Palette) Color(ink Ink) string { return p.Colors[Roles()[ink&roleMask]] }

// opening is the escape sequence that switches from plain text to ink.
func (p *Palette) opening(ink Ink) string {
	if known := p.openings[ink]; known != nil {
		return *known
	}
	style := p.renderer.NewStyle().Bold(ink&Bold != 0 || p.AllBold).Reverse(ink&Reverse != 0)
	if color := p.Color(ink); color != "" {
		style = style.Foreground(lipgloss.Color(color))
	}
	background := ink >> 4 & roleMask
	if background == Plain {
		background = paper
	}
	if color := p.Color(background); color != "" {
		style = style.Background(lipgloss.Color(color))
	}
	const marker = "§"
	opening, _, _ := strings.Cut(style.Render(marker), marker)
	p.openings[ink] = &opening
	return opening
}
