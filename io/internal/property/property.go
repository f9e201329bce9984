// Package property runs rapid's property tests from a fixed seed, so that a
// test's outcome depends on the code alone. -rapid.seed=0 draws a fresh one.
package property

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}

// Check fails t unless the property holds on every input drawn.
func Check(t *testing.T, holds func(*rapid.T)) {
	t.Helper()
	rapid.Check(t, holds)
}
