// Package queue is a priority queue of vertices. container/heap would box each
// item and call through an interface, in the searches' innermost loops.
package queue

// Item is a vertex and its priority.
type Item struct {
	Key    uint64
	Vertex int32
}

// Queue is a binary heap with the lowest key first.
type Queue []Item

// Push adds a vertex.
func (q *Queue) Push(key uint64, vertex int32) {
	items := append(*q, Item{})
	at := len(items) - 1
	for ; at > 0 && items[(at-1)/2].Key > key; at = (at - 1) / 2 {
		items[at] = items[(at-1)/2]
	}
	items[at], *q = Item{key, vertex}, items
}

// Pop removes the first item.
func (q *Queue) Pop() Item {
	items := *q
	last := len(items) - 1
	first, moved, at := items[0], items[last], 0
	for child := 1; child < last; child = 2*at + 1 {
		if items[child+1].Key < items[child].Key {
			child++
		}
		if items[child].Key >= moved.Key {
			break
		}
		items[at], at = items[child], child
	}
	items[at], *q = moved, items[:last]
	return first
}
