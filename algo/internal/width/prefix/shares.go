package prefix

// shares decides whether ties can be split between their two ends so that every
// vertex gets what it needs. It is a maximum flow by shortest augmenting paths.
type shares struct {
	members []int
	need    []int64 // negative when the vertex has some to spare
	first   []int   // each vertex's first half of a tie, or −1
	halves  []half  // the two halves of a tie are neighbours, at i and i^1
	via     []int   // the half by which a search reached each vertex
	queue   []int
}

// half is what the vertex at the far end of a tie holds of it.
type half struct {
	holder, next int
	held         int64
}

const unreached, origin = -1, -2

func (f *shares) reset(n int) {
	if f.need == nil {
		f.need, f.first, f.via = make([]int64, n), make([]int, n), make([]int, n)
	}
	f.members, f.halves = f.members[:0], f.halves[:0]
}

func (f *shares) join(v int, need int64) {
	f.members = append(f.members, v)
	f.need[v], f.first[v], f.via[v] = need, -1, unreached
}

func (f *shares) tie(u, v int, weight int64) {
	toV := min(max(f.need[v], 0), weight)
	f.need[v] -= toV
	f.need[u] -= weight - toV
	f.halves = append(f.halves, half{v, f.first[u], toV}, half{u, f.first[v], weight - toV})
	f.first[u], f.first[v] = len(f.halves)-2, len(f.halves)-1
}

func (f *shares) suffice() bool {
	for _, v := range f.members {
		for f.need[v] > 0 {
			donor := f.findDonor(v)
			if donor < 0 {
				return false
			}
			f.pass(donor, v)
			for _, reached := range f.queue {
				f.via[reached] = unreached
			}
		}
	}
	return true
}

func (f *shares) findDonor(v int) int {
	f.queue, f.via[v] = append(f.queue[:0], v), origin
	for next := 0; next < len(f.queue); next++ {
		for at := f.first[f.queue[next]]; at >= 0; at = f.halves[at].next {
			if h := &f.halves[at]; h.held > 0 && f.via[h.holder] == unreached {
				f.queue, f.via[h.holder] = append(f.queue, h.holder), at
				if f.need[h.holder] < 0 {
					return h.holder
				}
			}
		}
	}
	return -1
}

func (f *shares) pass(donor, v int) {
	amount := min(f.need[v], -f.need[donor])
	for at := f.via[donor]; at != origin; at = f.via[f.halves[at^1].holder] {
		amount = min(amount, f.halves[at].held)
	}
	for at := f.via[donor]; at != origin; at = f.via[f.halves[at^1].holder] {
		f.halves[at].held -= amount
		f.halves[at^1].held += amount
	}
	f.need[v] -= amount
	f.need[donor] += amount
}
