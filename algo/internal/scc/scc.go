// Package scc finds strongly connected components.
package scc

import (
	"math"

	"cutline/algo/internal/meter"
)

// Label numbers the strong components of the vertices below n from 0, so that
// no link leads to a higher number. far gives the vertex that a link leads to.
// It is Tarjan's algorithm without recursion, so a path of a million vertices
// is no trouble. If m stops it, the labels are of no use.
func Label[Link any](m *meter.Meter, n int, links func(v int32) []Link, far func(Link) int32) (component []int32, count int) {
	type visit struct{ vertex, next, index int32 }
	const finished = math.MaxInt32
	component = make([]int32, n)
	low := make([]int32, n) // 0 until visited
	var path []visit
	var open []int32
	enter := func(v int32) {
		open = append(open, v)
		low[v] = int32(len(open))
		path = append(path, visit{vertex: v, index: low[v]})
		m.Spend(16 + 4*len(links(v)))
	}
	for root := int32(0); int(root) < n && m.Err() == nil; root++ {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 && m.Err() == nil {
			at := &path[len(path)-1]
			list := links(at.vertex)
			for ; int(at.next) < len(list); at.next++ {
				reached := low[far(list[at.next])]
				if reached == 0 {
					break
				}
				low[at.vertex] = min(low[at.vertex], reached)
			}
			if int(at.next) < len(list) {
				enter(far(list[at.next])) // the link is looked at again on the way back
				continue
			}
			if low[at.vertex] == at.index {
				for _, v := range open[at.index-1:] {
					component[v], low[v] = int32(count), finished
				}
				open = open[:at.index-1]
				count++
			}
			path = path[:len(path)-1]
		}
	}
	return component, count
}
