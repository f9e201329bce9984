package canvas

import (
	"math/rand/v2"
	"testing"

	"github.com/muesli/termenv"
)

func dotPicture(look Look, w, h int, draw func(*Dots)) string {
	var c Canvas
	look.Profile = termenv.Ascii
	d := c.Begin(NewPalette(look), w, h).Dots()
	draw(d)
	d.Draw()
	return c.String()
}

func TestEachStyleDrawsADiagonal(t *testing.T) {
	for want, look := range map[string]Look{
		"⠑⢄  \n  ⠑⢄":     {},
		"▀▄  \n  ▀▄":     {Dots: Blocks},
		"\\\\  \n  \\\\": {Dots: Blocks, ASCII: true},
	} {
		if got := dotPicture(look, 4, 2, func(d *Dots) { d.Line(0, 0, d.W-1, d.H-1, Pen{}) }); got != want {
			t.Errorf("%+v draws\n%s\nand not\n%s", look, got, want)
		}
	}
}

func TestTheHighestRankIsAloneInItsCell(t *testing.T) {
	got := dotPicture(Look{}, 2, 1, func(d *Dots) {
		d.Fill(-5, -5, 50, 50, Pen{Rank: 1})
		d.Point(0, 0, Pen{Rank: 2})
		d.Point(1, 3, Pen{Rank: 2})
		d.Point(1, 1, Pen{Rank: 1})
	})
	if got != "⢁⣿" {
		t.Errorf("the cells are %s", got)
	}
}

func TestClippingKeepsALineWhereItWas(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		x0, y0, x1, y1 := rng.IntN(40), rng.IntN(40), rng.IntN(40), rng.IntN(40)
		whole := []rune(dotPicture(Look{}, 20, 10, func(d *Dots) { d.Line(x0, y0, x1, y1, Pen{}) }))
		part := dotPicture(Look{}, 6, 1, func(d *Dots) { d.Line(x0-14, y0-16, x1-14, y1-16, Pen{}) })
		if want := string(whole[4*21+7:][:6]); part != want {
			t.Fatalf("from %d,%d to %d,%d the window shows %q and not %q", x0, y0, x1, y1, part, want)
		}
	}
	if got := dotPicture(Look{}, 2, 1, func(d *Dots) { d.Line(-1<<30, 0, 1<<30-1, 0, Pen{}) }); got != "⠉⠉" {
		t.Errorf("a very long line shows as %q", got)
	}
}
