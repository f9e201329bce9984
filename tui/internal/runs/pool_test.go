package runs

import (
	"context"
	"errors"
	"strings"
	"testing"
)

func TestAWorkersPanicBecomesItsError(t *testing.T) {
	pool := NewPool(context.Background())
	defer pool.Close()
	_, err := Start(pool, func(context.Context) (int, error) { panic("out of cheese") }).Result()
	if err == nil || !strings.Contains(err.Error(), "out of cheese") || !pool.Wait() {
		t.Errorf("the panic gave %v", err)
	}
}

func TestClosingDoesNotWaitForAStuckRead(t *testing.T) {
	pool, stuck := NewPool(context.Background()), make(chan int)
	defer close(stuck)
	task := Start(pool, func(ctx context.Context) (int, error) {
		return Abandonable(ctx, func() (int, error) { return <-stuck, nil })
	})
	pool.Close()
	if _, err := task.Result(); !errors.Is(err, context.Canceled) {
		t.Errorf("the read ended with %v", err)
	}
}
