package assets_test

import (
	"math"
	"testing"

	"cutline/assets"
	"cutline/io/graphfile"
)

func TestNaturalCoordinatesKeepVerticesApart(t *testing.T) {
	for _, name := range []string{"figure-1", "figure-2", "figure-3", "path", "cycle", "grid:4x5", "hypercube:4", "hypercube:5", "complete", "tree:20", "petersen", "paley"} {
		g, _, err := assets.Open("example:"+name, nil, graphfile.Options{}, 0)
		if err != nil {
			t.Fatal(err)
		}
		for v := range g.N() {
			p, found := g.Point(v)
			if !found {
				t.Errorf("%s: %s has no point", name, g.Label(v))
			}
			for u := range v {
				if q, _ := g.Point(u); math.Hypot(p.X-q.X, p.Y-q.Y) < 0.05 {
					t.Errorf("%s: %s lies on %s", name, g.Label(v), g.Label(u))
				}
			}
		}
	}
}
