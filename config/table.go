package config

import (
	"time"

	"cutline/model"
)

const (
	auto = "auto"
	// unsetMethod cannot be "auto", which is a method of its own.
	unsetMethod = "default"
)

func solverSettings() []Setting {
	return []Setting{
		choice("problem", "what to minimise: fas, cutwidth, ola, pathwidth or cut", "fas if directed, else cutwidth",
			auto, model.Problems(), func(s *Settings) *model.Problem { return &s.Params.Problem }),
		choice("method", "approx, exact, heuristic, auto or recursive", "approx in the explorer and figures where within reach, else auto",
			unsetMethod, model.Methods(), func(s *Settings) *model.Method { return &s.Params.Method }),
		optional("epsilon", "the slack of approx, such as 0.5 or 1/3: the factor is 1+ε for fas, but 2+ε for ola, or 3/2+ε if undirected", "by problem",
			[]string{"1", "1/2", "1/3", "0.1"}, fractions, func(s *Settings) *model.Fraction { return &s.Params.Epsilon }),
		optional("alpha", "the share α of a prefix or window, or the imbalance of recursive, between 0 and 1", "the paper's; halves for recursive",
			[]string{"0.1", "0.25", "0.5"}, fractions, func(s *Settings) *model.Fraction { return &s.Params.Alpha }),
		optional("k", "the size of L for the problem cut", "half the vertices",
			nil, countsFrom(1), func(s *Settings) *int { return &s.Params.K }),
		optional("depth", "how many levels of cuts recursive makes", "the least whose leaves can be solved exactly",
			nil, countsFrom(1), func(s *Settings) *int { return &s.Params.Depth }),
		choice("cut-engine", "how approx finds its cut: search, triangle or strassen", "search",
			auto, model.Engines(), func(s *Settings) *model.Engine { return &s.Params.Engine }),
		optional("tie", "which of several equally cheap cuts approx takes, counting from 1", "1",
			nil, ordinals, func(s *Settings) *int { return &s.Params.Tie }),
		optional("timeout", "stop with the best answer so far, such as 30s or 5m", "10s for auto, else none",
			[]string{"1s", "30s", "5m"}, durations, func(s *Settings) *time.Duration { return &s.Params.Timeout }),
		optional("memory", "the most that a solver may use, such as 2GiB", "half of the machine's or container's",
			[]string{"512MiB", "2GiB", "8GiB"}, sizes, func(s *Settings) *int64 { return &s.Params.Memory }),
		optional("threads", "how many cores to use", "all",
			nil, threadCounts, func(s *Settings) *int { return &s.Params.Threads }),
		optional("seed", "picks the random examples and the solvers' random choices", "1",
			nil, seeds, func(s *Settings) *uint64 { return &s.Params.Seed }),
	}
}

func screenSettings() []Setting {
	return []Setting{
		choice("theme", "auto, dark, light, projector or ascii", "auto",
			"", []string{auto, "dark", "light", "projector", "ascii"}, func(s *Settings) *string { return &s.Theme }),
		choice("dots", "what pictures are drawn with: braille, blocks or ascii", "braille",
			auto, []string{"braille", "blocks", "ascii"}, func(s *Settings) *string { return &s.Dots }),
		toggle("mouse", "click and scroll in the explorer; false leaves the mouse to select text", "true",
			func(s *Settings) *bool { return &s.Mouse }),
		toggle("animate", "let vertices glide to their new places", "true",
			func(s *Settings) *bool { return &s.Animate }),
	}
}
