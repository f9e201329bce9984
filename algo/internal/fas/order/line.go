package order

// line is an ordering that compares two vertices in constant time and moves one
// in amortised logarithmic time: a linked list whose labels rise along it.
type line struct {
	label      []uint64
	next, prev []int32 // a ring through the extra vertex n, whose label is 0
}

const labelBits = 62

func newLine(order []int) *line {
	n := len(order)
	l := &line{label: make([]uint64, n+1), next: make([]int32, n+1), prev: make([]int32, n+1)}
	last, step := int32(n), uint64(1<<labelBits)/uint64(n+1)
	for i, v := range order {
		l.label[v] = uint64(i+1) * step
		l.link(last, int32(v))
		last = int32(v)
	}
	l.link(last, int32(n))
	return l
}

func (l *line) end() int32 { return int32(len(l.label) - 1) }

func (l *line) link(left, right int32) { l.next[left], l.prev[right] = right, left }

// moveAfter puts v right after anchor, which may be the end but not v.
func (l *line) moveAfter(anchor, v int32) {
	l.link(l.prev[v], l.next[v])
	after := l.next[anchor]
	l.link(anchor, v)
	l.link(v, after)
	low, high := l.label[anchor], l.label[after]
	if after == l.end() {
		high = 1 << labelBits
	}
	if l.label[v] = low + (high-low)/2; l.label[v] == low {
		l.relabel(v)
	}
}

// relabel spreads out the smallest aligned range of labels around v that is
// sparse enough: one of 2^k labels may hold 1.5^k vertices.
func (l *line) relabel(v int32) {
	first, last, count, room := v, v, uint64(1), 1.0
	for size := uint64(2); ; size *= 2 {
		low := l.label[v] &^ (size - 1)
		for ; l.prev[first] != l.end() && l.label[l.prev[first]] >= low; count++ {
			first = l.prev[first]
		}
		for ; l.next[last] != l.end() && l.label[l.next[last]] < low+size; count++ {
			last = l.next[last]
		}
		if room *= 1.5; float64(count) < room {
			for i := range count {
				l.label[first] = low + (i+1)*(size/(count+1))
				first = l.next[first]
			}
			return
		}
	}
}

func (l *line) order() []int {
	order := make([]int, 0, l.end())
	for v := l.next[l.end()]; v != l.end(); v = l.next[v] {
		order = append(order, int(v))
	}
	return order
}
