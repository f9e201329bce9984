package algo

import (
	"slices"

	"cutline/model"
)

// treeSteps reports the steps of the top levels of a recursion. A part below
// them is one step, which Expand opens. A nil treeSteps reports nothing.
type treeSteps struct {
	*recursion
	observe   func(model.Step) // may be nil
	lastLevel int              // parts of this level are one step each
	parts     []model.Part
	open      []openCut // from the top down to the part at hand
	forwarded model.Work
}

// openCut is a part that has been cut and not yet joined.
type openCut struct {
	start, middle, end int
	cutBound           int64
	sides              []solution // L, then R, once they are ordered
}

func (r *recursion) newTreeSteps(top part, observe func(model.Step)) *treeSteps {
	// Each step holds an ordering, so a large graph gets fewer.
	const large = 20_000
	levels := 4
	if r.g.N() > large {
		levels = 3
	}
	t := &treeSteps{recursion: r, observe: observe, lastLevel: top.level() + levels}
	end := top.start + len(top.vertices)
	t.parts = []model.Part{{Start: top.start, End: end, Level: top.level()}}
	if observe != nil {
		start := model.Step{Kind: model.StepStart, Cost: costOf(r.g, r.Params, top.vertices), Recursion: &model.RecursionDetail{Part: top.name}}
		if top.level() > 0 {
			start.Groups = t.amidFixed(model.Group{Role: model.RoleRest, Start: top.start, End: end})
		}
		t.show(start)
	}
	return t
}

// inside is what reports the steps within a part: t, or nil for a leaf or a part too deep.
func (t *treeSteps) inside(p part) *treeSteps {
	if t == nil || t.observe == nil || p.level() >= t.lastLevel || t.isLeaf(p) {
		return nil
	}
	return t
}

func (t *treeSteps) cut(p part, c cut) {
	if t == nil {
		return
	}
	t.forwardWork()
	if t.observe == nil {
		return
	}
	at := openCut{start: p.start, middle: p.start + len(c.left), end: p.start + len(p.vertices), cutBound: c.bound}
	t.open = append(t.open, at)
	t.parts = slices.Insert(t.parts, t.indexOf(p)+1,
		model.Part{Start: at.start, End: at.middle, Level: p.level() + 1}, model.Part{Start: at.middle, End: at.end, Level: p.level() + 1})
	step := model.Step{Kind: model.StepCut, Cost: c.weight, Cut: &c.detail, Recursion: &model.RecursionDetail{Part: p.name, Bound: c.bound}}
	if t.traits().AtK {
		step.Guarantee = c.detail.Factor
	}
	t.showCut(step, 0)
}

// ordered notes that a side of the open cut is done, and shows it unless its own steps did.
func (t *treeSteps) ordered(p part, proved proof, shown bool) {
	if t == nil {
		return
	}
	t.forwardWork()
	if t.observe == nil {
		return
	}
	at, side := &t.open[len(t.open)-1], solution{order: p.vertices, bound: proved.bound}
	if len(p.vertices) > 0 {
		side.value = costOf(t.g, t.Params, p.vertices)
	}
	at.sides = append(at.sides, side)
	t.parts[t.indexOf(p)].Ordered = true
	if !shown {
		focus := model.Role(p.name[p.level()-1:])
		t.showCut(model.Step{Kind: model.StepPart, Focus: focus, Cost: side.value, Recursion: detailOf(p, proved)}, 1)
	}
}

func (t *treeSteps) join(p part, c cut, proved proof) {
	if t == nil || t.observe == nil {
		return
	}
	sides := t.open[len(t.open)-1].sides
	detail := t.joinDetail(sides[0], sides[1], c)
	t.parts[t.indexOf(p)].Ordered = true
	t.showCut(model.Step{
		Kind: model.StepJoin, Cost: detail.FromParts + detail.FromCut, Guarantee: t.earned(proved), Join: &detail, Recursion: detailOf(p, proved),
	}, 0)
	t.open = t.open[:len(t.open)-1]
}

func (t *treeSteps) stopped(found solution) {
	if t.observe != nil {
		top := t.parts[0]
		step := model.Step{Kind: model.StepEnd, Cost: found.value, LowerBound: found.bound}
		if top.Level > 0 {
			step.Groups = t.amidFixed(model.Group{Role: model.RoleRest, Start: top.Start, End: top.End})
		}
		t.show(step)
	}
}

func detailOf(p part, proved proof) *model.RecursionDetail {
	return &model.RecursionDetail{Part: p.name, Bound: proved.bound, Cuts: proved.cuts, Leaves: proved.leaves}
}

func (t *treeSteps) indexOf(p part) int {
	return slices.IndexFunc(t.parts, func(other model.Part) bool {
		return other.Start == p.start && other.End == p.start+len(p.vertices) && other.Level == p.level()
	})
}

// showCut shows a step within the open cut, or so many levels under it.
func (t *treeSteps) showCut(step model.Step, under int) {
	at := t.open[len(t.open)-1]
	for _, side := range at.sides {
		step.LowerBound = t.together(step.LowerBound, side.bound)
	}
	step.Depth, step.LowerBound = len(t.open)-1+under, max(step.LowerBound, at.cutBound)
	step.Groups = t.amidFixed(
		model.Group{Role: model.RoleLeft, Start: at.start, End: at.middle, Ordered: len(at.sides) > 0},
		model.Group{Role: model.RoleRight, Start: at.middle, End: at.end, Ordered: len(at.sides) > 1})
	t.show(step)
}

// amidFixed adds the vertices before and after some groups as fixed.
func (t *treeSteps) amidFixed(groups ...model.Group) []model.Group {
	if end := groups[len(groups)-1].End; end < len(t.order) {
		groups = append(groups, model.Group{Role: model.RoleFixed, Start: end, End: len(t.order)})
	}
	if start := groups[0].Start; start > 0 {
		groups = slices.Insert(groups, 0, model.Group{Role: model.RoleFixed, End: start, Ordered: true})
	}
	return groups
}

func (t *treeSteps) show(step model.Step) {
	step.Order, step.Parts = slices.Clone(t.order), slices.Clone(t.parts)
	t.observe(step)
}

func (t *treeSteps) forwardWork() {
	t.progress.Count(workSince(t.forwarded, t.job.Progress))
	t.forwarded = t.job.Progress.Read().Work
}
