//go:build unix

package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestSolveOnATerminalPrintsForAReader(t *testing.T) {
	t.Run("many tangles are cut to a screen, under the verdict", func(t *testing.T) {
		var arcs strings.Builder
		for i := range 500 {
			fmt.Fprintf(&arcs, "lib/a%d lib/b%[1]d 2\nlib/b%[1]d lib/a%[1]d 3\n", i)
		}
		tty := openTerminal(t, strings.NewReader(arcs.String()), "solve", "-").shows("For all of it")
		tty.shows("500 arcs to cut, of weight 1000, proven lightest").shows("Tangle of 2 vertices").shows("more arcs")
		tty.shows("lib/a0 → lib/b0    2")
	})
	t.Run("a tie for first is no winner", func(t *testing.T) {
		ballots := "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 3\n1: 1,2,3\n1: 2,3,1\n1: 3,1,2\n"
		openTerminal(t, strings.NewReader(ballots), "solve", "-").shows("A ranking that overrules weight 4 of 9").shows("is tied").shows("places 1 to 3")
	})
	t.Run("an answer without a proof says so", func(t *testing.T) {
		openTerminal(t, nil, "solve", "example:figure-2", "--method", "approx", "--explain").
			shows("2 arcs to cut; at least 1 must go").shows("closes a → b → c → a").shows("That proves 1.")
	})
	t.Run("a cut has two sides", func(t *testing.T) {
		openTerminal(t, nil, "solve", "example:grid:2x4", "--problem", "cut").shows("Balanced cut 2, proven optimal").shows("Right")
	})
}
