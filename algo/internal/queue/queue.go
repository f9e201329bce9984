// Package queue is a priority queue of vertices whose keys can change.
// container/heap would call through an interface in the searches' innermost loops.
package queue

// Steps is about what one change to a queue costs on a meter.
const Steps = 6

// fanOut children fill a cache line, and halve a binary heap's depth.
const fanOut = 4

// Item is a vertex and its priority: least Key first, then least Tie.
type Item struct {
	Key         int64
	Tie, Vertex int32
}

func (a Item) before(b Item) bool { return a.Key < b.Key || a.Key == b.Key && a.Tie < b.Tie }

// Queue is a heap that holds each vertex at most once.
type Queue struct {
	heap  []Item
	place []int32 // one more than the index in heap, or 0
}

// New makes an empty queue for the vertices below n.
func New(n int) *Queue { return &Queue{place: make([]int32, n)} }

// NewFilling is New with room for count vertices at once, which spares a large queue its regrowing.
func NewFilling(n, count int) *Queue { return &Queue{make([]Item, 0, count), make([]int32, n)} }

// Len is the number of vertices in q.
func (q *Queue) Len() int { return len(q.heap) }

// Has reports whether v is in q.
func (q *Queue) Has(v int32) bool { return q.place[v] != 0 }

// Top is the first item of a queue that has some.
func (q *Queue) Top() Item { return q.heap[0] }

// Set adds v, or changes its priority.
func (q *Queue) Set(v int32, key int64, tie int32) {
	item, i := Item{key, tie, v}, int(q.place[v]-1)
	switch {
	case i < 0:
		q.heap = append(q.heap, item)
		q.raise(len(q.heap)-1, item)
	case item.before(q.heap[i]):
		q.raise(i, item)
	default:
		q.sink(i, item)
	}
}

// Pop removes Top and returns it.
func (q *Queue) Pop() Item {
	top, last := q.heap[0], q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if len(q.heap) > 0 {
		q.sink(0, last)
	}
	q.place[top.Vertex] = 0
	return top
}

// Clear empties q, in time by its length.
func (q *Queue) Clear() {
	for _, item := range q.heap {
		q.place[item.Vertex] = 0
	}
	q.heap = q.heap[:0]
}

// raise puts item into the hole at i, or as far above as it belongs.
func (q *Queue) raise(i int, item Item) {
	for i > 0 {
		parent := int(uint(i-1) / fanOut)
		if !item.before(q.heap[parent]) {
			break
		}
		q.put(i, q.heap[parent])
		i = parent
	}
	q.put(i, item)
}

// sink puts item into the hole at i, or as far below as it belongs.
func (q *Queue) sink(i int, item Item) {
	for heap := q.heap; ; {
		next, least := i, item
		for child := fanOut*i + 1; child <= fanOut*(i+1) && child < len(heap); child++ {
			if heap[child].before(least) {
				next, least = child, heap[child]
			}
		}
		q.put(i, least)
		if next == i {
			return
		}
		i = next
	}
}

func (q *Queue) put(i int, item Item) { q.heap[i], q.place[item.Vertex] = item, int32(i+1) }
