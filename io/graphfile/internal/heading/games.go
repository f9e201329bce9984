package heading

import (
	"slices"
	"strings"
)

// Side tells whether a name such as "home_team" or "Score 2" belongs to the
// first side of a game (0) or the second (1). It gives -1 for neither.
func Side(name string) int {
	sides := [2][]string{
		{"home", "host", "white", "left", "first", "heim", "local", "domicile", "casa", "h", "a", "1", "fthg", "hg"},
		{"away", "visitor", "visiting", "guest", "road", "black", "right", "second", "opponent", "opp", "gast", "auswärts", "visitante", "extérieur", "b", "2", "ftag", "ag"},
	}
	for _, word := range Words(name) {
		if stem := strings.TrimRight(word, "0123456789"); stem != word {
			word = word[len(stem):]
		}
		word = strings.TrimSuffix(strings.TrimSuffix(word, "team"), "score")
		for side, words := range sides {
			if slices.Contains(words, word) {
				return side
			}
		}
	}
	return -1
}

// IsContestant recognises the column of a side in a game.
func IsContestant(name string) bool {
	return Has(name, "home away host visitor guest white black team hometeam awayteam player opponent club fighter model heim gast")
}

// IsScore recognises a column of goals or points at the end of a game.
func IsScore(name string) bool {
	return Has(name, "score homescore awayscore goal point pt run game set win winner vote s g gf ga hg ag ft fthg ftag tore but gole") &&
		!Has(name, "id no expected rank") && !IsPartial(name)
}

// IsPartial recognises a column about one half, quarter or set of a game.
func IsPartial(name string) bool {
	plain := Plain(name)
	_, number, _ := strings.Cut(plain, "set")
	hasSide := len(plain) > len("set1") // or else the number may be the side's
	return Has(name, "ht half halftime q quarter period") || hasSide && strings.IndexAny(number, "123456789") == 0
}

// IsOutcome recognises the column that says who won.
func IsOutcome(name string) bool {
	return Has(name, "winner win won loser victor result res outcome ftr wl choice chosen preferred preference selected better verdict sieger gewinner ganador vainqueur ergebnis resultado résultat") &&
		!Has(name, "ht half halftime toss") || Plain(name) == "wl"
}
