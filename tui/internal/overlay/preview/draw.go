package preview

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
)

// Draw draws the question, the choices, and the file beside its arcs.
func (p *Preview) Draw(env ui.Env) {
	const widest, chrome, leastBelow = 132, 12, 4
	a := env.Room
	a.Fade()
	if height := p.rows() + chrome + max(len(p.lines), leastBelow); height < a.H-4 {
		a = a.Centered(a.W, height)
	}
	a = a.Centered(widest, a.H)
	name := cmp.Or(map[string]string{"-": "the input"}[p.request.Source], filepath.Base(p.request.Source))
	a = a.Box(canvas.Accent, canvas.Bold.Say("How should "+a.Shorten(name, a.W-26)+" be read?"))

	if question := a.Sub(0, 0, a.W, min(3, a.H-p.rows()-leastBelow-2)); question.H > 0 {
		a = a.Below(min(question.Paragraph(0, canvas.Plain.Say(p.sentence(p.doubt.Unwrap()))), question.H) + 1)
	}
	choices := a.Sub(0, 0, a.W, min(p.rows(), max(1, a.H-leastBelow)))
	first := view.Window(p.row, p.rows(), choices.H)
	for y := range choices.H {
		p.drawRow(choices.Sub(0, y, a.W, 1), first+y)
	}
	if a = a.Below(choices.H); a.H > 2*leastBelow {
		a = a.Below(1)
	}
	left, right := a.Columns(a.W/2-1, 3)
	p.drawFile(titled(left, "The file"))
	p.drawOutcome(right)
}

// sentence drops the path that opens an error, which the title has already.
func (p *Preview) sentence(err error) string {
	text := strings.TrimPrefix(err.Error(), model.Printable(cmp.Or(map[string]string{"-": "stdin"}[p.request.Source], p.request.Source))+": ")
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + view.Sentence(text[size:])
}

func titled(a canvas.Area, title string) canvas.Area {
	end := a.Line(0, 0, canvas.Bold.Say(title))
	a.Repeat(end+1, 0, a.W, "─", canvas.Border)
	return a.Below(1)
}

func (p *Preview) drawRow(a canvas.Area, row int) {
	ink := canvas.Plain
	if row == p.row {
		ink = canvas.Accent | canvas.Bold
		a.Put(0, 0, "▶", ink)
	}
	if role := row - len(p.readings); role >= 0 {
		a.Text(2, 0, [roles]string{"From", "To", "Weight"}[role], ink)
		p.drawColumns(a.Sub(len("▶ Weight"), 0, a.W, 1), role)
		return
	}
	title, flags := p.describe(p.readings[row])
	a.Line(2, 0, ink.Say(title), canvas.Dim.Say("  "+flags))
	a.Hot(hitReading, row)
}

var shapeTitles = map[string]string{
	"auto": "By its content", "edges": "One arc on each line", "adjlist": "Each name with its list", "tree": "An indented tree",
	"results": "Games, from winner to loser", "ballots": "Ballots", "cycles": "Cycles", "matrix": "A matrix", "counted": "Arcs below their counts",
}

// describe names what a reading changes, and gives the flag for it.
func (p *Preview) describe(opts graphfile.Options) (title, flag string) {
	switch was := p.request.Read; {
	case same(opts, was):
		return "As guessed", ""
	case opts.Format != was.Format:
		return cmp.Or(shapeTitles[opts.Format], "As "+strings.ToUpper(opts.Format)), "--format " + opts.Format
	case opts.Weight == was.Weight:
		return "From column " + strings.Join(opts.Columns, " to "), "--columns " + asTyped(strings.Join(opts.Columns, ","))
	case opts.Weight == "none":
		return "Without weights", "--weight none"
	}
	return "Weighted by " + opts.Weight, "--weight " + asTyped(opts.Weight)
}

func asTyped(value string) string {
	if strings.Contains(value, " ") {
		return "'" + value + "'"
	}
	return value
}

// drawColumns lays out the columns to pick from, starting far enough right that the picked one shows.
func (p *Preview) drawColumns(a canvas.Area, role int) {
	chip := func(column int) string {
		if column < 0 {
			return " none "
		}
		return " " + a.Shorten(cmp.Or(p.columns[column], "column "+strconv.Itoa(column+1)), 20) + " "
	}
	least, picked := 0, p.picked[role]
	if role == weight {
		least = -1
	}
	first, used := picked, a.Width(canvas.Plain.Say(chip(picked)+chip(min(picked+1, len(p.columns)-1))))
	for ; first > least; first-- {
		if used += a.Width(canvas.Plain.Say(chip(first - 1))); used > a.W-2 {
			a.Put(0, 0, "‹", canvas.Dim)
			break
		}
	}
	for column, x := first, 1; column < len(p.columns); column++ {
		text, ink := chip(column), canvas.Dim
		width := a.Width(ink.Say(text))
		if x+width >= a.W && column > picked {
			a.Put(a.W-1, 0, "›", canvas.Dim)
			break
		}
		if column == picked && p.role() >= 0 {
			text, ink = "["+text[1:len(text)-1]+"]", canvas.Accent|canvas.Bold
		}
		a.Text(x, 0, text, ink)
		a.Sub(x, 0, width, 1).Hot(hitColumn, roles*(column+1)+role)
		x += width
	}
}

func (p *Preview) drawFile(a canvas.Area) {
	lines := p.lines[:min(len(p.lines), a.H)]
	margin := len(strconv.Itoa(len(lines)))
	for y, line := range lines {
		a.Line(0, y, canvas.Dim.Say(fmt.Sprintf("%*d ", margin, y+1)), canvas.Plain.Say(strings.ReplaceAll(line[:min(len(line), 4*a.W+4)], "\t", "  ")))
	}
}

func (p *Preview) drawOutcome(a canvas.Area) {
	g := p.outcome.graph
	switch {
	case p.isReading:
		titled(a, "Reading…")
		return
	case p.outcome.err != nil:
		titled(a, "No graph").Paragraph(0, (canvas.Bad | canvas.Bold).Say("✗ "), canvas.Bad.Say(p.sentence(p.outcome.err)))
		return
	}
	one, many := view.ArcWords(g)
	a = titled(a, view.Plural(g.N(), "vertex", "vertices")+", "+view.Plural(g.M(), one, many))
	remarks := canvas.Dim.Say(strings.Join(append([]string{p.outcome.info.Summary}, p.outcome.info.Notes...), "; "))
	list := a.Sub(0, 0, a.W, min(g.M(), a.H-min(len(a.Wrap(remarks))+1, a.H/3)))
	drawArcs(list, g)
	if rest := a.Below(list.H); rest.H > 1 {
		rest.Below(1).Paragraph(0, remarks)
	}
}

func drawArcs(a canvas.Area, g *model.Graph) {
	arcs := g.Arcs()[:min(g.M(), a.H)]
	if len(arcs) < g.M() && len(arcs) > 1 {
		arcs = arcs[:len(arcs)-1]
		a.Line(0, len(arcs), canvas.Dim.Say(fmt.Sprintf("… and %d more", g.M()-len(arcs))))
	}
	sign, tails := " → ", 0
	if !g.Directed() {
		sign = " – "
	}
	for _, arc := range arcs {
		tails = min(max(tails, a.Width(canvas.Plain.Say(g.Label(arc.From)))), a.W/2-2)
	}
	for y, arc := range arcs {
		amount := ""
		if g.Weighted() {
			amount = "  " + g.FileWeight(y)
		}
		a.Text(0, y, a.Shorten(g.Label(arc.From), max(tails, 1)), canvas.Plain)
		x := a.Text(tails, y, sign, canvas.Accent)
		a.Line(x, y, canvas.Plain.Say(a.Shorten(g.Label(arc.To), max(4, a.W-x-len(amount)))), canvas.Dim.Say(amount))
	}
}
