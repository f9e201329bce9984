package canvas

import (
	"testing"

	"github.com/muesli/termenv"
)

func blank(w, h int) (*Canvas, Area) {
	c := new(Canvas)
	return c, c.Begin(NewPalette(Look{Profile: termenv.Ascii}), w, h)
}

func TestHalfOfAWideCharacterIsNeverLeft(t *testing.T) {
	c, a := blank(7, 1)
	a.Text(0, 0, "東京大阪", Plain)
	a.Put(1, 0, "x", Plain)
	a.Put(4, 0, "y", Plain)
	if got := c.String(); got != " x京y  " {
		t.Errorf("the line is %q", got)
	}
}

func TestShortenKeepsBothEnds(t *testing.T) {
	_, a := blank(1, 1)
	for text, want := range map[string]string{"parseExprList": "par…ist", "fits in": "fits in", "東京都千代田区": "東…田区"} {
		if got := a.Shorten(text, 7); got != want {
			t.Errorf("%q becomes %q, not %q", text, got, want)
		}
	}
}

func TestACrossingIsNoJunction(t *testing.T) {
	c, a := blank(3, 1)
	a.Join(0, 0, Light, 0, Light, 0, Plain)
	a.Join(2, 0, Heavy, 0, 0, Light, Plain)
	for x := range 3 {
		a.Pass(x, 0, Light, Plain)
	}
	if got := c.String(); got != "│─┸" {
		t.Errorf("the line is %q", got)
	}
}
