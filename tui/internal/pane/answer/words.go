package answer

import (
	"fmt"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// figure is the number beside an entry, if it has one.
func (s *sheet) figure(e entry) string {
	weight := s.Graph.FormatWeight(e.weight)
	switch {
	case e.kept:
		return ""
	case s.sumsLengths() && s.ShowsWeights():
		return fmt.Sprintf("%s × length %d", weight, e.length())
	case s.sumsLengths():
		return fmt.Sprint("length ", e.length())
	case e.against > 0:
		return weight + " to " + s.Graph.FormatWeight(e.against)
	case s.ShowsWeights():
		return weight
	}
	return ""
}

// ends gives an entry's names in the order read, and what stands between them.
func (s *sheet) ends(e entry) (first, link, second string) {
	switch {
	case s.Traits.CountsVertices:
		return s.Label(e.head), " waits for ", s.Label(e.tail)
	case s.Graph.Directed():
		return s.Label(e.tail), " → ", s.Label(e.head)
	}
	return s.Label(e.head), " – ", s.Label(e.tail)
}

// listTitle says what the list holds, where the verdict does not.
func (s *sheet) listTitle() string {
	one, many := view.ArcWords(s.Graph)
	arcs := view.Plural(s.costly, one, many)
	switch {
	case s.ranking:
		return view.Plural(s.costly, "pair", "pairs") + " where the higher did not win"
	case s.Traits.RemovesArcs:
		return ""
	case s.Traits.AtK:
		return arcs + " in the cut"
	case s.Traits.CountsVertices:
		return view.Plural(s.costly, "vertex", "vertices") + " waiting at the widest gap"
	case s.Traits.Widest:
		return arcs + " across the widest gap"
	case s.Graph.Directed():
		return view.Plural(s.costly, "backward arc", "backward arcs") + ", the longest first"
	}
	return arcs + ", the longest first"
}

// headline is the verdict or, short of the result, what is on screen instead.
func (f frame) headline() []canvas.Span {
	w := f.env.W
	cost := (canvas.Accent | canvas.Bold).Say(f.Cost(f.Value))
	switch method := w.Params().Method; {
	case w.Picture.Origin.Layout != nil:
		return []canvas.Span{canvas.Bold.Say("The ordering by hand costs "), cost}
	case !f.answered && w.Cursor.Following && !w.Run.Finished():
		return []canvas.Span{canvas.Bold.Say("The ordering so far costs "), cost, canvas.Dim.Say(" · " + f.env.Keys.Show(keys.Cancel) + " stops here")}
	case !f.answered:
		return []canvas.Span{canvas.Bold.Say("At this step the ordering costs "), cost, canvas.Dim.Say(" · " + f.env.Keys.Show(keys.Last) + " goes to the last")}
	case f.proven:
		return []canvas.Span{(canvas.Good | canvas.Bold).Say(f.verdict), canvas.Accent.Say(numberOf(w.Questions.Others))}
	case f.Traits.RemovesArcs && method != model.Auto && method != model.Exact:
		return []canvas.Span{canvas.Bold.Say(f.verdict), canvas.Dim.Say(" · " + f.env.Keys.Show(keys.NextAnswer) + " looks for a best answer")}
	}
	return []canvas.Span{canvas.Bold.Say(f.verdict)}
}

func numberOf(others workspace.Others) string {
	switch {
	case others.Busy():
		return " · looking for another…"
	case others.Count == 1:
		return " · the only best answer"
	case others.Count > 0:
		return fmt.Sprintf(" · answer %d of %d", others.At+1, others.Count)
	case others.At > 0:
		return fmt.Sprintf(" · answer %d", others.At+1)
	}
	return ""
}

// The widths of a remark, in full and in short.
const longRemark, shortRemark = len("in every best answer"), len("swappable")

// remark says what is known of an entry's place in the best answers.
func (f frame) remark(e entry, short bool) canvas.Span {
	if e.kept {
		return (canvas.Good | canvas.Bold).Say("kept")
	}
	if !f.Traits.RemovesArcs || !f.answered {
		return canvas.Span{}
	}
	need := f.survey.Need(f.Step.Order[e.tail], f.Step.Order[e.head])
	ink, text := canvas.Dim, verdict.Need(need)
	if need == model.Needed {
		ink = canvas.Plain
	}
	if short {
		text = map[model.Need]string{model.Needed: "needed", model.Avoidable: "swappable", model.NeedUnknown: "unknown"}[need]
	}
	return ink.Say(text)
}

// detail describes the selection. For a feedback arc, that is its cycle.
func (f frame) detail() []canvas.Span {
	switch {
	case f.selection.Kind == workspace.Nothing && f.ranking:
		return nil
	case f.selection.Kind == workspace.Nothing && f.Traits.RemovesArcs && f.costly > 0:
		return []canvas.Span{canvas.Dim.Say(f.env.Keys.Show(keys.Down) + " picks an arc, and shows the cycle that it closes.")}
	case f.chosen < 0 || !f.Traits.RemovesArcs:
		return view.Inspect(view.Stage{Scene: f.Scene, Selection: f.selection})
	case f.entries[f.chosen].kept:
		return []canvas.Span{canvas.Plain.Say("You keep this pair in order. "), canvas.Dim.Say(f.env.Keys.Show(keys.Keep) + " lets it go.")}
	case f.env.W.Questions.SeeksCycle():
		return []canvas.Span{canvas.Dim.Say("Looking for its cycle…")}
	case f.cycle == nil:
		return []canvas.Span{canvas.Plain.Say("It closes no cycle with the uncut arcs, so another ordering can spare it for free.")}
	}
	return f.cycleText()
}

func (f frame) cycleText() []canvas.Span {
	const mostNamed = 60 // far more than its rows can hold
	text := []canvas.Span{canvas.Plain.Say("It closes")}
	arrow := " →"
	if f.env.Room.Palette().ASCII { // wrapping parts an arrow from the spaces by which it is known
		arrow = " ->"
	}
	if len(f.cycle) > 4 {
		text[0].Text = fmt.Sprintf("It closes a cycle of %d:", len(f.cycle))
	}
	for i := range min(len(f.cycle)+1, mostNamed) {
		if i > 0 {
			text = append(text, canvas.Dim.Say(arrow))
		}
		text = append(text, canvas.Accent.Say(" "+canvas.Unbroken(f.Graph.Label(f.cycle[(i+1)%len(f.cycle)]))))
	}
	return text
}
