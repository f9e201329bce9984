package heading_test

import (
	"strings"
	"testing"

	"cutline/io/graphfile/internal/heading"
)

func TestEnds(t *testing.T) {
	for header, want := range map[string][2]int{
		"Target,x,SourceId": {2, 0}, "to_airport,from_airport": {1, 0}, "loser_name,winner_name": {1, 0},
		"referenced_table_schema,referenced_table_name,table_name": {2, 1}, "name,id,table,from,to": {0, 2},
		"home,away": {-1, -1}, "table,from,to": {1, 2},
	} {
		if from, to := heading.Ends(strings.Split(header, ",")); [2]int{from, to} != want {
			t.Errorf("%s: got %d and %d, want %v", header, from, to, want)
		}
	}
}

func TestSide(t *testing.T) {
	for name, want := range map[string]int{"HomeTeam": 0, "hometeam": 0, "Score 2": 1, "player1": 0, "model_b": 1, "Visitor/Neutral": 1, "date": -1} {
		if got := heading.Side(name); got != want {
			t.Errorf("%s: got %d, want %d", name, got, want)
		}
	}
}
