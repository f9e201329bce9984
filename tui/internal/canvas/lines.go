package canvas

// Stroke is the thickness of a line.
type Stroke uint8

// The strokes.
const (
	Light Stroke = 1
	Heavy Stroke = 2
)

// arms holds the strokes that leave a cell up, right, down and left.
type arms [4]Stroke

// junctions is indexed by the arms, read as a number in base 3.
var junctions = []rune(" ╴╸╷╮┑╻┒┓╶─╾╭┬┭┎┰┱╺╼━┍┮┯┏┲┳╵╯┙│┤┥╽┧┪╰┴┵├┼┽┟╁╅┕┶┷┝┾┿┢╆╈╹┚┛╿┦┩┃┨┫┖┸┹┞╀╃┠╂╉┗┺┻┡╄╇┣╊╋")

func (m arms) glyph() rune { return junctions[27*m[0]+9*m[1]+3*m[2]+m[3]] }

// Join adds arms to the lines that meet in a cell, and gives it the new ink.
func (a Area) Join(x, y int, up, right, down, left Stroke, ink Ink) {
	if !a.holds(x, y, 1) {
		return
	}
	joined := a.cell(x, y).arms
	for side, stroke := range (arms{up, right, down, left}) {
		joined[side] = max(joined[side], stroke)
	}
	a.fill(x, y, 1, cell{joined.glyph(), ink, joined})
}

// Pass draws a horizontal line through a cell. It goes under a vertical line
// without touching it, so that a crossing never looks like a junction.
func (a Area) Pass(x, y int, stroke Stroke, ink Ink) {
	if !a.holds(x, y, 1) {
		return
	}
	if here := a.cell(x, y).arms; here[0] == 0 || here[1] != 0 || here[3] != 0 {
		a.Join(x, y, 0, stroke, 0, stroke, ink)
	}
}

// Uncrossed reports whether some cells all hold a horizontal line and nothing else.
func (a Area) Uncrossed(x, y, width int) bool {
	if !a.holds(x, y, width) {
		return false
	}
	for i := range width {
		if here := a.cell(x+i, y).arms; here[1] == 0 || here[0] != 0 || here[2] != 0 {
			return false
		}
	}
	return true
}
