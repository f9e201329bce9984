package layout

import "slices"

// level is a net whose vertices stand for clusters of the given sizes.
type level struct {
	*net
	sizes []int32
}

func finest(t *net) level {
	sizes := make([]int32, t.n())
	for v := range sizes {
		sizes[v] = 1
	}
	return level{t, sizes}
}

// cluster joins each vertex to the neighbour, or its cluster, to which it has
// the most weight for the size, while no cluster passes limit. Vertices left
// over pair up with others of the same first neighbour, so that stars and
// isolated vertices shrink too. No cluster spans two cells, unless cells is nil.
// It returns each vertex's cluster, and their sizes.
func (s *search) cluster(fine level, limit int32, cells []uint8) (cluster, sizes []int32) {
	n := fine.n()
	if cells == nil {
		cells = make([]uint8, n)
	}
	leader, load := identity(n), slices.Clone(fine.sizes)
	waiting := make([]int32, n+1) // by first neighbour: one more than a vertex left over
	for _, v := range s.nearbyShuffle(n) {
		if load[v] > fine.sizes[v] {
			continue
		}
		fits := func(u int32) bool { return load[u]+load[v] <= limit && cells[u] == cells[v] }
		mate := s.mate(fine.of(v), leader, load, fits)
		if mate == noVertex {
			slot := &waiting[n]
			if links := fine.of(v); len(links) > 0 {
				slot = &waiting[links[0].to]
			}
			if *slot == 0 || !fits(leader[*slot-1]) {
				*slot = v + 1
				continue
			}
			mate, *slot = leader[*slot-1], 0
		}
		leader[v] = mate
		load[mate] += load[v]
	}
	cluster = make([]int32, n)
	for v := range int32(n) {
		if leader[v] == v {
			cluster[v], sizes = int32(len(sizes)), append(sizes, load[v])
		}
	}
	for v := range cluster {
		cluster[v] = cluster[leader[v]]
	}
	return cluster, sizes
}

// mate picks among the clusters at the far ends of links that fit.
func (s *search) mate(links []link, leader, load []int32, fits func(int32) bool) int32 {
	mate, best := int32(noVertex), 0.0
	s.Spend(8 + 2*len(links))
	at := s.below(len(links)) // ties go to a random one
	for range links {
		if at++; at >= len(links) {
			at = 0
		}
		u := leader[links[at].to]
		if size := load[u]; float64(links[at].weight) > best*float64(size) && fits(u) {
			mate, best = u, float64(links[at].weight)/float64(size)
		}
	}
	return mate
}

// nearbyShuffle moves no vertex far, which keeps a pass within the cache.
func (s *search) nearbyShuffle(n int) []int32 {
	const block = 1024
	order := make([]int32, n)
	for v := range n {
		other := v - s.below(v%block+1)
		order[v] = order[other]
		order[other] = int32(v)
	}
	return order
}

// contract makes one vertex of each cluster.
func (s *search) contract(fine *net, cluster []int32, count int) *net {
	first, next := make([]int32, count), make([]int32, fine.n()) // lists of members, each one more than its number
	for v, c := range cluster {
		next[v], first[c] = first[c], int32(v+1)
	}
	coarse := emptyNet(count, min(len(fine.links), count*count, 2*len(fine.links)/fine.n()*count+count)) // degrees seldom double
	end := make([]int32, count)                                                                          // one past the latest link to each cluster
	for c := range int32(count) {
		var bias int64
		for v := first[c] - 1; v >= 0 && s.Spend(4+3*len(fine.of(v))); v = next[v] - 1 {
			bias += fine.bias[v]
			for _, l := range fine.of(v) {
				switch to := cluster[l.to]; {
				case to == c:
				case end[to] > coarse.start[c]:
					coarse.links[end[to]-1].weight += l.weight
				default:
					coarse.links = append(coarse.links, link{to, l.weight})
					end[to] = int32(len(coarse.links))
				}
			}
		}
		coarse.finishVertex(bias)
	}
	return coarse
}
