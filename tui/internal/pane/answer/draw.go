package answer

import (
	"math"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// frame is the pane and the workspace at one moment.
type frame struct {
	*sheet
	position
	env       ui.Env
	selection workspace.Selection
	chosen    int // the entry that it names, or -1
	cycle     []int
	survey    *workspace.Survey
	ranges    []model.PlaceRange
}

func (p *pane) frame(env ui.Env) frame {
	f, stage := frame{sheet: p.sheet, position: p.position, env: env}, view.StageOf(env.W)
	if f.holds(stage.Selection) && stage.Scene != nil && stage.Graph == f.Graph {
		f.selection, f.cycle = stage.Selection, stage.Cycle
	}
	f.chosen = f.find(f.selection)
	if p.surveyed == env.W.Run && f.answered {
		f.survey, f.ranges = p.survey, p.survey.Ranges()
	}
	return f
}

func (p *pane) Draw(env ui.Env) {
	if p.sheet == nil {
		view.Message(env.Room, view.Working)
		return
	}
	if env.W.Cues.HideCosts {
		view.Message(env.Room, "This view would give the answer away. It returns once the question is answered.")
		return
	}
	f := p.frame(env)
	rooms := f.divide(env.Room)
	rooms.headline.Paragraph(0, f.headline()...)
	if title := f.listTitle(); title != "" {
		rooms.title.Line(0, 0, canvas.Bold.Say(title))
	}
	f.drawList(rooms.list)
	rooms.detail.Paragraph(0, f.detail()...)
	if rooms.rule.W > 1 {
		rooms.rule.Repeat(0, 0, rooms.rule.W, "─", canvas.Border)
	}
	for y := 0; rooms.rule.W == 1 && y < rooms.rule.H; y++ {
		rooms.rule.Put(0, y, "│", canvas.Border)
	}
	f.drawOrdering(rooms.ordering)
	if rooms.winner.H > 0 {
		rooms.winner.Line(0, 0, canvas.Plain.Say(verdict.Winner(f.Graph, f.ranges)))
	}
}

// between is the columns that part the list from the ordering beside it.
const between = 3

func listWidth(a canvas.Area, s *sheet) int {
	if len(s.entries) == 0 {
		return 0
	}
	return max(columnsIn(canvas.Ruler(a.Palette(), math.MaxInt32, 1), s).width(), len(s.listTitle()), 24)
}

// Wants is the size in which the list and the ordering stand side by side, whole.
func (p *pane) Wants(room canvas.Area) (width, height int) {
	const forTheVerdict, roundThem, moreLanes = 64, 7, 6
	s := p.sheet
	if s == nil {
		return room.W, room.H
	}
	width = listWidth(room, s) + between + s.orderingWidth() + moreLanes
	if width-moreLanes > room.W {
		return room.W, roundThem + 2*len(s.entries) + s.N()
	}
	return max(width, forTheVerdict), roundThem + max(len(s.entries), s.N())
}

// rooms is where the parts of the view stand. Those that are not shown are empty.
type rooms struct {
	headline, winner, title, list, detail, rule, ordering canvas.Area
}

// divide sets the list and the ordering side by side if both fit whole, and else
// one above the other. For a ranking the ordering comes first.
func (f frame) divide(a canvas.Area) (r rooms) {
	none := a.Sub(0, 0, 0, 0)
	r = rooms{none, none, none, none, none, none, none}
	r.headline, a = split(a, min(len(a.Wrap(f.headline()...)), 2))
	if f.ranking && f.answered {
		r.winner, a = split(a, 1)
	}
	if a.H >= 20 {
		a = a.Below(1)
	}
	usualDetail := min(max(1, a.H/8), 2)
	if !f.Traits.RemovesArcs {
		usualDetail = 1
	}
	detailRows := min(max(usualDetail, len(a.Wrap(f.detail()...))), max(1, a.H/4))
	titleRows := min(len(f.listTitle()), 1)
	listWidth := listWidth(a, f.sheet)
	var listed canvas.Area
	switch spare := a.W - listWidth - between - f.orderingWidth(); {
	case len(f.entries) == 0:
		r.ordering, r.detail = split(a, a.H-1)
		return r
	case spare >= 0:
		blank := min(a.H/12, 1)
		a, r.detail = split(a, min(a.H-detailRows-blank, max(titleRows+len(f.entries), f.N()+min(f.gap+1, 1))))
		r.detail = r.detail.Below(blank)
		width := listWidth + min(spare/8, 8)
		if f.ranking {
			width = f.orderingWidth() + min(spare/2, 16)
		}
		listed, r.ordering = a.Columns(width, between)
		if r.rule = a.Sub(width+1, 0, 1, a.H); f.ranking {
			listed, r.ordering = r.ordering, listed
		}
	case f.ranking:
		rows := min(titleRows+columnsIn(a, f.sheet).height(), max(a.H/4, a.H-f.N()-detailRows-1), a.H/2)
		r.ordering, a = split(a, min(f.N(), a.H-rows-detailRows-1))
		r.rule, a = split(a, 1)
		listed, r.detail = split(a, rows)
	default:
		rows := min(titleRows+columnsIn(a, f.sheet).height(), max((a.H-usualDetail)/2, a.H-f.N()-usualDetail-2))
		listed, a = split(a, rows)
		r.detail, a = split(a, detailRows)
		r.rule, r.ordering = split(a, 1)
	}
	r.title, r.list = split(listed, titleRows)
	return r
}

// split cuts an area below some rows.
func split(a canvas.Area, rows int) (top, rest canvas.Area) {
	return a.Sub(0, 0, a.W, rows), a.Below(rows)
}
