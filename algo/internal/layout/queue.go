package layout

// queueSteps is what one change to a queue costs, in elementary steps.
const queueSteps = 6

// fanOut children fill a cache line, and halve a binary heap's depth.
const fanOut = 4

// queue is a heap of vertices by least key, then least tie. It is written out
// because container/heap's calls through an interface would dominate the search.
type queue struct {
	heap  []entry
	place []int32 // one more than the index in heap, or 0
}

type entry struct {
	key         int64
	tie, vertex int32
}

func (a entry) before(b entry) bool { return a.key < b.key || a.key == b.key && a.tie < b.tie }

func newQueue(n int) *queue { return &queue{make([]entry, 0, n), make([]int32, n)} }

func (q *queue) empty() bool { return len(q.heap) == 0 }

func (q *queue) has(v int32) bool { return q.place[v] != 0 }

func (q *queue) top() entry { return q.heap[0] }

// set adds v, or changes its key.
func (q *queue) set(v int32, key int64, tie int32) {
	e, i := entry{key, tie, v}, int(q.place[v]-1)
	switch {
	case i < 0:
		q.heap = append(q.heap, e)
		q.raise(len(q.heap)-1, e)
	case e.before(q.heap[i]):
		q.raise(i, e)
	default:
		q.sink(i, e)
	}
}

func (q *queue) pop() int32 {
	v, last := q.heap[0].vertex, q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if !q.empty() {
		q.sink(0, last)
	}
	q.place[v] = 0
	return v
}

func (q *queue) clear() {
	for _, e := range q.heap {
		q.place[e.vertex] = 0
	}
	q.heap = q.heap[:0]
}

// raise puts e into the hole at i, or as far above as it belongs.
func (q *queue) raise(i int, e entry) {
	for i > 0 {
		parent := int(uint(i-1) / fanOut)
		if !e.before(q.heap[parent]) {
			break
		}
		q.put(i, q.heap[parent])
		i = parent
	}
	q.put(i, e)
}

// sink puts e into the hole at i, or as far below as it belongs.
func (q *queue) sink(i int, e entry) {
	for heap := q.heap; ; {
		next, least := i, e
		for child := fanOut*i + 1; child <= fanOut*(i+1) && child < len(heap); child++ {
			if heap[child].before(least) {
				next, least = child, heap[child]
			}
		}
		if q.put(i, least); next == i {
			return
		}
		i = next
	}
}

func (q *queue) put(i int, e entry) { q.heap[i], q.place[e.vertex] = e, int32(i+1) }
