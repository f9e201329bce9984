package build

// index finds a vertex by its id. Looking ids up is most of the time that a
// large file takes, and a short id packed into a number saves a cache miss.
type index struct {
	short map[uint64]int32
	long  map[string]int32
}

func newIndex() index { return index{map[uint64]int32{}, map[string]int32{}} }

const longestShort = 7 // bytes, which leaves one for the length

func pack(id string) uint64 {
	key := uint64(len(id))
	for i := range len(id) {
		key = key<<8 | uint64(id[i])
	}
	return key
}

func (x index) find(id string) (v int32, known bool) {
	if len(id) <= longestShort {
		v, known = x.short[pack(id)]
	} else {
		v, known = x.long[id]
	}
	return v, known
}

func (x index) add(id string, v int32) {
	if len(id) <= longestShort {
		x.short[pack(id)] = v
	} else {
		x.long[id] = v
	}
}
