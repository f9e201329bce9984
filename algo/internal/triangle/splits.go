package triangle

import (
	"cutline/algo/internal/subset"
	"cutline/model"
)

// GroupSizes cuts the vertices, in their order, into three nearly equal groups.
func GroupSizes(n int) [3]int { return [3]int{(n + 2) / 3, (n + 1) / 3, n / 3} }

// Splits lists the ways to share k among the groups, the earlier groups' largest shares first.
func Splits(n, k int) (splits []model.SplitDetail) {
	groups := GroupSizes(n)
	var nodes [3][subset.MaxVertices + 1]int64
	for i, group := range groups {
		for size := range group + 1 {
			nodes[i][size] = int64(subset.Count(group, size))
		}
	}
	splits = make([]model.SplitDetail, 0, (min(k, groups[0])+1)*(min(k, groups[1])+1))
	for first := min(k, groups[0]); first >= 0; first-- {
		for second := min(k-first, groups[1]); second >= 0 && k-first-second <= groups[2]; second-- {
			split := model.SplitDetail{Sizes: [3]int{first, second, k - first - second}}
			for i, size := range split.Sizes {
				split.Nodes[i] = nodes[i][size]
			}
			splits = append(splits, split)
		}
	}
	return splits
}

// Size measures the auxiliary graphs of all splits.
type Size struct {
	Edges, Triangles float64 // in all
	MostEdges        float64 // in one graph
}

// Measure sizes up a search without doing it.
func Measure(n, k int) (size Size) {
	for _, split := range Splits(n, k) {
		size.Edges += edgesOf(split)
		size.MostEdges = max(size.MostEdges, edgesOf(split))
		size.Triangles += float64(split.Nodes[0]) * float64(split.Nodes[1]) * float64(split.Nodes[2])
	}
	return size
}

// Bytes is the memory that the search needs.
func (s Size) Bytes() int64 {
	// An edge has its weight, a place in a list that grows, and a cell in each product.
	const perEdge = 40
	return int64(min(perEdge*s.MostEdges, 1<<62))
}

func edgesOf(split model.SplitDetail) (edges float64) {
	for i, nodes := range split.Nodes {
		edges += float64(nodes) * float64(split.Nodes[next(i)])
	}
	return edges
}

// next is the group that follows group i round the triangle.
func next(i int) int { return (i + 1) % 3 }
