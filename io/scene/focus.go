package scene

import (
	"slices"

	"cutline/model"
)

// Focus says what stands out where a scene is drawn in the plane. No ordering
// can be seen there, so it shows one thing: a gap, the cut, or the costliest arcs.
type Focus struct {
	Gap      int // whose prefix and crossing arcs replace the groups and the cut, or -1
	LongFrom int // if above 0, edges at least this long stand out as backward arcs do

	scene *Scene
}

// FocusOn chooses a gap or, for -1, what says most about the step.
func (s *Scene) FocusOn(gap int) Focus {
	f := Focus{Gap: gap, scene: s}
	switch {
	case gap >= 0 || len(s.Groups) > 0:
	case s.Traits.Widest:
		f.Gap = s.DecidingGap()
	case !s.Graph.Directed():
		f.LongFrom = max(2, s.longest-s.longest/3)
	}
	return f
}

// Role is Free, Backward or Crossing, for the arc from one place to another.
func (f Focus) Role(tail, head int) Role {
	if !f.scene.Graph.Directed() && tail < head {
		tail, head = head, tail
	}
	switch {
	case tail < head:
	case f.Gap >= 0:
		if head <= f.Gap && f.Gap < tail {
			return Crossing
		}
	case f.LongFrom > 0 && tail-head >= f.LongFrom:
		return Backward
	default:
		if role := f.scene.Role(tail, head); role >= Backward {
			return role
		}
	}
	return Free
}

// GroupAt is the group that a place is drawn in.
func (f Focus) GroupAt(place int) model.Group {
	switch {
	case f.Gap < 0:
		return f.scene.GroupAt(place)
	case place <= f.Gap:
		return model.Group{Role: model.RolePrefix, End: f.Gap + 1, Ordered: true}
	}
	return model.Group{Start: f.Gap + 1, End: f.scene.N()}
}

// Parts is the places at which the recursive method's parts end, ascending.
type Parts []int

// Parts goes down to those that would be too small to see among so many vertices.
// A chosen gap has none.
func (f Focus) Parts(among int) (ends Parts) {
	const most = 24
	for _, part := range f.scene.Step.Parts {
		if f.Gap < 0 && (part.End-part.Start)*most >= among {
			ends = append(ends, part.Start, part.End)
		}
	}
	slices.Sort(ends)
	return slices.DeleteFunc(slices.Compact(ends), func(end int) bool { return end == 0 })
}

// Separate reports whether two places lie in different parts.
func (p Parts) Separate(a, b int) bool {
	next, _ := slices.BinarySearch(p, min(a, b)+1)
	return next < len(p) && p[next] <= max(a, b)
}
