//go:build unix

package main

import (
	"encoding/xml"
	"flag"
	"fmt"
	"html"
	"image/color"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	uv "github.com/charmbracelet/ultraviolet"
)

var picturePath = flag.String("picture", "", "write the README's picture to this `FILE`")

// TestPicture photographs the real explorer for the README:
//
//	go test -run TestPicture . -picture docs/explorer.svg
func TestPicture(t *testing.T) {
	tty := openSized(t, 136, 52, nil, "example:go-parser", "--theme", "dark").shows("Join L, then R")
	tty.types("\x1b[F").shows("ratio 1.00").shows("1 in the cut").shows("step 5 of 5")
	tty.mu.Lock()
	picture := tty.svg()
	tty.mu.Unlock()
	tty.types("q").endsCleanly()

	var parsed struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(picture), &parsed); err != nil || !strings.Contains(strings.Join(parsed.Texts, ""), "promised") {
		t.Fatalf("the picture lacks the meter: %v\n%s", err, picture)
	}
	if *picturePath != "" {
		tty.must(os.WriteFile(*picturePath, []byte(picture), 0o644))
	}
}

// svg places each glyph on its own, so that no font can push the columns apart.
func (tty *terminal) svg() string {
	const cellWidth, cellHeight, margin, paper = 9, 17, 12, "#1b1d23"
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15" stroke-width="2.4" stroke-linecap="round">`+
		`<rect width="100%%" height="100%%" rx="8" fill="%s"/>`, tty.screen.Width()*cellWidth+2*margin, tty.screen.Height()*cellHeight+2*margin, paper)
	for y := range tty.screen.Height() {
		out.WriteByte('\n')
		for x := range tty.screen.Width() {
			cell := tty.screen.CellAt(x, y)
			left, top, ink, weight := margin+x*cellWidth, margin+y*cellHeight, "#d8dee9", ""
			if cell.Style.Fg != nil {
				c, _ := color.RGBAModel.Convert(cell.Style.Fg).(color.RGBA)
				ink = fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
			}
			if cell.Style.Attrs&uv.AttrReverse != 0 {
				fmt.Fprintf(&out, `<rect x="%d" y="%d" width="%d.5" height="%d" fill="%s"/>`, left, top, cellWidth, cellHeight, ink)
				ink = paper
			}
			if cell.Style.Attrs&uv.AttrBold != 0 {
				weight = ` font-weight="bold"`
			}
			if dots := brailleDots(cell.Content); dots != "" {
				fmt.Fprintf(&out, `<path d="M%d %d%s" stroke="%s"/>`, left, top, dots, ink)
			} else if strings.TrimSpace(cell.Content) != "" {
				fmt.Fprintf(&out, `<text x="%d" y="%d" fill="%s"%s>%s</text>`, left, top+13, ink, weight, html.EscapeString(cell.Content))
			}
		}
	}
	return out.String() + "\n</svg>\n"
}

// brailleDots draws a braille character as a path from its cell's corner, since many fonts lack them.
func brailleDots(glyph string) (path string) {
	r, _ := utf8.DecodeRuneInString(glyph)
	var x, y float64
	for bit, dot := range [8][2]float64{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
		if r&^0xff == 0x2800 && r>>bit&1 == 1 {
			nextX, nextY := 2.25+4.5*dot[0], 2+4.25*dot[1]
			path, x, y = fmt.Sprintf("%sm%g %gh0", path, nextX-x, nextY-y), nextX, nextY
		}
	}
	return path
}
