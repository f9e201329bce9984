// Package keys is the one table of actions behind the keys, the help, the
// hints and the key reference.
package keys

import "cmp"

// Action is something that a key does. Its value is its name in the settings.
type Action string

// The actions.
const (
	Play        Action = "play"
	Next        Action = "next"
	Previous    Action = "previous"
	First       Action = "first"
	Last        Action = "last"
	Enter       Action = "enter"
	Out         Action = "out"
	Slower      Action = "slower"
	Faster      Action = "faster"
	Cancel      Action = "cancel"
	Rerun       Action = "rerun"
	NextProblem Action = "next-problem"
	PrevProblem Action = "previous-problem"
	Method      Action = "method"
	Engine      Action = "cut-engine"
	EpsilonDown Action = "epsilon-down"
	EpsilonUp   Action = "epsilon-up"
	AlphaDown   Action = "alpha-down"
	AlphaUp     Action = "alpha-up"
	KDown       Action = "k-down"
	KUp         Action = "k-up"
	DepthDown   Action = "depth-down"
	DepthUp     Action = "depth-up"
	Approximate Action = "approximate-part"
	SeedDown    Action = "seed-down"
	SeedUp      Action = "seed-up"
	Smaller     Action = "smaller"
	Larger      Action = "larger"
	Tie         Action = "tie"
	Prompt      Action = "prompt"
	Pane        Action = "pane"
	Down        Action = "down"
	Up          Action = "up"
	ScrollLeft  Action = "scroll-left"
	ScrollRight Action = "scroll-right"
	ScrollUp    Action = "scroll-up"
	ScrollDown  Action = "scroll-down"
	ZoomIn      Action = "zoom-in"
	ZoomOut     Action = "zoom-out"
	Cycles      Action = "cycles"
	SelectKind  Action = "select"
	Find        Action = "find"
	Labels      Action = "labels"
	SweepDial   Action = "sweep-dial"
	Keep        Action = "keep"
	NextAnswer  Action = "next-answer"
	PrevAnswer  Action = "previous-answer"
	Hand        Action = "hand"
	MoveLeft    Action = "move-left"
	MoveRight   Action = "move-right"
	Flip        Action = "flip"
	AddVertex   Action = "add-vertex"
	SetArc      Action = "set-arc"
	Remove      Action = "remove"
	Undo        Action = "undo"
	Redo        Action = "redo"
	Save        Action = "save"
	Open        Action = "open"
	Export      Action = "export"
	Component   Action = "component"
	Hunt        Action = "hunt"
	Lessons     Action = "lessons"
	NextPage    Action = "next-page"
	PrevPage    Action = "previous-page"
	FreePlay    Action = "free-play"
	Theme       Action = "theme"
	Mouse       Action = "mouse"
	Help        Action = "help"
	Quit        Action = "quit"
)

// Entry is one line of the help: one action, or a few that belong together.
type Entry struct {
	Help    string
	Actions []Action
	keys    []string // for each action, its default keys between spaces
}

// Section is a titled part of the help.
type Section struct {
	Title   string
	Entries []Entry
}

// The titles of the sections.
const (
	StepsSection   = "Steps"
	DialsSection   = "Dials"
	ViewsSection   = "Views"
	HandSection    = "By hand"
	LessonsSection = "Lessons"
	GeneralSection = "General"
)

func one(action Action, keys, help string) Entry {
	return Entry{help, []Action{action}, []string{keys}}
}

func two(first, second Action, firstKeys, secondKeys, help string) Entry {
	return Entry{help, []Action{first, second}, []string{firstKeys, secondKeys}}
}

// View is what the keys need to know of a view.
type View struct {
	Name       Action
	Key, Brief string
}

// viewEntries gives a line to each view that has a Brief, and one to each two of the others.
func viewEntries(views []View) (entries []Entry) {
	for i := 0; i < len(views); i++ {
		view := views[i]
		if view.Brief != "" || i+1 == len(views) || views[i+1].Brief != "" {
			entries = append(entries, one(view.Name, view.Key, cmp.Or(view.Brief, string(view.Name))))
			continue
		}
		i++
		entries = append(entries, two(view.Name, views[i].Name, view.Key, views[i].Key, string(view.Name+", "+views[i].Name)))
	}
	return entries
}

// Table is all actions, by section.
type Table []Section

// NewTable adds the keys of the views to the others.
func NewTable(views []View) Table {
	return Table{
		{StepsSection, []Entry{
			one(Play, "space", "play or pause"),
			two(Previous, Next, "left", "right", "step back, step"),
			two(First, Last, "home", "end", "first, last step"),
			one(Enter, "enter", "step into, or choose"),
			one(Out, "backspace", "step out"),
			one(Approximate, "R", "run approx on this part"),
			two(Slower, Faster, "-", "+ =", "play slower, faster"),
			one(Cancel, "esc", "close, or stop the run"),
			one(Rerun, "r", "run again"),
		}},
		{DialsSection, []Entry{
			two(NextProblem, PrevProblem, "p", "P", "next, previous problem"),
			one(Method, "m", "method"),
			one(Engine, "c", "cut engine"),
			two(EpsilonDown, EpsilonUp, "e", "E", "ε down, up"),
			two(AlphaDown, AlphaUp, "a", "A", "α down, up"),
			two(KDown, KUp, "k", "K", "k down, up"),
			two(DepthDown, DepthUp, ",", ".", "recursive: depth down, up"),
			two(SeedDown, SeedUp, "s", "S", "seed down, up"),
			two(Smaller, Larger, "g", "G", "smaller, larger example"),
			one(Tie, "t", "next tied cut"),
			one(Prompt, ":", "type a value or command"),
		}},
		{ViewsSection, append(viewEntries(views),
			one(Pane, "tab", "to the steps and back"),
			two(Down, Up, "down", "up", "row, vertex or gap"),
			two(ScrollLeft, ScrollRight, "[", "]", "scroll left, right"),
			two(ScrollUp, ScrollDown, "{", "}", "scroll up, down"),
			two(ZoomIn, ZoomOut, "i", "I", "zoom in, out"),
			one(Find, "/", "find a vertex, or filter"),
			one(Labels, "z", "zoom to names, or whole"),
			one(SelectKind, "j", "select arc, vertex or gap"),
			one(Cycles, "y", "draw only the cycles"),
			one(Keep, "!", "keep the arc, or let go"),
			two(NextAnswer, PrevAnswer, "v", "V", "next, previous optimum"),
			one(SweepDial, "d", "sweep another dial"),
		)},
		{HandSection, []Entry{
			one(Hand, "h", "order and cut by hand"),
			two(MoveLeft, MoveRight, "< shift+left", "> shift+right", "move the vertex"),
			one(Flip, "f", "move it across the cut"),
			one(AddVertex, "n", "add a vertex"),
			one(SetArc, "w", "add or reweigh an arc"),
			one(Remove, "D delete", "remove a vertex or arc"),
			two(Undo, Redo, "u", "U ctrl+r", "undo, redo an edit"),
			one(Save, "ctrl+s", "save the graph"),
		}},
		{LessonsSection, []Entry{
			one(Lessons, "L", "choose a lesson"),
			two(PrevPage, NextPage, "pgup", "pgdown", "turn the page"),
			one(FreePlay, "l", "play freely, or return"),
		}},
		{GeneralSection, []Entry{
			one(Open, "o", "open a graph"),
			one(Export, "x", "export"),
			one(Component, "C", "pick a component"),
			one(Hunt, "H", "hunt for a worst case"),
			one(Theme, "T", "next theme"),
			one(Mouse, "M", "mouse off, to copy text"),
			one(Help, "?", "help"),
			one(Quit, "q", "quit"),
		}},
	}
}
