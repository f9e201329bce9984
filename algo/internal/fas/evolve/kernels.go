package evolve

//go:generate go run -C ../gen . -out ../evolve/avx2_amd64.s -stubs ../evolve/avx2_amd64.go -pkg evolve

// lanes is how many vertices look for their best place at once: four vectors,
// which with their minima and places fill the registers.
const lanes = 32

// The vector versions, where there are any, give the same results.
var (
	cheapestGaps = cheapestGapsGo
	addRow       = addRowGo
)

// cheapestGapsGo adds up the first lanes tolls of each row in order. It gives each
// lane's least sum on the way, and the number of rows in the first such.
func cheapestGapsGo(least, gaps *[lanes]int32, tolls []int32, stride int, order []uint16) {
	var sums [lanes]int32
	*least, *gaps = sums, sums
	for i, u := range order {
		for lane, toll := range (*[lanes]int32)(tolls[int(u)*stride:]) {
			sums[lane] += toll
			if sums[lane] < least[lane] {
				least[lane], gaps[lane] = sums[lane], int32(i+1)
			}
		}
	}
}

// addRowGo adds row to sums, whose length is a positive multiple of lanes.
func addRowGo(sums, row []int32) {
	for i, toll := range row[:len(sums)] {
		sums[i] += toll
	}
}
