package view

import (
	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
)

// KeptMark stands on an arc that the user keeps.
const KeptMark = "!"

// RoleLook is a role's ink and the brackets that give its vertices their shape.
func RoleLook(role model.Role) (ink canvas.Ink, open, shut string) {
	switch role {
	case model.RoleLeft:
		return canvas.Left, "(", ")"
	case model.RoleRight, model.RoleRest:
		return canvas.Right, "[", "]"
	case model.RolePrefix:
		return canvas.Prefix, "<", ">"
	case model.RoleFixed:
		return canvas.Dim, "<", ">"
	}
	return canvas.Plain, "{", "}"
}

// ArcLook is the ink and stroke of an arc with a role.
func ArcLook(role scene.Role) (canvas.Ink, canvas.Stroke) {
	switch role {
	case scene.Crossing:
		return canvas.Cut, canvas.Heavy
	case scene.Backward:
		return canvas.Back, canvas.Light
	case scene.Outside:
		return canvas.Border, canvas.Light
	}
	return canvas.Forward, canvas.Light
}

// RoleMark is the shape of a group's vertices where they have no room for a label. It is filled once the group is ordered.
func RoleMark(group model.Group) string {
	shapes := "○●"
	switch group.Role {
	case model.RoleRight, model.RoleRest:
		shapes = "□■"
	case model.RolePrefix:
		shapes = "◇◆"
	case model.RoleFixed:
		return "·"
	}
	if group.Ordered || group.Role == "" {
		return string([]rune(shapes)[1])
	}
	return string([]rune(shapes)[0])
}
