package job

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestAReservationGivesBackWhatItTook(t *testing.T) {
	const memory = 1 << 20
	j := New(t.Context(), 1, memory, 1, nil)
	held := j.NewReservation()
	if err := errors.Join(held.Grow(unclaimed), held.Grow(memory)); err != nil || j.Free() != 0 {
		t.Fatalf("%v, with %d bytes free", err, j.Free())
	}
	if err := held.Grow(1); !errors.Is(err, ErrMemory) {
		t.Fatal(err)
	}
	if held.Close(); j.Free() != memory {
		t.Fatalf("%d bytes free", j.Free())
	}
}

func TestUntilStopsOnlyTheChild(t *testing.T) {
	parent, needless := New(t.Context(), 1, 0, 1, nil), false
	child, cancel := parent.Until(func() bool { return needless })
	defer cancel()
	before := child.Charge(1)
	needless = true
	if after := child.Charge(1); before != nil || after == nil || parent.Err() != nil {
		t.Fatal(before, after, parent.Err())
	}
}

func TestEachVisitsEveryIndexOnce(t *testing.T) {
	for _, count := range []int{0, 1, 100} {
		visits := make([]int, count)
		Each(3, count, func(_, i int) { visits[i]++ })
		if !slices.Equal(visits, slices.Repeat([]int{1}, count)) {
			t.Fatal(visits)
		}
	}
}

func TestAwaitLeavesALongPassBehindOnAStop(t *testing.T) {
	j, cancel := New(t.Context(), 1, 0, 1, nil).Child()
	if got, err := Await(j, 1<<20, func() int { return 7 }); got != 7 || err != nil {
		t.Fatal(got, err)
	}
	returned := make(chan struct{})
	defer close(returned)
	if _, err := Await(j, 1<<20, func() int { cancel(); <-returned; return 7 }); !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
}
