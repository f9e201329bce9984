package queue

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAQueueAgreesWithAMap(t *testing.T) {
	const n = 60
	rng, q, plain := rand.New(rand.NewPCG(1, 1)), New(n), map[int32]Item{}
	for range 20_000 {
		v := rng.Int32N(n)
		switch choice := rng.IntN(300); {
		case choice == 0:
			q.Clear()
			clear(plain)
		case choice < 80 && len(plain) > 0:
			want := slices.MinFunc(slices.Collect(maps.Values(plain)), func(a, b Item) int {
				return cmp.Or(cmp.Compare(a.Key, b.Key), cmp.Compare(a.Tie, b.Tie))
			})
			if top, got := q.Top(), q.Pop(); top != want || got != want {
				t.Fatalf("got %v and %v, want %v", top, got, want)
			}
			delete(plain, want.Vertex)
		default:
			plain[v] = Item{rng.Int64N(20) - 10, -v, v}
			q.Set(v, plain[v].Key, -v)
		}
		if _, has := plain[v]; q.Has(v) != has || q.Len() != len(plain) {
			t.Fatalf("holds %d, not %d, or is wrong about %d", q.Len(), len(plain), v)
		}
	}
}
