// Package quiet keeps Bubble Tea from asking the terminal for its background
// while the program starts, which stalls for 5 s where nothing answers.
//
// Go initialises packages in the order of their import paths, as far as their
// imports allow, so this one runs before Bubble Tea's. It must import only os.
package quiet

import "os"

var term, termIsSet = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") }

// Restore puts TERM back. Call it once Bubble Tea is initialised.
func Restore() {
	if termIsSet {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
