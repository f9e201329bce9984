package graphfile_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cutline/io/graphfile"
)

func TestEveryProposedFlagReadsTheFile(t *testing.T) {
	flag, proposed := regexp.MustCompile(`--(format|columns|weight) [^ A-Z]`), 0
	for _, s := range samples(t, "*") {
		_, _, err := graphfile.Read(strings.NewReader(s.file), s.name, s.opts)
		doubt, ok := errors.AsType[*graphfile.Doubt](err)
		if !ok {
			continue
		}
		if cause := doubt.Unwrap().Error(); flag.MatchString(cause) {
			t.Errorf("%s: advice that was not tried: %s", s.title, cause)
		}
		for _, opts := range doubt.Readings() {
			proposed++
			if g, _, err := graphfile.Read(strings.NewReader(s.file), s.name, opts); err != nil || g.M() == 0 {
				t.Errorf("%s: %+v gives %v", s.title, opts, err)
			}
		}
	}
	if proposed == 0 {
		t.Error("no sample has advice")
	}
}

func TestAdviceThatWouldMisleadIsWithheld(t *testing.T) {
	for _, file := range []string{"New York Boston\nBoston Oslo\nOslo New York\n", "a b -1\nc \"d\n", "app auth app db auth db\n"} {
		if _, _, err := graphfile.Read(strings.NewReader(file), "input", graphfile.Options{}); err == nil || strings.Contains(err.Error(), "--") {
			t.Errorf("%q: got %v", file, err)
		}
	}
}

func TestAFlagThatGivesAWrongGraphIsNotProposed(t *testing.T) {
	for file, flag := range map[string]string{
		"0 3 INF 7\n8 0 2 INF\n5 INF 0 1\n2 INF INF 0\n":                "--weight",
		",a,b,c\na,0,3,-2\nb,,0,4\nc,,,0\n":                             "--weight",
		"name,x,y,z\np,1,0,1\nq,0,1,1\nr,1,1,0\ns,0,0,1\n":              "--columns",
		"Ann - Elm, Fir, Oak\nBo - Fir, Oak, Elm\nCy - Oak, Elm, Fir\n": "--columns",
		"3 1\n4 1 2 3 0\n3 2 3 1 0\n2 3 1 0\n0\n":                       "--format",
		"Team,Points\nAsh,10\nBox,7\n":                                  "--format",
		"Task,Needs\nT1,\nT2,T1\nT3,T1+T2\n":                            "--format",
		"0 -> 1 -> 2 -> NULL\n1 -> 2 -> NULL\n":                         "--format",
		"Ann beats Bob\nBob beats Cy\nCy beats Ann\n":                   "--format",
		"app\n  depends on: db, log\ndb\n  depends on: log\n":           "--format",
	} {
		if _, _, err := graphfile.Read(strings.NewReader(file), "input", graphfile.Options{}); err == nil || strings.Contains(err.Error(), flag) {
			t.Errorf("%q: got %v", file, err)
		}
	}
}

func TestAGuessKeepsTheFileForOtherReadings(t *testing.T) {
	_, info, err := graphfile.Read(strings.NewReader("from,to,year built\na,b,1990\n"), "input", graphfile.Options{})
	if err != nil || info.Doubt != nil {
		t.Fatalf("a plain table: %+v, %v", info, err)
	}
	_, info, err = graphfile.Read(strings.NewReader("from,to,miles\na,b,7\n"), "input", graphfile.Options{})
	if err != nil || info.Doubt == nil {
		t.Fatalf("a guessed weight: %+v, %v", info, err)
	}
	doubt := info.Doubt
	if lines, columns := doubt.Lines(1), doubt.Columns(); !slices.Equal(lines, []string{"from,to,miles"}) || !slices.Equal(columns, []string{"from", "to", "miles"}) {
		t.Errorf("got the lines %q and the columns %q", lines, columns)
	}
	readings := doubt.Readings()
	if len(readings) != 1 {
		t.Fatalf("got the readings %+v", readings)
	}
	if g, _, err := doubt.Read(readings[0]); err != nil || outline(g) != "a>b" {
		t.Errorf("the other reading fails: %v", err)
	}
}

func TestRankingsAreMarked(t *testing.T) {
	for file, want := range map[string]bool{
		"A > B > C\n": true, "winner,loser\na,b\n": true, "Ash 2-1 Box\n": true, ",a,b\na,0,2\nb,-2,0\n": true, "3\n0 1 0\n0 0 2\n3 0 0\n": true,
		"a b\n": false, ",a,b\na,,X\nb,,\n": false,
	} {
		if _, info, err := graphfile.Read(strings.NewReader(file), "input", graphfile.Options{}); err != nil || info.Ranking != want {
			t.Errorf("%q: got %+v, %v", file, info, err)
		}
	}
}
