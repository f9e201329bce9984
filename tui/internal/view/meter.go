package view

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// Chain is lower bound ≤ optimum ≤ found ≤ promised, as far as it is known.
type Chain struct {
	Bound, Optimum, Found int64
	Guarantee             model.Fraction // promised = Guarantee × Optimum
	Format                func(int64) string
	FoundName             string // "found" unless set
}

type link struct {
	sign, name, number string
	ink                canvas.Ink
}

func (c Chain) links() []link {
	number := func(n int64) string {
		if n == workspace.Unknown {
			return "?"
		}
		return c.Format(n)
	}
	found := c.FoundName
	if found == "" {
		found = "found"
	}
	links := []link{
		{"▲", "bound", number(c.Bound), canvas.Left},
		{"◆", "optimum", number(c.Optimum), canvas.Good},
		{"●", found, number(c.Found), canvas.Accent},
	}
	if c.Guarantee.IsSet() {
		links = append(links, c.promise())
	}
	return links
}

// promise is the guarantee times the optimum. Until that is known, the bound
// stands in for it under its own name: a run stays within that product too.
func (c Chain) promise() link {
	if c.Optimum == workspace.Unknown {
		return link{"■", Factor(c.Guarantee) + "×bound", c.timesGuarantee(c.Bound), canvas.Cut}
	}
	return link{"■", "promised", c.timesGuarantee(c.Optimum), canvas.Cut}
}

func (c Chain) timesGuarantee(cost int64) string {
	if c.Found == workspace.Unknown || cost == workspace.Unknown {
		return "?"
	}
	// With at least Found's decimals, rounding cannot take it below Found.
	_, decimals, _ := strings.Cut(c.Format(c.Found), ".")
	product, _ := new(big.Rat).SetString(c.Format(cost))
	text := product.Mul(product, big.NewRat(c.Guarantee.Num, c.Guarantee.Den)).FloatString(max(2, len(decimals)))
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

func (c Chain) verdict() []canvas.Span {
	switch {
	case c.Found == workspace.Unknown:
		return nil
	case c.Optimum != workspace.Unknown:
		return []canvas.Span{canvas.Dim.Say("ratio "), canvas.Bold.Say(Ratio(c.Found, c.Optimum))}
	case c.Bound > 0:
		hundredths := new(big.Int).Mul(big.NewInt(c.Found), big.NewInt(100))
		hundredths.Add(hundredths, big.NewInt(c.Bound-1)).Div(hundredths, big.NewInt(c.Bound))
		return []canvas.Span{canvas.Dim.Say("ratio ≤ "), canvas.Bold.Say(new(big.Rat).SetFrac(hundredths, big.NewInt(100)).FloatString(2))}
	}
	return nil
}

// Meter writes the chain in the last row of a, and draws it to scale: in the
// row above if there is one, or else in what is left of the same row.
func Meter(a canvas.Area, c Chain) {
	links, verdict, y := c.links(), c.verdict(), a.H-1
	end := a.W - a.Width(verdict...) - 2
	text, signed := writeChain(a, links, end)
	if a.Width(text...) <= end {
		a.Right(a.W, y, verdict...)
	} else {
		end = a.W // the numbers matter more than their ratio
	}
	x := a.Sub(0, 0, end, a.H).Line(0, y, text...)
	if a.H > 1 {
		drawTrack(a.Sub(0, y-1, a.W, 1), links)
	} else if end-x >= 10 && signed {
		drawTrack(a.Sub(x+2, y, end-x-2, 1), links)
	}
}

// writeChain gives up the signs, and then digits, until the chain fits in width.
func writeChain(a canvas.Area, links []link, width int) (text []canvas.Span, signed bool) {
	for _, form := range []struct {
		digits int
		signed bool
	}{{40, true}, {40, a.H > 1}, {7, true}, {7, false}} {
		text, signed = nil, form.signed
		for i, link := range links {
			if i > 0 {
				text = append(text, canvas.Dim.Say(" ≤ "))
			}
			if signed {
				text = append(text, link.ink.Say(link.sign), canvas.Dim.Say(" "))
			}
			text = append(text, canvas.Dim.Say(link.name+" "), canvas.Bold.Say(FitNumber(link.number, form.digits)))
		}
		if a.Width(text...) <= width {
			break
		}
	}
	return text, signed
}

// drawTrack places the links on a line that starts at zero. Equal ones stand side by side.
func drawTrack(a canvas.Area, links []link) {
	links = slices.DeleteFunc(slices.Clone(links), func(l link) bool { return l.number == "?" })
	values, top := make([]float64, len(links)), 0.0
	for i, link := range links {
		values[i], _ = strconv.ParseFloat(link.number, 64)
		top = max(top, values[i])
	}
	if top == 0 {
		return
	}
	a.Put(0, 0, "0", canvas.Dim)
	a.Repeat(1, 0, a.W, "─", canvas.Border)
	previous := 0
	for i, link := range links {
		x := 1 + i + int(values[i]/top*float64(a.W-1-len(links)))
		if i > 0 && link.sign != "■" {
			a.Repeat(previous+1, 0, x-previous-1, "━", link.ink)
		}
		a.Put(x, 0, link.sign, link.ink|canvas.Bold)
		previous = x
	}
}
