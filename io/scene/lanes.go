package scene

import "slices"

// Stretch is the columns from Left to Right, both included, that an arc takes in a lane.
type Stretch struct {
	Left, Right int
	// Stretches of one Bundle other than 0 may overlap if they have an end in common.
	Bundle int
}

// Lanes is the rows on one side of an arc diagram in characters, nearest first.
type Lanes [][]Stretch

// Free is the nearest lane with room for s, or len(l) if it needs a new one.
func (l Lanes) Free(s Stretch) int {
	clashes := func(other Stretch) bool {
		shares := s.Bundle != 0 && s.Bundle == other.Bundle && (s.Left == other.Left || s.Right == other.Right)
		return other.Left <= s.Right && s.Left <= other.Right && !shares
	}
	for i, lane := range l {
		if !slices.ContainsFunc(lane, clashes) {
			return i
		}
	}
	return len(l)
}

// Add puts s in the lane that Free names, and returns that.
func (l *Lanes) Add(s Stretch) int {
	lane := l.Free(s)
	if lane == len(*l) {
		*l = append(*l, nil)
	}
	(*l)[lane] = append((*l)[lane], s)
	return lane
}
