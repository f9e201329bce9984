package export

import (
	"cutline/io/export/internal/draw"
	"cutline/io/scene"
	"cutline/model"
)

// The roles' colours are Okabe and Ito's, which the colour-blind can tell apart.
const (
	blue      draw.Color = "0072B2"
	orange    draw.Color = "E69F00"
	green     draw.Color = "009E73"
	vermilion draw.Color = "D55E00"
	purple    draw.Color = "CC79A7"
	grey      draw.Color = "9A9A9A"
	slate     draw.Color = "555555"
	ink       draw.Color = "1A1A1A"
)

type shape int

const (
	soft shape = iota // a vertex without a role
	round
	square
	diamond
)

// look gives a role's colour and shape, and its name over its group.
func look(role model.Role) (draw.Color, shape, string) {
	switch role {
	case model.RoleLeft, model.RoleFirst:
		return blue, round, string(role)
	case model.RoleRight, model.RoleSecond, model.RoleRest:
		return orange, square, string(role)
	case model.RoleThird:
		return green, diamond, string(role)
	case model.RolePrefix:
		return green, diamond, "prefix"
	case model.RoleFixed:
		return grey, soft, string(role)
	}
	return slate, soft, string(role)
}

// arcStyle is how an arc is drawn. The styles are in drawing order.
type arcStyle int

const (
	free arcStyle = iota
	costly
	crossing
	arcStyles
)

func styleOf(role scene.Role) arcStyle {
	return [...]arcStyle{scene.Outside: free, scene.Free: free, scene.Edge: costly, scene.Backward: costly, scene.Crossing: crossing}[role]
}

func (s arcStyle) color() draw.Color { return [...]draw.Color{grey, purple, vermilion}[s] }

func (s arcStyle) pen() draw.Pen {
	return draw.Pen{Stroke: s.color(), Width: [...]float64{1.4, 2.4, 4.2}[s]}
}
