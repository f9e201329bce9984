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

func TestALineEndsAfterAWholeWord(t *testing.T) {
	for text, want := range map[string]string{
		"cut parseExprList": "cut…      ", "parseExpr to x": "parseExpr…", "net/http/pprof": "net/http/…", "fits fully": "fits fully", "  parseExprList": "  parseEx…", "a 東京都千代田": "a…        ",
	} {
		c, a := blank(10, 1)
		if a.Line(0, 0, Plain.Say(text)); c.String() != want {
			t.Errorf("%q becomes %q, not %q", text, c.String(), want)
		}
	}
}

func TestALinePastTheEdgeLeavesTheLastWordAlone(t *testing.T) {
	c, a := blank(4, 1)
	a.Line(a.Line(0, 0, Plain.Say("name"))+2, 0, Plain.Say("remark"))
	if got := c.String(); got != "name" {
		t.Errorf("the line is %q", got)
	}
}

func TestAWideNameIsBrokenOnlyAtItsJoints(t *testing.T) {
	c, a := blank(12, 3)
	a.Paragraph(0, Plain.Say("in x.org/net/http2/hpack"))
	if got, tail := c.String(), a.Tail("x.org/net/http2/hpack", 12); got != "in          \nx.org/net/  \nhttp2/hpack " || tail != "…http2/hpack" {
		t.Errorf("it wraps as %q, and its tail is %q", got, tail)
	}
}

func TestAGraphemeOfSeveralCharactersTakesOneCell(t *testing.T) {
	c, a := blank(5, 1)
	a.Text(0, 0, "e\u0301👩‍🔬x", Plain)
	if got := c.String(); got != "e\u0301👩‍🔬x " {
		t.Errorf("the line is %q", got)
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
