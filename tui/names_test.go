package tui

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestNoViewBreaksAName(t *testing.T) {
	sandbox(t)
	rng := rand.New(rand.NewPCG(1, 2))
	name := func(v int) string { return "Ж" + strings.Repeat("ж", 2+v*7%23) + string(rune('а'+v%26)) + "Я" }
	piece, whole := regexp.MustCompile(`\p{Cyrillic}+`), regexp.MustCompile(`^Ж[а-я]+Я$`)
	presses := strings.Fields("1 2 3 6 7 b tab down down up right left end enter backspace ] [ i I z j p p c h f ! m .")
	for _, n := range []int{5, 9, 12} {
		var arcs strings.Builder
		for v := range 2 * n {
			fmt.Fprintln(&arcs, name(v%n), "->", name((v+1+rng.IntN(n-1))%n))
		}
		write(t, "names.txt", arcs.String())
		for _, size := range [][2]int{{80, 24}, {100, 30}, {140, 40}} {
			d, pressed := start(t, "names.txt").resized(size[0], size[1]), ""
			for range 120 {
				key := presses[rng.IntN(len(presses))]
				pressed += " " + key
				for _, found := range piece.FindAllString(d.keys(key).screen(), -1) {
					if !whole.MatchString(found) {
						t.Fatalf("after%s, %q is no whole name:\n%s", pressed, found, d.screen())
					}
				}
			}
		}
	}
}

func TestTheEndsOfASmallCutAreNamedAmongManyCostlyArcs(t *testing.T) {
	sandbox(t)
	d := start(t, "example:go-parser").keys("home right")
	for _, view := range []string{"1", "6"} {
		d.resized(100, 28).keys(view).shows("parseUnaryExpr", "parsePrimaryExpr")
	}
}

func TestTheMatrixGivesItsKeysRoomToNames(t *testing.T) {
	sandbox(t)
	long := strings.Repeat("x", 38)
	write(t, "long.txt", "a -> b\nb -> c\nc -> d\nd -> e\ne -> "+long+"\n")
	start(t, "long.txt").keys("end 2").shows(long)
}

func TestTheWidestGapLooksLikeACutInEveryView(t *testing.T) {
	sandbox(t)
	d := start(t, "example:petersen").command("method exact").keys("end")
	d.keys("1").shows("━━ across the widest gap", "┃")
	d.keys("6").shows("across the widest gap").keys("7").shows("┃")
}

func TestTheAnswerWrapsNamesWiderThanTheWindow(t *testing.T) {
	sandbox(t)
	const common = "example.org/an-organisation/a-very-long-repository-name/internal/services/billing/"
	write(t, "paths.txt", common+"invoice/render "+common+"account/lookup\n"+common+"account/lookup "+common+"invoice/render 2\n")
	d := start(t, "paths.txt").keys("7")
	if screen := d.screen(); strings.Count(screen, "invoice/render") != 2 || strings.Count(screen, "account/lookup") != 2 {
		t.Errorf("the list and the ordering do not both tell the names apart:\n%s", screen)
	}
}

func TestEveryCandidateOfASmallElectionIsNamedInTheGraph(t *testing.T) {
	sandbox(t)
	names := strings.Fields("Aberdeenshire_and_Kincardine Berwickshire Caithness_and_Sutherland Dumfriesshire East_Lothian Fife Glasgow_North_East Highland")
	backward := slices.Clone(names)
	slices.Reverse(backward)
	write(t, "votes.txt", strings.Repeat(strings.Join(names, " > ")+"\n", 2)+strings.Join(backward, " > ")+"\n")
	start(t, "votes.txt").keys("6").shows(names...)
}
