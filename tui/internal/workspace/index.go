package workspace

import (
	"unicode/utf8"

	"cutline/io/scene"
)

// Index is what the views look up in a scene. Whatever takes time in
// proportion to the graph happens here, once, so that a frame need not.
type Index struct {
	Longest string // the longest label
	Grid    Grid
	Skyline []int64 // the profile's maxima over at most gridSize equal stretches
}

// NewIndex takes linear time.
func NewIndex(s *scene.Scene) *Index {
	index := &Index{Grid: newGrid(s.Graph, s.Position), Skyline: make([]int64, min(len(s.Profile), gridSize))}
	for v, longest := 0, 0; v < s.N(); v++ {
		if length := utf8.RuneCountInString(s.Graph.Label(v)); length > longest {
			index.Longest, longest = s.Graph.Label(v), length
		}
	}
	for gap, cut := range s.Profile {
		stretch := gap * len(index.Skyline) / len(s.Profile)
		index.Skyline[stretch] = max(index.Skyline[stretch], cut)
	}
	return index
}
