package peel

//go:generate go run -C ../gen . -out ../peel/avx2_amd64.s -stubs ../peel/avx2_amd64.go -pkg peel

const laneCount = 8

// lanes holds one number of each of several ascents.
type lanes = [laneCount]int32

// kernels are the vector loops of a screen.
type kernels struct {
	// sweep is ascent.sweep, with each multiplier kept from least to most.
	sweep func(pull, ys []lanes, pairs [][4]uint16, unit, span, least, most int32)
	// recentre adds the negative residues to sums, and moves each centre to x − x>>shift.
	recentre func(sums *[laneCount]int64, pull, centre []lanes, unit, shift int32)
	// debts adds the negative multipliers to sums.
	debts func(sums *[laneCount]int64, ys []lanes)
	// violated sets bit i if ab + bc[i] − ac[i] is out of range in a live lane.
	violated func(ab *lanes, bc, ac []lanes, low, high int32, live uint32) uint64
}

// vector is nil where the processor has no such instructions. A screen would not
// pay there, and the search does without.
var vector *kernels
