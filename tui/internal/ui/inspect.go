package ui

import (
	"cutline/tui/internal/intent"
	"cutline/tui/internal/workspace"
)

// Inspect moves the selection along the ordering. If there is none, it starts at a place.
func Inspect(env Env, by, start int, withGaps bool) intent.Intent {
	picture := &env.W.Picture
	switch {
	case picture.Scene == nil:
		return intent.Nothing
	case picture.Selection.Kind == workspace.Nothing:
		return intent.Select(workspace.VertexAt(picture.Scene.Step.Order[max(0, min(start, picture.Scene.N()-1))]))
	}
	return intent.Select(picture.Neighbor(picture.Selection, by, withGaps))
}
